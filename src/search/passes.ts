import { TURN } from '../common/units';
import { type Course, Phase } from '../manoeuvre/model';
import type { Interval } from './allowed-times';
import { type Encounter, polish } from './encounter';
import type { Windows } from './windows';

/** A first guess is never further than this from its closest approach. */
const GUESS_ERROR = 900;

/** Extrapolating u is abandoned once its error could reach this many radians. */
const MOST_DOUBT = 0.3;

/** A pass is looked for with no second look at the mean orbit, if u is good to this many radians. */
const SLIGHT_DOUBT = 0.02;

/** The mean motion at about 300 km. Any slower orbit stays clear of the ground, however eccentric it may be. */
const SAFE_RATE = 1.157e-3;

const phase = new Phase();

/**
 * Visits each window between two times, and each revolution inside one; it never steps through time.
 * @param found Given each closest approach, in order.
 * @param core Passes well inside these narrower windows are only counted, and not found exactly.
 * @returns That count.
 */
function walk(
  course: Course,
  windows: Windows,
  from: number,
  to: number,
  heldArrival: number,
  found: Encounter[],
  core?: Windows,
): number {
  let counted = 0;
  if (windows.byParity.length === 0 || from > to) return counted;
  const burning = heldArrival === Infinity ? course.earliestArrival : 0;
  let known = from;
  let previous = -Infinity;
  course.phaseAt(known, Math.min(known, heldArrival), phase);
  let secondsPerRadian = 1 / phase.nodeLongitudeRate;
  let fresh = false;

  for (let halfTurn = windows.halfTurnAt(phase.nodeLongitude - phase.nodeLongitudeRate * GUESS_ERROR); ;) {
    const { opens, closes } = windows.byParity[halfTurn & 1];
    const untilOpen =
      (windows.nodeLongitudeAt(halfTurn, opens.offset) - phase.nodeLongitude) * secondsPerRadian;
    // Written so that a course that has decayed past all meaning also ends the walk.
    if (!(secondsPerRadian < 0 && known + untilOpen <= to + GUESS_ERROR)) return counted;
    const length = (opens.offset - closes.offset) * secondsPerRadian;

    // The satellite is abreast of the target whenever u − α is a whole number of turns.
    const atOpen = phase.argumentOfLatitude + phase.argumentRate * untilOpen - opens.inPlane;
    const sweep = phase.argumentRate * length + opens.inPlane - closes.inPlane;
    const ahead = Math.abs(untilOpen) + length;
    const error = phase.bend * ahead * (ahead + 2 * burning) + phase.rateDoubt * ahead;
    const doubt = fresh ? 0 : error;
    // The share of the sweep lets neighbouring windows overlap, so that no pass falls between them.
    const slack = doubt + 0.005 * sweep;
    const firstTurn = Math.ceil((atOpen - slack) * (1 / TURN));
    const lastTurn = Math.floor((atOpen + sweep + slack) * (1 / TURN));

    const middle = known + untilOpen + length / 2;
    // Up to the arrival the rates are the coast's, and say nothing of what follows it.
    const outdated = known <= heldArrival && middle > heldArrival;
    if (outdated || (doubt > SLIGHT_DOUBT && (firstTurn <= lastTurn || doubt > MOST_DOUBT))) {
      known = middle;
      course.phaseAt(known, Math.min(known, heldArrival), phase);
      secondsPerRadian = 1 / phase.nodeLongitudeRate;
      fresh = true;
      continue;
    }
    for (let turn = firstTurn; turn <= lastTurn; turn++) {
      const share = sweep > 0 ? (turn * TURN - atOpen) / sweep : 0;
      const guess = known + untilOpen + length * share;
      if (guess < from - GUESS_ERROR || guess > to + GUESS_ERROR || guess < previous + 2 * GUESS_ERROR)
        continue;
      const inner = core?.byParity[halfTurn & 1];
      if (inner && guess > from + GUESS_ERROR && guess < to - GUESS_ERROR && phase.argumentRate < SAFE_RATE) {
        const width = closes.offset - opens.offset;
        const offset = opens.offset + share * width;
        // α is not quite straight in θ, and the Earth turns under a tenth as fast as the satellite.
        const margin = ((width * width) / 3 + error) / 10 + 1e-4;
        if (offset > inner.opens.offset + margin && offset < inner.closes.offset - margin) {
          previous = guess;
          counted++;
          continue;
        }
      }
      const encounter = polish(course, windows.target, guess, heldArrival);
      previous = encounter.time;
      if (encounter.time >= from && encounter.time <= to) found.push(encounter);
    }
    fresh = false;
    halfTurn++;
  }
}

/**
 * Every closest approach of one course between two times that could be within the windows' reach, in order.
 * @param heldArrival Holds the manoeuvre's end there; left infinite, each approach ends its own manoeuvre.
 */
export function findEncounters(
  course: Course,
  windows: Windows,
  from: number,
  to: number,
  heldArrival = Infinity,
): Encounter[] {
  const found: Encounter[] = [];
  walk(course, windows, from, to, heldArrival, found);
  return found;
}

/**
 * How many of those count, after a manoeuvre that ends at `arrival`.
 * @param core Windows inside which every pass is sure to count.
 */
export function countEncounters(
  course: Course,
  windows: Windows,
  core: Windows | undefined,
  [from, to]: Interval,
  arrival: number,
  counts: (encounter: Encounter) => boolean,
): number {
  const doubtful: Encounter[] = [];
  let count = walk(course, windows, from, to, arrival, doubtful, core);
  for (const encounter of doubtful) if (counts(encounter)) count++;
  return count;
}
