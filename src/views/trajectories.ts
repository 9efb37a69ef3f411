import { MINUTE } from '../common/units';
import { type Course, revolutionOf } from '../manoeuvre/model';
import { accessOf } from '../search/access-to';
import { findEncounters } from '../search/passes';
import { arrivalOf, courseOf, type PlanKey } from '../search/plan';
import type { Problem } from '../search/problem';
import { Windows } from '../search/windows';
import { eclipsesOf } from './eclipses';
import { EPILOGUE } from './epilogue';
import { sampleTrack, type Track } from './track';

/** One flight, as the globe and the plots draw it. */
export interface Trajectory {
  readonly track: Track;
  /** Pairs of instant and distance: the closest approach of every revolution that comes within an Earth radius. */
  readonly approaches: Float64Array;
  /** Pairs of instant and mean altitude. */
  readonly altitudes: Float64Array;
}

/** A plan from start to finish, beside its ghost: the same satellite left alone. */
export interface PlanTrajectories {
  readonly plan: Trajectory;
  readonly ghost: Trajectory;
  /** Pairs of instants: into the Earth's shadow, and out of it. */
  readonly eclipses: Float64Array;
  readonly revolution: number;
  /** Half the swath at the arrival. */
  readonly reach: number;
}
const ALTITUDE_SAMPLES = 200;

function flown(course: Course, everywhere: Windows, arrival: number, end: number): Trajectory {
  const { earth, options } = course.model;

  const evenly = Array.from({ length: ALTITUDE_SAMPLES + 1 }, (_, k) => (end * k) / ALTITUDE_SAMPLES);
  const corners = [
    arrival,
    ...course.burns(arrival).flatMap((burn) => [burn.start, burn.end].map((time) => time - options.start)),
  ];
  const altitudeAt = (time: number): number[] => [
    options.start + time,
    course.meanRadiusAt(time, arrival) - earth.radius,
  ];
  const approaches = findEncounters(course, everywhere, 0, end, arrival);
  return {
    track: sampleTrack(course, arrival, 0, end),
    approaches: Float64Array.from(
      approaches.flatMap(({ time, signedMiss }) => [options.start + time, Math.abs(signedMiss)]),
    ),
    altitudes: Float64Array.from([...evenly, ...corners].sort((a, b) => a - b).flatMap(altitudeAt)),
  };
}

export function planTrajectories(problem: Problem, key: PlanKey): PlanTrajectories {
  const access = accessOf(problem, key.satellite, key.target);
  const { model } = access;
  const arrival = arrivalOf(key, problem.start);
  const course = courseOf(model, key);
  const end = Math.max(course.endOf(arrival), arrival + (model.options.crossing ?? 0)) + EPILOGUE;
  const windows = new Windows(model, access.target, model.earth.radius);
  return {
    plan: flown(course, windows, arrival, end),
    ghost: flown(model.course(0), windows, arrival, end),
    eclipses: eclipsesOf(course, arrival, end),
    revolution: revolutionOf(course),
    reach: access.reachAt(course.meanRadiusAt(arrival, arrival) - model.earth.radius),
  };
}

/** The last few minutes of each plan's track, and a little after, for drawing candidates around the target. */
export function approachTracks(problem: Problem, keys: readonly PlanKey[]): Track[] {
  return keys.map((key) => {
    const time = key.time - problem.start;
    const course = accessOf(problem, key.satellite, key.target).model.course(key.signedDeltaV);
    return sampleTrack(course, arrivalOf(key, problem.start), Math.max(0, time - 3 * MINUTE), time + MINUTE);
  });
}
