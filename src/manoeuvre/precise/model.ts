import { WGS84 } from '../../astro/earth';
import { eccentricityOf } from '../../astro/elements';
import type { GroundPoint } from '../../astro/geodesy';
import { KM } from '../../common/units';
import type { DensityHistory } from '../density-history';
import type { BurnEffect, Dynamics, OrbitSnapshot, SizedBurn } from '../firings/dynamics';
import { ScheduledCourse } from '../firings/scheduled-course';
import { MOST_ECCENTRICITY, Thruster } from '../firings/thruster';
import { MeanState } from '../mean-state';
import { type Course, type ModelError, type ModelOptions, needsSchedule, type Phase } from '../model';
import { propellantFor } from '../spacecraft';
import { SAME_SPEED, Speeds } from '../speeds';
import { PreciseCourse } from './course';
import { dragPerBallistic, DragProfile } from './drag';
import { modelError } from './miss-error';
import type { MeanPropagator } from './propagator';
import { oblateShrink } from './rates';
import type { Cartesian } from './short-period';

/** Covers the short-period and tesseral terms, the frozen eccentricity, and the altitude's effect on latitude. */
const STEADY_WOBBLE = 8 * KM;

const NO_BURN: SizedBurn = { duration: 0, acceleration: 0, change: 0 };
const cartesian: Cartesian = new Float64Array(6);
const AT_EPOCH = new MeanState();

/** Our model: an ellipsoid, gravity to 18×18, eccentricity, decay and mass flow, still in closed form. */
export class PreciseModel implements Dynamics {
  readonly earth = WGS84;
  readonly circular = false;
  readonly frozenEccentricity: number;
  readonly speedRipple: number;
  readonly burnRate: number;
  readonly inclination: number;
  readonly meanRadius: number;
  readonly eccentricity: number;
  readonly minDeltaV: number;
  readonly wobble: number;
  readonly lifetime: number;
  readonly speeds: Speeds;
  /** Thrust changes the circular speed by slightly more or less than its ΔV, by the energy equation. */
  readonly speedPerDeltaV: number;
  /** The drag that thrust has to cancel, when it is compensated. */
  readonly upkeep: DragProfile | undefined;
  readonly upkeepHistory: DensityHistory | undefined;
  /** Undefined if thrust needs no schedule. */
  private readonly thruster: Thruster | undefined;

  /**
   * @param origin The state at the start, before any anchoring to SGP4.
   * @param burnsBefore How many burns brought it there.
   * @param measured The state when the orbit was last measured.
   */
  constructor(
    readonly propagator: MeanPropagator,
    readonly options: ModelOptions,
    readonly origin = propagator.unmanoeuvredAt(options.start - propagator.epoch, new MeanState()),
    private readonly burnsBefore = 0,
    readonly measured = AT_EPOCH,
  ) {
    const { mean } = propagator;
    const { ending, spacecraft, drag, atmosphere } = options;
    const { speed, age } = origin;
    this.inclination = mean.inclination;
    this.eccentricity = origin.addedEccentricity2 ? this.eccentricityOf(origin) : eccentricityOf(mean);
    this.frozenEccentricity = propagator.frozenEccentricity;
    this.speedRipple = 0.5 * WGS84.j2 * ((WGS84.radius * Math.sin(mean.inclination)) / mean.radius) ** 2;
    this.burnRate = spacecraft.thrust / (spacecraft.exhaustSpeed * spacecraft.mass);
    this.meanRadius = WGS84.mu / speed ** 2;
    this.lifetime = Math.min(propagator.lastAge - age, burnsBefore > 0 ? propagator.lifeAt(speed) : Infinity);
    this.speedPerDeltaV = (1 - oblateShrink(mean)) * (1 - this.eccentricity ** 2 / 4);
    const final =
      ending === 'stay' ? undefined : typeof ending === 'string' ? speed : Math.sqrt(WGS84.mu / ending);
    this.speeds = new Speeds(speed, final);
    this.minDeltaV = this.speeds.leastChange / this.speedPerDeltaV;
    const ballistic = drag === 'compensated' ? spacecraft.effectiveArea / spacecraft.mass : 0;
    const air = ballistic ? atmosphere.before(options.start) : undefined;
    this.upkeep = air && new DragProfile(mean, ballistic * dragPerBallistic(mean, air), air);
    this.upkeepHistory = this.upkeep?.historyIn(atmosphere, options.start);

    // An eccentric satellite is up to 2e early or late, and the Earth turns meanwhile. A burn short enough
    // to be lopsided adds eccentricity of its own.
    const kick =
      (4 * (2 + burnsBefore) * spacecraft.thrust * this.meanRadius ** 2) / (spacecraft.mass * WGS84.mu);
    // So do firings that keep to one place on the orbit.
    const piled = spacecraft.limits
      ? Math.min(MOST_ECCENTRICITY, (2 * (options.envelope?.deltaV ?? Infinity)) / speed)
      : 0;
    const earthTurn =
      (2.4 * (this.eccentricity + Math.min(kick + piled, 0.05)) * WGS84.rotationRate * this.meanRadius) /
      speed;
    this.wobble = STEADY_WOBBLE + earthTurn * WGS84.radius;
    this.thruster = needsSchedule(options) ? new Thruster(this) : undefined;
  }

