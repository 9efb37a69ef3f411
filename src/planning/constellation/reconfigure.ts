import { inTurn, type Task } from '../../common/task';
import { DAY } from '../../common/units';
import { angleText, figure, speedText } from '../../common/words';
import { AccessSearch } from '../../search/access';
import { allowedTimes } from '../../search/allowed-times';
import type { Encounter } from '../../search/encounter';
import { type PassDirection, searchFor } from '../../search/problem';
import { deltaVOf, sample } from '../../search/stretch';
import { limitsInForce } from '../flyover/limits-in-force';
import { assign } from './assignment';
import type { Campaign, Preference } from './campaign';
import type { Fleet, Member } from './fleet';

const PASSES = ['ascending', 'descending'] as const;

/** One way for one satellite to reach the region. */
export interface Candidate {
  readonly member: Member;
  readonly access: AccessSearch;
  readonly encounter: Encounter;
  readonly pass: PassDirection;
  /** Drag included. */
  readonly deltaV: number;
  readonly utility: number;
  readonly standing: 'free' | 'pinned' | 'excluded' | 'unaffordable';
}

/** A plane has two places in the repeat orbit from which the region is seen: northward and southward. */
export type Slot = { readonly plane: number; readonly pass: PassDirection } & (
  { readonly chosen: Candidate } | { readonly reason: string }
);

/** Steps along a family where the burns take over half the time. Elsewhere utility is straight, and best at an end. */
const CURVED_STEPS = 6;
/** A preference names a plan's pass, which an edit can move by up to this many seconds. */
const SAME_PASS = 1500;

function encountersOf(access: AccessSearch): Encounter[] {
  const { search, model } = access;
  if (search.deltaVStep) {
    const none = model.minDeltaV < 1e-6 ? [0] : [];
    return [...none, ...access.grid(search.deltaVStep)].flatMap((deltaV) =>
      access.solutionsOf(model.course(deltaV)),
    );
  }
  const ends = access
    .families()
    .flatMap((family) =>
      family.flatMap((stretch) =>
        sample(stretch, stretch.high.course.earliestArrival > stretch.high.time / 2 ? CURVED_STEPS : 1),
      ),
    );
  return [...new Set(ends)];
}

/** The encounters that a preference speaks of: all, those on one pass, or the one of those nearest a ΔV. */
function named({ time, signedDeltaV }: Preference, encounters: Encounter[], exactly: boolean): Encounter[] {
  if (time === undefined) return encounters;
  const onPass = encounters.filter(
    (each) => Math.abs(each.course.model.options.start + each.time - time) < SAME_PASS,
  );
  if (signedDeltaV === undefined) return onPass;
  const gap = ({ course }: Encounter): number => Math.abs(course.signedDeltaV - signedDeltaV);
  return exactly
    ? onPass.toSorted((a, b) => gap(a) - gap(b)).slice(0, 1)
    : onPass.filter(({ course }) => course.signedDeltaV * signedDeltaV >= 0);
}

function candidatesOf(
  campaign: Campaign,
  target: number,
  member: Member,
  access: AccessSearch,
  leastDeltaV: number,
): Candidate[] {
  const { weights, budget, problem } = campaign;
  const { maxDeltaV, duration } = problem.search;
  const encounters = encountersOf(access);
  const [pinned, excluded] = [campaign.pin, campaign.exclude].map((preferences, k) => {
    const own = preferences.filter(
      (each) => each.satellite === member.satellite && (each.target ?? target) === target,
    );
    return new Set(own.flatMap((each) => named(each, encounters, k === 0)));
  });
  // One that is away from the global pattern has to go home if it is not chosen, so choosing it saves that.
  const saved = member.place ? 0 : member.sequence.boundFor(member.ghost.meanRadius).minDeltaV;
  const remaining = budget - member.sequence.spent;
  // Eq. 5.2: 1 at the ideal, 0 at the worst.
  const merit = (value: number, ideal: number, worst: number): number =>
    worst === ideal ? 1 : (worst - value) / (worst - ideal);
  return encounters.map((encounter) => {
    const deltaV = deltaVOf(encounter) + encounter.course.dragDeltaV(encounter.time);
    const utility =
      weights.deltaV * merit(deltaV - saved, leastDeltaV, maxDeltaV) +
      weights.time * merit(encounter.time, 0, duration) +
      weights.distance * merit(Math.abs(encounter.signedMiss), 0, access.reachAt(encounter.altitude)) +
      weights.propellant * merit(remaining, budget, 0);
    const standing = excluded.has(encounter)
      ? 'excluded'
      : deltaVOf(encounter) > Math.max(0, remaining)
        ? 'unaffordable'
        : pinned.has(encounter)
          ? 'pinned'
          : 'free';
    return {
      member,
      access,
      encounter,
      pass: encounter.northward >= 0 ? 'ascending' : 'descending',
      deltaV,
      utility,
      standing,
    };
  });
}

