import type { FlyoverResult } from '../../planning/flyover/result';
import { solveFlyover } from '../../planning/flyover/solve';
import type { Batch } from './batches';

export function solveBatch({ problem, satellite, target }: Batch): FlyoverResult {
  const result = solveFlyover(problem, satellite, target);
  // What is said of a satellite is said once, with its first targets.
  return target === 0 ? result : { ...result, skipped: [], cautions: [] };
}
