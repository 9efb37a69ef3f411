import { shadowAngle, SunFromOrbit } from '../astro/shadow';
import { wrapSigned } from '../common/maths';
import { TURN } from '../common/units';
import { type Course, Phase } from '../manoeuvre/model';

/**
 * Pairs of instants between which any part of the Sun is hidden, from the start until `end`. They are for the mean
 * orbit taken as circular, which is enough for a picture.
 */
export function eclipsesOf(course: Course, arrival: number, end: number): Float64Array {
  const { inclination, options } = course.model;
  const [sun, phase] = [new SunFromOrbit(inclination), new Phase()];
  const within = (time: number): number => Math.max(0, Math.min(end, time));
  const midnightNear = (guess: number): number => {
    const time = within(guess);
    course.phaseAt(time, arrival, phase);
    sun.set(options.start + time, phase.nodeLongitude);
    const reached = phase.argumentOfLatitude + (guess - time) * phase.argumentRate;
    return guess + wrapSigned(sun.noon + Math.PI - reached) / phase.argumentRate;
  };
  const times: number[] = [];
  for (let midnight = midnightNear(0); ; midnight = midnightNear(midnight + TURN / phase.argumentRate)) {
    const half =
      shadowAngle(course.meanRadiusAt(within(midnight), arrival), sun.beta) / 2 / phase.argumentRate;
    if (!(midnight - half < end)) return Float64Array.from(times);
    if (half > 0 && midnight + half > 0)
      times.push(options.start + within(midnight - half), options.start + within(midnight + half));
  }
}
