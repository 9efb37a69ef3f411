import { CLASSIC_EARTH } from '../../astro/earth';
import type { GroundPoint } from '../../astro/geodesy';
import { DAY, KM } from '../../common/units';
import { ContinuousCourse } from '../continuous-course';
import { MeanState } from '../mean-state';
import { type Course, type Ending, type Model, type ModelError, optionsAfter, Phase } from '../model';
import type { ClassicModel } from './model';
import { type Arc, NO_ARC, retraced } from './propagator';

const { radius: earthRadius, rotationRate } = CLASSIC_EARTH;
const rates = new Phase();
const phase = new Phase();

/** @param age Time since the orbit was last measured. */
export function circularState(
  speed: number,
  nodeLongitude: number,
  argumentOfLatitude: number,
  age: number,
): MeanState {
  return Object.assign(new MeanState(), { speed, nodeLongitude, argumentOfLatitude, age });
}

/** The spherical Earth costs up to 21 km at once, and the first-order rates drift from there. */
export function errorAt(age: number): ModelError {
  return { orbit: 25 * KM + (1.5 * KM * Math.abs(age)) / DAY, drag: 0 };
}

export class ClassicCourse extends ContinuousCourse implements Course {
  readonly firstBurn: Arc;
  readonly lastBurn: Arc;
  private readonly coastSpeed: number;
  private readonly endSpeed: number;

  private readonly raanRate: number;
  private readonly argumentRate: number;

  constructor(
    readonly model: ClassicModel,
    readonly signedDeltaV: number,
  ) {
    super();
    const { propagator, speeds, acceleration } = model;
    this.coastSpeed = speeds.coast(signedDeltaV);
    this.endSpeed = speeds.end(signedDeltaV);

    this.firstBurn = propagator.arc(speeds.initial, this.coastSpeed, acceleration);
    this.lastBurn =
      this.endSpeed === speeds.initial
        ? retraced(this.firstBurn)
        : propagator.arc(this.coastSpeed, this.endSpeed, acceleration);
    propagator.ratesAt(this.coastSpeed, rates);
    this.raanRate = rates.nodeLongitudeRate;
    this.argumentRate = rates.argumentRate;
  }

  phaseAt(time: number, arrival: number, out: Phase): void {
    const { firstBurn, lastBurn } = this;
    const coast = arrival - firstBurn.duration - lastBurn.duration;
    if (time === arrival) {
      out.nodeLongitude = firstBurn.raan + this.raanRate * coast + lastBurn.raan;
      out.argumentOfLatitude = firstBurn.argument + this.argumentRate * coast + lastBurn.argument;
      out.nodeLongitudeRate = this.raanRate;
      out.argumentRate = this.argumentRate;
    } else {
      this.midFlight(time, coast, out);
    }
    out.nodeLongitude += this.model.origin.nodeLongitude - rotationRate * time;
    out.nodeLongitudeRate -= rotationRate;
    out.argumentOfLatitude += this.model.origin.argumentOfLatitude;
    out.bend = out.rateDoubt = 0;
  }

  /** The angles gained by `time`: whatever burning is done by then, and steady motion for the rest. */
  private midFlight(time: number, coast: number, out: Phase): void {
    const { propagator, speeds, acceleration } = this.model;
    const speed = this.speedAt(time, coast);
    const pastCoast = time > this.firstBurn.duration + coast;
    const first =
      time < this.firstBurn.duration ? propagator.arc(speeds.initial, speed, acceleration) : this.firstBurn;
    let last = pastCoast ? this.lastBurn : NO_ARC;
    if (pastCoast && speed !== this.endSpeed) last = propagator.arc(this.coastSpeed, speed, acceleration);
    const coasted = pastCoast ? coast : 0;
    const rest = time - first.duration - coasted - last.duration;
    propagator.ratesAt(speed, out);
    out.nodeLongitude = first.raan + this.raanRate * coasted + last.raan + out.nodeLongitudeRate * rest;
    out.argumentOfLatitude =
      first.argument + this.argumentRate * coasted + last.argument + out.argumentRate * rest;
  }

  private speedAt(time: number, coast: number): number {
    const { initial } = this.model.speeds;
    const intoLast = time - this.firstBurn.duration - coast;
    if (intoLast >= this.lastBurn.duration) return this.endSpeed;
    if (intoLast > 0)
      return this.coastSpeed + ((this.endSpeed - this.coastSpeed) * intoLast) / this.lastBurn.duration;
    if (time >= this.firstBurn.duration) return this.coastSpeed;
    return time <= 0 ? initial : initial + ((this.coastSpeed - initial) * time) / this.firstBurn.duration;
  }

  meanRadiusAt(time: number, arrival: number): number {
    const speed = time >= arrival ? this.endSpeed : this.speedAt(time, this.coastTime(arrival));
    return this.model.propagator.meanRadiusAt(speed);
  }

  groundAt(time: number, arrival: number, out: GroundPoint): void {
    this.phaseAt(time, arrival, phase);
    this.model.propagator.groundOf(phase, out);
    out.altitude = this.meanRadiusAt(time, arrival) - earthRadius;
  }

  private coastTime(arrival: number): number {
    return arrival - this.firstBurn.duration - this.lastBurn.duration;
  }

  lowestAltitude(): number {
    const fastest = Math.max(this.model.speeds.initial, this.coastSpeed, this.endSpeed);
    return this.model.propagator.meanRadiusAt(fastest) - earthRadius;
  }

  highestAltitude(): number {
    const slowest = Math.min(this.model.speeds.initial, this.coastSpeed, this.endSpeed);
    return this.model.propagator.meanRadiusAt(slowest) - earthRadius;
  }

  /** Eq. 2.82 and 2.85: only the coast is charged. */
  dragDeltaV(arrival: number): number {
    return this.model.upkeepOver(
      this.firstBurn.duration,
      Math.max(0, this.coastTime(arrival)),
      this.coastSpeed,
    );
  }

  resume(arrival: number, ending: Ending): Model {
    const { origin } = this.model;
    this.phaseAt(arrival, arrival, phase);
    const { nodeLongitude, argumentOfLatitude } = phase;
    const reached = circularState(this.endSpeed, nodeLongitude, argumentOfLatitude, origin.age + arrival);
    return this.model.from(reached, optionsAfter(this, arrival, ending));
  }

  modelError(arrival: number): ModelError {
    return errorAt(this.model.origin.age + arrival);
  }
}
