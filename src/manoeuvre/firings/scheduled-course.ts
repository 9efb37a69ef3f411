import type { GroundPoint } from '../../astro/geodesy';
import { sum } from '../../common/maths';
import { HOUR, TURN } from '../../common/units';
import type { FiringTrain, PlannedBurn } from '../firing-train';
import { MeanState } from '../mean-state';
import {
  type Course,
  type Ending,
  gainAt,
  type Model,
  type ModelError,
  optionsAfter,
  type Phase,
  type ThrustGain,
} from '../model';
import { BurnLayout } from './burn-layout';
import { BurnEffect, type Dynamics, type SizedBurn } from './dynamics';
import type { Slot } from './rhythm';
import type { Thruster } from './thruster';

const layout = new BurnLayout();
const state = new MeanState();
const partial = new BurnEffect();
/** A burn that keeps its place on the orbit is begun early by this share of its span, as its cycle is only estimated. */
const SPAN_DOUBT = 0.003;
/** In seconds. */
const SAME_ARRIVAL = 0.06;

/**
 * Thrust, coast, thrust, with each burn laid out as firings within the thruster's limits. The first burn takes the
 * earliest slots. The last takes the latest that end before the quiet time, or the earliest after it.
 *
 * For an arrival too soon for the burns, the methods give the soonest flight that fits, wound back. That cannot be
 * flown, but keeps u monotonic in ΔV, so the search can bracket the edge.
 */
export class ScheduledCourse implements Course {
  readonly firstBurn: SizedBurn;
  readonly lastBurn: SizedBurn;
  readonly earliestArrival: number;
  private readonly slot: Slot;
  private readonly first = new BurnEffect();
  private readonly afterFirst = new MeanState();
  /** The quiet time, on each side of the arrival. */
  private readonly quiet: number;
  private readonly lastFollows: boolean;
  /** How long before the quiet time a last burn that precedes the arrival is begun. */
  private readonly lastLead: number;
  /** The last burn, for the arrival most recently asked about. */
  private readonly last = new BurnEffect();
  private readonly afterLast = new MeanState();
  private lastArrival = NaN;
  private coastSpeed = 0.5;

  constructor(
    readonly model: Dynamics,
    private readonly thruster: Thruster,
    readonly signedDeltaV: number,
  ) {
    const { ending, quiet = 0, crossing = 0, delay = 0 } = model.options;
    [this.firstBurn, this.lastBurn] = model.burnsFor(signedDeltaV);
    const slot = thruster.slotFor(this.firstBurn, this.lastBurn);
    // A slot with no room is flown as a short one, so that the search's brackets stay finite, and then refused.
    this.slot = slot.length >= 0.1 ? slot : { ...slot, length: 0.1, pitch: slot.pitch - slot.length + 0.1 };
    this.quiet = quiet + crossing;
    this.lastFollows = ending === 'return-after';
    this.flyFirst(this.afterFirst, this.first, Infinity);
    model.settle(this.afterFirst);
    const slots = this.lastBurn.duration / (this.slot.length * thruster.rhythm.firings);
    let [slack, doubt] = [0, 0];
    if (thruster.rhythm.anchor === 'clock') {
      this.lastLead =
        this.lastBurn.duration + (slots > 1 ? (Math.ceil(slots) - 1) * (slot.cycle - this.slot.length) : 0);
    } else {
      const { argumentRate, speed } = thruster.initial;
      const slowing = (speed / (speed + this.firstBurn.change + this.lastBurn.change / 2)) ** 3;
      const cycle = (thruster.rhythm.revolutions * TURN * slowing) / argumentRate;
      slack = (cycle - this.slot.length * thruster.rhythm.firings) / 2 + 20;
      doubt = slots * cycle * (SPAN_DOUBT + thruster.placeDrift);
      this.lastLead = slots * cycle + doubt + slack;
    }
    const before = this.lastBurn.duration > 0 && !this.lastFollows;
    const done = before
      ? this.rested(delay) + slack + this.lastLead
      : this.firstBurn.duration > 0
        ? this.first.end
        : -this.quiet;
    // With less room than this, more ΔV would thin the firings by more than it adds, and move the track less.
    const thinning = 0.6 * thruster.lossIn(this.slot) * Math.max(0, done - delay) + (before ? doubt : 0);
    this.earliestArrival = done + this.quiet + thinning;
    if (slot.length < 0.1) this.first.complete = false;
  }

  /** When the last burn may begin, at the soonest. */
  private rested(otherwise: number): number {
    return this.firstBurn.duration > 0 ? this.first.end + this.slot.rest : otherwise;
  }

  private timeOf({ age }: MeanState): number {
    return age - this.model.origin.age;
  }

  private coastTo(out: MeanState, time: number): MeanState {
    this.model.advance(out, time - this.timeOf(out), 0);
    return out;
  }

  private apply(out: MeanState, effect: BurnEffect): void {
    if (effect.change === 0) return;
    this.model.thrust(this.coastTo(out, effect.centre - effect.span / 2), effect);
  }

