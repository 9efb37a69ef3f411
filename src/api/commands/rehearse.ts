import { formatUtc } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { subtask, type Task } from '../../common/task';
import { HOUR, KM } from '../../common/units';
import { rehearsalText, type UpdateRow, updateRows } from '../../formats/write/flight';
import { deltaVOfFirings, type Firing } from '../../manoeuvre/firing-train';
import type { Span } from '../../planning/flight/flight';
import { ORBIT_NOISES, type Rehearsal, type Rehearsed, rehearse } from '../../planning/verification/rehearse';
import { validate } from '../../scenario/parse';
import { REHEARSAL_UPDATE_HOURS, USUAL_REHEARSAL } from '../../scenario/rehearsal';
import { rehearsal as rehearsalSchema, type ScenarioRehearsal } from '../../scenario/schema/flight';
import { toFlight } from '../convert/to-flight';
import type { Request } from '../request';
import { answerCommit } from './commit';
import type { PlanOptions } from './plan';

/** Each stands in for its key in the scenario's `rehearsal`. With a `plan`, or no flight, a plan is committed first. */
export type RehearseOptions = ScenarioRehearsal & Pick<PlanOptions, 'plan'>;

export interface RehearsalAnswer extends Rehearsal {
  readonly errors: Required<ScenarioRehearsal> & { readonly updateHours: number };
  readonly outage?: Span;
  readonly warnings: readonly string[];
}

interface FlownJson {
  time: string;
  missKm: number;
  inside: boolean;
  /** As the thruster really gave it. */
  deltaVMps: number;
  /** Still wanting at the end, for the intended orbit; positive to raise. */
  owedDeltaVMps: number;
}

export interface RehearsalJson {
  summary: string;
  rehearsal: RehearsalAnswer['errors'];
  plannedDeltaVMps: number;
  corrected: FlownJson;
  uncorrected: FlownJson;
  updates: UpdateRow[];
  warnings: string[];
}

/** An update fits an orbit, so this many take about a minute. */
const MOST_UPDATES = 500;

function outageOf(firings: readonly Firing[], duration: number): Span | undefined {
  if (firings.length === 0 || duration === 0) return undefined;
  const turn = firings.findIndex(({ acceleration }) => acceleration * firings[0].acceleration < 0);
  const start = (firings[0].start + firings[(turn < 0 ? firings.length : turn) - 1].end) / 2;
  return { start, end: start + duration };
}

/**
 * @param trackStep Seconds between the points of each track; zero for none.
 * @throws InputError
 */
export function* answerRehearse(
  request: Request,
  options: RehearseOptions,
  trackStep = 0,
): Task<RehearsalAnswer> {
  const { scenario } = request;
  const picked = Object.entries(USUAL_REHEARSAL).map(([name, usual]) => {
    const key = name as keyof ScenarioRehearsal;
    return [key, options[key] ?? scenario.rehearsal?.[key] ?? usual];
  });
  const { updateHours = REHEARSAL_UPDATE_HOURS } = scenario.search;
  const errors = {
    ...(validate(
      rehearsalSchema,
      Object.fromEntries(picked),
      'The rehearsal',
    ) as Required<ScenarioRehearsal>),
    updateHours,
  };
  const committed =
    scenario.flight && options.plan === undefined
      ? { flight: scenario, warnings: [...request.remarks] }
      : yield* subtask(answerCommit(request, { plan: options.plan }), (share) => share / 10);
  if (typeof committed === 'string') throw new InputError(committed.replace('commit to', 'rehearse'));
  const { warnings } = committed;
  const flight = toFlight(committed.flight);
  if (flight.updates.length > 0)
    warnings.push('This rehearses the plan as it was committed. Its updates so far are set aside.');
  const hours = (flight.arrival - flight.problem.start) / HOUR;
  if (hours / updateHours > MOST_UPDATES)
    throw new InputError(
      `A rehearsal can make at most ${MOST_UPDATES} updates. For this flight, set them at least ${Math.ceil((10 * hours) / MOST_UPDATES) / 10} hours apart.`,
    );
  const outage = outageOf(flight.firings, errors.outageHours * HOUR);
  const mishaps = {
    thrustScale: errors.thrustPercent / 100,
    dragScale: errors.dragPercent / 100,
    noise: ORBIT_NOISES[errors.noise],
    seed: errors.seed,
    outage,
  };
  const flown = yield* subtask(
    rehearse(flight, updateHours * HOUR, mishaps, trackStep),
    (share) => 0.1 + 0.9 * share,
  );
  return { ...flown, errors, outage, warnings };
}

function flownJson({ pass, inside, firings, owed }: Rehearsed): FlownJson {
  return {
    time: formatUtc(pass.time),
    missKm: Math.abs(pass.signedMiss) / KM,
    inside,
    deltaVMps: deltaVOfFirings(firings),
    owedDeltaVMps: owed,
  };
}

export function rehearsalJson(answer: RehearsalAnswer): RehearsalJson {
  const { flight, corrected, uncorrected, errors, warnings } = answer;
  return {
    summary: rehearsalText(answer).join(' '),
    rehearsal: errors,
    plannedDeltaVMps: deltaVOfFirings(flight.firings),
    corrected: flownJson(corrected),
    uncorrected: flownJson(uncorrected),
    updates: updateRows(flight),
    warnings: [...warnings],
  };
}
