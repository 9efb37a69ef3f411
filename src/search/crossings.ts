import { clamp, findRoot } from '../common/maths';
import { DAY, HOUR, KM, TURN } from '../common/units';
import { type Course, type Model, needsSchedule, Phase } from '../manoeuvre/model';
import type { Interval } from './allowed-times';
import { type Encounter, polish } from './encounter';
import type { Stretch } from './stretch';
import type { Edge, Windows } from './windows';

/** The sizes of ΔV to search in one direction. */
export interface Branch {
  /** 1 to raise, −1 to lower. */
  readonly sign: 1 | -1;
  readonly least: number;
  readonly most: number;
  /** The altitude below which a course is of no interest. */
  readonly floor: number;
}

/** In radians of u, where one window runs into the next: 60 m along the orbit, 4 m across the track. */
const SEAM_TOLERANCE = 1e-5;
/** Any other end has room to spare, and is found to this many radians of u for each radian of `halfThickness`. */
const EDGE_TOLERANCE = 0.05;
/** A guess within this many seconds needs no second look at the mean orbit. */
const NEAR_ENOUGH = 300;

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

/**
 * One window, in one direction of thrust. At either edge of it, u − α is monotonic in ΔV while the burns fit,
 * so each whole number of turns between the corners is one revolution that crosses the window.
 */
class Crossing {
  private readonly opens: Edge;
  private readonly closes: Edge;
  /** The latest time found at each edge, from which the next search starts. */
  private readonly times: [opens: number, closes: number];

  constructor(
    private readonly model: Model,
    private readonly windows: Windows,
    private readonly halfTurn: number,
    private readonly branch: Branch,
    guess: number,
  ) {
    ({ opens: this.opens, closes: this.closes } = windows.byParity[halfTurn & 1]);
    this.times = [guess, guess];
  }

  get closingTime(): number {
    return this.times[1];
  }

  private tolerance(side: 0 | 1): number {
    const { opens, closes } = this;
    const seam = Math.abs((side ? closes : opens).offset) === Math.PI / 2;
    return seam ? SEAM_TOLERANCE : EDGE_TOLERANCE * this.windows.halfThickness;
  }

  /** u − α as the window opens (side 0) or closes (side 1). */
  private lead(course: Course, side: 0 | 1): number {
    const edge = side ? this.closes : this.opens;
    const nodeLongitude = this.windows.nodeLongitudeAt(this.halfTurn, edge.offset);
    for (let count = 0; ; count++) {
      course.phaseAt(this.times[side], this.times[side], phase);
      const step = (nodeLongitude - phase.nodeLongitude) / phase.nodeLongitudeRate;
      this.times[side] += step;
      const error =
        (phase.bend * (Math.abs(step) + course.earliestArrival) + phase.rateDoubt) * Math.abs(step);
      if (error < this.tolerance(side) || count > 8)
        return phase.argumentOfLatitude + phase.argumentRate * step - edge.inPlane;
    }
  }

  private course(deltaV: number): Course {
    return this.model.course(this.branch.sign * deltaV);
  }

  private cap(side: 0 | 1): number {
    return mostDeltaVBy(this.model, this.branch, this.times[side]);
  }

