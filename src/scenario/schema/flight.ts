import * as z from 'zod';
import { LIMITS } from '../../common/limits';
import { between, list, mustBe, object, oneOf, text, wholeBetween } from './fields';
import { orbit } from './satellite';

/** A committed plan and its updates. Overfly writes it; times are seconds from the scenario's start. */

const MOST_UPDATES = 5000;

const number = between(-1e9, 1e9);
const seconds = between(-1e8, 1e8);

const inOrder = (spans: readonly (readonly number[])[]): boolean =>
  spans.every(([start, end], k) => start <= end && start >= (spans[k - 1]?.[1] ?? -Infinity) - 1e-2);

const firings = list(
  z.tuple([seconds, seconds, number], mustBe('a start, an end and an acceleration in m/s²')),
  'firings',
  LIMITS.firings,
  0,
).refine(inOrder, 'must be in order, each ending after it starts');

const span = z
  .tuple([seconds, seconds], mustBe('a start and an end'))
  .refine(([start, end]) => start < end, 'must end after it starts');

const offset = z.tuple([number, number], mustBe('a lead in km and a speed in m/s'));

/** An orbit as it was given, and what was worked out from it, so that no update repeats a fit. */
const fix = object({
  orbit,
  /** A state vector's mean elements in TEME: radius in km, the eccentricity vector, and three angles in degrees. */
  mean: z
    .tuple(
      [between(6400, 9000), between(-0.1, 0.1), between(-0.1, 0.1), between(0, 180), number, number],
      mustBe('six mean elements'),
    )
    .optional(),
  residual: offset,
  drag: offset,
}).refine(({ orbit, mean }) => orbit.kind !== 'state' || mean, 'needs the mean elements of its state vector');

const update = object({
  timeS: seconds,
  fix: fix.optional(),
  missed: list(span, 'spans', LIMITS.firings).optional(),
  /** Replaces whatever was to be fired from its time on. */
  correction: object({ fromS: seconds, firings }).optional(),
  /** Another pass, taken in place of one that was lost. */
  arrivalS: seconds.optional(),
  status: oneOf(['on-track', 'corrected', 'lost', 'done']),
  uncorrectedMissKm: number,
  missKm: number,
  missErrorKm: between(0, 1e9),
  thrustScale: between(0, 100),
});

export const NOISE_NAMES = ['gnss', 'tle', 'none'] as const;

/** What goes wrong in a rehearsal. A scenario that has one opens on it, in the app. */
export const rehearsal = object({
  /** Of the rated thrust, and of the expected drag. */
  thrustPercent: between(20, 200).optional(),
  dragPercent: between(0, 500).optional(),
  /** Thrust is lost for this long, from the middle of the first burn. */
  outageHours: between(0, 240).optional(),
  noise: oneOf(NOISE_NAMES).optional(),
  seed: wholeBetween(0, 1e9).optional(),
});

export const flight = object({
  /** Shows whether the scenario is still the one that was committed. */
  seal: text,
  arrivalS: between(0, 1e8),
  missKm: number,
  missErrorKm: between(0, 1e9),
  firings,
  updates: list(update, 'updates', MOST_UPDATES, 0),
});

export type ScenarioFlight = z.infer<typeof flight>;
export type ScenarioUpdate = z.infer<typeof update>;
export type ScenarioFirings = z.infer<typeof firings>;
export type ScenarioRehearsal = z.infer<typeof rehearsal>;
