import { formatUtc } from '../../astro/time';
import { countOf } from '../../common/input-error';
import { KM } from '../../common/units';
import { dateText, distanceText, durationText, speedText } from '../../common/words';
import { deltaVOfFirings, firingsBetween } from '../../manoeuvre/firing-train';
import {
  aimedArrival,
  asAfter,
  fixesOf,
  type Flight,
  type FlightStatus,
  flownFirings,
  isGoingHome,
  latestOrbit,
} from '../../planning/flight/flight';
import { addedBy, type Standing } from '../../planning/flight/update';
import type { Rehearsal, Rehearsed } from '../../planning/verification/rehearse';
import type { ScenarioRehearsal } from '../../scenario/schema/flight';
import { SIGMAS_95 } from '../../search/chance';

/** A flight in words, the same in the app and on the command line. */

/** A thrust known less well than this is given with its doubt. */
const THRUST_KNOWN_WITHIN = 0.02;

export const STATUS_LABELS: Record<FlightStatus, string> = {
  'on-track': 'On track',
  corrected: 'Corrected',
  lost: 'Lost',
  done: 'Done',
};

const percentText = (share: number): string => `${Math.round(100 * share)}%`;

/** Nothing is said until an orbit has been measured after some firing. */
function thrusterText(flight: Flight, thrustScale: number, doubt: number): string {
  const measured = firingsBetween(flownFirings(flight), -Infinity, latestOrbit(flight).epoch);
  if (fixesOf(flight).length === 0 || measured.length === 0) return '';
  return `The thruster is giving ${percentText(thrustScale)}${doubt > THRUST_KNOWN_WITHIN ? ` ± ${percentText(doubt)}` : ''}. `;
}

function changeText(flight: Flight): string {
  const { firingTime, deltaV } = addedBy(flight);
  if (Math.abs(deltaV) < 0.005) return 'move the firings, at no cost';
  return `${deltaV > 0 ? 'add' : 'cut'} ${durationText(Math.abs(firingTime))} of firing, ${speedText(Math.abs(deltaV))}`;
}

/**
 * What a flight's last update found and did. Precondition: it has one.
 * @param reach Half the swath.
 * @param thrustDoubt Of the thrust's scale, 19 times in 20.
 */
export function updateText(flight: Flight, reach: number, thrustDoubt = 0): string {
  const { outcome, correction, arrival, fix, missed } = flight.updates[flight.updates.length - 1];
  const [alone, miss] = [outcome.uncorrectedMiss, outcome.miss].map((each) => distanceText(Math.abs(each)));
  const thruster = thrusterText(flight, outcome.thrustScale, thrustDoubt);
  if (arrival !== undefined)
    return `The flight now aims at the pass of ${dateText(arrival)} UTC, missing by ${miss}: ${changeText(flight)}.`;
  switch (outcome.status) {
    case 'on-track':
      return `${thruster}On track to pass within ${miss}; change nothing.`;
    case 'corrected':
      return Math.abs(outcome.uncorrectedMiss) > reach
        ? `${thruster}Left alone you miss by ${alone}; ${changeText(flight)}.`
        : `${thruster}Left alone you pass within ${alone}; to keep the margin, the limits and the final orbit, ${changeText(flight)}.`;
    case 'lost':
      return isGoingHome(flight)
        ? `${(fix ?? missed) ? thruster : ''}The pass is given up, and the firings that are left go back to the intended orbit.`
        : `${thruster}The pass is lost: you miss by ${alone}, and no correction within the limits makes that up.`;
    case 'done':
      return `The flyover is past, ${Math.abs(outcome.miss) <= reach ? 'inside' : 'outside'} the swath: about ${miss} from the target.${correction ? ` To end on the intended orbit, ${changeText(flight)}.` : ''}`;
  }
}

/** Where a flight stands, in a sentence or two. */
export function standingText({ flight, plan, reach, estimate }: Standing): string {
  if (flight.updates.length > 0 || !plan)
    return updateText(flight, reach, SIGMAS_95 * Math.sqrt(estimate.covariance[2][2]));
  const { firings, problem } = flight;
  const cost =
    firings.length > 0
      ? `${countOf(firings.length, 'firing')}, ${speedText(deltaVOfFirings(firings))}`
      : 'no firing';
  const outside =
    plan.miss > reach + 10 ? ` It misses by ${distanceText(plan.miss)}, outside the swath.` : '';
  return `Committed: over ${problem.targets[0].name} at ${dateText(plan.time)} UTC, with ${cost}.${outside}`;
}

/** The predicted miss at the commitment and after each update. Misses are positive with the target to the left of the track. */
export interface ClosingPoint {
  readonly time: number;
  readonly status: FlightStatus | 'committed';
  readonly uncorrectedMiss: number;
  readonly miss: number;
  readonly missError: number;
  readonly thrustScale?: number;
  /** The ΔV that it added. */
  readonly deltaV: number;
}

export function closingOf(flight: Flight): ClosingPoint[] {
  const { problem, planned, updates } = flight;
  return [
    { time: problem.start, status: 'committed', ...planned, uncorrectedMiss: planned.miss, deltaV: 0 },
    ...updates.map(({ time, outcome, correction }, k) => ({
      time,
      ...outcome,
      deltaV: correction ? addedBy(asAfter(flight, k + 1)).deltaV : 0,
    })),
  ];
}

export type UpdateRow = {
  time: string;
  status: string;
  thrustScale: number;
  uncorrectedMissKm: number;
  missKm: number;
  missErrorKm: number;
  addedDeltaVMps: number;
};

export function updateRows(flight: Flight): UpdateRow[] {
  return closingOf(flight)
    .slice(1)
    .map(({ time, status, thrustScale = 1, uncorrectedMiss, miss, missError, deltaV }) => ({
      time: formatUtc(time),
      status,
      thrustScale,
      uncorrectedMissKm: Math.abs(uncorrectedMiss) / KM,
      missKm: Math.abs(miss) / KM,
      missErrorKm: missError / KM,
      addedDeltaVMps: deltaV,
    }));
}

/** How a rehearsal ended, and what it is to be compared with. */
export function rehearsalText({
  flight,
  corrected,
  uncorrected,
}: Rehearsal): [answer: string, otherwise: string] {
  const passText = ({ pass, inside }: Rehearsed): string =>
    `${distanceText(Math.abs(pass.signedMiss))} from ${flight.problem.targets[0].name}, ${inside ? 'inside' : 'outside'} the swath`;
  const count = flight.updates.filter(
    ({ correction, time }) => correction && time < aimedArrival(flight),
  ).length;
  return [
    `With ${count > 0 ? countOf(count, 'correction') : 'no correction'} it passes ${passText(corrected)}.`,
    `Flown as written: ${passText(uncorrected)}.`,
  ];
}

export const NOISE_LABELS: Record<NonNullable<ScenarioRehearsal['noise']>, string> = {
  gnss: 'GNSS, to 100 m',
  tle: 'TLE, to 1 km',
  none: 'Perfect',
};

export function mishapsText(errors: Required<ScenarioRehearsal> & { updateHours: number }): string {
  const { thrustPercent, dragPercent, outageHours, noise, updateHours } = errors;
  const outage = outageHours > 0 ? `, and no thrust for ${outageHours} h` : '';
  return `Flown numerically with ${thrustPercent}% of the thrust and ${dragPercent}% of the drag${outage}. An orbit every ${updateHours} h: ${NOISE_LABELS[noise]}.`;
}
