import { type ReactNode, Suspense, useMemo, useState } from 'react';
import { ACTIVITIES } from '../../../search/phases';
import { EPILOGUE } from '../../../views/epilogue';
import { aimOf } from '../../../formats/read/targets/shapes';
import { BAND_LEGEND, bandOf, FLIGHT_LEGEND, flightOf, meetingOf, swathOf } from '../../plan/plan-scene';
import { timelineOf } from '../../plan/stripes';
import { useRide } from '../../plan/use-ride';
import { RIDE_LEGEND } from '../../globe/ride';
import { GlobePanel } from '../../globe/GlobePanel';
import { TimeBar, useClock } from '../../globe/Playback';
import type { Scene, View } from '../../globe/scene';
import { useCatalogueMarks } from '../../globe/catalogue-marks';
import { useTargetShapes } from '../../globe/targets';
import { moveTarget } from '../../inputs/TargetGroup';
import { flownLine } from '../../plan/flown';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { problemOf } from '../../state/problem';
import { useEditor } from '../../state/editor';
import { useReachLayer } from '../reach/layer';
import { FlatReach, ReachBar, ReachSwitch } from '../reach/parts';
import { useCandidates } from './candidates';
import type { Choice } from './choice';
import type { Handle } from './slide';
import { useFrame } from './framing';
import type { Traced } from '../../plan/trajectories';

const [RAISE, LOWER] = [ACTIVITIES.raise.colour, ACTIVITIES.lower.colour];
const LEGEND: LegendItem[] = [
  ...FLIGHT_LEGEND,
  BAND_LEGEND,
  {
    label: 'Thin: this pass at other ΔV',
    colour: `linear-gradient(90deg, ${INK.text}, ${RAISE})`,
    shape: 'line',
  },
  { label: 'Other passes, before thrust', colour: `conic-gradient(${RAISE} 50%, ${LOWER} 0)`, shape: 'dot' },
  { label: 'Other satellites', colour: INK.dim, shape: 'dot' },
];

/** In metres, from the top of the picture to the bottom. */
const CLOSE_VIEW = 1.2e6;

export function FlyoverGlobe({
  choice: { answer, plan, check },
  handle,
  traced,
}: {
  choice: Choice;
  handle?: Handle;
  traced?: Traced;
}): ReactNode {
  const scenario = useEditor((state) => state.scenario);
  const { targets } = scenario;
  const timeline = useMemo(() => traced && timelineOf(traced), [traced]);
  const { start } = traced?.problem ?? problemOf(scenario);
  const clock = useClock(timeline?.span ?? { start, end: start + EPILOGUE });
  const { time } = clock;
  const index = plan && plan.target < targets.length ? plan.target : 0;

  const [view, setView] = useState<View>();
  const candidates = useCandidates(answer, handle, view?.metresPerPixel ?? Infinity);
  const close = view !== undefined && view.metresPerPixel * view.height < CLOSE_VIEW;
  const frame = useFrame(answer?.problem);
  const pins = useTargetShapes(targets, index);
  const catalogue = useCatalogueMarks(time, traced?.problem.satellites[traced.plan.satellite].name);
  const swath = useMemo(() => (traced ? [swathOf(traced), bandOf(traced)] : []), [traced]);
  const flown = useMemo(() => (check ? [flownLine(check)] : []), [check]);
  const scene = useMemo((): Scene => {
    const flight = traced && flightOf(traced, time, close);
    return {
      time,
      lines: [...candidates.lines, ...flown, ...(flight?.lines ?? [])],
      // Later marks are drawn over earlier ones, and a pin must stay in reach of the pointer.
      marks: [...catalogue, ...candidates.marks, ...pins.marks, ...(flight?.marks ?? [])],
      areas: [...pins.areas, ...swath],
      focus: (targets[index].shape && traced && meetingOf(traced.plan)) || aimOf(targets[index]),
      frame,
      onView: setView,
      onGround: targets.length === 1 ? (point) => moveTarget(0, point, '') : undefined,
    };
  }, [traced, time, close, candidates, frame, flown, pins, catalogue, swath, targets, index]);

  const ride = useRide(traced, pins, scene.focus);
  const reach = useReachLayer();
  const reachScene = useMemo((): Scene => {
    const { time, focus, frame, onView, onGround } = scene;
    const areas = [...(reach.scene?.areas ?? []), ...pins.areas];
    return { ...reach.scene, time, focus, frame, onView, onGround, lines: [], marks: pins.marks, areas };
  }, [scene, reach.scene, pins]);

  const legend: LegendItem[] = check
    ? [...LEGEND, { label: 'Flown numerically', colour: INK.chosen, shape: 'dashed' }]
    : LEGEND;
  const hint =
    targets.length > 1
      ? 'Drag a pin to move its target'
      : `Click the ground or drag the pin to ${targets[0].shape ? 'aim at one point instead' : 'move the target'}`;
  const panel = { hint, ready: answer !== undefined, head: <ReachSwitch /> };
  if (reach.opened)
    return (
      <GlobePanel {...panel} scene={reachScene} legend={[]} flat={<FlatReach scene={reachScene} />}>
        <Suspense>
          <ReachBar view={view} />
        </Suspense>
      </GlobePanel>
    );
  return (
    <GlobePanel
      {...panel}
      scene={ride.scene ?? scene}
      legend={ride.scene ? RIDE_LEGEND : legend}
      extra={ride.button}
    >
      {timeline && <TimeBar clock={ride.clock ?? clock} {...timeline} />}
    </GlobePanel>
  );
}
