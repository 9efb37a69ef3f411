import type { PlannedBurn } from './firing-train';
import { type Burn, gainAt, type Model, type ThrustGain } from './model';

/** What the models share for an ideal thruster: one unbroken burn from the start, and one up to the arrival. */
export abstract class ContinuousCourse {
  abstract readonly model: Model;
  abstract readonly firstBurn: Burn;
  abstract readonly lastBurn: Burn;

  get earliestArrival(): number {
    return this.firstBurn.duration + this.lastBurn.duration;
  }

  spareTime(arrival: number): number {
    return arrival - this.earliestArrival;
  }

  endOf(arrival: number): number {
    return arrival;
  }

  eccentricity(): number {
    return this.model.eccentricity;
  }

  burns(arrival: number): PlannedBurn[] {
    const { firstBurn, lastBurn } = this;
    const { start } = this.model.options;
    const end = start + arrival;
    const first = { start, end: start + firstBurn.duration, acceleration: firstBurn.acceleration };
    const last = { start: end - lastBurn.duration, end, acceleration: lastBurn.acceleration };
    if (firstBurn.duration > 0) return lastBurn.duration > 0 ? [first, last] : [first];
    return lastBurn.duration > 0 ? [last] : [];
  }

  thrustGain(time: number, arrival: number): ThrustGain {
    const { firstBurn, lastBurn } = this;
    return gainAt(
      this.model.options,
      time,
      [firstBurn.acceleration * firstBurn.duration, firstBurn.duration / 2],
      [lastBurn.acceleration * lastBurn.duration, arrival - lastBurn.duration / 2],
    );
  }
}
