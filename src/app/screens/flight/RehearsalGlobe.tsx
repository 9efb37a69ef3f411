import { type ReactNode, useMemo } from 'react';
import type { RehearsalView } from '../../../api/services/flight-views';
import type { Instant } from '../../../astro/time';
import { KM, MINUTE } from '../../../common/units';
import { aimOf } from '../../../formats/read/targets/shapes';
import { ACTIVITIES } from '../../../search/phases';
import { flownAt, flownPath } from '../../../views/flown-track';
import { GlobePanel } from '../../globe/GlobePanel';
import { type Clock, type Span, TimeBar } from '../../globe/Playback';
import type { Area, Line, Mark, Scene } from '../../globe/scene';
import { useTargetShapes } from '../../globe/targets';
import { stripesOf } from '../../plan/stripes';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { useEditor } from '../../state/editor';
import { UNCORRECTED } from './colours';

const FLIGHTS = [
  { key: 'corrected', label: 'Corrected', colour: INK.text },
  { key: 'uncorrected', label: 'As written', colour: UNCORRECTED },
] as const;

const LEGEND: LegendItem[] = [
  ...FLIGHTS.map(({ label, colour }): LegendItem => ({ label, colour, shape: 'line' })),
  { label: 'Swath', colour: `${ACTIVITIES.after.colour}80`, shape: 'area' },
  { label: 'Swath, as written', colour: `${UNCORRECTED}80`, shape: 'area' },
];

const TRAIL = 45 * MINUTE;
const AROUND_PASS = 3 * MINUTE;
/** Nearer than this to the flyover, the camera is close enough to tell the two tracks apart. */
const CLOSE_UP_WITHIN = 4 * MINUTE;
const WHOLE_EARTH = 9000 * KM;

export function spanOf({ flight, corrected: { track, pass } }: RehearsalView): Span {
  return { start: flight.problem.start, end: track[track.length - 4], climax: pass.time };
}

function swathsOf(view: RehearsalView): Area[] {
  return FLIGHTS.map(({ key, colour }) => {
    const { track, pass, reach } = view[key];
    return {
      path: flownPath(track, pass.time - AROUND_PASS, pass.time + AROUND_PASS),
      width: 2 * reach,
      colour: `${key === 'corrected' ? ACTIVITIES.after.colour : colour}66`,
    };
  });
}

function satellitesAt(view: RehearsalView, time: Instant): { lines: Line[]; marks: Mark[] } {
  return {
    lines: FLIGHTS.map(({ key, colour }) => ({
      path: flownPath(view[key].track, time - TRAIL, time, 500),
      colour,
      width: 2.5,
    })),
    marks: FLIGHTS.map(({ key, label, colour }) => ({
      ...flownAt(view[key].track, time),
      colour,
      size: 8,
      label,
      labelBelow: key === 'uncorrected',
    })),
  };
}

/** The corrected flight and the uncorrected one, side by side, each at the point under it. */
export function RehearsalGlobe({ view, clock }: { view?: RehearsalView; clock: Clock }): ReactNode {
  const { time } = clock;
  const target = useEditor(({ scenario }) => scenario.targets[view?.target ?? 0] ?? scenario.targets[0]);
  const pins = useTargetShapes(
    useMemo(() => [target], [target]),
    0,
    false,
  );
  const swaths = useMemo(() => (view ? swathsOf(view) : []), [view]);
  const close = view !== undefined && Math.abs(time - view.corrected.pass.time) < CLOSE_UP_WITHIN;
  const frame = useMemo(() => {
    if (!view) return undefined;
    const widest = Math.max(
      ...FLIGHTS.map(({ key }) => Math.abs(view[key].pass.signedMiss) + view[key].reach),
    );
    return {
      ...aimOf(target),
      range: close ? Math.min(WHOLE_EARTH, Math.max(300 * KM, 4 * widest)) : WHOLE_EARTH,
    };
  }, [view, target, close]);
  const scene = useMemo((): Scene => {
    const { lines = [], marks = [] } = view ? satellitesAt(view, time) : {};
    return { time, lines, marks: [...pins.marks, ...marks], areas: [...pins.areas, ...swaths], frame };
  }, [view, time, pins, swaths, frame]);
  const timeline = useMemo(() => {
    if (!view) return undefined;
    const { corrected, closing, flight } = view;
    const span = spanOf(view);
    const plan = { burns: corrected.firings, time: corrected.pass.time };
    return {
      span,
      stripes: stripesOf(
        plan,
        flight.problem.start,
        span.end - Math.max(plan.time, plan.burns.at(-1)?.end ?? 0),
      ),
      ticks: closing
        .filter(({ status }) => status === 'corrected')
        .map((point, k) => ({ time: point.time, label: String(k + 1) })),
    };
  }, [view]);
  return (
    <GlobePanel
      scene={scene}
      legend={LEGEND}
      hint="Press play to watch both flights. Numbers mark the corrections."
      ready={view !== undefined}
    >
      {timeline && <TimeBar clock={clock} {...timeline} />}
    </GlobePanel>
  );
}