function whyEmpty(pass: PassDirection, accesses: AccessSearch[], candidates: Candidate[]): string {
  const [{ search, model }] = accesses;
  const standings = new Set(candidates.filter((each) => each.pass === pass).map(({ standing }) => standing));
  if (standings.has('free') || standings.has('pinned'))
    return 'The only satellite that can take it fills the other slot.';
  if (standings.has('unaffordable'))
    return 'The satellites that could reach it have too little propellant left.';
  if (standings.has('excluded')) return 'Every plan for it is excluded.';
  if (accesses.every(({ windows }) => windows.byParity.length === 0)) {
    return `This plane never passes beyond ${angleText(Math.min(model.inclination, Math.PI - model.inclination))} of latitude.`;
  }
  const least = Math.min(...accesses.map((each) => each.model.minDeltaV));
  if (least > search.maxDeltaV)
    return `Reaching the final orbit takes ${speedText(least)}; the limit is ${speedText(search.maxDeltaV)}.`;
  return `No satellite of this plane gets there within ${figure(search.duration / DAY, 1)} days, ${speedText(search.maxDeltaV)} and the other limits.${limitsInForce(
    search,
    accesses.map((each) => each.model.options.spacecraft),
  )}`;
}

/** Fills a plane's two slots with two different satellites, for the most utility in all. Pins come before utility. */
function fillPlane(
  plane: number,
  accesses: AccessSearch[],
  byMember: Candidate[][],
  pinWorth: number,
): Slot[] {
  // A little ΔV and time settle ties, such as when every weight is zero.
  const worth = ({ utility, standing, deltaV, encounter }: Candidate): number =>
    utility + (standing === 'pinned' ? pinWorth : 0) - 1e-9 * (deltaV + encounter.time / DAY);
  const best = PASSES.map((pass) =>
    byMember.map((candidates) =>
      candidates
        .filter((each) => each.pass === pass && (each.standing === 'free' || each.standing === 'pinned'))
        .reduce<Candidate | undefined>(
          (top, each) => (!top || worth(each) > worth(top) ? each : top),
          undefined,
        ),
    ),
  );
  const columns = assign(
    best.map((row) => row.map((candidate) => (candidate ? -worth(candidate) : Infinity))),
  );
  return PASSES.map((pass, row) => {
    const chosen = best[row][columns[row] ?? -1];
    return chosen
      ? { plane, pass, chosen }
      : { plane, pass, reason: whyEmpty(pass, accesses, byMember.flat()) };
  });
}

/**
 * Every manoeuvre of every satellite to a region, and the best of them for each slot (McGrath, 2018, §5.1).
 * Precondition: every member is at the same moment.
 */
export function* reconfigure(
  campaign: Campaign,
  { planes }: Fleet,
  target: number,
): Task<{ slots: Slot[]; candidates: Candidate[] }> {
  if (planes.length === 0) return { slots: [], candidates: [] };
  const { search, targets } = campaign.problem;
  const allowed = allowedTimes(
    targets[target],
    planes[0][0].sequence.now,
    search.duration,
    searchFor(search, targets[target]).filters,
  );
  const accesses = planes.map((plane) =>
    plane.map(
      ({ sequence, ending }) => new AccessSearch(sequence.boundFor(ending), targets[target], search, allowed),
    ),
  );
  const least = accesses.flat().reduce((low, { model }) => Math.min(low, model.minDeltaV), Infinity);
  const leastDeltaV = search.deltaVStep
    ? Math.ceil(least / search.deltaVStep - 1e-6) * search.deltaVStep
    : least;
  const pinWorth = 1 + 10 * Object.values(campaign.weights).reduce((sum, weight) => sum + weight);
  const filled = yield* inTurn(planes, function* (members, plane) {
    const byMember = members.map((member, k) =>
      candidatesOf(campaign, target, member, accesses[plane][k], leastDeltaV),
    );
    yield 1;
    return { slots: fillPlane(plane, accesses[plane], byMember, pinWorth), candidates: byMember.flat() };
  });
  return {
    slots: filled.flatMap(({ slots }) => slots),
    candidates: filled.flatMap(({ candidates }) => candidates),
  };
}
