import { finish, type Progress } from '../../common/task';
import type { ForceModel } from '../../numerical/force-models';
import { type RouteLeg, solveTour, type Tour } from '../../planning/tour/tour';
import { checkRoute } from '../../planning/verification/check';
import type { FlownApproach } from '../../planning/verification/flown-pass';
import type { Problem } from '../../search/problem';
import { sparing } from './progress';

export const tourServices = {
  tour: (problem: Problem, bestOrder: boolean, onProgress: Progress, onDraft: (draft: Tour) => void): Tour =>
    finish(solveTour(problem, bestOrder, { onDraft }), sparing(onProgress)),
  checkRoute: (legs: readonly RouteLeg[], forces: ForceModel, onProgress: Progress): FlownApproach[] =>
    finish(checkRoute(legs, forces), sparing(onProgress)),
};
