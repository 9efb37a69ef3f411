import { countOf, InputError } from '../../common/input-error';
import { LIMITS } from '../../common/limits';
import { inTurn, type Task } from '../../common/task';
import { DAY } from '../../common/units';
import { modelOrReason } from '../../manoeuvre/create-model';
import type { Problem } from '../../search/problem';
import { emptyResult, type FlyoverResult } from '../flyover/result';
import { addCautions } from '../flyover/solve';
import { Canvas, type Grid, latitudeOf, type ReachMap } from './canvas';
import { paint } from './paint';
import { type Ribbons, ribbonsOf } from './swath-edges';

/** A fleet's swaths, from which a map of any part of the Earth can be painted at any scale. */
export interface Reach extends Pick<FlyoverResult, 'skipped' | 'cautions'> {
  readonly problem: Problem;
  readonly ribbons: readonly Ribbons[];
}

/** In the units of `computeCostOf`, for one satellite and one day: its swaths, each row, and each cell. */
const COST = { swaths: 8000, row: 25, cell: 0.012 };
/** Every swath is held in memory, at about 14 kB for each satellite and day. */
const MOST_SATELLITE_DAYS = 20_000;

type Size = Pick<Grid, 'rows' | 'columns'>;

const satelliteDaysOf = ({ satellites, search }: Problem): number =>
  satellites.length * (1 + search.duration / DAY);

/** The work of painting one map, in the units of `computeCostOf`. */
export function paintingCostOf(problem: Problem, { rows, columns }: Size): number {
  const { duration, maxDeltaV } = problem.search;
  // A ribbon widens with every day.
  const widening = Math.max(1, (duration * maxDeltaV) / (560 * DAY));
  return satelliteDaysOf(problem) * rows * (COST.row + COST.cell * columns * widening);
}

/** @throws InputError */
export function requireAffordableReach(problem: Problem, size: Size): void {
  const { satellites, search } = problem;
  const [days, cells] = [satelliteDaysOf(problem), size.rows * size.columns];
  if (cells > LIMITS.reachCells)
    throw new InputError(
      `A map of ${countOf(cells, 'cell')} is past the limit of ${countOf(LIMITS.reachCells, 'cell')}. Use larger cells.`,
    );
  const tooMany = days > MOST_SATELLITE_DAYS || days * COST.swaths > LIMITS.computeCost;
  if (tooMany || days * COST.swaths + paintingCostOf(problem, size) > LIMITS.computeCost)
    throw new InputError(
      `The reach of ${countOf(satellites.length, 'satellite')} over ${countOf(search.duration / DAY, 'day')} is past the limit on one request's work. Use fewer satellites or fewer days${tooMany ? '' : ', or larger cells'}.`,
    );
}

/** What a map cannot take into account, a sentence each. */
export function leftOutOfReach({ search: { filters }, targets }: Problem): string[] {
  return [
    filters.minPassesWeekAfter &&
      'The reach map leaves out the filter on passes in the week after, so it may show more than that allows.',
    filters.minCoveredShare &&
      'The reach map is of points, so it leaves out the filter on the share covered.',
    targets.some((target) => target.filters ?? target.station) &&
      "The reach map uses the search's swath and filters everywhere, and not a target's own.",
  ].filter((text) => typeof text === 'string');
}

/** It takes no notice of the problem's targets. @throws InputError */
export function* solveReach(problem: Problem): Task<Reach> {
  requireAffordableReach(problem, { rows: 0, columns: 0 });
  const notes = emptyResult();
  const ribbons = yield* inTurn(problem.satellites, function* (entry, satellite) {
    const model = modelOrReason(problem, entry);
    if (typeof model === 'string') {
      notes.skipped.push({ satellite, reason: model });
      return [];
    }
    addCautions(problem, entry, satellite, model, notes);
    return [yield* ribbonsOf(model, problem.search)];
  });
  return { problem, ribbons: ribbons.flat(), skipped: notes.skipped, cautions: notes.cautions };
}

/**
 * For every cell at once: how soon its centre can be in the swath, and for how little ΔV.
 * @param budgets Smaller limits on ΔV to give the soonest for as well.
 * @param until Passes later than this from the start are left out.
 * @throws InputError
 */
export function* reachMap(
  { problem, ribbons }: Reach,
  grid: Grid,
  budgets: readonly number[] = [],
  until = Infinity,
): Task<ReachMap> {
  requireAffordableReach(problem, grid);
  const { start, search } = problem;
  const filters = { ...search.filters, latest: Math.min(search.filters.latest ?? Infinity, start + until) };
  const canvas = new Canvas(grid, start, filters, budgets);
  yield* inTurn(ribbons, (each) => paint(canvas, each, start, filters));
  return canvas.map;
}

/** The share of a grid's area that has been reached by the end of each of `steps` equal steps, and first by none. */
export function sharesOf(grid: Grid, times: Float32Array, duration: number, steps: number): number[] {
  const gained = new Float64Array(steps + 1);
  let whole = 0;
  for (let row = 0; row < grid.rows; row++) {
    const area = Math.cos(latitudeOf(grid, row));
    whole += area * grid.columns;
    for (let cell = row * grid.columns; cell < (row + 1) * grid.columns; cell++)
      if (times[cell] < Infinity)
        gained[Math.min(steps, Math.ceil((times[cell] * steps) / duration))] += area;
  }
  let reached = 0;
  return [...gained].map((area) => Math.min(1, (reached += area) / whole));
}

/** The share of the Earth's area reached by a time from the start. */
export interface ReachShare {
  readonly time: number;
  readonly natural: number;
  readonly withThrust: number;
  /** In the order of the map's smaller budgets. */
  readonly withinBudgets: readonly number[];
}

/** The shares at every step from the start, and at the end. */
export function shareCurve(map: ReachMap, duration: number, step: number): ReachShare[] {
  const steps = Math.ceil(duration / step - 1e-9);
  const [natural, withThrust, ...budgets] = [
    map.natural,
    map.soonest,
    ...map.withinBudgets.map(({ soonest }) => soonest),
  ].map((times) => sharesOf(map.grid, times, steps * step, steps));
  return natural.map((share, k) => ({
    time: Math.min(duration, k * step),
    natural: share,
    withThrust: withThrust[k],
    withinBudgets: budgets.map((shares) => shares[k]),
  }));
}
