import { finish } from '../common/task';
import { DEGREE } from '../common/units';
import { type Grid, worldGrid } from '../planning/reach/canvas';
import { reachMap, sharesOf, solveReach } from '../planning/reach/reach';
import type { Problem } from '../search/problem';

/** What every budget up to a problem's own can reach, so that a slider needs no more solving. */
export interface ReachByBudget {
  readonly grid: Grid;
  readonly leastDeltaV: Float32Array;
  /** Of the Earth's area, for each whole m/s from none. */
  readonly shares: readonly number[];
}

/** Precondition: the problem's most ΔV is a whole number. */
export function reachByBudget(problem: Problem): ReachByBudget {
  const { maxDeltaV } = problem.search;
  const { grid, leastDeltaV } = finish(reachMap(finish(solveReach(problem)), worldGrid(0.4 * DEGREE)));
  return { grid, leastDeltaV, shares: sharesOf(grid, leastDeltaV, maxDeltaV, maxDeltaV) };
}
