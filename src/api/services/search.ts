import { explainEmpty } from '../../planning/flyover/explain';
import { solveBatch } from '../transport/solve-batch';
import type { Batch } from '../transport/batches';
import { type PackedResult, packResult } from '../transport/packing';

export const searchServices = {
  solve: (share: Batch): PackedResult => packResult(solveBatch(share)),
  explain: explainEmpty,
};
