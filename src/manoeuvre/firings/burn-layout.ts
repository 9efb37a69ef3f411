import { quickCos, quickExp, quickSin, wrapSigned } from '../../common/maths';
import { TURN } from '../../common/units';
import type { FiringTrain } from '../firing-train';
import { type BurnEffect, OrbitSnapshot, type SizedBurn } from './dynamics';
import type { Slot } from './rhythm';
import type { Thruster } from './thruster';

/** A train of more ΔV than this, in m/s, is cut up, since the orbit is taken to change little during one. */
const MOST_TRAIN_DELTA_V = 6;
/** A burn that needs more trains than this would take decades. */
const MOST_TRAINS = 20_000;
/** In seconds: a slot that the last one's rest delays by more than this has lost its place, and is passed over. */
const MOST_LATENESS = 12;

/** In seconds: rounding must not leave a sliver for another slot. */
const NOTHING_LEFT = 1e-6;

/** The mean cosine of `count` angles that are centred on zero, and twice `half` apart. */
function combMean(count: number, half: number): number {
  if (count === 1) return 1;
  const sine = quickSin(half);
  return Math.abs(sine) < 1e-4
    ? quickCos(count * half) / quickCos(half)
    : quickSin(count * half) / (count * sine);
}

const sinc = (x: number): number => (Math.abs(x) < 1e-6 ? 1 : quickSin(x) / x);

/**
 * Lays one burn out in a thruster's slots, and sums what the firings do. Each train is summed in closed form,
 * on a rough copy of the orbit that is carried along only to place the next. Reused, for hot loops.
 */
export class BurnLayout {
  /** Set this to the orbit at or near the burn's beginning before each call. It is used up. */
  readonly orbit = new OrbitSnapshot();
  /** Set to have the trains listed, with times from the start of the manoeuvre. */
  trains: FiringTrain[] | undefined = undefined;
  /** Firing after this time is left out, to give the state part of the way through. */
  until = Infinity;

  private thruster!: Thruster;
  private slot!: Slot;
  private effect!: BurnEffect;
  /** Seconds of firing: still to lay out, and done. */
  private left = 0;
  private fired = 0;
  /** The change of circular speed in the burn's first second, and the share of the mass that goes in it. */
  private changeRate = 0;
  private burnRate = 0;
  /** The change, summed with the first and second powers of the time since `origin`. */
  private moment1 = 0;
  private moment2 = 0;
  private origin = 0;
  private firstSpeed = 0;

  /** @param firedBefore Seconds of firing by the manoeuvre's earlier burn. */
  prepare(thruster: Thruster, slot: Slot, burn: SizedBurn, firedBefore: number, effect: BurnEffect): this {
    const { burnRate } = thruster.model;
    this.thruster = thruster;
    this.slot = slot;
    this.effect = effect;
    this.burnRate = burnRate / (1 - burnRate * firedBefore);
    this.changeRate = burn.change / this.gainBy(burn.duration);
    this.left = burn.duration;
    this.fired = this.moment1 = this.moment2 = effect.change = effect.kickX = effect.kickY = effect.span = 0;
    this.origin = effect.start = effect.end = effect.centre = this.orbit.time;
    this.firstSpeed = this.orbit.speed;
    return this;
  }

  /** The rocket equation, in seconds of firing at the first mass. */
  private gainBy(fired: number): number {
    const burnt = this.burnRate * fired;
    return burnt < 1e-3
      ? fired * (1 + burnt * (1 / 2 + burnt * (1 / 3 + burnt / 4)))
      : -Math.log1p(-burnt) / this.burnRate;
  }

  private dragAt(speed: number): number {
    const { drag, dragGrowth } = this.orbit;
    return drag && drag * quickExp(Math.min(5, dragGrowth * (speed - this.firstSpeed)));
  }

  /** Mean motion goes as the cube of the circular speed. */
  private rateAt(speed: number): number {
    const ratio = speed / this.firstSpeed;
    return this.orbit.argumentRate * ratio * ratio * ratio;
  }

  /** The node's drift goes as the seventh power. */
  private nodeRateAt(speed: number): number {
    const { rotationRate } = this.thruster.model.earth;
    return (this.orbit.nodeLongitudeRate + rotationRate) * (7 * (speed / this.firstSpeed) - 6) - rotationRate;
  }

  private coastTo(time: number): void {
    const { orbit } = this;
    const step = time - orbit.time;
    const decay = this.dragAt(orbit.speed) * step;
    orbit.argumentOfLatitude += this.rateAt(orbit.speed + decay / 2) * step;
    orbit.nodeLongitude += this.nodeRateAt(orbit.speed + decay / 2) * step;
    orbit.perigeeTurn += orbit.perigeeRate * step;
    orbit.speed += decay;
    orbit.time = time;
  }

