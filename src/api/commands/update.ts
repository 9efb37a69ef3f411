import type { Instant } from '../../astro/time';
import { InputError, quote } from '../../common/input-error';
import { DAY, KM, MINUTE } from '../../common/units';
import { dateText } from '../../common/words';
import { standingText, type UpdateRow, updateRows } from '../../formats/write/flight';
import { burnsJson, type PlanJson, planJson } from '../../formats/write/plan-json';
import { firingsBetween } from '../../manoeuvre/firing-train';
import { assumptionsOf } from '../../planning/assumptions';
import { divert } from '../../planning/flight/divert';
import {
  aimedArrival,
  type Flight,
  type FlightStatus,
  flownFirings,
  type Span,
} from '../../planning/flight/flight';
import { type Standing, standingOf, update } from '../../planning/flight/update';
import { instantOf, toOrbit } from '../../scenario/orbit';
import { validate } from '../../scenario/parse';
import { time } from '../../scenario/schema/fields';
import { type FlightScenario, toFlight, withLastUpdate } from '../convert/to-flight';
import type { Request } from '../request';
import { type BroughtOrbits, newerOrbit } from './newer-orbit';

export interface UpdateOptions {
  /** Spans of UTC in which nothing was fired. */
  readonly missed?: readonly { readonly start: string; readonly end: string }[];
  /** When the update is made, in UTC, or `now`: no earlier firing is changed. Left out, it is the orbit's epoch. */
  readonly at?: string;
  /** For a lost pass: one of the alternatives, counted from 1, or `home`. */
  readonly take?: number | 'home';
  /** Takes back the last update. */
  readonly undo?: boolean;
}

export interface UpdateAnswer {
  readonly scenario: FlightScenario;
  readonly standing: Standing;
  /** Of this update alone, apart from the standing's own warnings. */
  readonly remarks: readonly string[];
}

export interface UpdateJson {
  status: FlightStatus;
  summary: string;
  /** All that is left to fire from the latest orbit's epoch, at the rated thrust. It is null if the pass is lost. */
  plan: PlanJson | null;
  uncorrectedMissKm: number;
  thrustScale: number;
  alternatives: PlanJson[];
  /** If the pass is lost: the firings that only go back to the intended orbit. */
  wayHome: PlanJson['burns'];
  updates: UpdateRow[];
  flight: FlightScenario;
  warnings: string[];
}

/** In metres: a plan at the very edge of the swath is still inside it. */
const SAME_MISS = 10;

/** No search looks further ahead than a year. */
const LONGEST_FLIGHT = 800 * DAY;

function requireDuring({ problem }: Flight, instant: Instant, what: string): Instant {
  if (Math.abs(instant - problem.start) <= LONGEST_FLIGHT) return instant;
  throw new InputError(
    `${what}, ${dateText(instant)} UTC, is years from the flight, which starts at ${dateText(problem.start)} UTC.`,
  );
}

function missedSpans(flight: Flight, missed: UpdateOptions['missed'] = [], name: string): Span[] {
  if (!Array.isArray(missed))
    throw new InputError(`${name} must be a list of spans, each with a start and an end.`);
  return missed.map((span) => {
    const [start, end] = (['start', 'end'] as const).map((key) => {
      const what = `The ${key} of ${name}`;
      return requireDuring(flight, instantOf(validate(time, span?.[key], what)), what);
    });
    const between = `${dateText(start)} and ${dateText(end)} UTC`;
    if (end <= start)
      throw new InputError(`Missed firings must end after they start, and these are between ${between}.`);
    if (firingsBetween(flownFirings(flight), start, end).length === 0)
      throw new InputError(`No firing is left to mark as missed between ${between}.`);
    return { start, end };
  });
}

