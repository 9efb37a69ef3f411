import type { Orbit } from '../../astro/orbit';
import type { Instant } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { sum } from '../../common/maths';
import { dateText, speedText } from '../../common/words';
import {
  deltaVOfFirings,
  type Firing,
  firingsBetween,
  firingsOf,
  firingTime,
} from '../../manoeuvre/firing-train';
import { missErrorOf } from '../../search/chance';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { narrowed } from '../leg';
import { alternativesFrom, handoverAt, wayHome } from './correct';
import { decide } from './decide';
import type { Estimate } from './estimate';
import {
  commandedFirings,
  type Flight,
  type FlightStatus,
  flownFirings,
  latestOrbit,
  type Outcome,
  type Span,
  spliced,
} from './flight';
import { asFixed, fixFrom } from './flight-model';
import { Forecast } from './forecast';

/** Where a flight stands, and what to do about it. */
export interface Standing {
  readonly flight: Flight;
  readonly status: FlightStatus;
  readonly estimate: Estimate;
  /** All that is left to fire from the latest orbit's epoch; undefined if the pass is lost. */
  readonly plan?: Plan;
  /** Had the last update changed nothing. */
  readonly uncorrectedMiss: number;
  /** Half the swath. */
  readonly reach: number;
  /** What its correction added, at the rated thrust; negative if it took some away. */
  readonly added: { readonly firingTime: number; readonly deltaV: number };
  /** If the pass is lost: when firings can next be changed, the next passes, and the firings that only go back to the intended orbit. */
  readonly handover?: Instant;
  readonly alternatives: readonly Plan[];
  readonly wayHome: readonly Firing[];
  readonly warnings: readonly string[];
}

const MOST_ALTERNATIVES = 5;
/** Of the rated thrust. */
const DOUBTFULLY_WEAK = 0.8;

/**
 * Turns a plan into a flight.
 * @throws InputError if it has more firings than the limit, or fires before its orbit's epoch.
 */
export function commit(whole: Problem, plan: Plan): Flight {
  const problem = narrowed(whole, plan.satellite, plan.target);
  const [{ orbit, spacecraft }] = problem.satellites;
  if (Math.min(plan.time, plan.burns[0]?.start ?? Infinity) < orbit.epoch - 1)
    throw new InputError(
      `This plan begins before its orbit's epoch, ${dateText(orbit.epoch)} UTC, so it cannot be flown. Start it then or later.`,
    );
  const flight: Flight = {
    problem,
    orbit: asFixed({ problem }, orbit, spacecraft),
    arrival: plan.arrival ?? plan.time,
    firings: firingsOf(plan.burns),
    planned: { miss: plan.miss, missError: plan.missError },
    updates: [],
  };
  const side = Math.sign(new Forecast(flight).predict(flight.firings).sighting.signedMiss);
  return { ...flight, planned: { ...flight.planned, miss: side * plan.miss + 0 } };
}

function flightWarnings(flight: Flight, estimate: Estimate, plan: Plan | undefined): string[] {
  const { ending, maxDeltaV } = flight.problem.search;
  const whole =
    deltaVOfFirings(flownFirings(flight)) * estimate.thrustScale -
    sum(estimate.outages.map(({ deltaV }) => deltaV));
  const late =
    plan && ending !== 'return-after' ? deltaVOfFirings(firingsBetween(plan.burns, plan.time, Infinity)) : 0;
  return [
    ...estimate.outages.map(
      ({ start, end, deltaV }) =>
        `About ${speedText(deltaV)} of firing seems to have been missed between ${dateText(start)} and ${dateText(end)} UTC. It is not counted against the thruster.`,
    ),
    !plan &&
      estimate.thrustScale < DOUBTFULLY_WEAK &&
      'So weak a thruster can be hard to tell from an outage. If firings were missed instead, mark them: the pass may still be within reach.',
    late > 0.05 && `${speedText(late)} of the last burn now comes after the flyover.`,
    plan &&
      whole > maxDeltaV + 0.05 &&
      `The flight now takes ${speedText(whole)} in all, which is over your limit of ${speedText(maxDeltaV)}.`,
    flight.problem.model !== 'precise' &&
      'The plan was made in a classic model, but its flight is followed in the precise one, which can differ by 35 km.',
  ].filter((text) => typeof text === 'string');
}

