import { LIMITS } from '../../common/limits';
import { DAY, DEGREE, KM } from '../../common/units';
import { angleText, durationText, figure, speedText } from '../../common/words';
import { modelOrReason } from '../../manoeuvre/create-model';
import type { Satellite } from '../../manoeuvre/satellite';
import type { ThrusterLimits } from '../../manoeuvre/spacecraft';
import type { AccessSearch } from '../../search/access';
import { accessTo } from '../../search/access-to';
import type { Opportunity } from '../../search/plan';
import type { Filters, Problem, Search } from '../../search/problem';
import { bestFor } from './choices';
import { solveFlyover } from './solve';

/** Why there is no plan. `remedy` is a change to the search that is known to give one. */
export interface Explanation {
  readonly text: string;
  readonly remedy?:
    | { readonly maxDeltaVMps: number }
    | { readonly days: number }
    | { readonly maxAltitudeKm: number }
    | { readonly without: keyof Filters };
}

/** The search again, with other limits or other spacecraft. */
type Trial = (change: Partial<Search>, satellites?: readonly Satellite[]) => Opportunity[];

/** Trying out looser limits on every pair of a large request would take longer than the request did. */
const MOST_SATELLITES = 40;
const MOST_TARGETS = 5;
const SHORT_TRIAL = 14 * DAY;
const LONGEST_TRIAL = 60 * DAY;

const FILTER_NAMES: Record<keyof Filters, string> = {
  pass: 'pass direction',
  minSunElevation: 'lowest Sun elevation',
  maxSunElevation: 'highest Sun elevation',
  localTime: 'local time',
  minTimeInView: 'time in view',
  earliest: 'earliest arrival',
  latest: 'latest arrival',
  maxPropellant: 'propellant',
  minPassesWeekAfter: 'passes in the week after',
  clearOfEdge: "distance from the swath's edge",
  minCoveredShare: 'share of the region covered',
};

function outOfLatitude(accesses: AccessSearch[], several: boolean): Explanation {
  const apex = Math.max(
    ...accesses.map(({ model }) => Math.min(model.inclination, Math.PI - model.inclination)),
  );
  const { latitude } = accesses[0].target;
  const [side, letter] = latitude < 0 ? ['south', 'S'] : ['north', 'N'];
  const subject = several ? 'These orbits never pass' : 'This orbit never passes';
  const gap = (Math.abs(latitude) - apex) * accesses[0].model.earth.radius;
  return {
    text:
      `${subject} ${side} of ${angleText(apex)}, and the target is at ${angleText(Math.abs(latitude))} ${letter}. ` +
      `It takes an inclination from ${angleText(Math.abs(latitude))} to ${angleText(180 * DEGREE - Math.abs(latitude))}, or a swath of about ${figure(Math.ceil((2 * gap) / KM), 0)} km.`,
  };
}

function byFilters(search: Search, trial: Trial): Explanation | undefined {
  const active = (Object.keys(FILTER_NAMES) as (keyof Filters)[]).filter(
    (key) => (search.filters[key] ?? false) !== false,
  );
  if (active.length === 0 || trial({ filters: {} }).length === 0) return undefined;
  const culprit = active.find(
    (key) => trial({ filters: { ...search.filters, [key]: undefined } }).length > 0,
  );
  const which = culprit ? `the filter on ${FILTER_NAMES[culprit]} rules` : 'the filters together rule';
  return { text: `There are flyovers, but ${which} them all out.`, remedy: culprit && { without: culprit } };
}

function byCeiling({ maxAltitude }: Search, trial: Trial): Explanation | undefined {
  if (maxAltitude === undefined) return undefined;
  const needed = trial({ maxAltitude: undefined }).reduce(
    (least, { cheapest }) => Math.min(least, cheapest.highestAltitude),
    Infinity,
  );
  if (needed === Infinity) return undefined;
  const maxAltitudeKm = Math.ceil(needed / KM);
  return {
    text: `Every plan would climb above your highest altitude of ${figure(maxAltitude / KM, 0)} km.`,
    remedy: { maxAltitudeKm },
  };
}

/** Each of a thruster's limits: its name, and its value when there is none. */
const THRUSTER_LIMITS: readonly (readonly [name: string, lifted: Partial<ThrusterLimits>])[] = [
  ['the duty cycle', { dutyCycle: 1 }],
  ['the rule of firing only in sunlight', { sunlitOnly: false }],
  ['the shortest rest between firings', { minGap: 0 }],
  ['the longest firing', { maxBurn: Infinity }],
];

/** Whether the burns would fit but for the quiet time, one of the thruster's limits, or all of them. */
function byTimeline(
  { start, search }: Problem,
  satellites: readonly Satellite[],
  trial: Trial,
): Explanation | undefined {
  const without = (
    name: string,
    change: Partial<Search>,
    lifted?: Partial<ThrusterLimits>,
  ): Explanation | undefined => {
    const eased = satellites.map((satellite) => {
      const { spacecraft } = satellite;
      const limits = spacecraft.limits && { ...spacecraft.limits, ...lifted };
      return { ...satellite, spacecraft: { ...spacecraft, limits } };
    });
    const plan = bestFor('soonest', trial(change, eased));
    return (
      plan && { text: `But for ${name}, there would be a flyover in ${durationText(plan.time - start)}.` }
    );
  };
  const quiet = search.quiet ? without('the quiet time', { quiet: undefined }) : undefined;
  if (quiet) return quiet;
  const active = THRUSTER_LIMITS.filter(([, lifted]) =>
    satellites.some(
      ({ spacecraft: { limits } }) =>
        limits && Object.entries(lifted).some(([key, none]) => limits[key as keyof ThrusterLimits] !== none),
    ),
  );
  for (const [name, lifted] of active) {
    const found = without(name, {}, lifted);
    if (found) return found;
  }
  if (active.length + (search.quiet ? 1 : 0) < 2) return undefined;
  return without(
    `the thruster's limits${search.quiet ? ' and the quiet time' : ''} together`,
    { quiet: undefined },
    Object.assign({}, ...active.map(([, lifted]) => lifted)),
  );
}

