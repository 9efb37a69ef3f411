import { WGS84 } from '../astro/earth';
import { placeToEarthFixed } from '../astro/geodesy';
import { findRoot } from '../common/maths';
import { MINUTE } from '../common/units';
import { preciseTwin } from '../manoeuvre/create-model';
import type { Firing } from '../manoeuvre/firing-train';
import { CommandedCourse } from '../manoeuvre/precise/commanded-course';
import { solveFlyover } from '../planning/flyover/solve';
import { type Encounter, polish } from '../search/encounter';
import type { Problem } from '../search/problem';
import { sampleTrack, type Track } from '../views/track';

export interface MendedPass {
  /** Of the correction alone. */
  readonly deltaV: number;
  readonly miss: number;
  /** A few minutes on either side of the pass. */
  readonly track: Track;
  /** Whether there was time to bring the track right back over the target. */
  readonly whole: boolean;
}

/** A plan flown by a weak thruster: as written, and with a correction from each of some times. */
export interface Mending {
  readonly plannedDeltaV: number;
  readonly arrival: number;
  readonly asWritten: MendedPass;
  readonly mended: readonly MendedPass[];
}

const SHOWN = 5 * MINUTE;

/**
 * Precondition: the problem's first opportunity has one burn, which is over before the first of the times.
 * @param weakness The share of its thrust that the thruster lacks.
 */
export function mending(problem: Problem, weakness: number, times: readonly number[]): Mending {
  const { start, satellites, targets } = problem;
  const { burns, time, signedDeltaV } = solveFlyover(problem).opportunities[0].closest;
  const arrival = time - start;
  const rated = preciseTwin(problem, satellites[0]).options.spacecraft;
  const spacecraft = { ...rated, thrust: (1 - weakness) * rated.thrust };
  const weak = preciseTwin(problem, { ...satellites[0], spacecraft });
  const target = placeToEarthFixed(WGS84, targets[0]);
  const passWith = (more: Firing[]): Encounter =>
    polish(new CommandedCourse(weak, [...burns, ...more]), target, arrival);
  const uncorrected = passWith([]);
  const describe = ({ course, time: at, signedMiss }: Encounter, whole: boolean): MendedPass => ({
    deltaV: Math.abs(course.signedDeltaV - uncorrected.course.signedDeltaV),
    miss: Math.abs(signedMiss),
    track: sampleTrack(course, at, at - SHOWN, at + SHOWN),
    whole,
  });
  const mended = times.map((from) => {
    const after = (duration: number): Encounter =>
      passWith([{ start: start + from, end: start + from + duration, acceleration: signedDeltaV }]);
    const longest = arrival - from - SHOWN;
    const hardest = after(longest);
    if (hardest.signedMiss * uncorrected.signedMiss > 0) return describe(hardest, false);
    const missAfter = (duration: number): number => after(duration).signedMiss;
    return describe(
      after(findRoot(missAfter, 0, uncorrected.signedMiss, longest, hardest.signedMiss, 10)),
      true,
    );
  });
  return { plannedDeltaV: Math.abs(signedDeltaV), arrival, asWritten: describe(uncorrected, false), mended };
}
