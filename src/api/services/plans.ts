import { finish, type Progress } from '../../common/task';
import type { ForceModel } from '../../numerical/force-models';
import { type Check, checkPlan } from '../../planning/verification/check';
import { type Refinement, refinePlan } from '../../planning/verification/refine';
import { flySpread, type Spread } from '../../planning/verification/spread';
import type { PlanKey } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { type PlanTrajectories, planTrajectories } from '../../views/trajectories';
import { sparing } from './progress';

export const planServices = {
  trajectories: (problem: Problem, key: PlanKey): PlanTrajectories => planTrajectories(problem, key),
  check: (problem: Problem, key: PlanKey, forces: ForceModel, onProgress: Progress): Check =>
    finish(checkPlan(problem, key, forces), sparing(onProgress)),
  spread: (problem: Problem, key: PlanKey, forces: ForceModel, count: number, onProgress: Progress): Spread =>
    finish(flySpread(problem, key, forces, count), sparing(onProgress)),
  refine: (problem: Problem, key: PlanKey, forces: ForceModel, onProgress: Progress): Refinement =>
    finish(refinePlan(problem, key, forces), sparing(onProgress)),
};
