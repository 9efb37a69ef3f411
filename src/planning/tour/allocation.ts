import type { Instant } from '../../astro/time';
import { cheapestOf } from '../../search/stretch';
import { type Itinerary, type Stops, withSlack } from './itinerary';

/** An itinerary for each satellite that takes part. */
export interface Allocation {
  readonly members: readonly Itinerary[];
  readonly deltaV: number;
  readonly time: Instant;
}

/** In seconds. Finishes this close are the same pass, and only the cheaper is worth offering. */
export const SAME_FINISH = 900;

export function allocationOf(members: readonly Itinerary[]): Allocation {
  return {
    members,
    deltaV: members.reduce((sum, { deltaV }) => sum + deltaV, 0),
    time: Math.max(...members.map(({ time }) => time)),
  };
}

/** The least ΔV of the allocations that finish by a time, or on the same pass. */
export function leastBy(allocations: readonly Allocation[], time: Instant): number {
  return allocations.reduce(
    (least, allocation) =>
      allocation.time <= time + SAME_FINISH ? Math.min(least, allocation.deltaV) : least,
    Infinity,
  );
}

function front(allocations: readonly Allocation[]): Allocation[] {
  const kept: Allocation[] = [];
  for (const allocation of allocations.toSorted((a, b) => a.deltaV - b.deltaV || a.time - b.time)) {
    const last = kept[kept.length - 1];
    if (last && allocation.time >= last.time - SAME_FINISH) continue;
    // Costs that differ only by rounding are a tie, which the sooner wins.
    if (last && allocation.deltaV - last.deltaV < 1e-6) kept.pop();
    kept.push(allocation);
  }
  return kept.reverse();
}

/** The best whole routes so far, which bound the search for more. */
export class KnownRoutes {
  /** Soonest first. It is a new list whenever it changes. */
  front: readonly Allocation[] = [];

  /** @param maxDeltaV For each satellite. */
  constructor(private readonly maxDeltaV: number) {}

  affords({ members }: Allocation): boolean {
    return members.every(({ deltaV }) => deltaV <= this.maxDeltaV + 1e-9);
  }

  add(allocation: Allocation): void {
    const beaten = this.front.some(
      ({ time, deltaV }) => time <= allocation.time && deltaV <= allocation.deltaV,
    );
    if (beaten || !this.affords(allocation)) return;
    const next = front([...this.front, allocation]);
    if (next.includes(allocation)) this.front = next;
  }

  /** The ΔV past which an itinerary that has reached a time is of no use. */
  ceilingAt(time: Instant): number {
    return withSlack(leastBy(this.front, time - 2 * SAME_FINISH));
  }
}

/** Every way of sharing the targets, one satellite at a time, keeping for each set only the allocations that nothing beats. */
export function allocate(stops: Stops, bySatellite: readonly Itinerary[][]): Allocation[] {
  let best = new Map<number, Allocation[]>([[0, [allocationOf([])]]]);
  for (const finished of bySatellite) {
    const own = new Map<number, Allocation[]>();
    for (const itinerary of finished)
      own.set(itinerary.covered, front([...(own.get(itinerary.covered) ?? []), allocationOf([itinerary])]));
    const next = new Map(best);
    for (const [covered, allocations] of best) {
      for (const [more, additions] of own) {
        if (covered & more) continue;
        const joined = allocations.flatMap((allocation) =>
          additions.map((addition) => allocationOf([...allocation.members, ...addition.members])),
        );
        next.set(covered | more, front([...(next.get(covered | more) ?? []), ...joined]));
      }
    }
    best = next;
  }
  return best.get(stops.all) ?? [];
}

export function takeGreedily(
  stops: Stops,
  starts: readonly Itinerary[],
): { allocation?: Allocation; stuckAt?: number } {
  const members = [...starts];
  const soonest = (from: Itinerary, target: number): Itinerary | undefined => {
    const access = stops.accessFrom(from, target, undefined, stops.problem.search.maxDeltaV);
    const [first] = (access?.families() ?? [])
      .flatMap((family) => cheapestOf([family]) ?? [])
      .sort((a, b) => a.time - b.time);
    return access && first && stops.extend(from, target, access, first);
  };
  for (const target of stops.problem.targets.keys()) {
    const downlink = stops.bitOf(target) === 0;
    const tries = members
      .filter((member) => !downlink || stops.owes(member) === target)
      .map((member) => soonest(member, target));
    const taken = downlink
      ? tries
      : [tries.filter((each) => each !== undefined).sort((a, b) => a.time - b.time)[0]];
    for (const next of taken) {
      if (!next) return { stuckAt: target };
      members[members.findIndex(({ satellite }) => satellite === next.satellite)] = next;
    }
  }
  return { allocation: allocationOf(members.filter(({ last }) => last)) };
}
