import { WGS84 } from '../../astro/earth';
import { ORBIT_LIMITS } from '../../astro/orbit';
import { shadowAngle, SunFromOrbit } from '../../astro/shadow';
import { clamp, wrapTurn } from '../../common/maths';
import { DAY, DEGREE, TURN } from '../../common/units';
import type { ThrusterLimits } from '../spacecraft';
import { type Dynamics, OrbitSnapshot, type SizedBurn } from './dynamics';
import { chooseRhythm, type Extremes, NOON_DRIFT, type Rhythm, type Slot, slotOf } from './rhythm';

const NO_LIMITS: ThrusterLimits = { maxBurn: Infinity, minGap: 0, dutyCycle: 1, sunlitOnly: false };
/** The closed form's series in eccentricity hold to here. */
export const MOST_ECCENTRICITY = 0.025;
/** A revolution may be counted by Kepler's law or from node to node, which differ by less than this share. */
const PERIOD_DOUBT = 0.002;
/** In seconds, at each end of the sunlit arc: for the rhythm's stray from noon, and the model's own error. */
const SHADOW_MARGIN = 30;
/** A train of equal slots strays from noon by at most this many seconds, as thrust changes the period. */
const MOST_STRAY = 10;
/** More in one slot would move the satellite off the place that the slot was timed for. */
const MOST_SLOT_DELTA_V = 20;
/** A rhythm is chosen for a manoeuvre that changes the circular speed by this much, and then kept for every ΔV. */
const TYPICAL_CHANGE = 15;
/** Sun angles are looked at daily, for this long at most. Further off, the Sun is taken to be in the plane. */
const LONGEST_FORECAST = 400 * DAY;

/** One satellite's thruster on its orbit: its rhythm, and the slots that the rhythm gives each manoeuvre. */
export class Thruster {
  readonly rhythm: Rhythm;
  readonly sun: SunFromOrbit;
  /** The orbit at the start. */
  readonly initial = new OrbitSnapshot();
  /** How many slots that keep their place on the orbit may be timed as one train. */
  readonly trainSlots: number;
  /** The argument of latitude of the first noon that the satellite meets, or has only just passed. */
  readonly firstNoon: number;
  /** The most by which the slots' own drift round the orbit lengthens a cycle, as a share of it. */
  readonly placeDrift: number;
  private readonly limits: ThrusterLimits;
  private readonly acceleration: number;
  /** How long the shadow and the decay have to be allowed for. */
  private readonly horizon: number;
  /** The least |β| until then, for the satellite left alone. */
  private readonly leastBeta: number;
  private gentlest: Slot | undefined = undefined;

  constructor(readonly model: Dynamics) {
    const { spacecraft, envelope, ending } = model.options;
    const { initial } = this;
    model.describe(model.origin, 0, initial);
    this.limits = spacecraft.limits ?? NO_LIMITS;
    this.acceleration = spacecraft.thrust / spacecraft.mass;
    this.sun = new SunFromOrbit(model.inclination);
    const { noon } = this.sun.set(model.options.start, initial.nodeLongitude);
    this.firstNoon = initial.argumentOfLatitude - 1 + wrapTurn(noon - initial.argumentOfLatitude + 1);
    // A burn after the flyover is no longer than the one before it. The way to another orbit may take any time.
    const toAnother = typeof ending === 'number';
    this.horizon = Math.max(
      (ending === 'return-after' ? 2.1 : 1.02) * (envelope?.duration ?? Infinity) + DAY,
      toAnother ? 90 * DAY : 0,
    );
    this.leastBeta = this.limits.sunlitOnly && !toAnother ? this.forecastBeta() : 0;
    const most = Math.min(envelope?.deltaV ?? Infinity, this.acceleration * this.horizon, initial.speed / 4);
    const shaded = this.limits.sunlitOnly && this.shadowFor(initial.speed + most, most) > 0;
    const typical = this.extremes(initial.speed, initial.speed + TYPICAL_CHANGE, TYPICAL_CHANGE);
    this.rhythm = chooseRhythm(this.limits, shaded, typical);
    this.placeDrift = shaded ? NOON_DRIFT : Math.abs(initial.perigeeRate / initial.argumentRate);
    const { cycle, length } = slotOf(this.rhythm, this.limits, typical);
    const shortening = (3 * this.acceleration * length * this.rhythm.firings * cycle) / initial.speed;
    this.trainSlots = Math.floor(
      clamp(1 + 4 * Math.sqrt(MOST_STRAY / shortening) || 1, 1, Math.max(1, DAY / cycle)),
    );
  }

