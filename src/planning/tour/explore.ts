import type { Instant } from '../../astro/time';
import { clamp } from '../../common/maths';
import type { Task } from '../../common/task';
import { KM } from '../../common/units';
import type { AccessSearch } from '../../search/access';
import { chanceOf } from '../../search/chance';
import type { Encounter } from '../../search/encounter';
import { MISS_TOLERANCE } from '../../search/families';
import type { Family } from '../../search/join';
import { cheapestOf, deltaVOf, sample, type Stretch } from '../../search/stretch';
import { unbeaten } from '../flyover/choices';
import { allocationOf, type KnownRoutes, SAME_FINISH } from './allocation';
import { type Itinerary, SAME_PASS, type Stops, withSlack } from './itinerary';

/** Across half the swath, at least this many aims are told apart, and at most ten times as many. */
const AIMS = 4;
/** In m/s: about how fast half a metre a second of ΔV moves a ground track sideways. */
const SIDEWAYS_DRIFT = 0.04;
/** In seconds. Tracks that run overhead this close together do so in one window. */
const SAME_WINDOW = 60;
/** Thrust moves the node, and so a window, by less than this share of the time. */
const WINDOW_SHIFT = 0.003;

/** How far apart two misses must be to count as different. Early on a kilometre is dear, so they are told apart finely. */
function aimStep(stops: Stops, { time, last }: Itinerary): number {
  const widest = last!.access.aimRange(last!.encounter) / AIMS;
  return clamp(SIDEWAYS_DRIFT * (time - stops.problem.start), widest / 10, widest);
}

/** As far out as it may be: at the swath's edge, or as near to that as the confidence or a filter allows. */
function isOnEdge(access: AccessSearch, encounter: Encounter): boolean {
  const { minChance, filters } = access.search;
  if (minChance && chanceOf(access.odds(encounter)) < minChance + 1e-3) return true;
  const room = filters.clearOfEdge
    ? access.edgeMargin(encounter)
    : access.reachAt(encounter.altitude) - Math.abs(encounter.signedMiss);
  return room < 10 * MISS_TOLERANCE;
}

/**
 * Two itineraries that reach a target on the same pass, with the same miss, leave the satellite on the same
 * Earth-fixed track, however many revolutions each gained on the way. Only the cheaper need be carried on,
 * unless they came by different passes and are so near in cost that optimising the aims could favour either.
 */
function stateOf(stops: Stops, itinerary: Itinerary): string {
  const { covered, time, last } = itinerary;
  const { target, access, encounter } = last!;
  const { signedMiss, altitude } = encounter;
  // The swath's very edge may be the only start from which the next target can be had.
  const aim = isOnEdge(access, encounter)
    ? signedMiss > 0
    : Math.round(signedMiss / aimStep(stops, itinerary));
  const height = stops.problem.search.ending === 'stay' ? Math.round(altitude / KM) : 0;
  return `${covered} ${target} ${Math.round(time / SAME_PASS)} ${aim} ${height}`;
}

function sampleAims(stretch: Stretch, step: number): Encounter[] {
  const across = Math.abs(stretch.high.signedMiss - stretch.low.signedMiss);
  return sample(stretch, Math.max(1, Math.round(across / step)));
}

/** The `most` that are nearest to unbeaten, taken in turn from each set of targets covered. */
function thin(states: Itinerary[], most: number): Itinerary[] {
  const groups = new Map<number, Itinerary[]>();
  for (const state of states) {
    const group = groups.get(state.covered) ?? [];
    group.push(state);
    groups.set(state.covered, group);
  }
  const quota = Math.max(1, Math.floor(most / groups.size));
  return [...groups.values()].flatMap((group) => {
    const kept = new Set<Itinerary>();
    while (kept.size < Math.min(quota, group.length)) {
      const layer = unbeaten(
        group.filter((state) => !kept.has(state)),
        ({ time }) => time,
        ({ deltaV }) => deltaV,
      );
      const room = Math.min(layer.length, quota - kept.size);
      for (let k = 0; k < room; k++) kept.add(layer[Math.floor((k * layer.length) / room)]);
    }
    return [...kept];
  });
}

const passBefore = ({ last }: Itinerary): number => Math.round(last!.before.time / SAME_PASS);

/** The itineraries with one count of legs. */
class Level {
  /** For each state: the cheapest, and the cheapest that came by another pass. */
  private readonly rivals = new Map<string, [first: Itinerary, second?: Itinerary]>();
  /** By the targets covered and the last of them: the windows in which every aim is already had, and for how much at most. */
  private readonly swept = new Map<string, { time: Instant; deltaV: number }[]>();

  add(state: string, next: Itinerary): void {
    const pair = this.rivals.get(state);
    if (!pair) return void this.rivals.set(state, [next]);
    const [first, second] = pair;
    const rival = passBefore(next) !== passBefore(first);
    if (next.deltaV < first.deltaV) this.rivals.set(state, [next, rival ? first : second]);
    else if (rival && next.deltaV < (second?.deltaV ?? Infinity)) pair[1] = next;
  }

  sweptFor(covered: number, target: number): { time: Instant; deltaV: number }[] {
    const key = `${covered} ${target}`;
    if (!this.swept.has(key)) this.swept.set(key, []);
    return this.swept.get(key)!;
  }

