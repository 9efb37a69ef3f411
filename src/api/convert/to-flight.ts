import type { Instant } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { sum } from '../../common/maths';
import { DEGREE, KM } from '../../common/units';
import { type Firing, firingTime } from '../../manoeuvre/firing-train';
import {
  commandedFirings,
  type Fix,
  type Flight,
  type FlightUpdate,
  type Offset,
} from '../../planning/flight/flight';
import { asFixed } from '../../planning/flight/flight-model';
import { requireSealed, sealOf } from '../../scenario/flight-seal';
import { toOrbit } from '../../scenario/orbit';
import type { ScenarioFirings, ScenarioFlight, ScenarioUpdate } from '../../scenario/schema/flight';
import type { ScenarioOrbit } from '../../scenario/schema/satellite';
import type { Scenario } from '../../scenario/schema/scenario';
import { toProblem } from './to-problem';

/** Between a scenario's `flight` key and the core's flight, both ways. */

export type FlightScenario = Scenario & { flight: ScenarioFlight };

type StoredFix = NonNullable<ScenarioUpdate['fix']>;

const toOffset = ([leadKm, speed]: readonly number[]): Offset => ({ lead: leadKm * KM, speed });

function toFirings(firings: ScenarioFirings, origin: Instant): Firing[] {
  return firings.map(([start, end, acceleration]) => ({
    start: origin + start,
    end: origin + end,
    acceleration,
  }));
}

function toFix({ orbit: given, mean = [0, 0, 0, 0, 0, 0], residual, drag }: StoredFix): Fix {
  const orbit = toOrbit(given);
  const [radiusKm, eccentricityX, eccentricityY, ...degrees] = mean;
  const [inclination, raan, argumentOfLatitude] = degrees.map((angle) => angle * DEGREE);
  const elements = {
    radius: radiusKm * KM,
    eccentricityX,
    eccentricityY,
    inclination,
    raan,
    argumentOfLatitude,
  };
  return {
    orbit: orbit.kind === 'state' ? { kind: 'mean', epoch: orbit.epoch, elements } : orbit,
    residual: toOffset(residual),
    drag: toOffset(drag),
  };
}

function toUpdate(update: ScenarioUpdate, origin: Instant): FlightUpdate {
  const { timeS, fix, missed, correction, arrivalS, status, thrustScale } = update;
  return {
    time: origin + timeS,
    fix: fix && toFix(fix),
    missed: missed?.map(([start, end]) => ({ start: origin + start, end: origin + end })),
    correction: correction && {
      from: origin + correction.fromS,
      firings: toFirings(correction.firings, origin),
    },
    arrival: arrivalS === undefined ? undefined : origin + arrivalS,
    outcome: {
      status,
      uncorrectedMiss: update.uncorrectedMissKm * KM,
      miss: update.missKm * KM,
      missError: update.missErrorKm * KM,
      thrustScale,
    },
  };
}

/** @throws InputError if the scenario has no flight, or is no longer the one that was committed. */
export function toFlight(scenario: Scenario): Flight {
  const { flight } = scenario;
  if (!flight) throw new InputError('The scenario holds no flight. Commit to one of its plans first.');
  if (scenario.satellites.length !== 1 || scenario.targets.length !== 1)
    throw new InputError(
      'A scenario with a flight must have just the satellite and the target that it was committed with.',
    );
  requireSealed(scenario, flight.seal);
  const problem = toProblem(scenario);
  const [{ orbit, spacecraft }] = problem.satellites;
  const updates = flight.updates.map((update) => toUpdate(update, problem.start));
  let { epoch } = orbit;
  updates.forEach(({ fix }, k) => {
    if (fix && fix.orbit.epoch <= epoch)
      throw new InputError(`flight.updates[${k}] has an orbit that is no newer than the one before it.`);
    epoch = fix?.orbit.epoch ?? epoch;
  });
  const firings = toFirings(flight.firings, problem.start);
  const fired = sum(commandedFirings({ firings, updates }).map(firingTime));
  if (fired * spacecraft.thrust >= spacecraft.mass * spacecraft.exhaustSpeed)
    throw new InputError("The flight's firings would burn more than the spacecraft's whole mass.");
  return {
    problem,
    orbit: asFixed({ problem }, orbit, spacecraft),
    arrival: problem.start + flight.arrivalS,
    firings,
    planned: { miss: flight.missKm * KM, missError: flight.missErrorKm * KM },
    updates,
  };
}

/** Enough to give back the very same instant. */
const secondsOf = (instant: Instant, origin: Instant): number => +(instant - origin).toFixed(7) + 0;
const rounded = (value: number, digits = 10): number => +value.toPrecision(digits) + 0;
const kilometres = (length: number): number => +(length / KM).toFixed(4) + 0;
const storedOffset = ({ lead, speed }: Offset): [number, number] => [kilometres(lead), rounded(speed, 8)];

function storedFirings(firings: readonly Firing[], origin: Instant): ScenarioFirings {
  return firings.map(({ start, end, acceleration }) => [
    secondsOf(start, origin),
    secondsOf(end, origin),
    rounded(acceleration),
  ]);
}

function storedFix({ orbit, residual, drag }: Fix, given: ScenarioOrbit): StoredFix {
  const offsets = { residual: storedOffset(residual), drag: storedOffset(drag) };
  if (given.kind !== 'state' || orbit.kind !== 'mean') return { orbit: given, ...offsets };
  const { radius, eccentricityX, eccentricityY, inclination, raan, argumentOfLatitude } = orbit.elements;
  const angles = [inclination, raan, argumentOfLatitude].map((angle) => angle / DEGREE);
  const mean = [radius / KM, eccentricityX, eccentricityY, ...angles].map((part) => rounded(part, 12));
  return { orbit: given, mean: mean as StoredFix['mean'], ...offsets };
}

/** Precondition: the scenario has just the flight's satellite and target. */
export function withCommitment(
  scenario: Scenario,
  { problem, arrival, planned, firings }: Flight,
): FlightScenario {
  return {
    ...scenario,
    flight: {
      seal: sealOf(scenario),
      arrivalS: secondsOf(arrival, problem.start),
      missKm: kilometres(planned.miss),
      missErrorKm: kilometres(planned.missError),
      firings: storedFirings(firings, problem.start),
      updates: [],
    },
  };
}

/**
 * Adds a flight's last update to the scenario that it came from.
 * @param given Its orbit, as the file had it.
 */
export function withLastUpdate(
  scenario: FlightScenario,
  flight: Flight,
  given?: ScenarioOrbit,
): FlightScenario {
  const origin = flight.problem.start;
  const { time, fix, missed, correction, arrival, outcome } = flight.updates[flight.updates.length - 1];
  const update: ScenarioUpdate = {
    timeS: secondsOf(time, origin),
    ...(fix && given && { fix: storedFix(fix, given) }),
    ...(missed && {
      missed: missed.map(({ start, end }) => [secondsOf(start, origin), secondsOf(end, origin)]),
    }),
    ...(correction && {
      correction: {
        fromS: secondsOf(correction.from, origin),
        firings: storedFirings(correction.firings, origin),
      },
    }),
    ...(arrival !== undefined && { arrivalS: secondsOf(arrival, origin) }),
    status: outcome.status,
    uncorrectedMissKm: kilometres(outcome.uncorrectedMiss),
    missKm: kilometres(outcome.miss),
    missErrorKm: kilometres(outcome.missError),
    thrustScale: rounded(outcome.thrustScale, 6),
  };
  return { ...scenario, flight: { ...scenario.flight, updates: [...scenario.flight.updates, update] } };
}
