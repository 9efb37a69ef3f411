import type { FlyoverResult } from '../../planning/flyover/result';
import { searchInto, solveFlyover } from '../../planning/flyover/solve';
import type { Batch } from './batches';
import { type PackedResult, Packer } from './packing';

export function solveBatch({ problem, satellite, target }: Batch): FlyoverResult {
  return solveFlyover(problem, satellite, target);
}

/** Each plan is packed as it is found, so that none lives long enough for the garbage collector to move it. */
export function solvePacked({ problem, satellite, target }: Batch): PackedResult {
  const packer = new Packer();
  searchInto(packer, problem, satellite, target);
  return packer.packed();
}
