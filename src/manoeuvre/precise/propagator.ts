import type { SatRec } from 'satellite.js';
import type { Atmosphere } from '../../astro/atmosphere';
import { WGS84 } from '../../astro/earth';
import type { Elements } from '../../astro/elements';
import { satrecToElements } from '../../astro/orbit';
import { gmst, type Instant } from '../../astro/time';
import { clamp, UnitCircle } from '../../common/maths';
import { DAY } from '../../common/units';
import type { BurnEffect, OrbitSnapshot } from '../firings/dynamics';
import { MeanState, Pose } from '../mean-state';
import { Phase } from '../model';
import { dragPerBallistic, DragProfile } from './drag';
import { OrbitHarmonics } from './harmonics';
import { frozenEccentricity, secularRates } from './rates';
import { SecularMotion } from './secular-motion';
import { Sgp4Anchor } from './sgp4-anchor';
import { type Cartesian, ShortPeriod } from './short-period';
import { Tesserals } from './tesseral';

/** The closed form for decay is trusted until an orbit has used this share of its life. */
const TRUSTED_LIFE = 0.75;

/** Thicker air to come shortens that life, and is looked for this far ahead. */
const WEATHER_AHEAD = 30 * DAY;
/** Lagrange's equations divide by sin i, though the results have a limit on the equator. */
const LEAST_TILT = 1e-5;

const phase = new Phase();
const circle = new UnitCircle();
const pose = new Pose();
const unmanoeuvred = new MeanState();
const described = new MeanState();

/** The mean of e^(z·cos u) round an orbit, from z². The series holds to z = 3. */
const besselI0 = (z2: number): number => 1 + z2 * (1 / 4 + z2 * (1 / 64 + z2 * (1 / 2304 + z2 / 147_456)));

/** The precise model's account of one orbit: how its mean state moves, and where that puts the satellite. */
export class MeanPropagator {
  private readonly shortPeriod: ShortPeriod;
  readonly frozenEccentricity: number;
  /** The motion that SGP4 stands in for: it knows nothing of the weather. */
  private readonly inSteadyAir: SecularMotion;
  private readonly withoutWaves: SecularMotion;
  /** How long after `reference` the decay can be followed. */
  private readonly life: number;

  private constructor(
    readonly epoch: Instant,
    /** At the epoch. */
    readonly mean: Elements,
    readonly secular: SecularMotion,
    /** A state of the satellite left alone, from which the others follow. */
    private readonly reference: MeanState,
    readonly anchor: Sgp4Anchor | undefined,
  ) {
    this.shortPeriod = new ShortPeriod(mean.inclination);
    this.frozenEccentricity = anchor?.frozenEccentricity ?? frozenEccentricity(mean);
    this.inSteadyAir = secular.history
      ? new SecularMotion(secular.rates, secular.decay, secular.tesserals)
      : secular;
    this.withoutWaves = secular.tesserals
      ? new SecularMotion(secular.rates, secular.decay, undefined, secular.history)
      : secular;
    secular.settle(reference);
    this.life = this.lifeAt(reference.speed);
  }

  /** How long the decay can be followed from a circular speed. */
  lifeAt(speed: number): number {
    const { decay, history } = this.secular;
    if (!decay) return Infinity;
    const steady = TRUSTED_LIFE / Math.abs(decay.growthAt(speed) * decay.at(speed));
    const ahead = Math.min(steady, WEATHER_AHEAD);
    return steady / Math.max(1, history?.over(this.reference.age, ahead, decay.altitudeAt(speed)).mean ?? 1);
  }

  /**
   * @param ballistic Effective area over mass; zero for no decay.
   * @param wholeField False leaves gravity at J₂ to J₄.
   */
  static fromElements(
    mean: Elements,
    epoch: Instant,
    ballistic: number,
    atmosphere: Atmosphere,
    wholeField = true,
  ): MeanPropagator {
    const tilted = { ...mean, inclination: clamp(mean.inclination, LEAST_TILT, Math.PI - LEAST_TILT) };
    const harmonics = wholeField ? new OrbitHarmonics(mean.radius, tilted.inclination) : undefined;
    const rates = secularRates(tilted, harmonics);
    const tesserals = harmonics && new Tesserals(tilted, harmonics, rates);
    const air = atmosphere.before(epoch);
    const decay = ballistic ? new DragProfile(mean, ballistic * dragPerBallistic(mean, air), air) : undefined;
    const state = new MeanState();
    state.speed = Math.sqrt(WGS84.mu / mean.radius);
    state.nodeLongitude = mean.raan - gmst(epoch);
    state.argumentOfLatitude = mean.argumentOfLatitude;
    state.freeEccentricityX = mean.eccentricityX;
    state.freeEccentricityY = mean.eccentricityY - frozenEccentricity(mean);
    tesserals?.begin(state);
    return new MeanPropagator(
      epoch,
      mean,
      new SecularMotion(rates, decay, tesserals, decay?.historyIn(atmosphere, epoch)),
      state,
      undefined,
    );
  }

  /** SGP4 knows no tesseral terms, so neither does this. Its drag is matched to SGP4's at `age`; or, if the air
   * changes, at the epoch, where B* sets the level that the weather then scales. */
  static fromSgp4(
    satrec: SatRec,
    epoch: Instant,
    age: number,
    decays: boolean,
    atmosphere: Atmosphere,
  ): MeanPropagator {
    const mean = satrecToElements(satrec);
    const anchor = new Sgp4Anchor(satrec, epoch, decays);
    const state = anchor.stateAt(atmosphere.weather ? 0 : age, new MeanState());
    const then = { ...mean, radius: WGS84.mu / state.speed ** 2 };
    const decay = state.drag ? new DragProfile(then, state.drag, atmosphere.before(epoch)) : undefined;
    return new MeanPropagator(
      epoch,
      mean,
      new SecularMotion(secularRates(mean), decay, undefined, decay?.historyIn(atmosphere, epoch)),
      state,
      anchor,
    );
  }

