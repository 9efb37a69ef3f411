import { LIMITS } from '../common/limits';
import { clamp, normalBelow, sum } from '../common/maths';
import { followsHeading, type Model, type ModelError } from '../manoeuvre/model';
import type { Approach, Encounter, Sighting } from './encounter';

/** How far the real miss distance may be from the predicted one, 19 times in 20, by cause. */
export interface ErrorBudget extends ModelError {
  readonly thrust: number;
}

/** What decides whether a plan succeeds. Lengths are across the track, positive to its left. */
export interface Odds extends ErrorBudget {
  /** The target stays in the swath while its offset changes by no less than `least` and no more than `most`. */
  readonly least: number;
  readonly most: number;
  /**
   * Near the orbit's highest latitude the track runs east and west, so an early or late pass misses to one side
   * only. This much of the error is of that kind, and grows as the square of its cause.
   */
  readonly oneSided: number;
  /** Set if the plan will be corrected on the way. */
  readonly corrections?: Corrections;
}

/** How often the orbit will be measured, and how long a correction then takes to reach the thruster. */
export interface Tracking {
  readonly interval: number;
  readonly lead: number;
}

/** What correcting a plan can do. */
export interface Corrections {
  /** The square of the share of the flight that is too late to correct. Errors grow about as the square of time. */
  readonly lateShare: number;
  /** How much further the time in hand could move the track. */
  readonly authority: number;
  /** The ΔV that corrections take, 19 times in 20. */
  readonly reserve: number;
}

/** Standard deviations that hold 19 cases in 20. */
export const SIGMAS_95 = 1.959964;
export const DEFAULT_CONFIDENCE = 0.95;
/** The models give drag's error for a track that runs due north across the equator. */
const EQUATOR = 6_371_000;

/** How far east the track moves, in radians, for each metre that thrust or drag puts the satellite ahead. */
function longitudePerLead({ earth, inclination, meanRadius }: Model): number {
  const speed = Math.sqrt(earth.mu / meanRadius);
  const nodeRate =
    ((-1.5 * earth.j2 * speed) / meanRadius) * (earth.radius / meanRadius) ** 2 * Math.cos(inclination);
  // The plane also drifts differently on the other orbit.
  return (earth.rotationRate + (4 / 3) * nodeRate) / speed;
}

/** How far sideways the track moves at the target, for each metre that the satellite is ahead. */
export function missPerLead(model: Model, { northward }: Approach): number {
  return EQUATOR * Math.abs(northward) * longitudePerLead(model);
}

/**
 * An error is put right by firing in the time that the plan leaves spare. Two burns in that time gain a quarter of
 * the acceleration times its square; one burn gains a half.
 */
export function correctionsOf(
  { course, time }: Encounter,
  sighting: Sighting,
  { drag, orbit }: Odds,
  { interval, lead }: Tracking,
): Corrections {
  const { model, signedDeltaV } = course;
  const { ending, spacecraft } = model.options;
  const wait = interval + lead;
  const spare = Math.max(0, course.spareTime(time) - wait);
  const oneBurn = ending === 'stay' || ending === 'return-after';
  const acceleration =
    Math.min(model.deltaVWithin(time), LIMITS.deltaVMps) / time / (ending === 'return-after' ? 2 : 1);
  const sideways = 3 * missPerLead(model, sighting);
  const byThrust = SIGMAS_95 * (spacecraft.thrustError ?? 0) * Math.abs(signedDeltaV);
  // Weak thrust is also late thrust, which gains less. An error of drag shows itself about half way.
  const lateness = Math.min(3, course.earliestArrival / (2 * spare + 1));
  const byOthers = (4 * Math.hypot(drag, orbit)) / (sideways * time + 1);
  return {
    // The last update must see an error before it can be corrected, so two intervals are out of reach.
    lateShare: Math.min(1, ((wait + interval) / time) ** 2),
    authority: sideways * acceleration * spare * spare * (oneBurn ? 1 / 2 : 1 / 4),
    reserve: time > wait ? Math.min(acceleration * time, byThrust * (1 + lateness) + byOthers) : 0,
  };
}

