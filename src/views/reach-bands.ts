import { DAY, HOUR, MINUTE } from '../common/units';
import { durationText, figure } from '../common/words';
import type { ReachMap } from '../planning/reach/canvas';
import type { ReachShare } from '../planning/reach/reach';
import type { Search } from '../search/problem';

/** What a reach map can show: how soon, for how little ΔV, or how much sooner than without thrust. */
export const REACH_MEASURES = ['soonest', 'delta-v', 'sooner'] as const;
export type ReachMeasure = (typeof REACH_MEASURES)[number];

/** The values above the band before, up to and including `upTo`. */
export interface Band {
  readonly upTo: number;
  readonly label: string;
}

export const OUT_OF_REACH = 255;

/** A gain of less than this is the same pass, moved a little along its track. */
const LEAST_GAIN = HOUR;
const MOST_BANDS = 6;
const ROUND_TIMES = [
  ...[1, 5, 10, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 3, 5, 7, 14, 30, 90].map((days) => days * DAY),
];

/** "4 days" or "12 hours" where the time is round, and otherwise "4 d 3 h". */
export function spanText(seconds: number): string {
  const [unit, name] = seconds >= DAY ? [DAY, 'day'] : seconds >= HOUR ? [HOUR, 'hour'] : [MINUTE, 'minute'];
  const count = seconds / unit;
  return Number.isInteger(count) ? `${count} ${name}${count === 1 ? '' : 's'}` : durationText(seconds);
}

/** A few round times that divide a span, without its end. */
export function roundTimes(span: number, most = MOST_BANDS): number[] {
  const step = ROUND_TIMES.find((time) => time * most >= span) ?? span;
  return Array.from({ length: Math.max(0, Math.ceil(span / step) - 1) }, (_, k) => (k + 1) * step);
}

/** Round ΔVs below a budget, each about half the next. */
export function smallerBudgets(maxDeltaV: number, count: number): number[] {
  const round = [0.01, 0.1, 1, 10, 100, 1000].flatMap((power) => [power, 2 * power, 5 * power]);
  return round.filter((deltaV) => deltaV < 0.8 * maxDeltaV).slice(-count);
}

export const budgetText = (deltaV: number): string =>
  `${figure(deltaV, Number.isInteger(deltaV) ? 0 : Number.isInteger(10 * deltaV) ? 1 : 2)} m/s`;

/** When nearly all that will be reached has been. Colours spent after that would be wasted. */
function fillingTime(curve: readonly ReachShare[]): number {
  const last = curve[curve.length - 1];
  return curve.find(({ withThrust }) => withThrust >= 0.99 * last.withThrust)?.time || last.time;
}

export function bandsOf(
  measure: ReachMeasure,
  { duration, maxDeltaV }: Search,
  curve: readonly ReachShare[],
): Band[] {
  if (measure === 'soonest') {
    const times = roundTimes(fillingTime(curve));
    const last =
      times.length > 0 ? `After ${spanText(times[times.length - 1])}` : `Within ${spanText(duration)}`;
    return [
      ...times.map((upTo) => ({ upTo, label: `Within ${spanText(upTo)}` })),
      { upTo: duration, label: last },
    ];
  }
  if (measure === 'delta-v')
    return [
      { upTo: 0, label: 'Without thrust' },
      ...(maxDeltaV > 0 ? [...smallerBudgets(maxDeltaV, 5), maxDeltaV] : []).map((upTo) => ({
        upTo,
        label: `Up to ${budgetText(upTo)}`,
      })),
    ];
  return [
    { upTo: 0, label: 'No sooner' },
    ...[...roundTimes(duration, 5), duration].map((upTo) => ({
      upTo,
      label: `Up to ${spanText(upTo)} sooner`,
    })),
    { upTo: Infinity, label: 'Only with thrust' },
  ];
}

/** The time that thrust saves over a cell that it reaches: Infinity if there is no pass without it. */
export function gainAt({ natural, soonest }: ReachMap, cell: number): number {
  const gain = natural[cell] - soonest[cell];
  return gain < LEAST_GAIN ? 0 : gain;
}

/**
 * Each cell's band, or OUT_OF_REACH if it is not reached by a time.
 * Precondition: for ΔV, the map was painted only as far as that time, since a later pass may cost less.
 */
export function bandMap(
  map: ReachMap,
  measure: ReachMeasure,
  bands: readonly Band[],
  until = Number.MAX_VALUE,
): Uint8Array {
  const { soonest } = map;
  const values = measure === 'soonest' ? soonest : measure === 'delta-v' ? map.leastDeltaV : undefined;
  const limits = Float64Array.from(bands, ({ upTo }) => upTo);
  const cells = new Uint8Array(soonest.length).fill(OUT_OF_REACH);
  for (let cell = 0; cell < cells.length; cell++) {
    if (soonest[cell] > until) continue;
    const value = values ? values[cell] : gainAt(map, cell);
    let band = 0;
    while (band < limits.length - 1 && value > limits[band]) band++;
    cells[cell] = band;
  }
  return cells;
}
