import { type ReactNode, useMemo } from 'react';
import { WGS84 } from '../../../astro/earth';
import { DAY } from '../../../common/units';
import { distanceText, figure, speedText } from '../../../common/words';
import type { ReachByBudget } from '../../../learn/lesson-reach';
import { MENDING_SCENARIO, REACH_DAYS, REACH_SCENARIO, WEAKNESS } from '../../../learn/scenarios';
import type { Scenario } from '../../../scenario/schema/scenario';
import { ACTIVITIES } from '../../../search/phases';
import { type Track, trackEnd } from '../../../views/track';
import { groundPath } from '../../globe/paths';
import { noonAt, type Path } from '../../globe/scene';
import { Job, useJob } from '../../jobs/use-job';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { problemOf } from '../../state/problem';
import { Curve } from './Curve';
import { notches, type ViewProps } from './orbit-steps';
import { TOWN } from './plan-steps';
import { type Staged, useStage } from './stage';

/** The steps on reach, and on errors and corrections. */

const GREEN = ACTIVITIES.after.colour;
const PIN = { ...TOWN, colour: INK.target, size: 9, labelBelow: true };
const WORLD = { westDeg: -180, southDeg: -90, eastDeg: 180, northDeg: 90 };
const REACH_LEGEND: LegendItem[] = [
  { label: 'Seen without thrust', colour: `${INK.text}c0`, shape: 'area' },
  { label: 'Within reach of your fuel', colour: `${GREEN}b0`, shape: 'area' },
];

const reachJob = new Job((solver, scenario: Scenario) => solver.reachByBudget(problemOf(scenario)));

function pictureOf(
  { grid: { columns, rows }, leastDeltaV }: ReachByBudget,
  budget: number,
): HTMLCanvasElement {
  const [natural, bought] = REACH_LEGEND.map(
    ({ colour }) =>
      new Uint32Array(Uint8Array.from(colour.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16)).buffer)[0],
  );
  const pixels = new Uint32Array(leastDeltaV.length);
  leastDeltaV.forEach(
    (deltaV, cell) => (pixels[cell] = deltaV === 0 ? natural : deltaV <= budget ? bought : 0),
  );
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), columns), 0, 0);
  return canvas;
}

export function ReachView({ value: budget }: ViewProps): ReactNode {
  const reach = useJob(reachJob, REACH_SCENARIO)?.value;
  const points = useMemo(() => reach?.shares.map((share, deltaV) => [deltaV, 100 * share]), [reach]);
  useStage(
    useMemo((): Staged | undefined => {
      if (!reach) return undefined;
      const percent = (deltaV: number): string => `${figure(100 * reach.shares[deltaV], 0)}%`;
      return {
        scene: {
          time: noonAt(TOWN.longitudeDeg),
          lines: [],
          marks: [PIN],
          areas: [{ box: WORLD, fill: pictureOf(reach, budget), smooth: true }],
          focus: { latitudeDeg: 28, longitudeDeg: TOWN.longitudeDeg, range: 1.4e7 },
        },
        legend: REACH_LEGEND,
        reading:
          budget === 0
            ? `Left alone, Scout sees ${percent(0)} of the Earth in ${REACH_DAYS} days.`
            : `With ${budget} m/s, Scout can reach any one place in ${percent(budget)} of the Earth. Left alone, it sees ${percent(0)}.`,
      };
    }, [reach, budget]),
  );
  return (
    points && (
      <Curve
        title={`The share of the Earth within reach in ${REACH_DAYS} days`}
        headings={['Most ΔV, m/s', 'Earth within reach, %']}
        points={points}
        yours={budget}
      />
    )
  );
}

export const CHECK_RANGE = [0.8, 3.8, 0.1] as const;
const CHECK_DAYS = notches(CHECK_RANGE);
const MENDING_LEGEND: LegendItem[] = [
  { label: 'With no correction', colour: INK.ghost, shape: 'dashed' },
  { label: 'Corrected', colour: INK.text, shape: 'line' },
  { label: 'Swath', colour: `${GREEN}80`, shape: 'area' },
];

const mendingJob = new Job((solver, scenario: Scenario) =>
  solver.mending(
    problemOf(scenario),
    WEAKNESS,
    CHECK_DAYS.map((day) => day * DAY),
  ),
);
const pathOf = (track: Track): Path => groundPath(track, WGS84, track.start, trackEnd(track));

export function ErrorsView({ value: day }: ViewProps): ReactNode {
  const mending = useJob(mendingJob, MENDING_SCENARIO)?.value;
  const yours = Math.round((day - CHECK_RANGE[0]) / CHECK_RANGE[2]);
  const points = useMemo(() => mending?.mended.map(({ deltaV }, k) => [CHECK_DAYS[k], deltaV]), [mending]);
  useStage(
    useMemo((): Staged | undefined => {
      if (!mending) return undefined;
      const { deltaV, miss, track, whole } = mending.mended[yours];
      const { halfSwath = 0 } = problemOf(MENDING_SCENARIO).search.sensor;
      const late = `Too late to mend it all: ${speedText(deltaV)} is all there is time for. The track misses by ${distanceText(miss)}`;
      return {
        scene: {
          time: noonAt(TOWN.longitudeDeg),
          lines: [
            { path: pathOf(mending.asWritten.track), colour: INK.ghost, width: 2, dashed: true },
            { path: pathOf(track), colour: INK.text, width: 2 },
          ],
          marks: [PIN],
          areas: [{ path: pathOf(track), width: 2 * halfSwath, colour: `${GREEN}55` }],
          focus: { ...TOWN, range: 1.3e6 },
        },
        legend: MENDING_LEGEND,
        reading: whole
          ? `A correction of ${speedText(deltaV)} puts the track back over ${TOWN.label}. Without it, the miss is ${distanceText(mending.asWritten.miss)}.`
          : `${late}, ${miss <= halfSwath ? 'still in' : 'outside'} the picture.`,
      };
    }, [mending, yours]),
  );
  return (
    points && (
      <Curve
        title="The correction, against the day it starts"
        headings={['Day of the correction', 'Its ΔV, m/s']}
        points={points}
        yours={yours}
        end={{ at: mending?.mended.findIndex(({ whole }) => !whole) ?? 0, label: 'No time to mend it all' }}
      />
    )
  );
}
