import type { Task } from '../../common/task';
import { MINUTE } from '../../common/units';
import { modelOrReason } from '../../manoeuvre/create-model';
import type { AccessSearch } from '../../search/access';
import { accessTo, allowedFor } from '../../search/access-to';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { requireAffordable } from './compute-cost';
import { emptyResult, type FlyoverResult, inOrder } from './result';
import { addCautions, addPlans } from './solve';

/** So that a plan just at the cut is not lost to the tolerances of a shorter search. */
const MARGIN = MINUTE;

/**
 * The soonest few opportunities, just as the whole search would give them. Each satellite is first searched only as
 * far as the latest of those found so far, and in full only if it has a plan by then.
 *
 * Passes and solutions are cut at the same time. Each target keeps its first natural pass, to be compared with.
 * @throws InputError
 */
export function* soonestFlyovers(problem: Problem, count: number): Task<FlyoverResult> {
  requireAffordable(problem);
  const { search, start, satellites, targets } = problem;
  const allowed = targets.map((target) => allowedFor(target, start, search));
  const result = emptyResult();
  const firstNatural: (Plan | undefined)[] = targets.map(() => undefined);
  let cut = Infinity;
  let sortAt = count;

  const narrow = (): void => {
    const { passes, solutions, opportunities } = inOrder(result);
    for (const pass of passes.toReversed()) firstNatural[pass.target] = pass;
    if (opportunities.length < count) return;
    opportunities.length = count;
    cut = opportunities[count - 1].cheapest.time;
    for (const plans of [passes, solutions]) {
      const kept = plans.filter((plan) => plan.time <= cut || plan === firstNatural[plan.target]);
      kept.forEach((plan, k) => (plans[k] = plan));
      plans.length = kept.length;
    }
    // Sorting after every satellite would cost more than it saves, if many are asked for.
    sortAt = 1.1 * count;
  };

  for (const [satellite, entry] of satellites.entries()) {
    yield satellite / satellites.length;
    const model = modelOrReason(problem, entry);
    if (typeof model === 'string') {
      result.skipped.push({ satellite, reason: model });
      continue;
    }
    addCautions(problem, entry, satellite, model, result);
    targets.forEach((place, target) => {
      const until = (time: number): AccessSearch =>
        accessTo(
          model,
          place,
          { ...search, duration: Math.min(search.duration, time - start + MARGIN) },
          allowed[target],
        );
      const mayCount = (): boolean => {
        const natural = until(Math.max(cut, firstNatural[target]?.time ?? Infinity));
        return natural.solutionsOf(natural.model.course(0)).length > 0 || until(cut).families().length > 0;
      };
      if (cut < Infinity && !mayCount()) return;
      addPlans(until(Infinity), satellite, target, result);
      if (result.opportunities.length >= sortAt) narrow();
    });
  }
  narrow();
  return result;
}
