import { chordToArc, GroundPoint, type Place } from '../astro/geodesy';
import type { Vector } from '../astro/vector';
import type { Course } from '../manoeuvre/model';

/** A local minimum of the distance from the point under a satellite to a target. */
export interface Approach {
  /** Seconds from the start. */
  readonly time: number;
  /** Positive when the target is to the left of the track. */
  readonly signedMiss: number;
  readonly altitude: number;
  readonly groundSpeed: number;
  /** The sine of the track's slope towards the north pole. */
  readonly northward: number;
}

/** How a pass sees its target. For a region it is the nearest point that counts, or the first if the track crosses it. */
export interface Sighting extends Approach {
  /** Only for a region: that point, and how far to the left of the track the part of it in view reaches, least and most. */
  readonly place?: Place;
  readonly extent?: readonly [least: number, most: number];
}

export interface Encounter extends Approach {
  readonly course: Course;
}

/** The last step is taken along a straight line, which within this many seconds strays by centimetres. */
const LAST_STEP = 0.05;
const MAX_STEPS = 20;

const ground = new GroundPoint();

/** How long until the moving point is abreast of the target, were its track a great circle. */
export function timeToAbreast(point: GroundPoint, target: Vector): number {
  const { x, y, z, vx, vy, vz } = point;
  const ahead = (target[0] - x) * vx + (target[1] - y) * vy + (target[2] - z) * vz;
  const up = target[0] * x + target[1] * y + target[2] * z;
  const rate2 = (vx * vx + vy * vy + vz * vz) / (x * x + y * y + z * z);
  // Within a hundredth of a radian, the angle is as good as its tangent.
  if (up > 0 && ahead * ahead < 1e-4 * up * up * rate2) return ahead / (up * rate2);
  const rate = Math.sqrt(rate2);
  return Math.atan2(ahead, up * rate) / rate;
}

/** The signed miss of a point that will be abreast of the target after a small `step`. */
export function missAbreast(point: GroundPoint, target: Vector, step: number): number {
  const { x, y, z, vx, vy, vz } = point;
  const dx = target[0] - x - vx * step;
  const dy = target[1] - y - vy * step;
  const dz = target[2] - z - vz * step;
  const left = dx * (y * vz - z * vy) + dy * (z * vx - x * vz) + dz * (x * vy - y * vx);
  const miss = chordToArc(Math.sqrt(dx * dx + dy * dy + dz * dz));
  return left < 0 ? -miss : miss;
}

/**
 * Newton's method from `guess` to the nearest closest approach. The guess may be a quarter of a revolution out.
 * @param heldArrival Holds the manoeuvre's end there; left infinite, the manoeuvre ends at the approach.
 * @param heldBefore Holds it for an approach that comes before it, too.
 */
export function polish(
  course: Course,
  target: Vector,
  guess: number,
  heldArrival = Infinity,
  heldBefore = false,
): Encounter {
  let time = guess;
  let step = 0;
  for (let count = 0; count < MAX_STEPS; count++) {
    course.groundAt(time, heldBefore ? heldArrival : Math.min(time, heldArrival), ground);
    step = timeToAbreast(ground, target);
    time += step;
    if (Math.abs(step) < LAST_STEP) break;
  }
  const groundSpeed = Math.sqrt(ground.vx * ground.vx + ground.vy * ground.vy + ground.vz * ground.vz);
  return {
    course,
    time,
    signedMiss: missAbreast(ground, target, step),
    altitude: ground.altitude,
    groundSpeed,
    northward: ground.vz / groundSpeed,
  };
}