  /** Lays out a burn that begins as soon as it can after a time. */
  private layOutFrom(begin: number): void {
    if (this.thruster.rhythm.anchor === 'clock') layout.byClock(begin, 0);
    else layout.byOrbit(begin, true);
  }

  private flyFirst(out: MeanState, effect: BurnEffect, until: number): void {
    const { model, thruster } = this;
    out.copy(model.origin);
    if (this.firstBurn.duration === 0) return;
    layout.orbit.copy(thruster.initial);
    layout.until = until;
    layout.prepare(thruster, this.slot, this.firstBurn, 0, effect);
    this.layOutFrom(model.options.delay ?? 0);
    this.apply(out, effect);
  }

  private lastBegins(arrival: number): number {
    return this.lastFollows
      ? Math.max(arrival + this.quiet, this.rested(this.model.options.delay ?? 0))
      : arrival - this.quiet - this.lastLead;
  }

  private flyLast(out: MeanState, effect: BurnEffect, arrival: number, until: number): void {
    const { model, thruster, slot, lastBurn } = this;
    const begin = this.lastBegins(arrival);
    model.describe(out.copy(this.afterFirst), begin - this.timeOf(out), layout.orbit);
    this.coastSpeed = layout.orbit.speed;
    layout.orbit.time = begin;
    layout.until = until;
    layout.prepare(thruster, slot, lastBurn, this.firstBurn.duration, effect);
    if (this.lastFollows) this.layOutFrom(begin);
    else if (thruster.rhythm.anchor !== 'clock') layout.byOrbit(begin, false);
    else {
      // The short firing comes first, so that the last ends at the quiet time.
      const skip =
        slot.cycle === Infinity
          ? 0
          : Math.ceil(lastBurn.duration / slot.length) * slot.length - lastBurn.duration;
      layout.byClock(begin - skip, skip);
    }
    this.apply(out, effect);
  }

  /** Precondition: there is a last burn. */
  private lastFor(arrival: number): BurnEffect {
    if (arrival !== this.lastArrival)
      this.flyLast(this.afterLast, this.last, (this.lastArrival = arrival), Infinity);
    return this.last;
  }

  /** An encounter's time is a last small step from where it was flown. What does not depend on that step need not fly again. */
  private near(given: number): number {
    const arrival = Math.max(given, this.earliestArrival);
    return Math.abs(arrival - this.lastArrival) < SAME_ARRIVAL ? this.lastArrival : arrival;
  }

  /** The mean state at `time`, in a buffer that the next call overwrites. */
  private fly(time: number, given: number): MeanState {
    const arrival = Math.max(given, this.earliestArrival);
    if (time === given && arrival > given) {
      const { argumentRate, nodeLongitudeRate } = this.thruster.initial;
      this.fly(arrival, arrival);
      state.argumentOfLatitude -= argumentRate * (arrival - time);
      state.nodeLongitude -= nodeLongitudeRate * (arrival - time);
      return state;
    }
    const coasting =
      this.lastBurn.duration === 0 ||
      time <=
        this.lastBegins(arrival) - (this.lastFollows ? 0 : this.slot.cycle < Infinity ? this.slot.cycle : 0);
    if (time < this.first.end) this.flyFirst(state, partial, time);
    else if (coasting) state.copy(this.afterFirst);
    else if (time < this.lastFor(arrival).end) this.flyLast(state, partial, arrival, time);
    else state.copy(this.afterLast);
    return this.coastTo(state, time);
  }

  private get endsWithBurn(): boolean {
    return this.lastBurn.duration > 0 && !this.lastFollows;
  }

  /** Arriving later lengthens the coast, so the end of the manoeuvre moves at the coast's rates. */
  private rateSpeed(time: number, arrival: number): number {
    if (time !== arrival) return state.speed;
    if (arrival < this.earliestArrival) return this.model.origin.speed;
    return this.endsWithBurn ? state.speed - this.last.change : state.speed;
  }

  phaseAt(time: number, arrival: number, out: Phase): void {
    this.model.phaseOf(this.fly(time, arrival), this.rateSpeed(time, arrival), out);
    const { change } = this.firstBurn;
    const swing = (3 * Math.max(Math.abs(change), Math.abs(this.lastBurn.change))) / state.speed;
    if (time === arrival) {
      // The rate also jumps where the burns begin to fit.
      const nearEdge = arrival < this.earliestArrival + HOUR;
      out.rateDoubt = out.argumentRate * (nearEdge ? swing : this.endsWithBurn ? Math.min(0.01, swing) : 0);
    } else if (time < this.endOf(arrival)) out.rateDoubt = out.argumentRate * swing;
  }

  groundAt(time: number, arrival: number, out: GroundPoint): void {
    this.model.groundOf(this.fly(time, arrival), this.rateSpeed(time, arrival), out);
  }

  meanRadiusAt(time: number, arrival: number): number {
    return this.model.radiusOf(this.fly(time, arrival));
  }

  spareTime(arrival: number): number {
    const spare = arrival - this.earliestArrival;
    if (!this.first.complete) return Math.min(spare, -1);
    if (spare < 0 || this.lastBurn.duration === 0) return spare;
    const { complete, start, end } = this.lastFor(this.near(arrival));
    const inTime =
      this.lastFollows ||
      (end <= this.lastArrival - this.quiet + 1e-4 && start >= this.rested(0) - SAME_ARRIVAL);
    return complete && inTime ? spare : -1;
  }

