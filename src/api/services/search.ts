import { explainEmpty } from '../../planning/flyover/explain';
import { solvePacked } from '../transport/solve-batch';

export const searchServices = { solve: solvePacked, explain: explainEmpty };
