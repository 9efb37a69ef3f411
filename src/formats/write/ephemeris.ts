import { formatUtc, formatUtcMicroseconds, type Instant } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { LIMITS } from '../../common/limits';
import { finish } from '../../common/task';
import { DAY, KM, MINUTE } from '../../common/units';
import { durationText } from '../../common/words';
import type { Leg } from '../../planning/leg';
import { flyLegs } from '../../planning/verification/check';
import { FlightCovariance } from '../../planning/verification/covariance';
import { TruthModel } from '../../planning/verification/truth-model';
import { endOf } from '../../search/plan';
import { EPILOGUE } from '../../views/epilogue';
import { forcesText, stateOf } from './ccsds';
import { type EphemerisSpan, MOST_COVARIANCE_DAYS } from './plan-formats';

const STEP = MINUTE;

/** A numerical flight in the words and units that an OEM and an OCM share. */
export interface Ephemeris {
  readonly truth: TruthModel;
  readonly start: Instant;
  readonly stop: Instant;
  /** Of the Lagrange polynomial to interpolate with. */
  readonly degree: string;
  /** Each covariance is its lower triangle, a row to a string; it is empty if none was asked for. */
  readonly rows: readonly { epoch: string; state: string; covariance: string[] }[];
  /** For the header. */
  readonly notes: string[];
}

function covarianceNotes({ sigmas }: FlightCovariance): string[] {
  const { thrust, drag, position, drift } = sigmas;
  const percent = (share: number): string => `${+(100 * share).toPrecision(3)}%`;
  return [
    "The covariance is Overfly's error budget for the plan flown with no corrections. It is not from an orbit determination",
    `One sigma: ${(position / KM).toFixed(2)} km at the orbit's epoch, drifting ${((drift * DAY) / KM).toFixed(2)} km a day along the track; steady errors of ${percent(drag)} in drag and ${percent(thrust)} in thrust`,
    ...(thrust > 0
      ? []
      : ['The spacecraft has no thrustErrorPercent, so the covariance takes its thrust as exact']),
    'It is Cartesian and about the listed state, so a long spread along the curved orbit widens it radially too',
    'Overfly has not screened this flight for conjunctions',
  ];
}

/**
 * A state a minute.
 * @throws InputError for a span that cannot be written, or a re-entry.
 */
export function ephemerisOf(legs: readonly Leg[], span: EphemerisSpan, withCovariance: boolean): Ephemeris {
  const [{ problem }] = legs;
  const end = endOf(legs[legs.length - 1].plan);
  const { start = problem.start, duration = end - start + EPILOGUE } = span;
  // Times are shown to the millisecond, so the start as shown must do.
  if (start < problem.start - 1e-3)
    throw new InputError(`The span cannot start before the plan does, at ${formatUtc(problem.start)}.`);
  if (!(duration > 0))
    throw new InputError(
      `The plan ends at ${formatUtc(end)}, before the span starts. Give the span a length.`,
    );
  if (withCovariance && duration > MOST_COVARIANCE_DAYS * DAY)
    throw new InputError(
      `A covariance is written for at most ${MOST_COVARIANCE_DAYS} days, not ${durationText(duration)}. Choose a shorter span.`,
    );
  if (start + duration > Math.max(end + EPILOGUE, problem.start + LIMITS.days * DAY) + STEP)
    throw new InputError(`The span must end within ${LIMITS.days} days of the plan's start.`);
  const truth = new TruthModel(problem, 0, 'full');
  const burns = legs.flatMap(({ plan }) => plan.burns);
  const flight = truth.launch(burns);
  const errors = withCovariance ? new FlightCovariance(problem, truth, burns) : undefined;
  const steps = Math.ceil(duration / STEP);
  const rows = Array.from({ length: steps + 1 }, (_, k) => ({
    epoch: formatUtcMicroseconds(start + k * STEP),
    state: stateOf(flight.flyTo(start - problem.start + k * STEP)).join(' '),
    // All 16 digits that the standard allows: with fewer, a long thin ellipsoid is no longer positive definite.
    covariance:
      errors?.at(flight).map((row) => row.map((each) => (each / KM ** 2).toExponential(15)).join(' ')) ?? [],
  }));
  const stop = start + steps * STEP;
  const notes = [
    ...finish(flyLegs(truth, legs)).map(
      ({ time, signedMiss }) =>
        `Flown in ${forcesText(truth)}: ${formatUtcMicroseconds(time)} UTC, missing by ${Math.abs(signedMiss / KM).toFixed(2)} km`,
    ),
    ...(stop < end ? [`The ephemeris stops before the plan ends, at ${formatUtcMicroseconds(end)} UTC`] : []),
    ...(errors ? covarianceNotes(errors) : []),
  ];
  return { truth, start, stop, degree: String(Math.min(7, steps)), rows, notes };
}
