import { clamp } from '../common/maths';
import { type Course, Phase } from '../manoeuvre/model';
import { type Encounter, polish } from './encounter';
import { type Curve, deltaVOf } from './stretch';
import type { Windows } from './windows';

/** A guess within this many seconds needs no second look at the mean orbit. */
const NEAR_ENOUGH = 300;
/** Encounters no further apart than this, in seconds, give the time of any between them well within a revolution. */
const SMOOTH_SPAN = 1200;
const MOST_KNOWN = 4;
/** Of the stretch's length. Two points nearer than this would only magnify each other's rounding. */
const SAME_POINT = 0.02;

const phase = new Phase();
const inputs = new Float64Array(MOST_KNOWN);
const outputs = new Float64Array(MOST_KNOWN);

/** The polynomial through the first `count` inputs and outputs, by Neville's method. It uses up the outputs. */
function interpolate(count: number, at: number): number {
  for (let span = 1; span < count; span++) {
    for (let k = 0; k + span < count; k++)
      outputs[k] += ((outputs[k + 1] - outputs[k]) * (at - inputs[k])) / (inputs[k + span] - inputs[k]);
  }
  return outputs[0];
}

/**
 * The exact encounter on one revolution, as a function of ΔV. It remembers a few that it has found, since time and
 * miss are nearly straight in the square of the ΔV left unused, and so each tells where to look for the next.
 */
export class Revolution {
  /** The stretch's two ends come first. */
  private readonly known: Encounter[] = [];
  /** How much later than the mean orbit's the true encounter was, last time. */
  private lag = 0;

  /**
   * @param whole u − α as the satellite passes the target: a whole number of turns.
   * @param filling The ΔV whose burns would fill the time.
   */
  constructor(
    private readonly windows: Windows,
    private readonly halfTurn: number,
    private readonly whole: number,
    private readonly filling: number,
    private meanTime: number,
  ) {}

  private unused(deltaV: number): number {
    return (this.filling - deltaV) ** 2;
  }

  /** @param meanTime When the mean orbit passes the target, if that is known. */
  encounterOn(course: Course, meanTime = this.meanTimeOn(course)): Encounter {
    const encounter = polish(course, this.windows.target, meanTime + this.lag);
    this.meanTime = meanTime;
    this.lag = encounter.time - meanTime;
    return this.remember(encounter);
  }

  private meanTimeOn(course: Course): number {
    const { opens, closes } = this.windows.byParity[this.halfTurn & 1];
    const width = closes.offset - opens.offset;
    const slope = width > 0 ? (closes.inPlane - opens.inPlane) / width : 0;
    const opening = this.windows.nodeLongitudeAt(this.halfTurn, opens.offset);
    let time = this.meanTime;
    for (let count = 0, step = Infinity; Math.abs(step) > NEAR_ENOUGH && count < 20; count++) {
      course.phaseAt(time, time, phase);
      const into = clamp(opening - phase.nodeLongitude, 0, width);
      const rate = phase.argumentRate + slope * phase.nodeLongitudeRate;
      step = (this.whole + opens.inPlane + slope * into - phase.argumentOfLatitude) / rate;
      time += step;
    }
    return time;
  }

  private remember(encounter: Encounter): Encounter {
    const { known } = this;
    let place = known.length;
    if (place >= 2) {
      const deltaV = deltaVOf(encounter);
      let gap = place < MOST_KNOWN ? SAME_POINT * (deltaVOf(known[1]) - deltaVOf(known[0])) : Infinity;
      for (let k = 0; k < known.length; k++) {
        const distance = Math.abs(deltaVOf(known[k]) - deltaV);
        if (distance > gap) continue;
        gap = distance;
        place = k;
      }
    }
    known[place] = encounter;
    return encounter;
  }

  private encounterAt(course: Course): Encounter {
    const { known } = this;
    const first = Math.min(known[0].time, known[1].time);
    const last = Math.max(known[0].time, known[1].time);
    if (!(last - first < SMOOTH_SPAN)) return this.encounterOn(course);
    for (let k = 0; k < known.length; k++) {
      inputs[k] = this.unused(deltaVOf(known[k]));
      outputs[k] = known[k].time;
    }
    const guess = interpolate(known.length, this.unused(Math.abs(course.signedDeltaV)));
    if (!(guess > first - NEAR_ENOUGH && guess < last + NEAR_ENOUGH)) return this.encounterOn(course);
    return this.remember(polish(course, this.windows.target, guess));
  }

  private deltaVNear(signedMiss: number): number {
    const { known } = this;
    for (let k = 0; k < known.length; k++) {
      inputs[k] = known[k].signedMiss;
      outputs[k] = this.unused(deltaVOf(known[k]));
    }
    return this.filling - Math.sqrt(interpolate(known.length, signedMiss));
  }

  /** Precondition: the stretch's two ends have been found, the cheaper first. */
  curve(sign: 1 | -1): Curve {
    const { model } = this.known[0].course;
    const at: Curve = (deltaV) => this.encounterAt(model.course(sign * deltaV));
    // V8 makes a function that is written straight into a property long-lived, and with it all that it can reach.
    const deltaVNear = (signedMiss: number): number => this.deltaVNear(signedMiss);
    at.deltaVNear = deltaVNear;
    return at;
  }
}
