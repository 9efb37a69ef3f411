import { chanceText, durationText, speedText } from '../../common/words';
import { bestFor, planKinds, totalDeltaV } from '../../planning/flyover/choices';
import { DEFAULT_CONFIDENCE } from '../../search/chance';
import type { Opportunity, Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';

/** With thrust taken as exact, a chance would promise too much to lead with. */
export function leadsWithChance(problem: Problem): boolean {
  return planKinds(problem).includes('recommended');
}

export function isSure({ successProbability }: Plan, { search }: Problem): boolean {
  return successProbability >= (search.confidence ?? DEFAULT_CONFIDENCE);
}

/** "96% sure". */
export function sureText(chance: number): string {
  return `${chanceText(chance).replace('>', 'over ').replace('<', 'under ')} sure`;
}

/** The answer in a sentence, and what it is to be compared with. */
export function headline(
  plan: Plan,
  passes: readonly Plan[],
  problem: Problem,
): [answer: string, otherwise: string] {
  const { satellites, targets, start, search } = problem;
  const subject = satellites.length > 1 ? `${satellites[plan.satellite].name} over` : 'Over';
  const when = `${subject} ${targets[plan.target].name} in ${durationText(plan.time - start)}`;
  const sure = leadsWithChance(problem)
    ? `, ${sureText(plan.successProbability)}${search.tracking ? ' if corrected on the way' : ''}`
    : '';
  if (plan.signedDeltaV === 0) return [`${when} with no manoeuvre${sure}.`, ''];
  const natural = passes.find(({ target }) => target === plan.target);
  const wait = natural
    ? durationText(natural.time - start)
    : `not within ${durationText(search.duration).replace(/ 0 \w+$/, '')}`;
  return [`${when} for ${speedText(totalDeltaV(plan))}${sure}.`, `Without thrust: ${wait}.`];
}

/** What to say when there are plans, but none reaches the confidence. */
export function shortfallText(opportunities: readonly Opportunity[], problem: Problem): string | undefined {
  const { confidence = DEFAULT_CONFIDENCE, tracking } = problem.search;
  const likeliest = bestFor('recommended', opportunities, confidence);
  if (!likeliest || isSure(likeliest, problem) || !leadsWithChance(problem)) return undefined;
  const { orbit, drag, thrust } = likeliest.errorBudget;
  const help =
    problem.model !== 'precise' && orbit > Math.max(drag, thrust)
      ? 'the precise model'
      : `measuring the orbit ${tracking ? 'more often' : 'and correcting on the way'}`;
  return `No plan is ${+(100 * confidence).toFixed(2)}% sure: the likeliest is ${sureText(likeliest.successProbability)}. A wider swath may help, or ${help}.`;
}

/** The chance of several plans, such as a tour's legs or a fleet's slots. Empty if their thrust is taken as exact. */
export function leastSureText(plans: readonly Plan[], problem: Problem, noun: string): string {
  if (plans.length === 0 || !leadsWithChance(problem)) return '';
  const least = plans.reduce((lowest, { successProbability }) => Math.min(lowest, successProbability), 1);
  return `The least certain ${noun} is ${sureText(least)}${problem.search.tracking ? ', if corrected on the way' : ''}.`;
}