  /** The cheapest of each state, and the rivals that are near enough to it. */
  kept(): [firsts: Itinerary[], seconds: Itinerary[]] {
    const pairs = [...this.rivals.values()];
    return [
      pairs.map(([first]) => first),
      pairs.flatMap(([first, second]) =>
        second && second.deltaV <= withSlack(first.deltaV) ? [second] : [],
      ),
    ];
  }
}

/** If a family runs unbroken from one edge of the swath to the other: its middle, and its greatest ΔV. */
function sweepOf(access: AccessSearch, family: Family): { time: number; deltaV: number } | undefined {
  let [across, deltaV, left, right] = [0, 0, family[0].low, family[0].low];
  for (const { low, high } of family) {
    across += Math.abs(high.signedMiss - low.signedMiss);
    deltaV = Math.max(deltaV, deltaVOf(high));
    for (const end of [low, high]) {
      if (end.signedMiss > left.signedMiss) left = end;
      if (end.signedMiss < right.signedMiss) right = end;
    }
  }
  const whole = access.aimRange(left) + access.aimRange(right) - 20 * MISS_TOLERANCE;
  return Math.min(across, left.signedMiss - right.signedMiss) >= whole
    ? { time: (left.time + right.time) / 2, deltaV }
    : undefined;
}

/** One satellite's itineraries, grown a leg at a time. Each wider look builds on what the last one found. */
export class Exploration {
  private readonly levels: Level[] = [];
  private readonly carriedOn = new WeakSet<Itinerary>();

  constructor(
    private readonly stops: Stops,
    private readonly start: Itinerary,
    private readonly known: KnownRoutes,
  ) {}

  /** Those that may stop where they are. */
  get finished(): Itinerary[] {
    return this.levels
      .flatMap((level) => level.kept().flat())
      .filter((each) => this.stops.owes(each) === undefined);
  }

  /**
   * @param width The most to carry on from one leg to the next.
   * @returns Whether some were left only for want of room.
   */
  *widen(width: number): Task<boolean> {
    const { stops, known, carriedOn } = this;
    let cutShort = false;
    for (let [states, legs] = [[this.start], 0]; states.length > 0; legs++) {
      const level = (this.levels[legs] ??= new Level());
      // The cheap ones first, since what they find bounds the rest.
      const fresh = states.filter((state) => !carriedOn.has(state)).sort((a, b) => a.deltaV - b.deltaV);
      for (const [position, from] of fresh.entries()) {
        yield Math.min(1, (legs + position / fresh.length) / stops.problem.targets.length);
        carriedOn.add(from);
        for (const target of stops.next(from)) this.addLegs(from, target, level);
      }
      const [going, spare] = level
        .kept()
        .map((list) =>
          list.filter((state) => state.deltaV <= known.ceilingAt(state.time) && stops.next(state).length > 0),
        );
      cutShort ||= going.length + spare.length > width;
      states = going.length > width ? thin(going, width) : going.concat(spare).slice(0, width);
    }
    return cutShort;
  }

  private addLegs(from: Itinerary, target: number, level: Level): void {
    const { stops, known } = this;
    const hopeless = known.front.find(({ deltaV }) => withSlack(deltaV) < from.deltaV);
    const until = (hopeless?.time ?? Infinity) + SAME_FINISH;
    const access = stops.accessFrom(from, target, [-Infinity, until], known.ceilingAt(from.time));
    if (!access) return;
    const after = { covered: from.covered | stops.bitOf(target), last: { target } };
    // Spending more than the least can pay only if another leg follows.
    const last = stops.next(after).length === 0;
    const whole = after.covered === stops.all && stops.owes(after) === undefined;
    const natural =
      last && access.model.minDeltaV === 0 ? access.solutionsOf(access.model.course(0)).at(0) : undefined;
    const swept = level.sweptFor(after.covered, target);
    const mostIn = (opens: number, closes: number): number => {
      if (natural && opens > natural.time + SAME_FINISH) return -Infinity;
      const [first, end] = [from.free + opens, from.free + closes];
      let most = known.ceilingAt(first - WINDOW_SHIFT * opens);
      for (const { time, deltaV } of swept)
        if (time >= first && time <= end) most = Math.min(most, withSlack(deltaV));
      return most - from.deltaV;
    };
    for (const family of access.families(mostIn)) {
      const cheapest = stops.extend(from, target, access, cheapestOf([family])!);
      if (cheapest.deltaV > known.ceilingAt(cheapest.time)) continue;
      if (whole) known.add(allocationOf([cheapest]));
      // Nothing is carried on from a last leg, so every rival can be kept for its aims to be optimised.
      level.add(stateOf(stops, cheapest) + (last ? ` ${passBefore(cheapest)}` : ''), cheapest);
      if (last) continue;
      const step = aimStep(stops, cheapest);
      for (const encounter of family.flatMap((stretch) => sampleAims(stretch, step))) {
        const next = stops.extend(from, target, access, encounter);
        if (next.deltaV <= known.ceilingAt(next.time)) level.add(stateOf(stops, next), next);
      }
      // A satellite that stays is left at a different height by each family.
      const sweep = stops.problem.search.ending === 'stay' ? undefined : sweepOf(access, family);
      if (!sweep) continue;
      const entry = { time: from.free + sweep.time, deltaV: from.deltaV + sweep.deltaV };
      const same = swept.findIndex(({ time }) => Math.abs(time - entry.time) < SAME_WINDOW);
      if (same < 0) swept.push(entry);
      else if (entry.deltaV < swept[same].deltaV) swept[same] = entry;
    }
  }
}
