import { finish, type Progress, subtask } from '../../common/task';
import { DEGREE, HOUR, MINUTE } from '../../common/units';
import type { ReachAnswer } from '../../formats/write/reach';
import type { Findings } from '../../planning/flyover/result';
import { type Grid, type ReachMap, worldGrid } from '../../planning/reach/canvas';
import {
  paintingCostOf,
  type Reach,
  reachMap,
  type ReachShare,
  shareCurve,
  solveReach,
} from '../../planning/reach/reach';
import type { Problem } from '../../search/problem';
import { type ReachMeasure, smallerBudgets } from '../../views/reach-bands';
import { sparing } from './progress';

/** A problem, with a name by which a worker knows that it has its swaths already. */
export interface ReachRequest {
  readonly id: number;
  readonly problem: Problem;
}

export interface WorldReach extends Findings {
  readonly map: ReachMap;
  /** The smaller budgets that the curve is also given for. */
  readonly budgets: readonly number[];
  readonly curve: readonly ReachShare[];
}

/** A large fleet gets larger cells, so that a map takes a few seconds at most to paint. */
const MOST_PAINTING_COST = 4e6;

let kept: { id: number; reach: Reach } | undefined;

function reachFor({ id, problem }: ReachRequest, onProgress?: Progress): Reach {
  if (kept?.id !== id) kept = { id, reach: finish(solveReach(problem), onProgress) };
  return kept.reach;
}

export const reachServices = {
  worldReach(request: ReachRequest, onProgress: Progress): WorldReach {
    const { problem } = request;
    const { duration, maxDeltaV } = problem.search;
    const report = sparing(onProgress);
    const reach = reachFor(request, (share) => report(0.8 * share));
    const grids = [0.25, 0.5, 1].map((cellDeg) => worldGrid(cellDeg * DEGREE));
    const grid = grids.find((each) => paintingCostOf(problem, each) < MOST_PAINTING_COST) ?? grids[2];
    const budgets = smallerBudgets(maxDeltaV, 3);
    const map = finish(
      subtask(reachMap(reach, grid, budgets), (share) => 0.8 + 0.2 * share),
      report,
    );
    const step = [HOUR, 10 * MINUTE].find((each) => 100 * each <= duration) ?? MINUTE;
    const { skipped, cautions } = reach;
    const curve = shareCurve(map, duration, step);
    return { map: { ...map, withinBudgets: [] }, budgets, curve, skipped, cautions };
  },

  /** @param until Passes later than this from the start are left out. */
  reachOver(request: ReachRequest, grid: Grid, until?: number): ReachMap {
    return finish(reachMap(reachFor(request), grid, [], until));
  },

  async reachGeoJson(answer: ReachAnswer, measure: ReachMeasure, until: number): Promise<string> {
    const { writeReachGeoJson } = await import('../../formats/write/reach-geojson');
    return writeReachGeoJson(answer, measure, until);
  },
};
