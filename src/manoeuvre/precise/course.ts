import { WGS84 } from '../../astro/earth';
import type { GroundPoint } from '../../astro/geodesy';
import { ContinuousCourse } from '../continuous-course';
import type { SizedBurn } from '../firings/dynamics';
import { MeanState } from '../mean-state';
import { type Course, type Ending, type ModelError, optionsAfter, type Phase } from '../model';
import { modelError } from './miss-error';
import type { PreciseModel } from './model';
import type { Cartesian } from './short-period';

const state = new MeanState();
const cartesian: Cartesian = new Float64Array(6);

export class PreciseCourse extends ContinuousCourse implements Course {
  readonly firstBurn: SizedBurn;
  readonly lastBurn: SizedBurn;
  private readonly afterFirstBurn: MeanState;
  /** Left by `manoeuvre`: the circular speed and the drag where the coast ended. */
  private coastSpeed = 0.5;
  private coastDrag = 0.5;
  /** What the last flight to an arrival found there. Limits, errors and columns all ask about the same one. */
  private arrival = NaN;
  private fastest = 0.5;
  private dragDistance = 0.5;
  private end: { arrival: number; state: MeanState } | undefined = undefined;

  constructor(
    readonly model: PreciseModel,
    readonly signedDeltaV: number,
  ) {
    super();
    const { origin, propagator } = model;
    const burns = model.burnsFor(signedDeltaV);
    this.firstBurn = burns[0];
    this.lastBurn = burns[1];
    this.afterFirstBurn = new MeanState().copy(origin);
    propagator.secular.burn(this.afterFirstBurn, this.firstBurn.duration, this.firstBurn.change);
    propagator.secular.settle(this.afterFirstBurn);
  }

  /** The mean state at `time`, in a buffer that the next call overwrites. */
  private fly(time: number, arrival: number, withEccentricity: boolean): MeanState {
    const { propagator } = this.model;
    if (time > arrival) {
      // Later passes are asked for by the dozen, and all start from the same end.
      if (this.end?.arrival !== arrival) {
        this.manoeuvre(arrival, arrival, true);
        this.end = { arrival, state: propagator.secular.settle(new MeanState().copy(state)) };
      }
      propagator.secular.advance(state.copy(this.end.state), time - arrival, 0);
      return propagator.finish(state);
    }
    this.manoeuvre(time, arrival, withEccentricity);
    propagator.finish(state);
    if (time === arrival) {
      this.arrival = arrival;
      this.fastest = Math.max(this.coastSpeed, state.speed);
      this.dragDistance = state.dragDistance;
    }
    return state;
  }

  private arriveAt(arrival: number): void {
    if (arrival !== this.arrival) this.fly(arrival, arrival, false);
  }

  /** Precondition: `time` is not after `arrival`. */
  private manoeuvre(time: number, arrival: number, withEccentricity: boolean): void {
    const { propagator, origin } = this.model;
    const { secular } = propagator;
    const { firstBurn, lastBurn } = this;
    const left = arrival - time;
    const coast = arrival - firstBurn.duration - lastBurn.duration;
    if (left > 0 && time < firstBurn.duration) {
      secular.burn(state.copy(origin), time, time > 0 ? (firstBurn.change * time) / firstBurn.duration : 0);
      return;
    }
    state.copy(this.afterFirstBurn);
    secular.advance(state, left > 0 ? Math.min(coast, time - firstBurn.duration) : coast, 0);
    this.coastSpeed = state.speed;
    this.coastDrag = state.drag;
    if (left < lastBurn.duration) {
      const change = lastBurn.change * (1 - left / lastBurn.duration);
      if (withEccentricity) secular.burn(state, lastBurn.duration - left, change);
      else secular.advance(state, lastBurn.duration - left, change);
    }
  }

  /** Arriving later lengthens the coast, so the end of the manoeuvre moves at the coast's rates. */
  private rateSpeed(time: number, arrival: number): number {
    return time === arrival ? state.speed - this.lastBurn.change : state.speed;
  }

  phaseAt(time: number, arrival: number, out: Phase): void {
    this.fly(time, arrival, false);
    if (time === arrival && Math.abs(this.coastDrag) > Math.abs(state.drag)) state.drag = this.coastDrag;
    this.model.propagator.phaseOf(state, this.rateSpeed(time, arrival), out);
  }

  earthFixedAt(time: number, arrival: number, out: Cartesian): void {
    this.model.propagator.earthFixedOf(this.fly(time, arrival, true), this.rateSpeed(time, arrival), out);
  }

  groundAt(time: number, arrival: number, out: GroundPoint): void {
    const c = cartesian;
    this.earthFixedAt(time, arrival, c);
    out.setUnder(WGS84, c[0], c[1], c[2], c[3], c[4], c[5]);
  }

  meanRadiusAt(time: number, arrival: number): number {
    return WGS84.mu / this.fly(time, arrival, false).speed ** 2;
  }

  /** At perigee, above the equator's radius. */
  lowestAltitude(arrival: number): number {
    this.arriveAt(arrival);
    const fastest = Math.max(this.model.origin.speed, this.afterFirstBurn.speed, this.fastest);
    return (WGS84.mu / (fastest * fastest)) * (1 - this.model.eccentricity) - WGS84.radius;
  }

  /** At apogee. Drag only ever lowers it. */
  highestAltitude(): number {
    const { origin, eccentricity } = this.model;
    const coast = this.afterFirstBurn.speed;
    const slowest = Math.min(origin.speed, coast, coast + this.lastBurn.change);
    return (WGS84.mu / (slowest * slowest)) * (1 + eccentricity) - WGS84.radius;
  }

  /** Drag is cancelled during the burns too, so all three phases are charged. */
  dragDeltaV(arrival: number): number {
    const { upkeep, upkeepHistory, speeds } = this.model;
    if (!upkeep) return 0;
    const { firstBurn, lastBurn } = this;
    const coastSpeed = speeds.initial + firstBurn.change;
    const onCoast = upkeep.at(coastSpeed);
    // The mean of an exponential between its two ends.
    const duringBurn = (burn: SizedBurn, otherEnd: number): number => {
      const growth = Math.log(upkeep.at(otherEnd) / onCoast);
      return burn.duration * onCoast * (Math.abs(growth) < 1e-9 ? 1 : Math.expm1(growth) / growth);
    };
    const coast = Math.max(0, arrival - firstBurn.duration - lastBurn.duration);
    const steady =
      duringBurn(firstBurn, speeds.initial) +
      onCoast * coast +
      duringBurn(lastBurn, coastSpeed + lastBurn.change);
    return steady * (upkeepHistory?.over(0, arrival, upkeep.altitudeAt(coastSpeed)).mean ?? 1);
  }

  resume(arrival: number, ending: Ending): PreciseModel {
    this.manoeuvre(arrival, arrival, true);
    const burns = Math.sign(this.firstBurn.duration) + Math.sign(this.lastBurn.duration);
    return this.model.from(new MeanState().copy(state), optionsAfter(this, arrival, ending), burns);
  }

  modelError(arrival: number): ModelError {
    this.arriveAt(arrival);
    return modelError(this.model.origin.age + arrival, this.dragDistance, this.model);
  }
}