  endOf(arrival: number): number {
    return this.lastFollows && arrival < Infinity
      ? this.lastFor(Math.max(arrival, this.earliestArrival)).end
      : arrival;
  }

  /** The least or the greatest of a measure of the orbit, which is at the end of a burn or of a coast. */
  private extreme(
    given: number,
    pick: (...values: number[]) => number,
    measure: (radius: number, eccentricity: number) => number,
  ): number {
    const { model } = this;
    const arrival = this.near(given);
    const of = (at: MeanState, speed = at.speed): number =>
      measure(model.radiusAtSpeed(speed), model.eccentricityOf(at));
    const ends = pick(of(model.origin), of(this.afterFirst), of(this.fly(arrival, arrival)));
    if (this.lastBurn.duration === 0) return ends;
    this.lastFor(arrival);
    return pick(ends, of(this.afterFirst, this.coastSpeed), of(this.afterLast));
  }

  lowestAltitude(arrival: number): number {
    return (
      this.extreme(arrival, Math.min, (radius, eccentricity) => radius * (1 - eccentricity)) -
      this.model.earth.radius
    );
  }

  highestAltitude(arrival: number): number {
    return (
      this.extreme(arrival, Math.max, (radius, eccentricity) => radius * (1 + eccentricity)) -
      this.model.earth.radius
    );
  }

  eccentricity(arrival: number): number {
    return this.extreme(arrival, Math.max, (_, eccentricity) => eccentricity);
  }

  /** Drag is cancelled throughout, during the burns too. */
  dragDeltaV(arrival: number): number {
    const { model, first, firstBurn, lastBurn } = this;
    if (model.options.drag === 'free') return 0;
    const { speed } = model.origin;
    const end = this.endOf(arrival);
    const last =
      lastBurn.duration > 0 ? this.lastFor(Math.max(arrival, this.earliestArrival)) : { start: end, end };
    const times = [0, first.start, first.end, last.start, last.end, end].map((time) => Math.min(time, end));
    const speeds = [
      0,
      0,
      firstBurn.change,
      firstBurn.change,
      firstBurn.change + lastBurn.change,
      firstBurn.change + lastBurn.change,
    ];
    return sum(
      times.slice(1).flatMap((to, k) =>
        // Two-point Gauss quadrature along the change of speed.
        [0.2113, 0.7887].map(
          (part) =>
            model.upkeepOver(
              times[k],
              to - times[k],
              speed + speeds[k] + part * (speeds[k + 1] - speeds[k]),
            ) / 2,
        ),
      ),
    );
  }

  modelError(given: number): ModelError {
    const arrival = this.near(given);
    return this.model.errorOf(this.fly(arrival, arrival));
  }

  thrustGain(time: number, arrival: number): ThrustGain {
    const { firstBurn, lastBurn } = this;
    const first: [number, number] = [firstBurn.acceleration * firstBurn.duration, this.first.centre];
    if (lastBurn.duration === 0 || (this.lastFollows && time <= arrival))
      return gainAt(this.model.options, time, first);
    const { centre } = this.lastFor(this.near(arrival));
    return gainAt(this.model.options, time, first, [lastBurn.acceleration * lastBurn.duration, centre]);
  }

  burns(arrival: number): PlannedBurn[] {
    const { model, firstBurn, lastBurn } = this;
    const planned = (burn: SizedBurn, firedBefore: number, fly: () => void): PlannedBurn[] => {
      if (burn.duration === 0) return [];
      const trains: FiringTrain[] = (layout.trains = []);
      fly();
      layout.trains = undefined;
      const whole = {
        start: model.options.start + partial.start,
        end: model.options.start + partial.end,
        acceleration: burn.acceleration,
      };
      if (trains.length === 1 && trains[0].count * trains[0].repeats === 1) return [whole];
      const burnRate = model.burnRate / (1 - model.burnRate * firedBefore);
      return [
        {
          ...whole,
          schedule: {
            trains: trains.map((train) => ({ ...train, start: train.start - partial.start })),
            burnRate,
          },
        },
      ];
    };
    return [
      ...planned(firstBurn, 0, () => this.flyFirst(state, partial, Infinity)),
      ...planned(lastBurn, firstBurn.duration, () =>
        this.flyLast(state, partial, Math.max(arrival, this.earliestArrival), Infinity),
      ),
    ];
  }

  resume(arrival: number, ending: Ending): Model {
    const { firstBurn, lastBurn } = this;
    const cutOff =
      lastBurn.duration > 0 ? this.lastFor(Math.max(arrival, this.earliestArrival)).end : this.first.end;
    const options = optionsAfter(
      this,
      arrival,
      ending,
      cutOff + (this.model.options.spacecraft.limits ? this.slot.rest : 0),
    );
    const reached = new MeanState().copy(this.fly(this.endOf(arrival), arrival));
    return this.model.from(reached, options, Math.sign(firstBurn.duration) + Math.sign(lastBurn.duration));
  }
}
