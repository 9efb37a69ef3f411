import type { FiringTrain, PlannedBurn } from '../../manoeuvre/firing-train';
import type { FlyoverResult } from '../../planning/flyover/result';
import type { Opportunity, Plan } from '../../search/plan';

/** A result with its plans in buffers, which a worker hands over without copying. */
export interface PackedResult extends Pick<FlyoverResult, 'skipped' | 'cautions'> {
  readonly passes: Float64Array;
  readonly solutions: Float64Array;
  readonly opportunities: Float64Array;
}

function packBurn({ start, end, acceleration, schedule }: PlannedBurn, out: number[]): void {
  out.push(start, end, acceleration, schedule?.trains.length ?? 0);
  if (!schedule) return;
  for (const train of schedule.trains)
    out.push(train.start, train.length, train.count, train.period, train.repeats, train.pitch);
  out.push(schedule.burnRate);
}

function packPlan(plan: Plan, out: number[]): void {
  const { errorBudget, covered } = plan;
  out.push(plan.satellite, plan.target, plan.signedDeltaV, plan.time, +(plan.pass === 'ascending'));
  out.push(
    plan.miss,
    plan.missError,
    errorBudget.orbit,
    errorBudget.drag,
    errorBudget.thrust,
    plan.successProbability,
    plan.reserve ?? NaN,
  );
  out.push(+plan.nearEdge, plan.dragDeltaV, plan.propellant, plan.burns.length);
  for (const burn of plan.burns) packBurn(burn, out);
  out.push(
    plan.offNadir,
    plan.sunElevation,
    plan.localTime,
    plan.timeInView,
    plan.lowestAltitude,
    plan.highestAltitude,
  );
  out.push(plan.passesWeekAfter, covered ? 1 : 0);
  if (covered)
    out.push(plan.arrival ?? plan.time, covered.share, covered.place.latitude, covered.place.longitude);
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

function packOpportunity(opportunity: Opportunity, out: number[]): void {
  packPlan(opportunity.cheapest, out);
  packPlan(opportunity.closest, out);
  packPlan(opportunity.recommended, out);
  out.push(
    opportunity.earliest,
    opportunity.latest,
    opportunity.lowestSignedDeltaV,
    opportunity.highestSignedDeltaV,
  );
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

function pack<T>(items: readonly T[], write: (item: T, out: number[]) => void): Float64Array {
  const out: number[] = [];
  for (const item of items) write(item, out);
  return Float64Array.from(out);
}

function unpack<T>(values: Float64Array, read: (next: Next) => T): T[] {
  const items: T[] = [];
  let at = 0;
  const next = (): number => values[at++];
  while (at < values.length) items.push(read(next));
  return items;
}

export function packResult({ passes, solutions, opportunities, ...rest }: FlyoverResult): PackedResult {
  return {
    ...rest,
    passes: pack(passes, packPlan),
    solutions: pack(solutions, packPlan),
    opportunities: pack(opportunities, packOpportunity),
  };
}

export function unpackResult({ passes, solutions, opportunities, ...rest }: PackedResult): FlyoverResult {
  return {
    ...rest,
    passes: unpack(passes, unpackPlan),
    solutions: unpack(solutions, unpackPlan),
    opportunities: unpack(opportunities, unpackOpportunity),
  };
}
