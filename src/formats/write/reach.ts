import { formatUtc } from '../../astro/time';
import { countOf } from '../../common/input-error';
import { DEGREE, HOUR } from '../../common/units';
import { dateText, figure } from '../../common/words';
import type { ReachMap } from '../../planning/reach/canvas';
import type { ReachShare } from '../../planning/reach/reach';
import type { Problem } from '../../search/problem';
import { budgetText, spanText } from '../../views/reach-bands';
import type { Asides } from './asides';
import type { Row } from './csv';

/** Rows from the north, of cells from 180° W, valued at their centres. Null is out of reach. */
type Cells = (number | null)[][];

interface ShareJson extends Row {
  hours: number;
  natural: number;
  withThrust: number;
}

export interface ReachJson extends Asides {
  /** Hours count from here. */
  start: string;
  cellDeg: number;
  soonestHours: Cells;
  naturalHours: Cells;
  leastDeltaVMps: Cells;
  /** Of the Earth's area, from 0 to 1. */
  share: ShareJson[];
}

export interface ReachAnswer {
  readonly problem: Problem;
  readonly map: ReachMap;
  readonly curve: readonly ReachShare[];
  readonly asides: Asides;
}

const rounded = (value: number, scale: number): number => Math.round(value * scale) / scale;

export const cellDegOf = ({ grid }: ReachMap): number => rounded(grid.cellHeight / DEGREE, 1e9);

export function sharesJson(curve: readonly ReachShare[]): ShareJson[] {
  return curve.map(({ time, natural, withThrust }) => ({
    hours: rounded(time / HOUR, 1e6),
    natural: rounded(natural, 1e6),
    withThrust: rounded(withThrust, 1e6),
  }));
}

export function reachJson({ problem, map, curve, asides }: ReachAnswer): ReachJson {
  const { rows, columns } = map.grid;
  const cellsOf = (values: Float32Array, unit: number): Cells =>
    Array.from({ length: rows }, (_, row) =>
      Array.from(values.subarray(row * columns, (row + 1) * columns), (value) =>
        value < Infinity ? rounded(value / unit, 1e4) : null,
      ),
    );
  return {
    start: formatUtc(problem.start),
    cellDeg: cellDegOf(map),
    soonestHours: cellsOf(map.soonest, HOUR),
    naturalHours: cellsOf(map.natural, HOUR),
    leastDeltaVMps: cellsOf(map.leastDeltaV, 1),
    share: sharesJson(curve),
    ...asides,
  };
}

/** Never 100% while something is missed, nor 0% once something is reached. */
export function shareText(share: number): string {
  const percent = 100 * share;
  if (percent > 99.9 && percent < 100 - 1e-7) return 'over 99.9%';
  if (percent > 0 && percent < 0.1) return 'under 0.1%';
  const nearEnd = (percent > 99 && percent <= 99.9) || (percent > 0 && percent < 1);
  return `${figure(percent, nearEnd ? 1 : 0)}%`;
}

export function reachSentence({ time, natural, withThrust }: ReachShare): string {
  return `In ${spanText(time)}: ${shareText(withThrust)} of the Earth, against ${shareText(natural)} without thrust`;
}

/** Of some times, the curve's point at which thrust has gained the most. If it gains nothing, the last point. */
export function mostTelling(curve: readonly ReachShare[], times: readonly number[]): ReachShare {
  const gainOf = ({ withThrust, natural }: ReachShare): number => withThrust - natural;
  return curve
    .filter(({ time }) => times.includes(time))
    .reduce((best, point) => (gainOf(point) > gainOf(best) + 1e-3 ? point : best), curve[curve.length - 1]);
}

/** What a map was made for, and what it takes for granted. */
export function reachBasis({ satellites, search, start }: Problem): string {
  const who =
    satellites.length === 1 ? satellites[0].name : `Any of ${countOf(satellites.length, 'satellite')}`;
  const margin = search.filters.clearOfEdge
    ? "clear of its edge by the prediction's error"
    : "with no margin for the prediction's error";
  return `${who}, from ${dateText(start).slice(0, 16)} UTC, with up to ${budgetText(search.maxDeltaV)}. Each place needs a plan of its own, and counts once it is in the swath at sea level, ${margin}.`;
}
