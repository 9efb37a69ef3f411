import type { FiringTrain, PlannedBurn } from '../../manoeuvre/firing-train';
import { type Findings, type FlyoverResult, type FlyoverSink, inOrder } from '../../planning/flyover/result';
import type { Opportunity, Plan } from '../../search/plan';

/** A result with its plans in buffers and in no order, which a worker hands over without copying. */
export interface PackedResult extends Findings {
  readonly passes: Float64Array;
  readonly solutions: Float64Array;
  readonly opportunities: Float64Array;
}

/** A buffer that grows, and is used again. */
class Numbers {
  private values = new Float64Array(1024);
  private length = 0;

  add(more: readonly number[]): void {
    if (this.length + more.length > this.values.length) {
      const grown = new Float64Array(2 * this.values.length);
      grown.set(this.values);
      this.values = grown;
    }
    const { values, length } = this;
    for (let k = 0; k < more.length; k++) values[length + k] = more[k];
    this.length += more.length;
  }

  clear(): void {
    this.length = 0;
  }

  trimmed(): Float64Array {
    return this.values.slice(0, this.length);
  }
}

function packBurn({ start, end, acceleration, schedule }: PlannedBurn, out: Numbers): void {
  out.add([start, end, acceleration, schedule?.trains.length ?? 0]);
  if (!schedule) return;
  for (const train of schedule.trains)
    out.add([train.start, train.length, train.count, train.period, train.repeats, train.pitch]);
  out.add([schedule.burnRate]);
}

function packPlan(plan: Plan, out: Numbers): void {
  const { errorBudget, covered } = plan;
  out.add([
    plan.satellite,
    plan.target,
    plan.signedDeltaV,
    plan.time,
    plan.pass === 'ascending' ? 1 : 0,
    plan.miss,
    plan.missError,
    errorBudget.orbit,
    errorBudget.drag,
    errorBudget.thrust,
    plan.successProbability,
    plan.reserve ?? NaN,
    plan.nearEdge ? 1 : 0,
    plan.dragDeltaV,
    plan.propellant,
    plan.burns.length,
  ]);
  for (const burn of plan.burns) packBurn(burn, out);
  out.add([
    plan.offNadir,
    plan.sunElevation,
    plan.localTime,
    plan.timeInView,
    plan.lowestAltitude,
    plan.highestAltitude,
    plan.passesWeekAfter,
    covered ? 1 : 0,
  ]);
  if (covered)
    out.add([plan.arrival ?? plan.time, covered.share, covered.place.latitude, covered.place.longitude]);
}

type Next = () => number;

const given = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

/** A count, and then that many. */
function unpackList<T>(next: Next, read: (next: Next) => T): T[] {
  const items: T[] = [];
  for (let left = next(); left > 0; left--) items.push(read(next));
  return items;
}

function unpackTrain(next: Next): FiringTrain {
  return { start: next(), length: next(), count: next(), period: next(), repeats: next(), pitch: next() };
}

function unpackBurn(next: Next): PlannedBurn {
  const whole = { start: next(), end: next(), acceleration: next() };
  const trains = unpackList(next, unpackTrain);
  return trains.length > 0 ? { ...whole, schedule: { trains, burnRate: next() } } : whole;
}

/** Properties are read in the order they are written, which is `packPlan`'s. */
function unpackPlan(next: Next): Plan {
  const plan: Plan = {
    satellite: next(),
    target: next(),
    signedDeltaV: next(),
    time: next(),
    pass: next() ? 'ascending' : 'descending',
    miss: next(),
    missError: next(),
    errorBudget: { orbit: next(), drag: next(), thrust: next() },
    successProbability: next(),
    reserve: given(next()),
    nearEdge: next() === 1,
    dragDeltaV: next(),
    propellant: next(),
    burns: unpackList(next, unpackBurn),
    offNadir: next(),
    sunElevation: next(),
    localTime: next(),
    timeInView: next(),
    lowestAltitude: next(),
    highestAltitude: next(),
    passesWeekAfter: next(),
  };
  return next()
    ? { ...plan, arrival: next(), covered: { share: next(), place: { latitude: next(), longitude: next() } } }
    : plan;
}

function packOpportunity(opportunity: Opportunity, out: Numbers): void {
  packPlan(opportunity.cheapest, out);
  packPlan(opportunity.closest, out);
  packPlan(opportunity.recommended, out);
  out.add([
    opportunity.earliest,
    opportunity.latest,
    opportunity.lowestSignedDeltaV,
    opportunity.highestSignedDeltaV,
  ]);
}

function unpackOpportunity(next: Next): Opportunity {
  const [cheapest, closest, recommended] = [unpackPlan(next), unpackPlan(next), unpackPlan(next)];
  return {
    cheapest,
    closest,
    recommended,
    earliest: next(),
    latest: next(),
    lowestSignedDeltaV: next(),
    highestSignedDeltaV: next(),
  };
}

class PackedList<T> extends Numbers {
  constructor(private readonly write: (item: T, out: Numbers) => void) {
    super();
  }

  push(item: T): void {
    this.write(item, this);
  }
}

function unpack<T>(values: Float64Array, read: (next: Next) => T): T[] {
  const items: T[] = [];
  let at = 0;
  const next = (): number => values[at++];
  while (at < values.length) items.push(read(next));
  return items;
}

const lists = {
  passes: new PackedList(packPlan),
  solutions: new PackedList(packPlan),
  opportunities: new PackedList(packOpportunity),
};

/** Packs whatever a search gives its sink. Each plan is packed as it comes, so the garbage collector never moves one. */
export function packFrom(search: (sink: FlyoverSink) => void): PackedResult {
  const findings: Findings = { skipped: [], cautions: [] };
  for (const list of Object.values(lists)) list.clear();
  search({ ...lists, ...findings });
  return {
    ...findings,
    passes: lists.passes.trimmed(),
    solutions: lists.solutions.trimmed(),
    opportunities: lists.opportunities.trimmed(),
  };
}

export function unpackResult({ passes, solutions, opportunities, ...rest }: PackedResult): FlyoverResult {
  return inOrder({
    ...rest,
    passes: unpack(passes, unpackPlan),
    solutions: unpack(solutions, unpackPlan),
    opportunities: unpack(opportunities, unpackOpportunity),
  });
}