  private sum(
    start: number,
    length: number,
    count: number,
    period: number,
    repeats: number,
    pitch: number,
  ): void {
    const { orbit, effect } = this;
    const { model } = this.thruster;
    const firing = length * count * repeats;
    const extent = length + (count - 1) * period + (repeats - 1) * pitch;
    const span2 =
      length * length + (count * count - 1) * period * period + (repeats * repeats - 1) * pitch * pitch;
    const span = Math.sqrt(span2);
    let change = this.changeRate * (this.gainBy(this.fired + firing) - this.gainBy(this.fired));
    this.coastTo(start + extent / 2);
    if (!model.circular) {
      const rate = this.rateAt(orbit.speed + change / 2) - orbit.perigeeRate;
      const argument = orbit.argumentOfLatitude + (change * rate * span) / (2 * orbit.speed);
      const once =
        sinc((rate * length) / 2) *
        combMean(count, (rate * period) / 2) *
        combMean(repeats, (rate * pitch) / 2);
      const twice = sinc(rate * length) * combMean(count, rate * period) * combMean(repeats, rate * pitch);
      const cos = quickCos(argument - orbit.perigeeTurn);
      const sin = quickSin(argument - orbit.perigeeTurn);
      const sinU = quickSin(argument);
      const kick = (-2 * change * once) / (orbit.speed + change / 2);
      const eccentric =
        orbit.freeEccentricityX * cos +
        orbit.freeEccentricityY * sin +
        kick / 2 +
        model.frozenEccentricity * sinU;
      // Thrust does more work where the satellite is faster, and firings at one place keep meeting the same speed.
      change *= 1 + eccentric * once + model.speedRipple * (1 - 2 * sinU * sinU) * twice;
      orbit.freeEccentricityX += kick * cos;
      orbit.freeEccentricityY += kick * sin;
      effect.kickX += kick * cos;
      effect.kickY += kick * sin;
    }
    // The spacecraft is lighter in the later firings.
    const centre = orbit.time + (this.burnRate * firing * span) / 12 - this.origin;
    orbit.speed += change;
    effect.change += change;
    this.moment1 += change * centre;
    this.moment2 += change * (centre * centre + span2 / 12);
    if (this.fired === 0) effect.start = start;
    effect.end = start + extent;
    this.fired += firing;
    this.trains?.push({ start, length, count, period, repeats, pitch });
  }

  /** Fires the slot that opens at `start`, from `from` seconds of its firing on, and no more than is left. */
  private fillSlot(start: number, from: number): void {
    const { length, pitch } = this.slot;
    const { firings } = this.thruster.rhythm;
    // `from` is often a whole number of firings, and rounding must not then cost one more.
    let k = Math.floor((from + NOTHING_LEFT) / length);
    let into = from - k * length > NOTHING_LEFT ? from - k * length : 0;
    while (k < firings && this.left > NOTHING_LEFT) {
      const begin = start + (k && k * pitch) + into;
      const room = Math.min(this.left, this.until - begin);
      const inTime =
        begin + length > this.until ? 0 : 1 + Math.floor((this.until - begin - length) / (pitch || length));
      const whole =
        into > 0 || length > this.left ? 0 : Math.min(firings - k, Math.floor(this.left / length), inTime);
      const each = whole > 0 ? length : Math.min(length - into, room);
      if (!(each > 0)) return void (this.left = 0);
      this.sum(begin, each, 1, 0, Math.max(1, whole), pitch);
      this.left -= each * Math.max(1, whole);
      k += Math.max(1, whole);
      into = 0;
    }
  }

  /** Fires up to `count` slots, the first from `skip` seconds of its firing on. */
  private fillSlots(start: number, period: number, count: number, skip: number): void {
    const { length, pitch } = this.slot;
    const { firings } = this.thruster.rhythm;
    const first = skip > 0 ? 1 : 0;
    if (first) this.fillSlot(start, skip);
    const inTime = Math.floor((this.until - start - length - (firings - 1) * pitch) / period) + 1;
    const whole = Math.max(
      0,
      Math.min(Math.min(count, inTime) - first, Math.floor(this.left / (length * firings))),
    );
    if (whole > 0) {
      this.sum(start + first * period, length, whole, period, firings, pitch);
      this.left -= whole * length * firings;
    }
    if (first + whole < count && this.left > NOTHING_LEFT) this.fillSlot(start + (first + whole) * period, 0);
  }

