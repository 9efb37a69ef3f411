import { computeCostOf } from '../../planning/flyover/compute-cost';
import type { Problem } from '../../search/problem';

/** Part of a problem, with the numbers that its first satellite and target have in the whole. */
export interface Batch {
  readonly problem: Problem;
  readonly satellite: number;
  readonly target: number;
}

/** About a tenth of a second: short enough to show progress by, long enough to be worth a message. */
const BATCH_COST = 100_000;

export function splitProblem(problem: Problem): Batch[] {
  const { satellites, targets } = problem;
  const wanted = Math.ceil(computeCostOf(problem) / BATCH_COST);
  const satelliteStep = Math.ceil(satellites.length / wanted);
  const targetStep = Math.ceil(targets.length / Math.max(1, Math.floor(wanted / satellites.length)));
  if (wanted <= 1 || targets.length === 0) return [{ problem, satellite: 0, target: 0 }];
  const batches: Batch[] = [];
  for (let satellite = 0; satellite < satellites.length; satellite += satelliteStep) {
    for (let target = 0; target < targets.length; target += targetStep) {
      const part = {
        satellites: satellites.slice(satellite, satellite + satelliteStep),
        targets: targets.slice(target, target + targetStep),
      };
      batches.push({ problem: { ...problem, ...part }, satellite, target });
    }
  }
  return batches;
}
