import { findRoot } from '../common/maths';
import { needsSchedule } from '../manoeuvre/model';
import type { Encounter } from './encounter';

/** The encounter at any size of ΔV between a stretch's ends. */
export interface Curve {
  (deltaV: number): Encounter;
  /** A guess at the ΔV that gives a miss. It may be far out, or not a number. */
  deltaVNear?: (signedMiss: number) => number;
}

/** An unbroken run of encounters on one revolution, from less ΔV to more, in one direction of thrust. */
export interface Stretch {
  readonly low: Encounter;
  readonly high: Encounter;
  readonly at: Curve;
}

/** A requirement on an encounter. It is met where `margin` is not negative. */
export interface Condition {
  readonly margin: (encounter: Encounter) => number;
  /** How closely, in the margin's unit, to find where it stops being met. */
  readonly tolerance: number;
  /** Where the margin jumps, how closely to find the jump, in m/s. */
  readonly narrowest?: number;
  /** Set if the margin can change sign more than once on a stretch: how many points to look at. */
  readonly samples?: number;
}

export function deltaVOf(encounter: Encounter): number {
  return Math.abs(encounter.course.signedDeltaV);
}

/** A measure can jump as one more firing is needed. In m/s, this is near enough to the jump. */
function narrowestOf({ course }: Encounter): number {
  return needsSchedule(course.model.options) ? 1e-6 : 0;
}

const MOST_GUIDED_STEPS = 3;

/**
 * The last encounter tried in bringing `value` within `tolerance` of zero. Most measures are nearly straight in the
 * miss, so the curve is asked first where to look. Once that stops paying, false position takes over.
 */
function closeIn(
  { low, high, at }: Stretch,
  value: (encounter: Encounter) => number,
  lowValue: number,
  highValue: number,
  tolerance: number,
  narrowest = narrowestOf(low),
): Encounter {
  for (let step = 0; at.deltaVNear && step < MOST_GUIDED_STEPS; step++) {
    const share = lowValue / (lowValue - highValue);
    const deltaV = at.deltaVNear(low.signedMiss + share * (high.signedMiss - low.signedMiss));
    if (!(deltaV > deltaVOf(low) && deltaV < deltaVOf(high))) break;
    const encounter = at(deltaV);
    const found = value(encounter);
    if (Math.abs(found) <= tolerance) return encounter;
    const paying = Math.abs(found) < 0.05 * Math.min(Math.abs(lowValue), Math.abs(highValue));
    if (found > 0 === lowValue > 0) {
      low = encounter;
      lowValue = found;
    } else {
      high = encounter;
      highValue = found;
    }
    if (!paying && step > 0) break;
  }
  let last = high;
  const tried = (deltaV: number): number => value((last = at(deltaV)));
  findRoot(tried, deltaVOf(low), lowValue, deltaVOf(high), highValue, tolerance, narrowest);
  return last;
}

/** Between two encounters where `value` differs in sign, the one where it is within `tolerance` of zero. */
export function encounterWhere(
  stretch: Stretch,
  value: (encounter: Encounter) => number,
  tolerance: number,
): Encounter {
  return closeIn(stretch, value, value(stretch.low), value(stretch.high), tolerance);
}

/** The part of a stretch that meets a condition whose margin changes sign at most once on it. */
export function trim(stretch: Stretch, { margin, tolerance, narrowest }: Condition): Stretch | undefined {
  const { low, high, at } = stretch;
  const lowMargin = margin(low);
  const highMargin = margin(high);
  if (lowMargin >= 0 && highMargin >= 0) return stretch;
  if (!(lowMargin >= 0 || highMargin >= 0)) return undefined;

  // Aiming just inside, and keeping the last point that was, means the answer always meets the condition.
  let edge = lowMargin >= 0 ? low : high;
  if (Math.max(lowMargin, highMargin) > 2 * tolerance) {
    const inside = (encounter: Encounter): number => {
      const value = margin(encounter);
      if (value >= 0) edge = encounter;
      return value - tolerance;
    };
    closeIn(stretch, inside, lowMargin - tolerance, highMargin - tolerance, tolerance, narrowest);
  }
  return lowMargin >= 0 ? { low, high: edge, at } : { low: edge, high, at };
}

/** Equal steps of ΔV along a stretch, both ends included. */
export function sample({ low, high, at }: Stretch, steps: number): Encounter[] {
  const from = deltaVOf(low);
  const step = (deltaVOf(high) - from) / steps;
  if (step === 0) return [low, high];
  const points = [low];
  for (let k = 1; k < steps; k++) points.push(at(from + k * step));
  points.push(high);
  return points;
}

/** The maxima and minima of `value` inside a stretch, in order, given enough steps to tell them apart. */
export function turningPoints(
  stretch: Stretch,
  value: (encounter: Encounter) => number,
  steps: number,
): Encounter[] {
  const [from, to] = [deltaVOf(stretch.low), deltaVOf(stretch.high)];
  const step = (to - from) / steps;
  const values = sample(stretch, steps).map(value);
  const found: Encounter[] = [];
  for (let k = 1; k < values.length - 1; k++) {
    // The vertex of the parabola through three samples, in steps from the middle one.
    const vertex = (before: number, here: number, after: number): number =>
      (before - after) / (2 * (before - 2 * here + after));
    const offset = vertex(values[k - 1], values[k], values[k + 1]);
    const turns = (values[k] - values[k - 1]) * (values[k + 1] - values[k]) < 0;
    const nearEnd = (k === 1 && offset > -1 && offset < 0) || (k === steps - 1 && offset < 1 && offset > 0);
    if (!turns && !nearEnd) continue;
    const rough = from + (k + offset) * step;
    const [before, here, after] = [-0.1, 0, 0.1].map((by) => value(stretch.at(rough + by * step)));
    const deltaV = rough + 0.1 * step * vertex(before, here, after);
    if (deltaV > (found.length ? deltaVOf(found[found.length - 1]) : from) && deltaV < to)
      found.push(stretch.at(deltaV));
  }
  return found;
}

/** The parts of some stretches that meet every condition. */
export function restrict(stretches: Stretch[], conditions: readonly Condition[]): Stretch[] {
  let kept = stretches;
  for (const condition of conditions) {
    const pieces = kept;
    kept = [];
    for (const stretch of pieces) {
      const points = condition.samples ? sample(stretch, condition.samples) : [stretch.low, stretch.high];
      for (let k = 1; k < points.length; k++) {
        const part = trim({ low: points[k - 1], high: points[k], at: stretch.at }, condition);
        if (part) kept.push(part);
      }
    }
  }
  return kept;
}

export function cheapestOf(families: readonly (readonly Stretch[])[]): Encounter | undefined {
  return families
    .flat()
    .reduce<Encounter | undefined>(
      (best, { low }) => (!best || deltaVOf(low) < deltaVOf(best) ? low : best),
      undefined,
    );
}
