import type { MeanOrbit, Sgp4Orbit } from '../../astro/orbit';
import type { Instant } from '../../astro/time';
import { deltaVOfFirings, type Firing, firingsBetween } from '../../manoeuvre/firing-train';
import type { Problem } from '../../search/problem';

export type FlightStatus = 'on-track' | 'corrected' | 'lost' | 'done';

/** Along the orbit: how far ahead, and how much faster in circular speed. */
export interface Offset {
  readonly lead: number;
  readonly speed: number;
}

/** An orbit that was measured during a flight. It keeps what was worked out from it, so that no update repeats a fit. */
export interface Fix {
  /** A state vector's mean elements, or a TLE or OMM as given. */
  readonly orbit: MeanOrbit | Sgp4Orbit;
  /** This orbit less the one before, flown here with every commanded firing at its rated thrust. */
  readonly residual: Offset;
  /** What the expected drag did over the same time. */
  readonly drag: Offset;
}

export interface Span {
  readonly start: Instant;
  readonly end: Instant;
}

/** Where the flight stood after an update, for its record. Misses are signed as a `Sighting`'s. */
export interface Outcome {
  readonly status: FlightStatus;
  readonly uncorrectedMiss: number;
  readonly miss: number;
  readonly missError: number;
  readonly thrustScale: number;
}

/** A new orbit, news of firings that were missed, or both; and what was decided. */
export interface FlightUpdate {
  readonly time: Instant;
  readonly fix?: Fix;
  /** Nothing was fired in these. */
  readonly missed?: readonly Span[];
  /** Replaces whatever was to be fired from a time on. */
  readonly correction?: { readonly from: Instant; readonly firings: readonly Firing[] };
  /** The pass that is flown from now on, in place of one that was lost. */
  readonly arrival?: Instant;
  readonly outcome: Outcome;
}

/** A committed plan and its updates, as plain data. Every firing is at the rated thrust. */
export interface Flight {
  /** One satellite and one target. */
  readonly problem: Problem;
  /** The orbit that it was planned from, as a fix has it. */
  readonly orbit: Fix['orbit'];
  /** As `PlanKey.arrival`, when it was committed. */
  readonly arrival: Instant;
  readonly firings: readonly Firing[];
  readonly planned: Pick<Outcome, 'miss' | 'missError'>;
  readonly updates: readonly FlightUpdate[];
}

/** What the thruster has been told to do, from the start to the end, with every correction in it. */
export function commandedFirings({ firings, updates }: Pick<Flight, 'firings' | 'updates'>): Firing[] {
  return updates.reduce<Firing[]>(
    (sofar, { correction }) => (correction ? spliced(sofar, correction.from, correction.firings) : sofar),
    [...firings],
  );
}

/** A firing that simply carries on across the join stays one firing. */
export function spliced(old: readonly Firing[], from: Instant, fresh: readonly Firing[]): Firing[] {
  const kept = firingsBetween(old, -Infinity, from);
  const [last, next] = [kept.at(-1), fresh.at(0)];
  if (!last || !next || next.start - last.end > 2e-3 || last.acceleration * next.acceleration < 0)
    return [...kept, ...fresh];
  const acceleration =
    (Math.sign(last.acceleration) * deltaVOfFirings([last, next])) / (next.end - last.start);
  return [...kept.slice(0, -1), { start: last.start, end: next.end, acceleration }, ...fresh.slice(1)];
}

export function withoutSpans(firings: readonly Firing[], spans: readonly Span[]): Firing[] {
  return spans.reduce<Firing[]>(
    (left, { start, end }) => [
      ...firingsBetween(left, -Infinity, start),
      ...firingsBetween(left, end, Infinity),
    ],
    [...firings],
  );
}

/** The commanded firings, less those known to have been missed. */
export function flownFirings(flight: Pick<Flight, 'firings' | 'updates'>): Firing[] {
  return withoutSpans(
    commandedFirings(flight),
    flight.updates.flatMap(({ missed = [] }) => missed),
  );
}

export function fixesOf({ updates }: Pick<Flight, 'updates'>): Fix[] {
  return updates.flatMap(({ fix }) => fix ?? []);
}

export function latestOrbit(flight: Flight): Fix['orbit'] {
  return fixesOf(flight).at(-1)?.orbit ?? flight.orbit;
}

/** The pass that is being flown to. */
export function aimedArrival({ arrival, updates }: Flight): Instant {
  return updates.findLast((each) => each.arrival !== undefined)?.arrival ?? arrival;
}

/** Whether the pass has been given up for the way back to the intended orbit. */
export function isGoingHome({ updates }: Flight): boolean {
  return updates.findLast(({ correction }) => correction)?.outcome.status === 'lost';
}

/** The flight as it was after some of its updates. */
export function asAfter(flight: Flight, count: number): Flight {
  return { ...flight, updates: flight.updates.slice(0, count) };
}
