import type { DensityProfile } from '../../astro/atmosphere';
import { CLASSIC_EARTH } from '../../astro/earth';
import type { Elements } from '../../astro/elements';
import type { GroundPoint } from '../../astro/geodesy';
import { gmst, type Instant } from '../../astro/time';
import { DensityHistory } from '../density-history';
import type { BurnEffect, Dynamics, OrbitSnapshot, SizedBurn } from '../firings/dynamics';
import { ScheduledCourse } from '../firings/scheduled-course';
import { Thruster } from '../firings/thruster';
import type { MeanState } from '../mean-state';
import { type Course, type Model, type ModelError, type ModelOptions, needsSchedule, Phase } from '../model';
import { Speeds } from '../speeds';
import { circularState, ClassicCourse, errorAt } from './course';
import { ClassicPropagator, Q } from './propagator';

const { mu, radius: earthRadius, rotationRate } = CLASSIC_EARTH;

const rates = new Phase();
const phase = new Phase();

/** The published method: a circular orbit over a spherical Earth, under J₂, with drag always compensated. */
export class ClassicModel implements Dynamics {
  readonly earth = CLASSIC_EARTH;
  readonly eccentricity = 0;
  readonly circular = true;
  readonly frozenEccentricity = 0;
  readonly speedRipple = 0;
  readonly burnRate = 0;
  readonly wobble = 0;
  readonly lifetime = Infinity;
  readonly inclination: number;
  readonly meanRadius: number;
  readonly minDeltaV: number;
  readonly speeds: Speeds;
  readonly acceleration: number;
  /** Undefined if thrust needs no schedule. */
  private readonly thruster: Thruster | undefined;
  private air: DensityProfile | undefined = undefined;
  private history: DensityHistory | undefined = undefined;

  constructor(
    readonly propagator: ClassicPropagator,
    readonly origin: MeanState,
    readonly options: ModelOptions,
  ) {
    const { ending, spacecraft } = options;
    const final =
      ending === 'stay' ? undefined : typeof ending === 'string' ? origin.speed : propagator.speedAt(ending);
    this.speeds = new Speeds(origin.speed, final);
    this.minDeltaV = this.speeds.leastChange;
    this.inclination = propagator.inclination;
    this.meanRadius = propagator.meanRadiusAt(origin.speed);
    this.acceleration = spacecraft.thrust / spacecraft.mass;
    this.thruster = needsSchedule(options) ? new Thruster(this) : undefined;
  }

  /** @param osculating Integrate over the osculating radius (§2.2.2) rather than the mean one. */
  static fromElements(
    mean: Elements,
    epoch: Instant,
    osculating: boolean,
    options: ModelOptions,
  ): ClassicModel {
    const ripple = 2 * Q * Math.sin(mean.inclination) ** 2 * Math.cos(2 * mean.argumentOfLatitude);
    const propagator = new ClassicPropagator(mean.inclination, osculating ? ripple : 0);
    const speed = propagator.speedAt(mean.radius);
    const age = options.start - epoch;
    propagator.ratesAt(speed, rates);
    const nodeLongitude = mean.raan - gmst(epoch) + (rates.nodeLongitudeRate - rotationRate) * age;
    const argumentOfLatitude = mean.argumentOfLatitude + rates.argumentRate * age;
    return new ClassicModel(
      propagator,
      circularState(speed, nodeLongitude, argumentOfLatitude, age),
      options,
    );
  }

  course(signedDeltaV: number): Course {
    const { thruster } = this;
    return thruster && signedDeltaV !== 0
      ? new ScheduledCourse(this, thruster, signedDeltaV)
      : new ClassicCourse(this, signedDeltaV);
  }

  burnsFor(signedDeltaV: number): [SizedBurn, SizedBurn] {
    const { speeds } = this;
    const burn = (from: number, to: number): SizedBurn => {
      const { duration, acceleration } = this.propagator.arc(from, to, this.acceleration);
      return { duration, acceleration, change: duration && to - from };
    };
    const coast = speeds.coast(signedDeltaV);
    return [burn(speeds.initial, coast), burn(coast, speeds.end(signedDeltaV))];
  }

  /** Two-point Gauss quadrature. */
  advance(state: MeanState, duration: number, change: number): void {
    for (const part of [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)]) {
      this.propagator.ratesAt(state.speed + part * change, rates);
      state.nodeLongitude += ((rates.nodeLongitudeRate - rotationRate) * duration) / 2;
      state.argumentOfLatitude += (rates.argumentRate * duration) / 2;
    }
    state.speed += change;
    state.age += duration;
  }

  thrust(state: MeanState, { span, change }: BurnEffect): void {
    this.advance(state, span, change);
  }

  settle(): void {}

  describe(state: MeanState, coast: number, out: OrbitSnapshot): void {
    this.phaseOf(state, state.speed, out);
    out.nodeLongitude += out.nodeLongitudeRate * coast;
    out.argumentOfLatitude += out.argumentRate * coast;
    out.speed = state.speed;
    out.perigeeTurn = out.perigeeRate = out.drag = 0;
  }

  phaseOf(state: MeanState, speed: number, out: Phase): void {
    this.propagator.ratesAt(speed, out);
    out.nodeLongitudeRate -= rotationRate;
    out.nodeLongitude = state.nodeLongitude;
    out.argumentOfLatitude = state.argumentOfLatitude;
    out.bend = out.rateDoubt = 0;
  }

  groundOf(state: MeanState, speed: number, out: GroundPoint): void {
    this.phaseOf(state, speed, phase);
    this.propagator.groundOf(phase, out);
    out.altitude = this.radiusOf(state) - earthRadius;
  }

  radiusOf({ speed }: MeanState): number {
    return this.radiusAtSpeed(speed);
  }

  radiusAtSpeed(speed: number): number {
    return this.propagator.meanRadiusAt(speed);
  }

  eccentricityOf(): number {
    return 0;
  }

  errorOf({ age }: MeanState): ModelError {
    return errorAt(age);
  }

  from(origin: MeanState, options: ModelOptions): Model {
    return new ClassicModel(this.propagator, origin, options);
  }

  with(change: Partial<ModelOptions>): Model {
    return this.from(this.origin, { ...this.options, ...change });
  }

  upkeepOver(from: number, duration: number, speed: number): number {
    const { spacecraft, atmosphere, start } = this.options;
    const radius = this.propagator.meanRadiusAt(speed);
    const air = (this.air ??= atmosphere.before(start));
    const drag =
      (0.5 * (spacecraft.effectiveArea / spacecraft.mass) * air.density(radius - earthRadius) * mu) / radius;
    if (!atmosphere.weather) return drag * duration;
    this.history ??= new DensityHistory(atmosphere, air, start, this.meanRadius - earthRadius);
    return drag * duration * this.history.over(from, duration, radius - earthRadius).mean;
  }

  remeasured(): Model {
    const { speed, nodeLongitude, argumentOfLatitude } = this.origin;
    return this.from(circularState(speed, nodeLongitude, argumentOfLatitude, 0), {
      ...this.options,
      gain: undefined,
    });
  }

  deltaVToCoastAt(meanRadius: number): number {
    return this.speeds.changeToCoastAt(this.propagator.speedAt(meanRadius));
  }

  deltaVWithin(duration: number): number {
    // J₂ can shorten a burn by up to 0.08%.
    const deltaV = 1.001 * this.acceleration * (this.thruster?.mostFiringIn(duration) ?? duration);
    return this.options.ending === 'return-after' ? 2 * deltaV : deltaV;
  }
}