  from(origin: MeanState, options: ModelOptions, burns: number): PreciseModel {
    return new PreciseModel(this.propagator, options, origin, this.burnsBefore + burns, this.measured);
  }

  with(change: Partial<ModelOptions>): PreciseModel {
    return this.from(this.origin, { ...this.options, ...change }, 0);
  }

  /** The same satellite, further along its orbit by a distance, and faster by a circular speed. */
  shifted(lead: number, speed: number): PreciseModel {
    const origin = new MeanState().copy(this.origin);
    origin.argumentOfLatitude += lead / this.meanRadius;
    origin.speed += speed;
    origin.dragGrowth = 0;
    return this.from(origin, this.options, 0);
  }

  remeasured(): PreciseModel {
    return new PreciseModel(
      this.propagator,
      { ...this.options, gain: undefined },
      this.origin,
      this.burnsBefore,
      this.origin,
    );
  }

  course(signedDeltaV: number): Course {
    const { thruster } = this;
    return thruster && (signedDeltaV !== 0 || this.options.owed)
      ? new ScheduledCourse(this, thruster, signedDeltaV)
      : new PreciseCourse(this, signedDeltaV);
  }

  /** The rocket equation sets the duration, which makes the acceleration thrust over the burn's mean mass. */
  private burn(change: number, burntBefore: number): SizedBurn {
    if (Math.abs(change) < SAME_SPEED) return NO_BURN;
    const { mass, thrust, exhaustSpeed } = this.options.spacecraft;
    const flow = thrust / exhaustSpeed;
    const deltaV = -change / this.speedPerDeltaV;
    const left = 1 - (flow * burntBefore) / mass;
    const duration = (left * propellantFor(this.options.spacecraft, Math.abs(deltaV))) / flow;
    return { duration, acceleration: deltaV / duration, change };
  }

  burnsFor(signedDeltaV: number): [SizedBurn, SizedBurn] {
    const { speeds } = this;
    const change = signedDeltaV * this.speedPerDeltaV;
    const { owed } = this.options;
    if (owed !== undefined) {
      const now = this.burn(-change, 0);
      return [
        now,
        this.options.ending === 'stay'
          ? NO_BURN
          : this.burn(change - owed * this.speedPerDeltaV, now.duration),
      ];
    }
    const coastSpeed = speeds.coast(change);
    const first = this.burn(coastSpeed - speeds.initial, 0);
    return [first, this.burn(speeds.end(change) - coastSpeed, first.duration)];
  }

  advance(state: MeanState, duration: number, change: number): void {
    this.propagator.secular.advance(state, duration, change);
  }

  settle(state: MeanState): void {
    this.propagator.secular.settle(state);
  }

  thrust(state: MeanState, effect: BurnEffect): void {
    this.propagator.thrust(state, effect);
  }

  describe(state: MeanState, coast: number, out: OrbitSnapshot): void {
    this.propagator.describe(state, coast, out);
  }

  phaseOf(state: MeanState, speed: number, out: Phase): void {
    const before = state.speed;
    this.propagator.phaseOf(this.propagator.finish(state), speed + state.speed - before, out);
  }

  groundOf(state: MeanState, speed: number, out: GroundPoint): void {
    const [c, before] = [cartesian, state.speed];
    this.propagator.earthFixedOf(this.propagator.finish(state), speed + state.speed - before, c);
    out.setUnder(WGS84, c[0], c[1], c[2], c[3], c[4], c[5]);
  }

  radiusOf(state: MeanState): number {
    return this.radiusAtSpeed(this.propagator.finish(state).speed);
  }

  radiusAtSpeed(speed: number): number {
    return WGS84.mu / (speed * speed);
  }

  /** With the frozen part added in whatever direction makes it largest, or left out as a TLE's is. */
  eccentricityOf({ freeEccentricityX: x, freeEccentricityY: y }: MeanState): number {
    const { anchor, frozenEccentricity } = this.propagator;
    return Math.sqrt(x * x + y * y) + (anchor ? 0 : Math.abs(frozenEccentricity));
  }

  errorOf(state: MeanState): ModelError {
    return modelError(state.age, state.dragDistance, this);
  }

  upkeepOver(from: number, duration: number, speed: number): number {
    const { upkeep, upkeepHistory } = this;
    if (!upkeep) return 0;
    return (
      upkeep.at(speed) * duration * (upkeepHistory?.over(from, duration, upkeep.altitudeAt(speed)).mean ?? 1)
    );
  }

  deltaVToCoastAt(meanRadius: number): number {
    if (this.options.owed !== undefined)
      return Math.abs(Math.sqrt(WGS84.mu / meanRadius) - this.origin.speed);
    return this.speeds.changeToCoastAt(Math.sqrt(WGS84.mu / meanRadius)) / this.speedPerDeltaV;
  }

  deltaVWithin(duration: number): number {
    const { mass, thrust, exhaustSpeed } = this.options.spacecraft;
    const burnt = (thrust * (this.thruster?.mostFiringIn(duration) ?? duration)) / (exhaustSpeed * mass);
    const deltaV = burnt >= 1 ? Infinity : -1.000001 * exhaustSpeed * Math.log1p(-burnt);
    return this.options.ending === 'return-after' ? 2 * deltaV : deltaV;
  }
}
