import type { Instant } from '../../astro/time';
import type { AccessSearch } from '../../search/access';
import { accessTo, allowedFor } from '../../search/access-to';
import type { Interval } from '../../search/allowed-times';
import type { Encounter } from '../../search/encounter';
import type { Problem, Search } from '../../search/problem';
import { deltaVOf } from '../../search/stretch';
import type { ManoeuvreSequence } from '../manoeuvre-sequence';

/** In seconds. Arrivals with the same aim, this close together, are on the same pass. */
export const SAME_PASS = 2400;

/** One leg of an itinerary. */
export interface Stage {
  readonly before: Itinerary;
  readonly target: number;
  readonly access: AccessSearch;
  readonly encounter: Encounter;
}

/** One satellite's legs so far, as a chain from the last back to the start. */
export interface Itinerary {
  readonly satellite: number;
  /** The ΔV of the altitude changes. */
  readonly deltaV: number;
  readonly time: Instant;
  /** When the next leg may start: later, if a burn follows the flyover. */
  readonly free: Instant;
  /** A bit for each target that it has covered. */
  readonly covered: number;
  readonly last?: Stage;
  /** Worked out only if it is carried on, which few are. */
  sequence?: ManoeuvreSequence;
}

/** As much of an itinerary as decides where it may go next. */
interface Progress {
  readonly covered: number;
  readonly last?: { readonly target: number };
}

export function sequenceOf(itinerary: Itinerary): ManoeuvreSequence {
  const { last } = itinerary;
  return (itinerary.sequence ??= sequenceOf(last!.before).fly(last!.encounter.course, last!.encounter.time));
}

/** In order, each ending in one leg. */
export function stagesOf(itinerary: Itinerary): Stage[] {
  return itinerary.last ? [...stagesOf(itinerary.last.before), itinerary.last] : [];
}

/** An allowance for what optimising the aims may yet save on an itinerary. */
export const withSlack = (deltaV: number): number => 1.15 * deltaV + 0.5;

/** A leg may not end in the instant that it begins, when the satellite is still over the last target. */
const SHORTEST_LEG = 1;

/** A problem's targets as stops on a tour: which may follow which, and what each offers from where a satellite is. */
export class Stops {
  private readonly allowed: Interval[][];
  /** For each target, the position of the station that ends its group; the count of targets if none does. */
  private readonly stationAfter: number[];
  /** The bits that a whole route has. A station that follows pictures has none: each satellite that took one goes there. */
  readonly all: number;
  private readonly following = new Map<number, readonly number[]>();
  /** With a tour's own limit on chance. */
  private readonly search: Search;

  constructor(
    readonly problem: Problem,
    private readonly bestOrder: boolean,
    /** Whether other satellites may take some targets. */
    private readonly shared: boolean,
  ) {
    const { targets, start, search } = problem;
    this.search = { ...search, minChance: search.confidence };
    this.allowed = targets.map((target) => allowedFor(target, start, search));
    this.stationAfter = targets.map(
      (_, k) => k + [...targets.slice(k).map(({ station }) => station !== undefined), true].indexOf(true),
    );
    this.all = targets.reduce((bits, _, k) => bits | this.bitOf(k), 0);
  }

  bitOf(target: number): number {
    const { targets } = this.problem;
    return targets[target].station && target > 0 && !targets[target - 1].station ? 0 : 1 << target;
  }

  /** The station that it must reach before it may stop, or start on another group. */
  owes({ last }: Progress): number | undefined {
    const station = last && this.stationAfter[last.target];
    return station !== last?.target && station !== this.problem.targets.length ? station : undefined;
  }

  next(itinerary: Progress): readonly number[] {
    const key = itinerary.covered * (this.problem.targets.length + 1) + (itinerary.last?.target ?? -1);
    let targets = this.following.get(key);
    if (!targets) this.following.set(key, (targets = this.findNext(itinerary)));
    return targets;
  }

  private findNext(itinerary: Progress): number[] {
    const last = itinerary.last?.target ?? -1;
    const owed = this.owes(itinerary);
    const open = this.problem.targets.flatMap((_, k) => (this.bitOf(k) & ~itinerary.covered ? [k] : []));
    const sameGroup = (k: number): boolean =>
      last >= 0 && this.stationAfter[k] === this.stationAfter[last] && last !== this.stationAfter[last];
    const ahead = open.filter(
      (k) => (k > last || (this.bestOrder && sameGroup(k))) && k < (owed ?? Infinity),
    );
    if (this.shared) return owed === undefined ? ahead : [...ahead, owed];
    if (ahead.length === 0) return owed === undefined ? [] : [owed];
    return this.bestOrder
      ? ahead.filter((k) => this.stationAfter[k] === this.stationAfter[ahead[0]])
      : [ahead[0]];
  }

  /**
   * The search for a target from the end of an itinerary, within the time and the ΔV that are left.
   * The ΔV limit has some slack, since optimising the aims may bring a route back within it.
   * @param during Narrows the arrival further.
   */
  accessFrom(
    from: Itinerary,
    target: number,
    during: readonly [Instant, Instant] = [-Infinity, Infinity],
    mostDeltaV = Infinity,
  ): AccessSearch | undefined {
    const { search } = this;
    const { start, targets } = this.problem;
    const shift = from.free - start;
    const allowed = this.allowed[target]
      .map(([first, last]): Interval => [
        Math.max(SHORTEST_LEG, first - shift, during[0] - from.free),
        Math.min(last - shift, during[1] - from.free),
      ])
      .filter(([first, last]) => first < last);
    if (allowed.length === 0) return undefined;
    const maxDeltaV = Math.max(
      0,
      Math.min(search.maxDeltaV && withSlack(search.maxDeltaV), mostDeltaV) - from.deltaV,
    );
    return accessTo(
      sequenceOf(from).model,
      targets[target],
      { ...search, duration: allowed[allowed.length - 1][1], maxDeltaV },
      allowed,
    );
  }

  extend(before: Itinerary, target: number, access: AccessSearch, encounter: Encounter): Itinerary {
    const { satellite, deltaV, free, covered } = before;
    return {
      satellite,
      deltaV: deltaV + deltaVOf(encounter),
      time: free + encounter.time,
      free: free + encounter.course.endOf(encounter.time),
      covered: covered | this.bitOf(target),
      last: { before, target, access, encounter },
    };
  }
}
