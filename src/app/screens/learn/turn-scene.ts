import { MINUTE } from '../../../common/units';
import { earthOf } from '../../../manoeuvre/model';
import { ACTIVITIES } from '../../../search/phases';
import { trackEnd } from '../../../views/track';
import type { Turn } from '../../../learn/challenge';
import { CREW } from '../../../learn/rules';
import { ringAt, satelliteAt } from '../../globe/fleet';
import { FLIGHT_LEGEND, flightOf } from '../../plan/plan-scene';
import { groundPath } from '../../globe/paths';
import { type Area, type Mark, noonAt, type Scene } from '../../globe/scene';
import type { Traced } from '../../plan/trajectories';
import { INK } from '../../plots/theme';
import { crewColour } from './game';
import type { Staged } from './stage';

const LAST_STRETCH = 9 * MINUTE;
const OVERSHOOT = 1.5 * MINUTE;
/** The share of a flight's playing that the days before the last stretch get. */
const FAST_FORWARD = 0.5;

const PICTURE_RANGE = 3.5e6;

const PLAIN_LEGEND = [
  'Climbing',
  'Coasting',
  'Dropping',
  'If it had done nothing',
  'What its camera sees',
].map((label, k) => ({ ...FLIGHT_LEGEND[k], label }));

export function timeOfFlight({ problem: { start }, plan }: Traced, share: number): number {
  const nearing = Math.max(start, plan.time - LAST_STRETCH);
  return share < FAST_FORWARD
    ? start + ((nearing - start) * share) / FAST_FORWARD
    : nearing + ((plan.time + OVERSHOOT - nearing) * (share - FAST_FORWARD)) / (1 - FAST_FORWARD);
}

/** Always by day: four days in three seconds would flash. */
function around({ emergency }: Turn, colour: string): Scene {
  const pin: Mark = { ...emergency, colour, size: 18, label: emergency.name, labelBelow: true };
  return {
    time: noonAt(emergency.longitudeDeg),
    lines: [],
    marks: [pin],
    areas: [],
    focus: { ...emergency, range: 1.35e7 },
  };
}

export function choosingScene(turn: Turn): Staged {
  const { motion, start, moves } = turn;
  const scene = around(turn, INK.target);
  const rings = CREW.map((_, k) => ({
    path: ringAt(motion, k, start),
    colour: `${crewColour(k)}99`,
    width: 1.2,
  }));
  const passes = moves.map(({ approach, leg, satellite }) => ({
    path: groundPath(approach, earthOf(leg.problem.model), approach.start, trackEnd(approach)),
    colour: crewColour(satellite),
    width: 3,
  }));
  const crew = CREW.map((label, k): Mark => ({
    ...satelliteAt(motion, k, start),
    colour: crewColour(k),
    size: 12,
    label,
  }));
  return {
    scene: { ...scene, lines: [...rings, ...passes], marks: [...scene.marks, ...crew] },
    legend: CREW.map((label, k) => ({ label, colour: crewColour(k), shape: 'line' })),
  };
}

export function flyingScene(turn: Turn, traced: Traced, swath: Area, time: number): Staged {
  const arrived = time >= traced.plan.time;
  const scene = around(turn, arrived ? ACTIVITIES.after.colour : INK.target);
  const {
    lines,
    marks: [ghost, satellite],
  } = flightOf(traced, time);
  // On arrival the view closes in, as the satellite's picture.
  const focus = arrived ? { ...turn.emergency, range: PICTURE_RANGE } : scene.focus;
  return {
    scene: {
      ...scene,
      lines,
      focus,
      marks: [...scene.marks, ghost, { ...satellite, size: 14 }],
      areas: [swath],
    },
    legend: PLAIN_LEGEND,
  };
}
