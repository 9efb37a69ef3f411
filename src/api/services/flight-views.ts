import { formatUtc, type Instant } from '../../astro/time';
import { finish, type Progress } from '../../common/task';
import {
  closingOf,
  type ClosingPoint,
  rehearsalText,
  standingText,
  updateText,
} from '../../formats/write/flight';
import { assumptionsOf } from '../../planning/assumptions';
import {
  aimedArrival,
  asAfter,
  commandedFirings,
  type Flight,
  latestOrbit,
} from '../../planning/flight/flight';
import { Forecast } from '../../planning/flight/forecast';
import { remainingLeg, whyNothingRemains } from '../../planning/flight/remaining';
import { type Standing, standingOf } from '../../planning/flight/update';
import type { Leg } from '../../planning/leg';
import type { Scenario } from '../../scenario/schema/scenario';
import { type BroughtOrbits, flightIdentity } from '../commands/newer-orbit';
import { answerRehearse, type RehearsalAnswer } from '../commands/rehearse';
import { answerUpdate, type UpdateOptions } from '../commands/update';
import { type FlightScenario, toFlight } from '../convert/to-flight';

/** All that the page shows of a flight. */
export interface FlightView {
  readonly standing: Standing;
  readonly summary: string;
  readonly closing: readonly ClosingPoint[];
  readonly assumptions: readonly string[];
  readonly catalogNumber: number | null;
  /** To draw: from the last orbit before the flyover. */
  readonly approach: Leg;
  /** To export, unless the pass is lost or everything is over. */
  readonly remaining?: Leg;
}

export interface Amended {
  readonly scenario: FlightScenario;
  readonly remarks: readonly string[];
}

export interface RehearsalView extends RehearsalAnswer {
  readonly headline: [answer: string, otherwise: string];
  /** Which of the scenario's targets it flies to. */
  readonly target: number;
  readonly closing: readonly ClosingPoint[];
  /** A sentence for each update. */
  readonly story: readonly string[];
}

/** In seconds. Straight pieces this long stay within a kilometre of the track. */
const TRACK_STEP = 30;

/** @throws InputError */
export function flightView(scenario: Scenario): FlightView {
  const flight = toFlight(scenario);
  const forecast = new Forecast(flight);
  const standing = standingOf(flight, forecast);
  const leg = remainingLeg(forecast);
  const past = flight.updates.findIndex(({ fix }) => fix && fix.orbit.epoch >= aimedArrival(flight));
  return {
    standing,
    summary: standingText(standing),
    closing: closingOf(flight),
    assumptions: assumptionsOf(flight.problem),
    catalogNumber: flightIdentity(scenario as FlightScenario).number,
    approach: past < 0 ? leg : remainingLeg(new Forecast(asAfter(flight, past))),
    remaining: whyNothingRemains(flight) ? undefined : leg,
  };
}

function isUnderWay(flight: Flight, now: Instant): boolean {
  const end = Math.max(aimedArrival(flight), commandedFirings(flight).at(-1)?.end ?? 0);
  return latestOrbit(flight).epoch <= now && now < end;
}

/** While a flight is under way, no firing before the present is changed. @throws InputError */
export function amended(
  scenario: Scenario,
  now: Instant,
  options: UpdateOptions,
  brought?: BroughtOrbits,
): Amended {
  const live = (brought ?? options.missed) && isUnderWay(toFlight(scenario), now);
  const at = live ? formatUtc(now) : undefined;
  const answer = answerUpdate({ scenario, remarks: [], now }, { ...options, at }, brought);
  return { scenario: answer.scenario, remarks: answer.remarks };
}

/** @throws InputError */
export function rehearsalView(scenario: Scenario, onProgress: Progress): RehearsalView {
  const answer = finish(answerRehearse({ scenario, remarks: [] }, {}, TRACK_STEP), onProgress);
  const { flight, corrected } = answer;
  return {
    ...answer,
    headline: rehearsalText(answer),
    target: scenario.targets.findIndex(({ name }) => name === flight.problem.targets[0].name),
    closing: closingOf(flight),
    story: flight.updates.map((_, k) => updateText(asAfter(flight, k + 1), corrected.reach)),
  };
}
