import type { FlyoverResult } from '../../planning/flyover/result';
import { searchInto, solveFlyover } from '../../planning/flyover/solve';
import type { Batch } from './batches';
import { type PackedResult, packFrom } from './packing';

export function solveBatch({ problem, satellite, target }: Batch): FlyoverResult {
  return solveFlyover(problem, satellite, target);
}

export function solvePacked({ problem, satellite, target }: Batch): PackedResult {
  return packFrom((sink) => searchInto(sink, problem, satellite, target));
}
