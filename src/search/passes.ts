import { TURN } from '../common/units';
import { type Course, Phase } from '../manoeuvre/model';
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
  // Odd windows mirror even ones, so they are as wide, and their two ends change places.
  const even = windows.byParity[0];
  const odd = windows.byParity[1];
  const oddOffset = odd.opens.offset - even.opens.offset;
  const oddInPlane = odd.opens.inPlane - even.opens.inPlane;
  const width = even.closes.offset - even.opens.offset;
  const inner = core?.byParity[0];
  const lead = inner ? inner.opens.offset - even.opens.offset : Infinity;
  const lag = inner ? even.closes.offset - inner.closes.offset : Infinity;
  let known = +from;
  let previous = -Infinity;
  course.phaseAt(known, Math.min(known, heldArrival), phase);
  let halfTurn = windows.halfTurnAt(phase.nodeLongitude - phase.nodeLongitudeRate * GUESS_ERROR) | 0;

  // One look at the mean orbit serves for as many windows as it can be trusted in.
  for (let fresh = false; ; fresh = true) {
    const { nodeLongitude, argumentOfLatitude, argumentRate, bend, rateDoubt } = phase;
    const secondsPerRadian = 1 / phase.nodeLongitudeRate;
    const length = -width * secondsPerRadian;
    const sweep = (argumentRate * length + even.opens.inPlane - even.closes.inPlane) * (1 / TURN);
    const turnsPerRadian = sweep / width;
    const counting = inner !== undefined && argumentRate < SAFE_RATE && sweep > 0;
    const nodeToGo = windows.nodeLongitudeAt(0, even.opens.offset) - nodeLongitude;
    const past = argumentOfLatitude - even.opens.inPlane;
    for (; ; halfTurn++, fresh = false) {
      const parity = halfTurn & 1;
      const untilOpen = (nodeToGo - halfTurn * Math.PI - parity * oddOffset) * secondsPerRadian;
      const opening = known + untilOpen;
      // Written so that a course that has decayed past all meaning also ends the walk.
      if (!(secondsPerRadian < 0 && opening <= to + GUESS_ERROR)) return counted;

      // The satellite is abreast of the target whenever u − α is a whole number of turns.
      const atOpen = (past + argumentRate * untilOpen - parity * oddInPlane) * (1 / TURN);
      const ahead = Math.abs(untilOpen) + length;
      const error = (bend * (ahead + 2 * burning) + rateDoubt) * ahead;
      const doubt = fresh ? 0 : error;
      // The share of the sweep lets neighbouring windows overlap, so that no pass falls between them.
      const slack = doubt * (1 / TURN) + 0.005 * sweep;
      const firstTurn = Math.ceil(atOpen - slack);
      const lastTurn = Math.floor(atOpen + sweep + slack);

      const middle = opening + length / 2;
      // Up to the arrival the rates are the coast's, and say nothing of what follows it.
      const outdated = known <= heldArrival && middle > heldArrival;
      if (outdated || (doubt > SLIGHT_DOUBT && (firstTurn <= lastTurn || doubt > MOST_DOUBT))) {
        known = middle;
        break;
      }
      if (firstTurn > lastTurn) continue;
      // The turns that fall well inside the narrower window. α is not quite straight in θ, and the Earth turns
      // under a tenth as fast as the satellite.
      let firstSure = Infinity;
      let lastSure = -Infinity;
      if (counting && opening > from + GUESS_ERROR && opening + length < to - GUESS_ERROR) {
        const margin = (width * width * (1 / 3) + error) * 0.1 + 1e-4;
        firstSure = Math.ceil(atOpen + ((parity ? lag : lead) + margin) * turnsPerRadian);
        lastSure = Math.floor(atOpen + sweep - ((parity ? lead : lag) + margin) * turnsPerRadian);
        // That is most often all of them, which spares a look at each.
        if (windows.apart && lastSure - firstSure === lastTurn - firstTurn) {
          counted += lastTurn - firstTurn + 1;
          continue;
        }
      }
      for (let turn = firstTurn; turn <= lastTurn; turn++) {
        const guess = opening + (sweep > 0 ? (length * (turn - atOpen)) / sweep : 0);
        if (guess < from - GUESS_ERROR || guess > to + GUESS_ERROR || guess < previous + 2 * GUESS_ERROR)
          continue;
        if (turn >= firstSure && turn <= lastSure) {
          previous = guess;
          counted++;
          continue;
        }
        const encounter = polish(course, windows.target, guess, heldArrival);
        previous = encounter.time;
        if (encounter.time >= from && encounter.time <= to) found.push(encounter);
      }
    }
    course.phaseAt(known, Math.min(known, heldArrival), phase);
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
  from: number,
  to: number,
  arrival: number,
  counts: (encounter: Encounter) => boolean,
): number {
  const doubtful: Encounter[] = [];
  let count = walk(course, windows, from, to, arrival, doubtful, core);
  for (const encounter of doubtful) if (counts(encounter)) count++;
  return count;
}
