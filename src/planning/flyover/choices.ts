import type { Goal } from '../../scenario/goals';
import { DEFAULT_CONFIDENCE } from '../../search/chance';
import type { Opportunity, Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';

export function totalDeltaV({ signedDeltaV, dragDeltaV }: Plan): number {
  return Math.abs(signedDeltaV) + dragDeltaV;
}

/** Misses closer than this are both overhead, and cost decides. */
const SAME_MISS = 10;

const BETTER: Record<Exclude<Goal, 'recommended'>, (a: Plan, b: Plan) => boolean> = {
  soonest: (a, b) => a.time < b.time,
  cheapest: (a, b) => (totalDeltaV(a) - totalDeltaV(b) || a.time - b.time) < 0,
  closest: (a, b) => (Math.abs(a.miss - b.miss) < SAME_MISS ? BETTER.cheapest(a, b) : a.miss < b.miss),
};

/** The soonest recommended plan that reaches the confidence, or else the likeliest of all. */
function soonestSure(opportunities: readonly Opportunity[], confidence: number): Plan | undefined {
  const chanceOf = ({ successProbability }: Plan): number => Math.min(confidence, successProbability);
  let best: Plan | undefined;
  for (const { recommended } of opportunities)
    if (!best || (chanceOf(recommended) - chanceOf(best) || best.time - recommended.time) > 0)
      best = recommended;
  return best;
}

/** Whether a problem says anything of chance. One that does not is answered in the two plans that it always was. */
function weighsChance({ search, satellites }: Problem): boolean {
  return (
    (search.confidence ?? search.tracking) !== undefined ||
    satellites.some(({ spacecraft }) => spacecraft.thrustError)
  );
}

export type PlanKind = 'cheapest' | 'closest' | 'recommended';

/** The plans of each opportunity that a table lists. */
export function planKinds(problem: Problem): PlanKind[] {
  return weighsChance(problem) ? ['cheapest', 'closest', 'recommended'] : ['cheapest', 'closest'];
}

/** The soonest is the first opportunity's cheapest plan: spending more in one family gains only minutes. */
export function bestFor(
  goal: Goal,
  opportunities: readonly Opportunity[],
  confidence = DEFAULT_CONFIDENCE,
): Plan | undefined {
  if (goal === 'recommended') return soonestSure(opportunities, confidence);
  let best: Plan | undefined;
  for (const { cheapest, closest } of opportunities) {
    const plan = goal === 'closest' ? closest : cheapest;
    if (!best || BETTER[goal](plan, best)) best = plan;
  }
  return best;
}

/** Those that no other beats in both time and cost, soonest first. */
export function unbeaten<T>(
  items: readonly T[],
  timeOf: (item: T) => number,
  costOf: (item: T) => number,
): T[] {
  const front: T[] = [];
  for (const item of [...items].sort((a, b) => timeOf(a) - timeOf(b) || costOf(a) - costOf(b))) {
    if (front.length === 0 || costOf(item) < costOf(front[front.length - 1])) front.push(item);
  }
  return front;
}
