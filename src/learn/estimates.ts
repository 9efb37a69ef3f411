import { WGS84 } from '../astro/earth';
import { DEGREE, KM, TURN } from '../common/units';
import { CUBESAT } from '../scenario/presets';
import { LESSON_ORBIT } from './scenarios';

/** The lesson's equations, as a student would work them by hand. Tests hold each to the model. */

export const radiusAt = (altitudeKm: number): number => WGS84.radius + altitudeKm * KM;
export const speedAt = (radius: number): number => Math.sqrt(WGS84.mu / radius);
export const periodAt = (radius: number): number => (TURN * radius) / speedAt(radius);

export const SCOUT_RADIUS = radiusAt(LESSON_ORBIT.altitudeKm);
export const SCOUT_SPEED = speedAt(SCOUT_RADIUS);
/** How fast the equator moves east. */
export const EQUATOR_SPEED = WGS84.rotationRate * WGS84.radius;

export function nodeRateAt(inclinationDeg: number): number {
  const rate = TURN / periodAt(SCOUT_RADIUS);
  return -1.5 * rate * WGS84.j2 * (WGS84.radius / SCOUT_RADIUS) ** 2 * Math.cos(inclinationDeg * DEGREE);
}

/** For a manoeuvre there and back, as are the next two. */
export const coastRadiusAfter = (signedDeltaV: number): number =>
  WGS84.mu / (SCOUT_SPEED - signedDeltaV / 2) ** 2;

export const burnTimeFor = (deltaV: number): number =>
  (Math.abs(deltaV) * CUBESAT.massKg) / (2 * CUBESAT.thrustN);

/** If the burns took no time. */
export const timeGained = (deltaV: number, duration: number): number =>
  (1.5 * deltaV * duration) / SCOUT_SPEED;

/** What makes up for ΔV that was lacking from the start, if it is added at once at a later time. */
export const correctionAt = (lacking: number, time: number, arrival: number): number =>
  (lacking * arrival) / (arrival - time);
