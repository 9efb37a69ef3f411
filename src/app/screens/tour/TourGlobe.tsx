import { type ReactNode, useMemo } from 'react';
import { MINUTE } from '../../../common/units';
import { earthOf } from '../../../manoeuvre/model';
import { ACTIVITIES } from '../../../search/phases';
import { EPILOGUE, epilogueOf } from '../../../views/epilogue';
import type { Route } from '../../../planning/tour/tour';
import { pointText } from '../../../formats/read/targets/coordinates';
import { aimOf } from '../../../formats/read/targets/shapes';
import { endOf } from '../../../search/plan';
import { BAND_LEGEND, bandOf, FLIGHT_LEGEND, flightOf, swathOf } from '../../plan/plan-scene';
import { stripesOf } from '../../plan/stripes';
import { GlobePanel } from '../../globe/GlobePanel';
import { groundPath } from '../../globe/paths';
import { TimeBar, useClock } from '../../globe/Playback';
import type { Line, Scene } from '../../globe/scene';
import { useTargetShapes } from '../../globe/targets';
import { moveTarget } from '../../inputs/TargetGroup';
import type { Traced } from '../../plan/trajectories';
import { manoeuvreText } from '../../plan/words';
import { problemOf } from '../../state/problem';
import { useEditor } from '../../state/editor';
import { selectRoute } from './routes';

const APPROACH = 12 * MINUTE;
const LEGEND = [...FLIGHT_LEGEND, BAND_LEGEND];
const NONE: readonly Traced[] = [];

interface Props {
  /** The trajectories of each of the route's legs. */
  readonly route?: Route;
  readonly tracedLegs?: readonly Traced[];
  readonly leg: number;
  /** The target being edited, and the one to keep in sight. */
  readonly index: number;
  readonly focus: number;
  readonly ready: boolean;
}

export function TourGlobe({ route, tracedLegs = NONE, leg, index, focus, ready }: Props): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const targets = useMemo(
    () =>
      scenario.targets.map((target, k) => ({
        ...target,
        name: target.name === pointText(aimOf(target)) ? `Target ${k + 1}` : `${k + 1} · ${target.name}`,
      })),
    [scenario.targets],
  );
  const start =
    tracedLegs.length > 0
      ? Math.min(...tracedLegs.map(({ problem }) => problem.start))
      : problemOf(scenario).start;
  const end = Math.max(start, ...(route?.legs ?? []).map(({ plan }) => endOf(plan)));
  const span = { start, end: end + EPILOGUE, climax: route?.legs[leg]?.plan.time };
  const clock = useClock(span);
  const { time } = clock;
  const pins = useTargetShapes(targets, index);
  const legs = useMemo(() => {
    const lines = tracedLegs.map(
      (
        {
          trajectories: {
            plan: { track },
          },
          problem,
          plan,
        },
        k,
      ): Line => ({
        path: groundPath(
          track,
          earthOf(problem.model),
          Math.max(track.start, plan.time - APPROACH),
          plan.time + epilogueOf(plan),
        ),
        colour: ACTIVITIES.after.colour,
        width: 1.5,
        id: {
          tip: `To ${problem.targets[0].name}\n${manoeuvreText(plan)}`,
          onClick: () => route && selectRoute(route, k),
        },
      }),
    );
    // A station's reach is a circle about it, not a strip under the satellite.
    return {
      lines,
      areas: tracedLegs
        .filter(({ problem }) => !problem.targets[0].station)
        .flatMap((traced) => [swathOf(traced), bandOf(traced)]),
    };
  }, [tracedLegs, route]);
  const scene = useMemo((): Scene => {
    const isLast = (k: number): boolean =>
      route?.legs.findLastIndex(({ satellite }) => satellite === route.legs[k].satellite) === k;
    const flights = tracedLegs
      .filter(
        ({ problem, plan }, k) =>
          (time > problem.start || problem.start === start) &&
          time <= endOf(plan) + (isLast(k) ? EPILOGUE : 0),
      )
      .map((traced) => flightOf(traced, time));
    return {
      time,
      lines: [...legs.lines, ...flights.flatMap(({ lines }) => lines)],
      marks: [...pins.marks, ...flights.flatMap(({ marks }) => marks)],
      areas: [...pins.areas, ...legs.areas],
      focus: aimOf(targets[focus] ?? targets[0]),
      onGround: (point) => moveTarget(index, point, ''),
    };
  }, [route, tracedLegs, legs, pins, time, start, targets, index, focus]);
  const { stripes, eclipses } = useMemo(() => {
    const own = tracedLegs.filter((_, k) => route?.legs[k].satellite === route?.legs[leg]?.satellite);
    return {
      stripes: own.flatMap(({ plan, problem }) =>
        stripesOf(plan, problem.start).map((stripe) => ({
          ...stripe,
          label: `${stripe.label}, for ${problem.targets[0].name}`,
        })),
      ),
      eclipses: own.flatMap(({ trajectories }) => [...trajectories.eclipses]),
    };
  }, [tracedLegs, route, leg]);
  const ticks = route?.legs.map(({ plan, target }) => ({ time: plan.time, label: String(target + 1) }));
  return (
    <GlobePanel
      scene={scene}
      legend={LEGEND}
      hint={`Drag any pin, or click the ground to move target ${index + 1}`}
      ready={ready}
    >
      {route && <TimeBar {...{ clock, span, stripes, eclipses, ticks }} />}
    </GlobePanel>
  );
}
