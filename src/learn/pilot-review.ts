import { HOUR } from '../common/units';
import type { Course } from '../manoeuvre/model';
import type { PilotFlight } from './pilot-flight';

/** A finished flight, the player's or the solver's, as Pilot's ending sets them side by side. */
export interface FlightSummary {
  readonly deltaV: number;
  /** Than the same pass without thrust. */
  readonly sooner: number;
  /** Pairs of time and the mean orbit's climb since the start. */
  readonly climbs: readonly (readonly [number, number])[];
}

const SAMPLES = 96;

export function summarise(
  { launched, natural }: PilotFlight,
  course: Course,
  arrival: number,
  deltaV: number,
): FlightSummary {
  const same = natural.find((pass) => Math.abs(pass.arrival - arrival) < HOUR) ?? natural[0];
  const times = Array.from({ length: SAMPLES + 1 }, (_, k) => (arrival * k) / SAMPLES);
  return {
    deltaV,
    sooner: same.arrival - arrival,
    climbs: times.map((time) => [time, course.meanRadiusAt(time, arrival) - launched.meanRadius]),
  };
}

export function flownSummary(flight: PilotFlight, arrival: number): FlightSummary {
  return summarise(flight, flight.flown(), arrival, flight.level.tank - flight.fuel);
}

/** For a win. Stopping in the middle of the strip, where the solver stops at its edge, still earns all three. */
export function starsForFuel(deltaV: number, best: number): number {
  return [Infinity, 2, 1.45].filter((times) => deltaV <= times * best).length;
}
