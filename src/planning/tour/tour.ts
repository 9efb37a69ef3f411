import type { Instant } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { LIMITS } from '../../common/limits';
import { inTurn, subtask, type Task } from '../../common/task';
import { modelOrReason } from '../../manoeuvre/create-model';
import type { Problem } from '../../search/problem';
import { pairCost } from '../flyover/compute-cost';
import { emptyResult, type FlyoverResult } from '../flyover/result';
import { addCautions } from '../flyover/solve';
import type { Leg } from '../leg';
import { ManoeuvreSequence } from '../manoeuvre-sequence';
import { allocate, type Allocation, allocationOf, KnownRoutes, leastBy, takeGreedily } from './allocation';
import { Exploration } from './explore';
import { type Itinerary, SAME_PASS, sequenceOf, type Stage, stagesOf, Stops, withSlack } from './itinerary';
import { optimiseAims } from './optimise-aims';

export interface RouteLeg extends Leg {
  readonly satellite: number;
  readonly target: number;
  /** At a station: when its downlink is done. */
  readonly dataDown?: Instant;
}

export interface Route {
  /** In order of arrival. */
  readonly legs: readonly RouteLeg[];
  /** Of the altitude changes, for every satellite together. */
  readonly deltaV: number;
  /** The last closest approach. */
  readonly time: Instant;
}

export interface Tour extends Pick<FlyoverResult, 'skipped' | 'cautions'> {
  /** Soonest first, and each cheaper than the last. */
  readonly routes: readonly Route[];
  /** Each target in turn, as soon as it can be had. */
  readonly greedy?: Route;
  /** Whether a limit dropped itineraries that might have led to better routes. */
  readonly cutShort: boolean;
  /** With no route: the first target that nothing reached. */
  readonly stuckAt?: number;
}

interface TourSettings {
  readonly mostCost?: number;
  /** Told the best routes so far, after each look that has improved them. */
  readonly onDraft?: (draft: Tour) => void;
}

/** A first look this narrow finds routes that bound the full search. */
const SCOUTING_WIDTH = 8;
/** Each look after it is this many times as wide. */
const WIDENING = 4;
/** In the units of `computeCostOf`: a few seconds, since the bounds spare most of the work. */
const TOUR_COST = 24e6;
const WIDEST = 4000;
const MOST_OPTIMISED = 40;

function toRoute(problem: Problem, { members, deltaV, time }: Allocation): Route {
  const legs = members.flatMap((member) =>
    stagesOf(member).map(({ before, target, access, encounter }): RouteLeg => {
      const leg = sequenceOf(before).legTo(problem, access, encounter);
      const { station } = problem.targets[target];
      return {
        ...leg,
        satellite: member.satellite,
        target,
        dataDown: station && leg.plan.time - leg.plan.timeInView / 2 + station.downlink,
      };
    }),
  );
  legs.sort((a, b) => a.plan.time - b.plan.time);
  // An itinerary times a region by its middle.
  return {
    legs,
    deltaV,
    time: legs.some(({ plan }) => plan.covered) ? legs[legs.length - 1].plan.time : time,
  };
}

/** Routes by the same passes, with thrust the same way, come to the same thing once their aims are optimised. */
function passesOf({ members }: Allocation): string {
  const passOf = ({ before, target, encounter }: Stage): string =>
    `${before.satellite} ${target} ${Math.round((before.free + encounter.time) / SAME_PASS)} ${encounter.course.signedDeltaV < 0}`;
  return members.flatMap(stagesOf).map(passOf).join();
}

/** Those nearest to being on the front, which optimising the aims could put there. */
function worthOptimising(
  allocations: readonly Allocation[],
  front: readonly Allocation[],
  maxDeltaV: number,
): Allocation[] {
  const excess = ({ deltaV, time }: Allocation): number => deltaV - Math.min(maxDeltaV, leastBy(front, time));
  const promising = allocations
    .filter(({ deltaV, time }) => deltaV <= withSlack(leastBy(front, time)))
    .sort((a, b) => excess(a) - excess(b));
  const distinct = new Map<string, Allocation>();
  for (const allocation of promising) {
    const passes = passesOf(allocation);
    if (!distinct.has(passes)) distinct.set(passes, allocation);
    if (distinct.size >= Math.max(MOST_OPTIMISED, front.length)) break;
  }
  return [...distinct.values()];
}

