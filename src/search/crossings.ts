import { clamp, findRoot } from '../common/maths';
import { DAY, HOUR, KM, TURN } from '../common/units';
import { type Course, type Model, needsSchedule, Phase } from '../manoeuvre/model';
import type { Interval } from './allowed-times';
import { Revolution } from './revolution';
import { deltaVOf, type Stretch } from './stretch';
import type { Edge, Windows } from './windows';

/** The sizes of ΔV to search in one direction. */
export interface Branch {
  /** 1 to raise, −1 to lower. */
  readonly sign: 1 | -1;
  readonly least: number;
  readonly most: number;
  /** The altitude below which a course is of no interest. */
  readonly floor: number;
  readonly mostIn?: WindowLimit;
}

/** The most ΔV that is of any use in the window between two times. Below zero, the window is passed over. */
export type WindowLimit = (opens: number, closes: number) => number;

/** In radians of u, where one window runs into the next: 60 m along the orbit, 4 m across the track. */
const SEAM_TOLERANCE = 1e-5;
/** Any other end has room to spare, and is found to this many radians of u for each radian of `halfThickness`. */
const EDGE_TOLERANCE = 0.05;
/** The mean orbit's rates are trusted for no longer than from one window to the next. */
const FURTHEST_CARRY = 0.6 * DAY;

const phase = new Phase();

/** The most ΔV whose burns could be done by a time, without drag bringing the satellite down first. */
function mostDeltaVBy(model: Model, { sign, least, most, floor }: Branch, time: number): number {
  // Thrust moves the node, and so a window, by well under 1% of the time.
  const fitting = clamp(model.deltaVWithin(1.01 * time), least, most);
  if (sign > 0 || floor === -Infinity) return fitting;
  // Aiming a little low leaves the exact edge to the altitude limit itself.
  const spare = (deltaV: number): number => model.course(-deltaV).lowestAltitude(time) - floor + 2 * KM;
  const hardest = spare(fitting);
  if (hardest >= 0) return fitting;
  const gentlest = spare(least);
  return gentlest > 0 ? findRoot(spare, least, gentlest, fitting, hardest, KM) : least;
}

/** Follows one course's mean orbit from edge to edge, and flies it afresh only where carrying it on would not do. */
class Probe {
  course!: Course;
  /** When it met the edge last asked about. */
  time = 0.5;
  private readonly phase = new Phase();
  private flownAt = 0.5;

  /** @param time A guess at the first edge. */
  follow(course: Course, time: number): this {
    this.course = course;
    course.phaseAt(time, time, this.phase);
    this.flownAt = time;
    return this;
  }

  /** u as the node reaches a longitude. */
  argumentAt(nodeLongitude: number, tolerance: number): number {
    const { course, phase } = this;
    for (let count = 0; ; count++) {
      const step = (nodeLongitude - phase.nodeLongitude) / phase.nodeLongitudeRate;
      const size = Math.abs(step);
      this.time = this.flownAt + step;
      const error = (phase.bend * (size + course.earliestArrival) + phase.rateDoubt) * size;
      if ((error < tolerance && size < FURTHEST_CARRY) || count > 8)
        return phase.argumentOfLatitude + phase.argumentRate * step;
      this.follow(course, this.time);
    }
  }
}

const [gentlest, hardest, trial] = [new Probe(), new Probe(), new Probe()];

/** One edge of a window, and u − α there at the least ΔV and at the most. */
class Side {
  nodeLongitude = 0.5;
  inPlane = 0.5;
  tolerance = 0.5;
  /** The latest time found here, from which the next search starts. */
  time = 0.5;
  gentle = 0.5;
  hard = 0.5;
  /** The most ΔV that fits by then. */
  cap = 0.5;

  moveTo(windows: Windows, halfTurn: number, { offset, inPlane }: Edge): void {
    this.nodeLongitude = windows.nodeLongitudeAt(halfTurn, offset);
    this.inPlane = inPlane;
    const seam = Math.abs(offset) === Math.PI / 2;
    this.tolerance = seam ? SEAM_TOLERANCE : EDGE_TOLERANCE * windows.halfThickness;
    this.gentle = this.leadOf(gentlest);
  }

  /** u − α. */
  leadOf(probe: Probe): number {
    const argument = probe.argumentAt(this.nodeLongitude, this.tolerance);
    this.time = probe.time;
    return argument - this.inPlane;
  }

  findHard(model: Model, sign: number): void {
    if (hardest.course.signedDeltaV !== sign * this.cap)
      hardest.follow(model.course(sign * this.cap), this.time);
    this.hard = this.leadOf(hardest);
  }
}

const [opens, closes] = [new Side(), new Side()];

