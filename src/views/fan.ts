import { clamp } from '../common/maths';
import { KM, MINUTE } from '../common/units';
import { type Course, phaseOf } from '../manoeuvre/model';
import type { AccessSearch } from '../search/access';
import { accessOf } from '../search/access-to';
import { type Encounter, polish } from '../search/encounter';
import { arrivalOf, type Opportunity, type Plan, type PlanKey, toPlan } from '../search/plan';
import type { Problem } from '../search/problem';
import { sampleTrack, type Track } from './track';

/** One revolution's pass of the target, at one ΔV. */
export interface Pass extends PlanKey {
  readonly miss: number;
  /** A few minutes either side of it. */
  readonly track: Track;
}

/** How an opportunity's pass moves as ΔV grows: from no thrust, through overhead, and on. */
export interface Fan {
  /** The signed ΔV that can be flown on this revolution, lowest first. */
  readonly range: readonly [number, number];
  /** At round values of ΔV, lowest first. */
  readonly passes: Pass[];
}

/** A plan at any ΔV along a fan. */
export interface Trial {
  readonly plan: Plan;
  readonly track: Track;
  /** Why it is not a flyover: the target is outside the swath, or the plan breaks a limit or a filter. */
  readonly fault?: 'swath' | 'limits';
}

/** A plan's pass, and where the same revolution would go without thrust. */
export interface Shift {
  readonly planned: Pass;
  readonly natural?: Pass;
}

type Span = Pick<Opportunity, 'lowestSignedDeltaV' | 'highestSignedDeltaV'>;

/** Further off than this, a revolution no longer passes the target in any useful sense. */
const FARTHEST = 5000 * KM;
/** In radians of u. `polish` keeps to its revolution from three times as far. */
const LONGEST_STRIDE = 0.5;
const FAN_TRACKS = 8;
const TRACK_SPAN = 3 * MINUTE;

/** The same revolution's encounter on another course, unless it is lost on the way there. */
function follow(access: AccessSearch, from: Encounter, signedDeltaV: number): Encounter | undefined {
  const { model, windows } = access;
  const courseAt = (deltaV: number): Course => model.course(Math.abs(deltaV) < model.minDeltaV ? 0 : deltaV);
  const start = from.course.signedDeltaV;
  const { argumentRate } = phaseOf(model);
  // A change of speed held for a time moves a satellite three times as far along its orbit.
  const slip = (3 * Math.abs(signedDeltaV - start) * from.time) / model.meanRadius;
  const strides = Math.max(1, Math.ceil(slip / LONGEST_STRIDE));
  let encounter = from;
  for (let k = 1; k <= strides; k++) {
    const course = courseAt(k === strides ? signedDeltaV : start + ((signedDeltaV - start) * k) / strides);
    const next = polish(course, windows.target, encounter.time);
    const near = Math.abs(next.signedMiss) < FARTHEST + access.aimRange(next);
    if (!(near && Math.abs(next.time - encounter.time) * argumentRate < Math.PI / 2)) return undefined;
    encounter = next;
  }
  return encounter;
}

function encounterOf(access: AccessSearch, key: PlanKey): Encounter {
  const { model, windows } = access;
  return polish(model.course(key.signedDeltaV), windows.target, arrivalOf(key, model.options.start));
}

function canFly(access: AccessSearch, { course, time }: Encounter): boolean {
  return time > 0 && course.spareTime(time) >= 0 && access.withinAltitudes(course, time);
}

function trackOf({ course, time }: Encounter): Track {
  return sampleTrack(course, time, Math.max(0, time - TRACK_SPAN), time + TRACK_SPAN);
}

function passOf(access: AccessSearch, { satellite, target }: PlanKey, encounter: Encounter): Pass {
  return {
    satellite,
    target,
    signedDeltaV: encounter.course.signedDeltaV + 0,
    time: access.model.options.start + encounter.time,
    miss: access.missOf(encounter),
    track: trackOf(encounter),
  };
}

/** 1, 2 or 5 times a power of ten, and at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
}

/** @param key Any plan of the opportunity that `span` is of. */
export function fanOf(problem: Problem, key: PlanKey, span: Span): Fan {
  const access = accessOf(problem, key.satellite, key.target);
  const { model, branches } = access;
  const anchor = encounterOf(access, key);
  const { lowestSignedDeltaV: low, highestSignedDeltaV: high } = span;
  const beyond = Math.max(0.75 * (high - low), 0.25 * Math.max(-low, high), 0.02);
  const [lowest, highest] = [-1, 1].map((sign) => {
    const [near, far] = sign > 0 ? [low, high] : [-high, -low];
    // Towards no thrust it runs all the way, or as far as reaching a final orbit allows.
    if (far < 0 || (far === 0 && near < 0)) return -sign * model.minDeltaV + 0;
    return (
      sign * clamp(far + beyond, far, Math.max(far, branches.find((each) => each.sign === sign)?.most ?? 0)) +
      0
    );
  });
  const flown = (signedDeltaV: number): Encounter | undefined => {
    const encounter = follow(access, anchor, signedDeltaV);
    return encounter && canFly(access, encounter) ? encounter : undefined;
  };
  const furthest = (sure: number, wanted: number): number => {
    if (flown(wanted)) return wanted;
    let [good, bad] = [sure, wanted];
    for (let count = 0; count < 10; count++) {
      const middle = (good + bad) / 2;
      if (flown(middle)) good = middle;
      else bad = middle;
    }
    return good;
  };
  const range = [furthest(low, lowest), furthest(high, highest)] as const;

  const step = roundStep(Math.max(1e-3, (range[1] - range[0]) / FAN_TRACKS));
  const first = Math.ceil(range[0] / step);
  const round = Array.from(
    { length: Math.floor(range[1] / step) - first + 1 },
    (_, k) => +((first + k) * step).toPrecision(6),
  );
  const passes = [...new Set([0, ...round])]
    .sort((a, b) => a - b)
    .flatMap((signedDeltaV) => follow(access, anchor, signedDeltaV) ?? [])
    .map((encounter) => passOf(access, key, encounter));
  return { range, passes };
}

/** The plan on the same revolution as `key`, at another ΔV. */
export function trialOf(problem: Problem, key: PlanKey, signedDeltaV: number): Trial | undefined {
  const access = accessOf(problem, key.satellite, key.target);
  const allowed = (deltaV: number): boolean =>
    deltaV === 0 ||
    access.branches.some(({ sign, least, most }) => sign * deltaV >= least && sign * deltaV <= most);
  // A key may be from a link, or from before an edit.
  if (!allowed(signedDeltaV) || !allowed(key.signedDeltaV)) return undefined;
  const encounter = follow(access, encounterOf(access, key), signedDeltaV);
  if (!encounter || !(encounter.time > 0 && encounter.course.spareTime(encounter.time) >= 0))
    return undefined;
  const solution = access
    .solutionsOf(encounter.course)
    .find(({ time }) => Math.abs(time - encounter.time) < MINUTE);
  const inSwath = access.missOf(encounter) <= access.reachAt(encounter.altitude);
  return {
    plan: toPlan(access, key.satellite, key.target, solution ?? encounter),
    track: trackOf(encounter),
    fault: solution ? undefined : inSwath ? 'limits' : 'swath',
  };
}

export function shiftOf(problem: Problem, key: PlanKey): Shift {
  const access = accessOf(problem, key.satellite, key.target);
  const planned = encounterOf(access, key);
  const natural = follow(access, planned, 0);
  return { planned: passOf(access, key, planned), natural: natural && passOf(access, key, natural) };
}
