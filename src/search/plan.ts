import type { Place } from '../astro/geodesy';
import { daylightAt } from '../astro/sun';
import type { Instant } from '../astro/time';
import type { Firing, PlannedBurn } from '../manoeuvre/firing-train';
import { type Course, type Model, propellantOf } from '../manoeuvre/model';
import { CommandedCourse } from '../manoeuvre/precise/commanded-course';
import { PreciseModel } from '../manoeuvre/precise/model';
import type { AccessSearch } from './access';
import { budgetOf, chanceOf, type ErrorBudget, missErrorOf } from './chance';
import type { Encounter } from './encounter';
import type { PassDirection } from './problem';

/** All that is needed to work a plan out again from its problem. */
export interface PlanKey {
  /** Positions in the problem's lists. */
  readonly satellite: number;
  readonly target: number;
  /** Positive to raise, negative to lower, zero for a natural pass. */
  readonly signedDeltaV: number;
  /** Closest approach. No thrust comes between the last burn before it and the quiet time. */
  readonly time: Instant;
  /** For a region: the closest approach to its middle, which is what the burns are timed from. */
  readonly arrival?: Instant;
  /** For what is left of a flight: its firings, which no one ΔV describes. Only the precise model flies them. */
  readonly commanded?: readonly Firing[];
}

export function courseOf(model: Model, { signedDeltaV, commanded }: PlanKey): Course {
  return commanded && model instanceof PreciseModel
    ? new CommandedCourse(model, commanded)
    : model.course(signedDeltaV);
}

/** In seconds from the start, as a course takes it. */
export function arrivalOf({ time, arrival = time }: PlanKey, start: Instant): number {
  return arrival - start;
}

/** A manoeuvre that ends in a flyover, as plain data. */
export interface Plan extends PlanKey {
  readonly pass: PassDirection;
  readonly miss: number;
  /** How far the real miss may be from `miss`, at least 19 times in 20. */
  readonly missError: number;
  readonly errorBudget: ErrorBudget;
  /** The chance that the target is in the swath. */
  readonly successProbability: number;
  /** If the plan will be corrected on the way: the ΔV to hold back for that. */
  readonly reserve?: number;
  /** Whether an error that size would put the target outside the swath. */
  readonly nearEdge: boolean;
  readonly dragDeltaV: number;
  readonly propellant: number;
  readonly burns: readonly PlannedBurn[];
  readonly offNadir: number;
  readonly sunElevation: number;
  /** Seconds after local solar midnight. */
  readonly localTime: number;
  readonly timeInView: number;
  readonly lowestAltitude: number;
  readonly highestAltitude: number;
  readonly passesWeekAfter: number;
  /** For a region: the share of it in the swath, and its nearest point, or the first that the track crosses. */
  readonly covered?: { readonly share: number; readonly place: Place };
}

/** One continuous family of plans. */
export interface Opportunity {
  readonly cheapest: Plan;
  readonly closest: Plan;
  /** The cheapest whose chance reaches the confidence asked for, or else the likeliest. */
  readonly recommended: Plan;
  /** The range of its arrivals, and of its signed ΔV. */
  readonly earliest: Instant;
  readonly latest: Instant;
  readonly lowestSignedDeltaV: number;
  readonly highestSignedDeltaV: number;
}

export type Direction = 'lower' | 'raise' | 'none';

export function directionOf({ signedDeltaV }: PlanKey): Direction {
  return signedDeltaV > 0 ? 'raise' : signedDeltaV < 0 ? 'lower' : 'none';
}

export function toPlan(
  access: AccessSearch,
  satellite: number,
  target: number,
  encounter: Encounter,
  odds = access.odds(encounter),
): Plan {
  const { course, time } = encounter;
  const { start } = access.model.options;
  const sighting = access.sighting(encounter);

  const missError = missErrorOf(odds);
  const { sunElevation, localTime } = daylightAt(sighting.place ?? access.target, start + sighting.time);
  const dragDeltaV = course.dragDeltaV(time);
  const plan: Plan = {
    satellite,
    target,
    // Adding zero turns the −0 of a lowering branch into 0.
    signedDeltaV: course.signedDeltaV + 0,
    time: start + sighting.time,
    pass: sighting.northward >= 0 ? 'ascending' : 'descending',
    miss: Math.abs(sighting.signedMiss),
    missError,
    errorBudget: budgetOf(odds),
    successProbability: chanceOf(odds),
    reserve: odds.corrections?.reserve,
    nearEdge: Math.min(odds.most, -odds.least) - missError < 0,
    dragDeltaV,
    propellant: propellantOf(course, time, dragDeltaV),
    burns: course.burns(time),
    offNadir: access.offNadir(sighting),
    sunElevation,
    localTime,
    timeInView: access.timeInView(encounter),
    lowestAltitude: course.lowestAltitude(time),
    highestAltitude: course.highestAltitude(time),
    passesWeekAfter: access.passesWeekAfter(encounter),
  };
  if (!sighting.place) return plan;
  return {
    ...plan,
    arrival: start + time,
    covered: { share: access.coveredShare(encounter) ?? 1, place: sighting.place },
  };
}

/** When it is all over: the flyover, or the end of a burn that follows it. */
export function endOf({ time, burns }: Pick<Plan, 'time' | 'burns'>): Instant {
  return Math.max(time, burns.at(-1)?.end ?? time);
}
