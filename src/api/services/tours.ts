import { finish, type Progress } from '../../common/task';
import type { ForceModel } from '../../numerical/force-models';
import { type RouteLeg, solveTour, type Tour } from '../../planning/tour/tour';
import { checkRoute } from '../../planning/verification/check';
import type { FlownApproach } from '../../planning/verification/flown-pass';
import type { Problem } from '../../search/problem';
import { sparing } from './progress';

/** Routes that change more often than this cannot be read. */
const DRAFT_MS = 200;

export const tourServices = {
  tour(problem: Problem, bestOrder: boolean, onProgress: Progress, show: (draft: Tour) => void): Tour {
    let shown = Date.now();
    const onDraft = (draft: () => Tour): void => {
      if (Date.now() < shown + DRAFT_MS) return;
      show(draft());
      shown = Date.now();
    };
    return finish(solveTour(problem, bestOrder, { onDraft }), sparing(onProgress));
  },
  checkRoute: (legs: readonly RouteLeg[], forces: ForceModel, onProgress: Progress): FlownApproach[] =>
    finish(checkRoute(legs, forces), sparing(onProgress)),
};