  private forecastBeta(): number {
    if (!(this.horizon <= LONGEST_FORECAST)) return 0;
    const { nodeLongitude, nodeLongitudeRate } = this.initial;
    const betas = Array.from(
      { length: Math.ceil(this.horizon / DAY) + 1 },
      (_, day) =>
        this.sun.set(this.model.options.start + day * DAY, nodeLongitude + nodeLongitudeRate * day * DAY)
          .beta,
    );
    return Math.max(0, Math.min(...betas), -Math.max(...betas));
  }

  /** The circular speed that decay may add before the horizon, at its rate on the lowest orbit. */
  private decayFrom(fastest: number): number {
    const { drag, dragGrowth, speed } = this.initial;
    const decay =
      drag > 0
        ? drag * Math.exp(dragGrowth * (fastest - speed)) * Math.min(this.horizon, LONGEST_FORECAST)
        : 0;
    return Math.min(decay, Math.max(0, Math.sqrt(WGS84.mu / (WGS84.radius + ORBIT_LIMITS.lowest)) - fastest));
  }

  private eccentricityAfter(deltaV: number): number {
    const { model, initial } = this;
    const added = Math.min(MOST_ECCENTRICITY, (2 * deltaV) / initial.speed);
    return model.eccentricity + Math.abs(model.frozenEccentricity) + added;
  }

  /** The widest shadow that a manoeuvre can meet, as an angle. Its coast moves the plane, and so the Sun's angle. */
  private shadowFor(fastest: number, deltaV: number): number {
    const { model, initial } = this;
    const decay = this.decayFrom(fastest);
    const nodeRate = Math.abs(initial.nodeLongitudeRate + model.earth.rotationRate);
    const moved = this.leastBeta && (7 * nodeRate * this.horizon * (deltaV + decay)) / initial.speed;
    const radius = (WGS84.mu / (fastest + decay) ** 2) * (1 - this.eccentricityAfter(deltaV));
    return shadowAngle(radius, Math.max(0, this.leastBeta - moved - 0.3 * DEGREE));
  }

  /** @param deltaV The largest change of circular speed in one direction. */
  private extremes(slowest: number, fastest: number, deltaV: number): Extremes {
    const periodAt = (speed: number): number => (TURN * WGS84.mu) / (speed * speed * speed);
    const shortestPeriod = periodAt(fastest + this.decayFrom(fastest)) * (1 - PERIOD_DOUBT);
    // On an eccentric orbit the satellite is up to 2e ahead of its mean place, or behind.
    const dark = this.limits.sunlitOnly
      ? this.shadowFor(fastest, deltaV) + 4 * this.eccentricityAfter(deltaV)
      : 0;
    return {
      shortestPeriod,
      longestPeriod: periodAt(slowest) * (1 + PERIOD_DOUBT),
      sunlit: shortestPeriod * (1 - dark / TURN) - 2 * SHADOW_MARGIN,
      mostFiring: MOST_SLOT_DELTA_V / this.acceleration,
    };
  }

  slotFor(first: SizedBurn, last: SizedBurn): Slot {
    const { speed } = this.initial;
    const [coast, end] = [first.change, first.change + last.change];
    const [least, most] = [Math.min(0, coast, end), Math.max(0, coast, end)];
    return slotOf(this.rhythm, this.limits, this.extremes(speed + least, speed + most, most - least));
  }

  /** The share by which a slot fires less than that of the gentlest manoeuvre, since more ΔV meets wider extremes. */
  lossIn({ length, cycle }: Slot): number {
    if (cycle === Infinity) return 0;
    const gentlest = (this.gentlest ??= this.slotFor(...this.model.burnsFor(this.model.minDeltaV)));
    const stretch = this.rhythm.anchor === 'clock' ? cycle / gentlest.cycle : 1;
    return Math.max(0, (stretch * gentlest.length) / length - 1);
  }

  /** No manoeuvre fires for longer than this within a duration. */
  mostFiringIn(duration: number): number {
    const { cycle, length } = slotOf(
      this.rhythm,
      this.limits,
      this.extremes(this.initial.speed, this.initial.speed, 0),
    );
    const slots = cycle === Infinity ? Infinity : (1.02 * duration) / cycle + 2;
    return clamp(slots * length * this.rhythm.firings, 0, Math.max(0, duration));
  }
}