/** The course on which u − α is `whole` at one side, if there is one. The side is left with its time. */
function courseMeeting(
  model: Model,
  { sign, least }: Branch,
  side: Side,
  whole: number,
  filling: number,
): Course | undefined {
  const before = side.gentle - whole;
  const after = side.hard - whole;
  if (before > 0 === after > 0) return undefined;
  // The lead is nearly a parabola in ΔV, level where the burns fill the time, so nearly straight in this.
  const excess = (unused: number): number => {
    const deltaV = clamp(filling - Math.sqrt(unused), least, side.cap);
    return side.leadOf(trial.follow(model.course(sign * deltaV), side.time)) - whole;
  };
  const from = (filling - least) ** 2;
  const narrowest = needsSchedule(model.options) ? 1e-7 * from : 0;
  findRoot(excess, from, before, (filling - side.cap) ** 2, after, side.tolerance, narrowest);
  return trial.course;
}

/**
 * The window that `opens` and `closes` stand at, in one direction of thrust. At either edge of it, u − α is monotonic
 * in ΔV while the burns fit, so each whole number of turns between the corners is one revolution that crosses it.
 */
function addCrossings(
  model: Model,
  windows: Windows,
  halfTurn: number,
  branch: Branch,
  into: Stretch[],
): void {
  const { sign, most, floor } = branch;
  const unbounded = opens.cap === most && (sign > 0 || floor === -Infinity);
  opens.cap = unbounded ? most : mostDeltaVBy(model, branch, opens.time);
  closes.cap = unbounded ? most : mostDeltaVBy(model, branch, closes.time);
  // Raising delays the satellite, so its revolutions enter as the window opens. Lowering is the reverse.
  const entry = sign > 0 ? opens : closes;
  const exit = sign > 0 ? closes : opens;
  entry.findHard(model, sign);
  const firstTurn = Math.ceil(Math.min(opens.gentle, entry.hard) / TURN);
  const lastTurn = Math.floor(Math.max(closes.gentle, entry.hard) / TURN);
  if (firstTurn > lastTurn) return;
  exit.findHard(model, sign);
  const filling = Math.max(opens.cap, closes.cap, Math.min(model.deltaVWithin(closes.time), 100 * most));

  for (let turn = firstTurn; turn <= lastTurn; turn++) {
    const whole = turn * TURN;
    const revolution = new Revolution(windows, halfTurn, whole, filling, (opens.time + closes.time) / 2);
    const entering = courseMeeting(model, branch, entry, whole, filling);
    const low = entering
      ? revolution.encounterOn(entering, entry.time)
      : revolution.encounterOn(gentlest.course);
    const leaving = courseMeeting(model, branch, exit, whole, filling);
    const last = leaving ?? (exit.cap === closes.cap ? hardest.course : model.course(sign * closes.cap));
    const high =
      Math.abs(last.signedDeltaV) < deltaVOf(low)
        ? revolution.encounterOn(low.course)
        : revolution.encounterOn(last, leaving && exit.time);
    into.push({ low, high, at: revolution.curve(sign) });
  }
}

/** Every revolution that crosses a window, in one direction of thrust, whether or not its burns fit. */
export function branchStretches(
  model: Model,
  windows: Windows,
  limits: Branch,
  [earliest, latest]: Interval,
): Stretch[] {
  const strongest = model.course(limits.sign * limits.most);
  // Most satellites are in no danger at any ΔV, and need not be asked again at each window.
  const safe = strongest.lowestAltitude(latest + DAY) >= limits.floor;
  const branch = safe ? { ...limits, floor: -Infinity } : limits;
  const weakest = model.course(branch.sign * branch.least);
  const halfTurnAt = (course: Course, time: number): number => {
    course.phaseAt(time, time, phase);
    return windows.halfTurnAt(phase.nodeLongitude);
  };
  const fitting = mostDeltaVBy(model, branch, latest);
  const hard = fitting === limits.most ? strongest : model.course(branch.sign * fitting);
  // An encounter can be a few minutes outside its mean window, hence the margin at each end.
  const last = Math.max(halfTurnAt(weakest, latest + 600), halfTurnAt(hard, latest + 600));
  const from = Math.max(weakest.earliestArrival, 0.98 * earliest - HOUR) - 600;
  gentlest.follow(weakest, from);
  hardest.follow(weakest, from);
  opens.cap = NaN;
  const found: Stretch[] = [];
  for (let halfTurn = halfTurnAt(weakest, from); halfTurn <= last; halfTurn++) {
    const window = windows.byParity[halfTurn & 1];
    opens.moveTo(windows, halfTurn, window.opens);
    closes.moveTo(windows, halfTurn, window.closes);
    if (!(closes.time >= weakest.earliestArrival && opens.time <= 1.02 * latest + HOUR)) continue;
    const most = branch.mostIn?.(opens.time, closes.time) ?? Infinity;
    const { sign, least, floor } = branch;
    if (most >= least)
      addCrossings(
        model,
        windows,
        halfTurn,
        most < branch.most ? { sign, least, most, floor } : branch,
        found,
      );
  }
  return found;
}