/** A steady error in thrust moves the track by the same share of the distance that thrust has moved it. */
export function oddsOf(
  { course, time }: Encounter,
  sighting: Sighting,
  latitude: number,
  reach: number,
): Odds {
  const { inclination, options } = course.model;
  const { thrustError = 0 } = options.spacecraft;
  const { orbit, drag } = course.modelError(time);
  const least = -reach - (sighting.extent?.[1] ?? sighting.signedMiss);
  const most = reach - (sighting.extent?.[0] ?? sighting.signedMiss);
  if (!followsHeading(options)) return { orbit, drag, thrust: 0, least, most, oneSided: 0 };
  // In radians of longitude.
  const byThrust =
    SIGMAS_95 *
    thrustError *
    3 *
    Math.abs(course.thrustGain(time, time).distance) *
    longitudePerLead(course.model);
  const byDrag = drag / EQUATOR;
  const across = EQUATOR * Math.abs(sighting.northward);
  const curve = 0.5 * EQUATOR * Math.cos(inclination) * Math.sin(latitude);
  return {
    orbit,
    drag: across * byDrag,
    thrust: across * byThrust,
    least,
    most,
    oneSided: curve * (byThrust * byThrust + byDrag * byDrag),
  };
}

/** The one-sided part is shared out between its two causes. */
export function budgetOf({ orbit, drag, thrust, oneSided }: Odds): ErrorBudget {
  if (oneSided === 0) return { orbit, drag, thrust };
  const both = Math.hypot(drag, thrust);
  const grown = Math.hypot(both, oneSided);
  return both > 0
    ? { orbit, drag: (drag * grown) / both, thrust: (thrust * grown) / both }
    : { orbit, drag, thrust: grown };
}

export function missErrorOf({ orbit, drag, thrust, oneSided }: Odds): number {
  return Math.sqrt(orbit * orbit + drag * drag + thrust * thrust + oneSided * oneSided);
}

/** The chance that slope·x + curve·x² is below a bound, for a standard normal x. Precondition: `curve` is above zero. */
function parabolaBelow(bound: number, slope: number, curve: number): number {
  const spread2 = slope * slope + 4 * curve * bound;
  if (spread2 <= 0) return 0;
  const spread = Math.sqrt(spread2);
  return normalBelow((spread - slope) / (2 * curve)) - normalBelow((-spread - slope) / (2 * curve));
}

/** Gauss–Hermite points and weights for a standard normal variable. */
const NORMAL_POINTS = [
  [-2.85697, 0.011257],
  [-1.355626, 0.222076],
  [0, 0.533334],
  [1.355626, 0.222076],
  [2.85697, 0.011257],
];

function oneSidedChance({ orbit, drag, thrust, least, most, oneSided }: Odds): number {
  const slope2 = drag * drag + thrust * thrust;
  const [low, high] = oneSided > 0 ? [least, most] : [-most, -least];
  const [slope, curve] = [Math.sqrt(slope2) / SIGMAS_95, Math.abs(oneSided) / SIGMAS_95 ** 2];
  const chances = NORMAL_POINTS.map(([point, weight]) => {
    const shift = (point * orbit) / SIGMAS_95;
    return weight * (parabolaBelow(high + shift, slope, curve) - parabolaBelow(low + shift, slope, curve));
  });
  return clamp(sum(chances), 0, 1);
}

function chanceAsWritten(odds: Odds): number {
  const { orbit, drag, thrust, least, most, oneSided } = odds;
  const whole = Math.sqrt(orbit * orbit + drag * drag + thrust * thrust);
  if (!(Math.abs(oneSided) < 0.1 * whole)) return oneSidedChance(odds);
  const perSigma = SIGMAS_95 / whole;
  const mean = oneSided * (1 / (SIGMAS_95 * SIGMAS_95));
  return Math.max(0, normalBelow((most - mean) * perSigma) - normalBelow((least - mean) * perSigma));
}

/**
 * The chance that the target is in the swath, with each error normal and independent of the others. With
 * corrections, the whole error must be within their reach, and what is left after the last within the swath.
 */
export function chanceOf(odds: Odds): number {
  const asWritten = chanceAsWritten(odds);
  if (!odds.corrections) return asWritten;
  const { orbit, drag, thrust, least, most, oneSided } = odds;
  const { lateShare, authority } = odds.corrections;
  const reachable = chanceAsWritten({
    orbit,
    drag,
    thrust,
    oneSided,
    least: least - authority,
    most: most + authority,
  });
  const left = chanceAsWritten({
    orbit: orbit * Math.max(0.5, Math.sqrt(lateShare)),
    drag: drag * lateShare,
    // The last burn may fall wholly in that time.
    thrust: thrust * Math.min(1, 2 * lateShare),
    oneSided: oneSided * lateShare,
    least,
    most,
  });
  return Math.max(asWritten, reachable * left);
}
