import { bestFor, totalDeltaV, unbeaten } from '../../planning/flyover/choices';
import { emptyResult, type FlyoverResult, mergeResults } from '../../planning/flyover/result';
import { GOALS } from '../../scenario/goals';
import type { Opportunity, Plan } from '../../search/plan';
import type { Batch } from './batches';
import { type PackedResult, unpackResult } from './packing';

/** A list of up to this many plans is kept whole. */
export const LONGEST_WHOLE = 5000;
/** Of a longer one, an excerpt has the soonest this many. */
export const MOST_LISTED = 1000;
/** About this many of the later opportunities stay too, to stand for the rest in a plot. */
const SAMPLE = 1000;

type Counts = Record<'opportunities' | 'passes' | 'solutions', number>;

interface Part {
  readonly batch: Batch;
  readonly packed: PackedResult;
}

function notableOf(
  opportunities: readonly Opportunity[],
  confidence: number | undefined,
): Set<Plan | undefined> {
  const front = (kind: 'cheapest' | 'recommended'): Plan[] =>
    unbeaten(
      opportunities.map((each) => each[kind]),
      ({ time }) => time,
      totalDeltaV,
    );
  const best = GOALS.map((goal) => bestFor(goal, opportunities, confidence));
  return new Set([...best, ...front('cheapest'), ...front('recommended')]);
}

function excerptOf(result: FlyoverResult, counts: Counts, confidence: number | undefined): FlyoverResult {
  const { opportunities, passes, solutions } = result;
  const notable = notableOf(counts.opportunities > LONGEST_WHOLE ? opportunities : [], confidence);
  // The fraction of a second is as good as random, and picks the same sample in whatever order the parts come.
  const sampled = ({ time }: Plan): boolean => time - Math.floor(time) < SAMPLE / counts.opportunities;
  const keptOf = (count: number): number => (count > LONGEST_WHOLE ? MOST_LISTED : count);
  const passed = new Set<number>();
  const isFirst = ({ target }: Plan): boolean => passed.size < passed.add(target).size;
  return {
    ...result,
    opportunities: opportunities.filter(
      ({ cheapest, closest, recommended }, k) =>
        k < keptOf(counts.opportunities) ||
        sampled(cheapest) ||
        notable.has(cheapest) ||
        notable.has(closest) ||
        notable.has(recommended),
    ),
    passes: passes.filter((pass, k) => isFirst(pass) || k < keptOf(counts.passes)),
    solutions: solutions.slice(0, keptOf(counts.solutions)),
  };
}

/**
 * A search's result, held as the workers packed it. A catalogue has a million plans, and a page that kept them as
 * objects would stall each time it sorted them or collected its garbage.
 */
export class Archive {
  /** Every plan if they are few. Otherwise the soonest, the best by each goal and trade-off, and each target's first pass. */
  readonly excerpt: FlyoverResult;
  readonly counts: Counts;
  private readonly held: readonly Part[];
  private lastPair?: { satellite: number; target: number; result: FlyoverResult };

  constructor(
    held: readonly Part[] = [],
    excerpt = emptyResult(),
    counts = { opportunities: 0, passes: 0, solutions: 0 },
  ) {
    [this.held, this.excerpt, this.counts] = [held, excerpt, counts];
  }

  /** The same with one more batch's result, which is also given unpacked. */
  with(batch: Batch, packed: PackedResult, part = unpackResult(packed)): Archive {
    const counts = {
      opportunities: this.counts.opportunities + part.opportunities.length,
      passes: this.counts.passes + part.passes.length,
      solutions: this.counts.solutions + part.solutions.length,
    };
    const excerpt = excerptOf(mergeResults([this.excerpt, part]), counts, batch.problem.search.confidence);
    const grown = new Archive([...this.held, { batch, packed }], excerpt, counts);
    // A pair's plans all come in one batch.
    if (this.lastPair?.result.opportunities.length) grown.lastPair = this.lastPair;
    return grown;
  }

  /** Whether the excerpt leaves any plan out. */
  get abridged(): boolean {
    return Math.max(...Object.values(this.counts)) > LONGEST_WHOLE;
  }

  /** The whole result, a batch at a time and in no order. */
  *parts(): Generator<FlyoverResult> {
    for (const { packed } of this.held) yield unpackResult(packed);
  }

  /** Every plan of one satellite over one target. Asked for twice running, they are the same objects. */
  pair(satellite: number, target: number): FlyoverResult {
    if (this.lastPair?.satellite === satellite && this.lastPair.target === target)
      return this.lastPair.result;
    const covers = ({ batch }: Part): boolean =>
      batch.problem.satellites[satellite - batch.satellite] !== undefined &&
      batch.problem.targets[target - batch.target] !== undefined;
    const part = this.abridged && this.held.find(covers);
    const { opportunities, passes, solutions } = part ? unpackResult(part.packed) : this.excerpt;
    const has = (plan: Plan): boolean => plan.satellite === satellite && plan.target === target;
    const result = {
      ...emptyResult(),
      opportunities: opportunities.filter(({ cheapest }) => has(cheapest)),
      passes: passes.filter(has),
      solutions: solutions.filter(has),
    };
    this.lastPair = { satellite, target, result };
    return result;
  }
}
