import { modelOrReason } from '../../manoeuvre/create-model';
import type { Model } from '../../manoeuvre/model';
import type { Satellite } from '../../manoeuvre/satellite';
import type { AccessSearch } from '../../search/access';
import { accessTo, allowedFor } from '../../search/access-to';
import type { Encounter } from '../../search/encounter';
import { MISS_TOLERANCE } from '../../search/families';
import type { Family } from '../../search/join';
import { type Opportunity, type Plan, toPlan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { recommend } from '../../search/recommend';
import { deltaVOf } from '../../search/stretch';
import { cautionsOf } from './cautions';
import { requireAffordable, requireFewEnough } from './compute-cost';
import { emptyResult, type Findings, type FlyoverResult, type FlyoverSink, inOrder } from './result';

function toOpportunity(
  access: AccessSearch,
  family: Family,
  plan: (encounter: Encounter) => Plan,
): Opportunity {
  let least = family[0].low;
  let nearest = least;
  let earliest = Infinity;
  let latest = -Infinity;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let k = 0; k < 2 * family.length; k++) {
    const end = k & 1 ? family[k >> 1].high : family[k >> 1].low;
    if (deltaVOf(end) < deltaVOf(least)) least = end;
    const gained = access.missOf(nearest) - access.missOf(end);
    // A family that passes overhead twice offers the cheaper of the two.
    if (gained > MISS_TOLERANCE || (gained >= -MISS_TOLERANCE && deltaVOf(end) < deltaVOf(nearest)))
      nearest = end;
    const { time } = access.sighting(end);
    earliest = Math.min(earliest, time);
    latest = Math.max(latest, time);
    lowest = Math.min(lowest, end.course.signedDeltaV);
    highest = Math.max(highest, end.course.signedDeltaV);
  }
  const { start } = access.model.options;
  const cheapest = plan(least);
  const closest = nearest === least ? cheapest : plan(nearest);
  const advised = recommend(access, family);
  return {
    cheapest,
    closest,
    recommended: advised === least ? cheapest : advised === nearest ? closest : plan(advised),
    earliest: start + earliest,
    latest: start + latest,
    lowestSignedDeltaV: lowest,
    highestSignedDeltaV: highest,
  };
}

export function addCautions(
  problem: Problem,
  entry: Satellite,
  satellite: number,
  model: Model,
  result: Findings,
): void {
  result.cautions.push(...cautionsOf(problem, entry, satellite, model));
}

/** Adds every plan of one satellite over one target, in no order. @returns How many. */
export function addPlans(
  access: AccessSearch,
  satellite: number,
  target: number,
  result: FlyoverSink,
): number {
  const { model, search } = access;
  let count = 0;
  const plan = (encounter: Encounter): Plan => {
    requireFewEnough(++count);
    return toPlan(access, satellite, target, encounter);
  };
  for (const pass of access.solutionsOf(model.course(0))) result.passes.push(plan(pass));
  for (const deltaV of search.deltaVStep ? access.grid(search.deltaVStep) : []) {
    for (const solution of access.solutionsOf(model.course(deltaV))) result.solutions.push(plan(solution));
  }
  for (const family of access.families()) result.opportunities.push(toOpportunity(access, family, plan));
  return count;
}

/**
 * Natural passes, grid solutions and opportunities for every satellite over every target.
 * @param firstSatellite The number to give the first satellite, when the problem is one share of a larger one.
 * @param firstTarget Likewise.
 * @throws InputError if the request is past a limit.
 */
export function searchInto(sink: FlyoverSink, problem: Problem, firstSatellite = 0, firstTarget = 0): void {
  requireAffordable(problem);
  const { search, start, targets } = problem;
  const allowed = targets.map((target) => allowedFor(target, start, search));
  // What is said of a satellite is said once, with its first targets.
  const findings = firstTarget === 0 ? sink : emptyResult();
  let count = 0;
  problem.satellites.forEach((entry, position) => {
    const satellite = firstSatellite + position;
    const model = modelOrReason(problem, entry);
    if (typeof model === 'string') {
      findings.skipped.push({ satellite, reason: model });
      return;
    }
    addCautions(problem, entry, satellite, model, findings);
    targets.forEach((place, target) => {
      const access = accessTo(model, place, search, allowed[target]);
      requireFewEnough((count += addPlans(access, satellite, firstTarget + target, sink)));
    });
  });
}

/** The same, gathered and in order. @throws InputError */
export function solveFlyover(problem: Problem, firstSatellite = 0, firstTarget = 0): FlyoverResult {
  const result = emptyResult();
  searchInto(result, problem, firstSatellite, firstTarget);
  return inOrder(result);
}
