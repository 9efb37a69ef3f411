import { formatUtcMicroseconds } from '../../astro/time';
import type { Task } from '../../common/task';
import { type PlanJson, planJson } from '../../formats/write/plan-json';
import { commit, standingOf } from '../../planning/flight/update';
import type { Scenario } from '../../scenario/schema/scenario';
import type { Plan } from '../../search/plan';
import { type FlightScenario, toFlight, withCommitment } from '../convert/to-flight';
import { toProblem } from '../convert/to-problem';
import type { Request } from '../request';
import { choosePlan, type PlanOptions } from './plan';

export interface CommitJson {
  /** The scenario, cut down to the plan's satellite and target, with its `flight`. */
  flight: FlightScenario;
  plan: PlanJson;
  warnings: string[];
}

/**
 * @param start The whole scenario's, which another satellite's epoch may have set.
 * @throws InputError if the plan cannot be flown.
 */
export function committedTo(whole: Scenario, start: number, plan: Plan): FlightScenario {
  const { mission, reconfigure, deploy, tour, flight, rehearsal, ...rest } = whole;
  const scenario = {
    ...rest,
    ...(!whole.start && whole.satellites.length > 1 && { start: `${formatUtcMicroseconds(start)}Z` }),
    satellites: [whole.satellites[plan.satellite]],
    targets: [whole.targets[plan.target]],
  };
  return withCommitment(scenario, commit(toProblem(scenario), { ...plan, satellite: 0, target: 0 }));
}

/**
 * @returns The flight, or why there is no plan to commit to.
 * @throws InputError
 */
export function* answerCommit(request: Request, options: PlanOptions): Task<CommitJson | string> {
  const { problem, plan, reason, asides } = yield* choosePlan(request, {
    ...options,
    plan: options.plan ?? 'recommended',
  });
  if (!plan || reason) return `Nothing to commit to. ${reason}`;
  const flight = committedTo(request.scenario, problem.start, plan);
  const { warnings } = standingOf(toFlight(flight));
  return { flight, plan: planJson(plan, problem), warnings: [...asides.warnings, ...warnings] };
}
