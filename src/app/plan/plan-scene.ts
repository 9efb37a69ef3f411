import type { Instant } from '../../astro/time';
import { DEGREE, KM } from '../../common/units';
import type { Point } from '../../formats/read/targets/coordinates';
import { earthOf } from '../../manoeuvre/model';
import { ACTIVITIES } from '../../search/phases';
import type { Plan } from '../../search/plan';
import { EPILOGUE, epilogueOf } from '../../views/epilogue';
import { trackEnd } from '../../views/track';
import { firingPhasesOf } from './stripes';
import type { Traced } from './trajectories';
import { PHASE_LEGEND } from './words';
import type { LegendItem } from '../plots/Legend';
import { INK } from '../plots/theme';
import { fixAt, groundPath } from '../globe/paths';
import type { Area, Line, Mark } from '../globe/scene';

/** In metres. The chosen track is drawn over any other that it shares the ground with. */
const ABOVE_CANDIDATES = 500;

export const FLIGHT_LEGEND: LegendItem[] = [
  ...PHASE_LEGEND,
  { label: 'Without thrust', colour: INK.ghost, shape: 'dashed' },
  { label: 'Swath', colour: `${ACTIVITIES.after.colour}80`, shape: 'area' },
];

export function swathOf({
  trajectories: {
    plan: { track },
    reach,
  },
  problem,
  plan,
}: Traced): Area {
  const path = groundPath(
    track,
    earthOf(problem.model),
    Math.max(track.start, Math.min(plan.time, plan.arrival ?? Infinity) - EPILOGUE),
    Math.min(trackEnd(track), plan.time + epilogueOf(plan)),
  );
  // Every third point: a corridor much wider than its pieces are long folds over itself.
  return {
    path: path.filter((_, k) => Math.floor(k / 3) % 3 === 0),
    width: 2 * reach,
    colour: `${ACTIVITIES.after.colour}55`,
  };
}

export const BAND_LEGEND: LegendItem = {
  label: 'Where the track may fall',
  colour: `${INK.chosen}38`,
  shape: 'area',
};

/** A corridor much wider than this folds over itself. */
const WIDEST_BAND = 2000 * KM;

/** The ground within a plan's ± of its track. That figure is for the target, so the band is drawn only near it. */
export function bandOf({ trajectories, problem, plan }: Traced): Area {
  const { track } = trajectories.plan;
  const path = groundPath(
    track,
    earthOf(problem.model),
    Math.max(track.start, plan.time - EPILOGUE / 2),
    Math.min(trackEnd(track), plan.time + EPILOGUE / 2),
  );
  return {
    path: path.filter((_, k) => Math.floor(k / 3) % 3 === 0),
    width: Math.min(WIDEST_BAND, 2 * plan.missError),
    colour: BAND_LEGEND.colour,
  };
}

/** Where a pass meets its region: the first point that it crosses, or the nearest. */
export function meetingOf({ covered }: Plan): Point | undefined {
  return (
    covered && {
      latitudeDeg: covered.place.latitude / DEGREE,
      longitudeDeg: covered.place.longitude / DEGREE,
    }
  );
}

/**
 * A satellite and its ghost at a time, each on a stalk above its latest revolution of ground track.
 * @param close The eye is about as low as they are, and a stalk would look like another track.
 */
export function flightOf(traced: Traced, time: Instant, close = false): { lines: Line[]; marks: Mark[] } {
  const { plan, ghost, revolution } = traced.trajectories;
  const { model, start: began, satellites } = traced.problem;
  const earth = earthOf(model);
  const from = Math.max(plan.track.start, time - revolution);
  const [here, idle] = [fixAt(plan.track, earth, time), fixAt(ghost.track, earth, time)];
  const stalk = ({ longitudeDeg: x, latitudeDeg: y, height }: typeof here, colour: string): Line => ({
    path: [x, y, 0, x, y, height],
    colour,
    width: 1,
  });
  const trail = firingPhasesOf(traced.plan, began, epilogueOf(traced.plan))
    .filter(({ start, end }) => end > from && start < time)
    .map(({ activity, start, end }): Line => ({
      path: groundPath(plan.track, earth, Math.max(from, start), Math.min(time, end), ABOVE_CANDIDATES),
      colour: ACTIVITIES[activity].colour,
      width: 3,
    }));
  const ghostTrail = {
    path: groundPath(ghost.track, earth, from, Math.max(time, from + 1)),
    colour: INK.ghost,
    width: 1.5,
    dashed: true,
  };
  return {
    lines: [ghostTrail, ...(close ? [] : [stalk(idle, INK.ghost), stalk(here, INK.text)]), ...trail],
    marks: [
      { ...idle, colour: INK.ghost, size: 7, hollow: true, id: { tip: 'Where it would be without thrust' } },
      { ...here, colour: INK.text, size: 7, label: satellites[0].name.replace(' (typical orbit)', '') },
    ],
  };
}