  private finish(): void {
    const { effect } = this;
    effect.complete = this.left <= NOTHING_LEFT;
    if (effect.change === 0) return;
    const centre = this.moment1 / effect.change;
    effect.centre = this.origin + centre;
    effect.span = Math.sqrt(12 * Math.max(0, this.moment2 / effect.change - centre * centre));
  }

  /** Slots by the clock. The first opens at `start`, and is fired from `skip` seconds on. */
  byClock(start: number, skip: number): void {
    const { cycle, length } = this.slot;
    if (cycle === Infinity) this.fillSlot(start, 0);
    else {
      const count = Math.max(1, Math.floor(MOST_TRAIN_DELTA_V / Math.abs(this.changeRate * length)));
      for (let k = 0; k < MOST_TRAINS && this.left > NOTHING_LEFT; k++)
        this.fillSlots(start + k * count * cycle, cycle, count, k ? 0 : skip);
    }
    this.finish();
  }

  /** The argument of latitude that slots are centred on at a time, without a jump from `near`. */
  private placeAt(time: number, near: number): number {
    const { orbit, thruster } = this;
    const { initial, model, rhythm, sun } = thruster;
    if (rhythm.anchor === 'orbit') {
      const firstCentre = (model.options.delay ?? 0) + this.slot.length / 2;
      return (
        initial.argumentOfLatitude +
        initial.argumentRate * firstCentre +
        initial.perigeeRate * (time - firstCentre)
      );
    }
    const node = orbit.nodeLongitude + this.nodeRateAt(orbit.speed) * (time - orbit.time);
    return near + wrapSigned(sun.set(model.options.start + time, node).noon - near);
  }

  /**
   * Slots that keep their place on the orbit.
   * @param begin With `exactly`, no firing comes before this. Otherwise the burn begins as far through its slot as
   *   this is through its cycle, so that it moves smoothly, though it may then begin a little sooner.
   */
  byOrbit(begin: number, exactly: boolean): void {
    const { orbit, thruster, slot } = this;
    const { revolutions, firings } = thruster.rhythm;
    const { trainSlots } = thruster;
    const [turn, firing, width] = [
      TURN * revolutions,
      firings * slot.length,
      (firings - 1) * slot.pitch + slot.length,
    ];
    this.coastTo(begin);
    // Slots are counted from the first that the satellite meets after the start.
    let place = this.placeAt(begin, thruster.firstNoon);
    let index = Math.round((orbit.argumentOfLatitude - place) / turn);
    const through = (orbit.argumentOfLatitude - place) / turn - index + 0.5;
    let skip = exactly ? 0 : through * firing;
    let [placedAt, notBefore, first] = [begin, -Infinity, true];
    for (let k = 0; k < MOST_TRAINS && this.left > NOTHING_LEFT; k++) {
      const near = orbit.time + (place + index * turn - orbit.argumentOfLatitude) / this.rateAt(orbit.speed);
      const duration = (trainSlots * turn) / this.rateAt(orbit.speed);
      const next = this.placeAt(near + duration, place);
      const placeRate = (next - place) / (near + duration - placedAt);
      const drag = this.dragAt(orbit.speed);
      const toCentre = place + placeRate * (near - placedAt) + index * turn - orbit.argumentOfLatitude;
      const centre = orbit.time + toCentre / this.rateAt(orbit.speed + (drag * (near - orbit.time)) / 2);
      const coasting =
        turn / (this.rateAt(orbit.speed + drag * (near - orbit.time + duration / 2)) - placeRate);
      // Each slot's thrust shortens the cycles after it. The train is the straight line that best fits that parabola.
      const shortening = (3 * this.changeRate * firing * coasting) / orbit.speed;
      const opens = centre - width / 2 + (shortening * (trainSlots - 1) ** 2) / 16;
      if (exactly && first) {
        const late = Math.max(0, begin - opens);
        skip = Math.floor(late / slot.pitch) * slot.length + Math.min(slot.length, late % slot.pitch);
      }
      if (opens < notBefore - MOST_LATENESS || skip >= firing) {
        index++;
        skip = 0;
        continue;
      }
      const period = Math.max(slot.cycle, coasting - shortening * (trainSlots / 2 - skip / firing));
      const start = Math.max(opens, notBefore);
      this.fillSlots(start, period, trainSlots, skip);
      notBefore = start + (trainSlots - 1) * period + slot.cycle;
      place = next;
      placedAt = near + duration;
      index += trainSlots;
      skip = 0;
      first = false;
    }
    this.finish();
  }
}
