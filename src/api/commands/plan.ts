import type { Instant } from '../../astro/time';
import { InputError, quote } from '../../common/input-error';
import { LIMITS } from '../../common/limits';
import { subtask, type Task } from '../../common/task';
import type { Asides } from '../../formats/write/asides';
import { writePlan } from '../../formats/write/plan-files';
import type { EphemerisSpan, PlanFormat } from '../../formats/write/plan-formats';
import { type CheckJson, checkJson, type PlanJson, planJson } from '../../formats/write/plan-json';
import { type SpreadJson, spreadJson } from '../../formats/write/spread-summary';
import { FORCE_MODELS, type ForceModel } from '../../numerical/force-models';
import { bestFor } from '../../planning/flyover/choices';
import { explainEmpty } from '../../planning/flyover/explain';
import { legOf } from '../../planning/leg';
import { type Check, checkPlan } from '../../planning/verification/check';
import { refinePlan } from '../../planning/verification/refine';
import { flySpread, type Spread } from '../../planning/verification/spread';
import { type Goal, GOALS } from '../../scenario/goals';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { toProblem } from '../convert/to-problem';
import { type Request, requireOneOf } from '../request';
import { asidesOf } from './asides';
import { flightPlan } from './flight-plan';
import { searchInBatches } from './flyover';

export interface PlanOptions {
  /** `soonest` (the default), `cheapest`, `closest`, `recommended`, or an opportunity's number from 1, such as `3` or `3:closest`. */
  readonly plan?: string | number;
  /** What to fly it in; `full` by default. */
  readonly forces?: ForceModel;
  /** Corrects the burn times until the flown miss is the intended one. */
  readonly refine?: boolean;
}

export interface CheckOptions extends PlanOptions {
  /** Flies it this many more times, each with seeded errors in thrust and in the air. */
  readonly spread?: number;
}

export interface ChosenPlan {
  readonly problem: Problem;
  readonly plan?: Plan;
  /** Present if it has been flown. */
  readonly check?: Check;
  readonly spread?: Spread;
  readonly refined: boolean;
  /** Why there is no plan, or why it is not refined. */
  readonly reason?: string;
  readonly asides: Asides;
}

export interface CheckedPlanJson extends Asides {
  plan: PlanJson | null;
  check: CheckJson | null;
  spread?: SpreadJson;
  refined: boolean;
  reason?: string;
}

/** @throws InputError */
export function* choosePlan(
  request: Request,
  { plan: asked, forces = 'full', refine }: PlanOptions,
): Task<ChosenPlan> {
  if (request.scenario.flight && asked === undefined) return flightPlan(request, refine);
  const wanted = asked ?? 'soonest';
  const { scenario, optionPrefix = '' } = request;
  const option = `${optionPrefix}plan`;
  const label = /^([1-9]\d*)(?::(cheapest|closest|recommended))?$/.exec(String(wanted));
  if (!label && !GOALS.includes(wanted as Goal))
    throw new InputError(
      `${option} must be ${GOALS.join(', ')} or a label such as 3, 3:closest or 3:recommended, not ${quote(String(wanted))}.`,
    );
  requireOneOf('forces', forces, Object.keys(FORCE_MODELS));
  const problem = toProblem(scenario);
  const result = yield* subtask(
    searchInBatches({ ...problem, search: { ...problem.search, deltaVStep: undefined } }),
    (share) => (refine ? share / 4 : share),
  );
  const { opportunities } = result;
  if (opportunities.length === 0)
    return {
      problem,
      refined: false,
      reason: explainEmpty(problem).text,
      asides: asidesOf(request, problem, result),
    };
  const plan = label
    ? opportunities[+label[1] - 1]?.[(label[2] as 'closest' | 'recommended' | undefined) ?? 'cheapest']
    : bestFor(wanted as Goal, opportunities, problem.search.confidence);
  if (!plan)
    throw new InputError(`${option} ${wanted} is past the last opportunity, number ${opportunities.length}.`);
  const asides = asidesOf(request, problem, result, { focus: plan.satellite });
  if (!refine) return { problem, plan, refined: false, asides };
  const refinement = yield* subtask(refinePlan(problem, plan, forces), (share) => (1 + 3 * share) / 4);
  return refinement.refined
    ? { problem, asides, ...refinement }
    : { problem, asides, plan, refined: false, reason: `Not refined. ${refinement.reason}` };
}

/** The chosen plan, flown. @throws InputError */
export function* answerCheck(request: Request, options: CheckOptions): Task<ChosenPlan> {
  const { forces = 'full', spread: count } = options;
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= LIMITS.spreadFlights))
    throw new InputError(
      `${request.optionPrefix ?? ''}spread must be a whole number from 1 to ${LIMITS.spreadFlights}, not ${quote(String(count))}.`,
    );
  const parts = 2 + (count ?? 0);
  const chosen = yield* subtask(choosePlan(request, options), (share) => share / parts);
  const { problem, plan } = chosen;
  if (!plan) return chosen;
  const check =
    chosen.check ?? (yield* subtask(checkPlan(problem, plan, forces), (share) => (1 + share) / parts));
  if (!count) return { ...chosen, check };
  const spread = yield* subtask(
    flySpread(problem, plan, forces, count),
    (share) => (2 + count * share) / parts,
  );
  return { ...chosen, check, spread };
}

export function checkedPlanJson({
  problem,
  plan,
  check,
  spread,
  refined,
  reason,
  asides,
}: ChosenPlan): CheckedPlanJson {
  return {
    plan: plan ? planJson(plan, problem) : null,
    check: check ? checkJson(check) : null,
    spread: spread && spreadJson(spread),
    refined,
    reason,
    ...asides,
  };
}

/** With no plan, or none refined as asked, there is no text: no file may pass for one. */
export function exportedText(
  { problem, plan, reason }: ChosenPlan,
  format: PlanFormat,
  now: Instant,
  span?: EphemerisSpan,
): string | undefined {
  return plan && !reason ? writePlan(format, [legOf(problem, plan)], now, span) : undefined;
}