  /** The age past which an unmanoeuvred satellite has decayed too far to follow. */
  get lastAge(): number {
    return this.reference.age + this.life;
  }

  /** The satellite left alone, before any anchoring to SGP4. */
  unmanoeuvredAt(age: number, out: MeanState): MeanState {
    out.copy(this.reference);
    this.secular.advance(out, age - out.age, 0);
    return out;
  }

  /** Flies a burn that comes in firings, with what their eccentricity does to the rates and to the drag. */
  thrust(state: MeanState, { span, change, kickX, kickY }: BurnEffect): void {
    const { decay } = this.secular;
    const { freeEccentricityX: x, freeEccentricityY: y, addedEccentricity2, dragFactor } = state;
    const along = x * kickX + y * kickY;
    const kick2 = kickX * kickX + kickY * kickY;
    let meanFactor = 1;
    let endFactor = 1;
    if (decay) {
      // Drag feels the frozen eccentricity as well.
      const turn = state.perigeeTurn + (span * this.secular.rates.perigee.at(state.speed)) / 2;
      const { cos, sin } = circle.set(turn);
      const wholeX = x + this.frozenEccentricity * sin;
      const wholeY = y + this.frozenEccentricity * cos;
      const before = wholeX * wholeX + wholeY * wholeY;
      const wholeAlong = wholeX * kickX + wholeY * kickY;
      // The radius over the scale height, squared.
      const sharpness2 = ((state.speed * decay.growthAt(state.speed)) / 2) ** 2;
      const lift = besselI0(sharpness2 * before);
      meanFactor = besselI0(sharpness2 * (before + wholeAlong + kick2 / 3)) / lift;
      endFactor = besselI0(sharpness2 * (before + 2 * wholeAlong + kick2)) / lift;
    }
    state.addedEccentricity2 += along + kick2 / 3;
    state.dragFactor *= meanFactor;
    state.dragGrowth = 0;
    if (span > 0) this.secular.advance(state, span, change);
    else state.speed += change;
    state.addedEccentricity2 = addedEccentricity2 + 2 * along + kick2;
    state.dragFactor = dragFactor * endFactor;
    state.freeEccentricityX += kickX;
    state.freeEccentricityY += kickY;
  }

  /** The orbit after a coast. It leaves out what the gravity field's waves do meanwhile, which is a second or two. */
  describe(from: MeanState, coast: number, out: OrbitSnapshot): void {
    const { decay, history, rates } = this.secular;
    const state = described.copy(from);
    this.withoutWaves.advance(state, coast, 0);
    this.finish(state);
    const { speed } = state;
    this.phaseOf(state, speed, out);
    out.speed = speed;
    out.perigeeTurn = state.perigeeTurn;
    out.perigeeRate = rates.perigee.at(speed);
    out.freeEccentricityX = state.freeEccentricityX;
    out.freeEccentricityY = state.freeEccentricityY;
    out.drag = decay
      ? decay.at(speed) *
        state.dragFactor *
        (history?.over(state.age, 2 * DAY, decay.altitudeAt(speed)).mean ?? 1)
      : 0;
    out.dragGrowth = decay ? decay.growthAt(speed) : 0;
  }

  /** Completes a state that `secular` has carried to its time. It cannot be carried further afterwards. */
  finish(state: MeanState): MeanState {
    if (!this.anchor) return state;
    this.inSteadyAir.advance(
      unmanoeuvred.copy(this.reference),
      Math.min(state.age, this.lastAge) - this.reference.age,
      0,
    );
    this.anchor.correct(state, unmanoeuvred);
    return state;
  }

  /** @param speed The circular speed to take the rates at. */
  phaseOf(state: MeanState, speed: number, out: Phase): void {
    const { rates, tesserals } = this.secular;
    out.nodeLongitude = state.nodeLongitude;
    out.nodeLongitudeRate = rates.raan.at(speed) - WGS84.rotationRate;
    out.argumentOfLatitude = state.argumentOfLatitude;
    out.argumentRate = rates.argument.at(speed);
    out.rateDoubt = 0;
    out.bend = (3 * Math.abs(state.drag) * speed * speed) / WGS84.mu;
    tesserals?.addDrift(state, out);
  }

  earthFixedOf(state: MeanState, speed: number, out: Cartesian): void {
    this.phaseOf(state, speed, phase);
    const { cos, sin } = circle.set(state.perigeeTurn);
    pose.radius = WGS84.mu / (state.speed * state.speed);
    pose.eccentricityX = cos * state.freeEccentricityX - sin * state.freeEccentricityY;
    pose.eccentricityY =
      sin * state.freeEccentricityX + cos * state.freeEccentricityY + this.frozenEccentricity;
    pose.nodeLongitude = phase.nodeLongitude;
    pose.argumentOfLatitude =
      phase.argumentOfLatitude + (this.anchor?.longPeriodShift ?? 0) * pose.eccentricityX;
    pose.tilt = pose.swing = pose.advance = 0;
    this.secular.tesserals?.addWaves(state, pose);
    this.shortPeriod.toEarthFixed(pose, phase.argumentRate, phase.nodeLongitudeRate, out);
  }
}