/** A correction that starts in the past cannot be flown as it stands. Long after the flight, it is only a replay. */
function lateness(flight: Flight, { now = -Infinity, optionPrefix }: Request): string[] {
  const from = flight.updates.at(-1)?.correction?.from ?? Infinity;
  const option = optionPrefix ? `${optionPrefix}at now` : "at: 'now'";
  return from < now - MINUTE && now < aimedArrival(flight)
    ? [
        `The correction changes firings from ${dateText(from)} UTC, which has passed. Update with ${option} for one that can still be flown.`,
      ]
    : [];
}

/**
 * Takes in an orbit and missed firings, then any choice of another pass. With none of them, it says where the flight stands.
 * @throws InputError, and then nothing has changed.
 */
export function answerUpdate(
  request: Request,
  options: UpdateOptions,
  brought?: BroughtOrbits,
): UpdateAnswer {
  const { now, optionPrefix = '' } = request;
  const { take, undo } = options;
  let flight = toFlight(request.scenario);
  let scenario = request.scenario as FlightScenario;
  const remarks = [...request.remarks];
  const missed = missedSpans(flight, options.missed, `${optionPrefix}missed`);
  const news = brought !== undefined || missed.length > 0;
  if (take !== undefined && take !== 'home' && !(Number.isInteger(take) && take > 0))
    throw new InputError(
      `${optionPrefix}take must be the number of a next pass, or home, not ${quote(String(take))}.`,
    );
  if (options.at !== undefined && !news)
    throw new InputError(`${optionPrefix}at needs an orbit or missed firings to go with it.`);
  if (undo) {
    if (news || take)
      throw new InputError(`${optionPrefix}undo cannot go with another change. Make them in turn.`);
    if (flight.updates.length === 0) throw new InputError('The flight has no update to undo.');
    scenario = { ...scenario, flight: { ...scenario.flight, updates: scenario.flight.updates.slice(0, -1) } };
    return { scenario, standing: standingOf(toFlight(scenario)), remarks };
  }
  if (news) {
    const name = `${optionPrefix}at`;
    const at =
      options.at === undefined
        ? undefined
        : requireDuring(
            flight,
            (options.at === 'now' && now) || instantOf(validate(time, options.at, name)),
            name,
          );
    const newer = brought && newerOrbit(scenario, brought, at, now);
    const orbit = newer && toOrbit(newer.orbit);
    if (orbit) requireDuring(flight, orbit.epoch, "The orbit's epoch");
    const standing = update(flight, { orbit, missed, notBefore: at });
    scenario = withLastUpdate(scenario, standing.flight, newer?.orbit);
    remarks.push(...(newer?.remarks ?? []));
    if (!take) return { scenario, standing, remarks: [...remarks, ...lateness(standing.flight, request)] };
    ({ flight } = standing);
  }
  if (!take) return { scenario, standing: standingOf(flight), remarks };
  const standing = divert(flight, take);
  return {
    scenario: withLastUpdate(scenario, standing.flight),
    standing,
    remarks: [...remarks, ...lateness(standing.flight, request)],
  };
}

export function updateJson({ scenario, standing, remarks }: UpdateAnswer): UpdateJson {
  const { status, plan, flight, uncorrectedMiss, estimate, alternatives, wayHome, warnings } = standing;
  // A status is decided at an update, and the swath may have been narrowed since.
  const outside = plan && status !== 'done' && plan.miss > standing.reach + SAME_MISS;
  return {
    status,
    summary: standingText(standing),
    plan: plan ? planJson(plan, flight.problem) : null,
    uncorrectedMissKm: uncorrectedMiss / KM,
    thrustScale: estimate.thrustScale,
    alternatives: alternatives.map((each) => planJson(each, flight.problem)),
    wayHome: burnsJson(wayHome),
    updates: updateRows(flight),
    flight: scenario,
    warnings: [
      ...remarks,
      ...(outside
        ? [
            'As it stands the target is outside the swath. The next orbit will bring a correction, if there is one.',
          ]
        : []),
      ...warnings,
      ...assumptionsOf(flight.problem),
    ],
  };
}