function requireTourable({ targets, satellites }: Problem, bestOrder: boolean): void {
  const pictures = targets.filter(({ station }) => !station).length;
  const limits: [applies: boolean, count: number, most: number, how: string][] = [
    [bestOrder, pictures, LIMITS.orderedStops, 'in the best order'],
    [satellites.length > 1, targets.length, LIMITS.sharedStops, 'among several satellites'],
    [true, targets.length, LIMITS.stops, 'in all'],
  ];
  for (const [applies, count, most, how] of limits)
    if (applies && count > most)
      throw new InputError(`A tour takes at most ${most} targets ${how}; this one has ${count}.`);
  if (satellites.length > LIMITS.tourSatellites)
    throw new InputError(
      `A tour takes at most ${LIMITS.tourSatellites} satellites; this one has ${satellites.length}.`,
    );
}

/**
 * The routes over every target that no other beats in both finish and ΔV. The search's days and ΔV limit are
 * for each satellite's whole itinerary.
 * @throws InputError
 */
export function* solveTour(
  problem: Problem,
  bestOrder: boolean,
  { mostCost = TOUR_COST, onDraft }: TourSettings = {},
): Task<Tour> {
  requireTourable(problem, bestOrder);
  const { targets, satellites, search, start } = problem;
  const notes = emptyResult();
  const starts = satellites.flatMap((entry, satellite): Itinerary[] => {
    const model = modelOrReason(problem, entry);
    if (typeof model === 'string') {
      notes.skipped.push({ satellite, reason: model });
      return [];
    }
    addCautions(problem, entry, satellite, model, notes);
    return [
      {
        satellite,
        deltaV: 0,
        time: start,
        free: start,
        covered: 0,
        sequence: new ManoeuvreSequence(entry, model),
      },
    ];
  });
  const shared = starts.length > 1;
  const stops = new Stops(problem, bestOrder, shared);
  // A leg has half the days left on average, and may go to half the targets.
  const legCost =
    pairCost({ ...search, duration: search.duration / 2, deltaVStep: undefined }) *
    (bestOrder || shared ? targets.length / 2 : 1);
  const width = Math.floor(
    Math.min(WIDEST, mostCost / (legCost * targets.length * Math.max(1, starts.length))),
  );
  if (width < 1)
    throw new InputError(
      "This tour is past the limit on one request's work. Use fewer satellites, targets or days, or less ΔV.",
    );

  const { allocation: greedy, stuckAt } = takeGreedily(stops, starts);
  const known = new KnownRoutes(search.maxDeltaV);
  if (greedy) known.add(greedy);
  let cutShort = true;
  const answer = (): Tour => ({
    routes: known.front.map((allocation) => toRoute(problem, allocation)),
    greedy: greedy && toRoute(problem, greedy),
    cutShort,
    stuckAt: known.front.length === 0 ? stuckAt : undefined,
    skipped: notes.skipped,
    cautions: notes.cautions,
  });
  let drafted: readonly Allocation[] | undefined;

  const explorations = starts.map((first) => new Exploration(stops, first, known));
  let allocations: Allocation[] = [];
  for (
    let [before, most] = [0, SCOUTING_WIDTH];
    cutShort && before < width;
    [before, most] = [most, most * WIDENING]
  ) {
    const look = inTurn(explorations, (each) => each.widen(Math.min(most, width)));
    const shareOf = (share: number): number =>
      (0.8 * (before + share * (Math.min(most, width) - before))) / width;
    cutShort = (yield* subtask(look, shareOf)).includes(true);
    const finished = explorations.map((each) => each.finished);
    allocations = shared
      ? allocate(
          stops,
          finished.map((own) => own.filter((each) => known.affords(allocationOf([each])))),
        )
      : finished
          .flat()
          .filter(({ covered }) => covered === stops.all)
          .map((each) => allocationOf([each]));
    for (const allocation of allocations) known.add(allocation);
    if (known.front.length > 0 && known.front !== drafted) onDraft?.(answer());
    drafted = known.front;
  }

  const chosen = worthOptimising(
    greedy ? [greedy, ...allocations] : allocations,
    known.front,
    search.maxDeltaV * starts.length,
  );
  for (const [position, { members }] of chosen.entries()) {
    yield 0.8 + (0.2 * position) / chosen.length;
    known.add(allocationOf(members.map((member) => optimiseAims(stops, member))));
  }
  return answer();
}