  /** @param gentlest The course at the branch's least ΔV. */
  stretches(gentlest: Course, latest: number, into: Stretch[]): void {
    const { sign, least, most } = this.branch;
    const gentle = [this.lead(gentlest, 0), this.lead(gentlest, 1)];
    const [opening, closing] = this.times;
    if (closing < gentlest.earliestArrival || opening > 1.02 * latest + HOUR) return;
    const caps = [this.cap(0), this.cap(1)];
    // Raising delays the satellite, so its revolutions enter as the window opens. Lowering is the reverse.
    const entry = sign > 0 ? 0 : 1;
    const exit = sign > 0 ? 1 : 0;
    const hardest = this.course(caps[entry]);
    const hard = [0, 0];
    hard[entry] = this.lead(hardest, entry);
    const firstTurn = Math.ceil(Math.min(gentle[0], hard[entry]) / TURN);
    const lastTurn = Math.floor(Math.max(gentle[1], hard[entry]) / TURN);
    if (firstTurn > lastTurn) return;
    hard[exit] = this.lead(caps[exit] === caps[entry] ? hardest : this.course(caps[exit]), exit);

    for (let turn = firstTurn; turn <= lastTurn; turn++) {
      const whole = turn * TURN;
      const meets = (side: 0 | 1, otherwise: number): number => {
        const [before, after] = [gentle[side] - whole, hard[side] - whole];
        if (before > 0 === after > 0) return otherwise;
        // The lead is nearly a parabola in ΔV, level where the burns fill the time, so nearly straight in this.
        const filling = Math.max(caps[side], Math.min(this.model.deltaVWithin(this.times[side]), 100 * most));
        const deltaVAt = (spare2: number): number => clamp(filling - Math.sqrt(spare2), least, caps[side]);
        const excess = (spare2: number): number => this.lead(this.course(deltaVAt(spare2)), side) - whole;
        const [from, to] = [(filling - least) ** 2, (filling - caps[side]) ** 2];
        return deltaVAt(
          findRoot(
            excess,
            from,
            before,
            to,
            after,
            this.tolerance(side),
            needsSchedule(this.model.options) ? 1e-7 * from : 0,
          ),
        );
      };
      const low = meets(entry, least);
      const high = Math.max(low, meets(exit, caps[1]));
      const at = this.revolution(whole);
      into.push({ low: at(low), high: at(high), at });
    }
  }

  /** The exact encounter on one revolution, as a function of ΔV. */
  private revolution(whole: number): (deltaV: number) => Encounter {
    const { opens, closes, windows, halfTurn } = this;
    const width = closes.offset - opens.offset;
    const slope = width > 0 ? (closes.inPlane - opens.inPlane) / width : 0;
    let meanTime = (this.times[0] + this.times[1]) / 2;
    // How much later than the mean orbit's the true encounter was, last time.
    let lag = 0;
    return (deltaV) => {
      const course = this.course(deltaV);
      for (let count = 0, step = Infinity; Math.abs(step) > NEAR_ENOUGH && count < 20; count++) {
        course.phaseAt(meanTime, meanTime, phase);
        const into = clamp(windows.nodeLongitudeAt(halfTurn, opens.offset) - phase.nodeLongitude, 0, width);
        const rate = phase.argumentRate + slope * phase.nodeLongitudeRate;
        step = (whole + opens.inPlane + slope * into - phase.argumentOfLatitude) / rate;
        meanTime += step;
      }
      const encounter = polish(course, windows.target, meanTime + lag);
      lag = encounter.time - meanTime;
      return encounter;
    };
  }
}

/** Every revolution that crosses a window, in one direction of thrust, whether or not its burns fit. */
export function branchStretches(
  model: Model,
  windows: Windows,
  limits: Branch,
  [earliest, latest]: Interval,
): Stretch[] {
  // Most satellites are in no danger at any ΔV, and need not be asked again at each window.
  const safe = model.course(limits.sign * limits.most).lowestAltitude(latest + DAY) >= limits.floor;
  const branch = safe ? { ...limits, floor: -Infinity } : limits;
  const gentlest = model.course(branch.sign * branch.least);
  const halfTurnAt = (course: Course, time: number): number => {
    course.phaseAt(time, time, phase);
    return windows.halfTurnAt(phase.nodeLongitude);
  };
  const hardest = model.course(branch.sign * mostDeltaVBy(model, branch, latest));
  // An encounter can be a few minutes outside its mean window, hence the margin at each end.
  const last = Math.max(halfTurnAt(gentlest, latest + 600), halfTurnAt(hardest, latest + 600));
  const found: Stretch[] = [];
  let guess = Math.max(gentlest.earliestArrival, 0.98 * earliest - HOUR);
  for (let halfTurn = halfTurnAt(gentlest, guess - 600); halfTurn <= last; halfTurn++) {
    const crossing = new Crossing(model, windows, halfTurn, branch, guess);
    crossing.stretches(gentlest, latest, found);
    guess = crossing.closingTime + DAY / 2;
  }
  return found;
}
