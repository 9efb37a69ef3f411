import type { Plan } from '../search/plan';
import type { Problem } from '../search/problem';

/** One plan with a problem of its own, which holds just its satellite, that satellite's past, and its target. */
export interface Leg {
  readonly problem: Problem;
  readonly plan: Plan;
}

/** The problem cut down to one satellite and one target, both number 0. */
export function narrowed(problem: Problem, satellite: number, target: number): Problem {
  return { ...problem, satellites: [problem.satellites[satellite]], targets: [problem.targets[target]] };
}

export function legOf(problem: Problem, plan: Plan): Leg {
  return {
    problem: narrowed(problem, plan.satellite, plan.target),
    plan: { ...plan, satellite: 0, target: 0 },
  };
}
