import { DAY, KM } from '../../common/units';
import { followsHeading, type ModelError } from '../model';
import type { PreciseModel } from './model';

/**
 * What gravity leaves unexplained, at once and per day.
 * `npm run accuracy` reports how often these hold.
 */
const FROM_SGP4 = { floor: 1.2 * KM, daily: 0.22 * KM };
const FROM_ELEMENTS = { floor: 0.5 * KM, daily: 0.06 * KM };

/** Drag's second integral moves a satellite 3 times as far along its orbit, and the Earth turns a 15th as fast. */
const MISS_PER_DRAG_DISTANCE = 3 / 15;

/**
 * The share of drag that may be wrong, 19 times in 20. A TLE's B* was measured on the satellite, but a given area
 * and the model atmosphere were not. The simpler bound has room to spare in its heading.
 */
export function dragDoubt(fromSgp4: boolean, byHeading: boolean): number {
  return fromSgp4 ? (byHeading ? 0.5 : 0.4) : 0.6;
}

/** For a state of this age, which drag has moved this far. */
export function modelError(
  stateAge: number,
  dragged: number,
  { measured, propagator, options }: PreciseModel,
): ModelError {
  const { floor, daily } = propagator.anchor ? FROM_SGP4 : FROM_ELEMENTS;
  const dragShare = dragDoubt(propagator.anchor !== undefined, followsHeading(options));
  const age = stateAge - measured.age;
  const dragDistance = dragged - measured.dragDistance - measured.dragSpeed * age;
  return {
    orbit: floor + (daily * Math.abs(age)) / DAY,
    drag: Math.abs(dragShare * MISS_PER_DRAG_DISTANCE * dragDistance),
  };
}