/** A new limit lays the firings out afresh, which can lose a plan that only just fits. So it is tried first. */
function workingLimit(needed: number, most: number, works: (limit: number) => boolean): number {
  const least = Math.ceil(needed);
  return [least, least + 1, 2 * least].find((limit) => limit < most && works(limit)) ?? most;
}

function byDeltaV(search: Search, trial: Trial): Explanation | undefined {
  const most = Math.min(LIMITS.deltaVMps, 4 * search.maxDeltaV + 300);
  const dearer = bestFor('cheapest', trial({ maxDeltaV: most }));
  if (!dearer) return undefined;
  const needed = Math.abs(dearer.signedDeltaV);
  return {
    text: `The first flyover needs ${speedText(needed)}; your limit is ${speedText(search.maxDeltaV)}.`,
    remedy: { maxDeltaVMps: workingLimit(needed, most, (maxDeltaV) => trial({ maxDeltaV }).length > 0) },
  };
}

function byTime({ start, search }: Problem, trial: Trial): Explanation | undefined {
  const works = (days: number): boolean => trial({ duration: days * DAY }).length > 0;
  // The short trial is far quicker, and is usually enough.
  for (const duration of [SHORT_TRIAL, LONGEST_TRIAL].filter((each) => each > search.duration)) {
    const later = bestFor('soonest', trial({ duration }));
    if (!later) continue;
    const wait = later.time - start;
    return {
      text: `The first flyover is ${durationText(wait)} away; you allow ${durationText(search.duration)}.`,
      remedy: { days: workingLimit(wait / DAY, duration / DAY, works) },
    };
  }
  return undefined;
}

/** Precondition: the problem has no opportunity. */
export function explainEmpty(problem: Problem): Explanation {
  const { search } = problem;
  const targets = problem.targets.slice(0, MOST_TARGETS);
  const seen: AccessSearch[] = [];
  const hopeful: Satellite[] = [];
  let reason = '';
  for (const satellite of problem.satellites) {
    const model = modelOrReason(problem, satellite);
    if (typeof model === 'string') {
      reason ||= model;
      continue;
    }
    const accesses = targets.map((target) => accessTo(model, target, search, []));
    if (seen.length < 10_000) seen.push(...accesses);
    if (accesses.some(({ windows }) => windows.byParity.length > 0)) hopeful.push(satellite);
    if (hopeful.length === MOST_SATELLITES) break;
  }
  const several = problem.satellites.length > 1;
  if (seen.length === 0)
    return {
      text: several
        ? 'None of these orbits can be planned for.'
        : `This orbit cannot be planned for. ${reason}`,
    };
  if (hopeful.length === 0) return outOfLatitude(seen, several);

  const trial: Trial = (change, satellites = hopeful) => {
    const duration = Math.min(search.duration, LONGEST_TRIAL);
    // Firings are laid out for the scenario's time and ΔV, so they must be as they would be after the change.
    const envelope = search.envelope && {
      duration: change.duration ?? search.envelope.duration,
      deltaV: change.maxDeltaV ?? search.envelope.deltaV,
    };
    return solveFlyover({
      ...problem,
      satellites,
      targets,
      search: { ...search, duration, envelope, deltaVStep: undefined, ...change },
    }).opportunities;
  };
  const byOwnFilters = (): Explanation | undefined => {
    const plain = targets.map((target) => ({ ...target, filters: undefined }));
    const found =
      targets.some(({ filters }) => filters) &&
      solveFlyover({ ...problem, satellites: hopeful, targets: plain }).opportunities.length > 0;
    return found
      ? { text: "There are flyovers, but the target's own window and filters rule them all out." }
      : undefined;
  };
  const filtered = byFilters(search, trial) ?? byOwnFilters();
  if (filtered) return filtered;
  if (search.minAltitude > 0 && trial({ minAltitude: 0 }).length > 0) {
    return {
      text: `Every plan would dip below your lowest altitude of ${figure(search.minAltitude / KM, 0)} km.`,
    };
  }
  const cause = byCeiling(search, trial) ?? byTimeline(problem, hopeful, trial);
  if (cause?.remedy) return cause;
  const more = byDeltaV(search, trial) ?? byTime(problem, trial);
  if (cause)
    return {
      text: more ? `${cause.text} As it is, ${more.text.replace('The', 'the')}` : cause.text,
      remedy: more?.remedy,
    };
  return (
    more ?? {
      text: 'No manoeuvre gets there, even with more ΔV or more time. A wider swath or a stronger thruster may help.',
    }
  );
}