/** What a flight's last update added to its firings. */
export function addedBy(flight: Flight): Standing['added'] {
  const { from = Infinity, firings = [] } = flight.updates.at(-1)?.correction ?? {};
  const replaced = firingsBetween(
    commandedFirings({ ...flight, updates: flight.updates.slice(0, -1) }),
    from,
    Infinity,
  );
  const timeOf = (some: readonly Firing[]): number => sum(some.map(firingTime));
  return {
    firingTime: timeOf(firings) - timeOf(replaced),
    deltaV: deltaVOfFirings(firings) - deltaVOfFirings(replaced),
  };
}

/** Where a flight stands after its last update, or as committed if it has had none. It decides nothing. */
export function standingOf(flight: Flight, forecast = new Forecast(flight)): Standing {
  const last = flight.updates.at(-1);
  const status = last?.outcome.status ?? 'on-track';
  const flown = flownFirings(flight);
  const now = forecast.predict(flown);
  const plan = status === 'lost' ? undefined : forecast.planOf(now);
  const handover =
    last && !plan
      ? handoverAt(forecast, now.course, last.time + (flight.problem.search.lead ?? 0))
      : undefined;
  return {
    flight,
    status,
    estimate: forecast.estimate,
    plan,
    uncorrectedMiss: Math.abs(last?.outcome.uncorrectedMiss ?? now.sighting.signedMiss),
    reach: forecast.reachOf(now),
    added: addedBy(flight),
    handover: handover?.from,
    alternatives: handover ? alternativesFrom(forecast, handover, MOST_ALTERNATIVES) : [],
    wayHome: handover ? wayHome(forecast, handover) : [],
    warnings: flightWarnings(flight, forecast.estimate, plan),
  };
}

interface News {
  readonly orbit?: Orbit;
  readonly missed?: readonly Span[];
  /** No firing is changed before this, however short the lead time. */
  readonly notBefore?: Instant;
}

/**
 * Takes in a newer orbit, firings that were missed, or both, and corrects the plan if it needs it.
 * @throws InputError if the orbit is no newer than the last, or cannot be the same satellite's.
 */
export function update(flight: Flight, news: News): Standing {
  const { orbit, missed = [], notBefore = -Infinity } = news;
  const { epoch } = latestOrbit(flight);
  if (orbit && orbit.epoch <= epoch + 1e-3)
    throw new InputError(
      `This orbit is for ${dateText(orbit.epoch)} UTC, and the flight already has one for ${dateText(epoch)} UTC. An update needs a newer one.`,
    );
  const time = Math.max(
    orbit?.epoch ?? epoch,
    flight.updates.at(-1)?.time ?? epoch,
    ...missed.map(({ end }) => end),
    notBefore - (flight.problem.search.lead ?? 0),
  );
  const learnt = {
    time,
    fix: orbit && fixFrom(flight, orbit),
    missed: missed.length > 0 ? missed : undefined,
  };
  const outcome = flight.updates.at(-1)?.outcome ?? {
    ...flight.planned,
    status: 'on-track',
    uncorrectedMiss: 0,
    thrustScale: 1,
  };
  const forecast = new Forecast({ ...flight, updates: [...flight.updates, { ...learnt, outcome }] });
  const flown = flownFirings(forecast.flight);
  const now = forecast.predict(flown);
  const soonest = Math.max(flight.problem.start, time + (flight.problem.search.lead ?? 0));
  const { status, correction } = decide(forecast, flown, now, soonest);
  const then = correction ? forecast.predict(spliced(flown, correction.from, correction.firings)) : now;
  const decided: Outcome = {
    status,
    uncorrectedMiss: now.sighting.signedMiss,
    miss: then.sighting.signedMiss,
    missError: missErrorOf(then.odds),
    thrustScale: forecast.estimate.thrustScale,
  };
  return standingOf(
    { ...flight, updates: [...flight.updates, { ...learnt, correction, outcome: decided }] },
    forecast,
  );
}
