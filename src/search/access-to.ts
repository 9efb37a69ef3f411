import type { Instant } from '../astro/time';
import { createModel } from '../manoeuvre/create-model';
import type { Model } from '../manoeuvre/model';
import { AccessSearch } from './access';
import { allowedTimes, type Interval } from './allowed-times';
import { type Problem, type Search, searchFor, type Target } from './problem';
import { outlineOf } from './region/outline';
import { isRegion } from './region/is-region';
import { RegionAccess } from './region/region-access';

/** When a plan may end. Across a region the Sun stands differently, so there it is judged plan by plan. */
export function allowedFor(target: Target, start: Instant, search: Search): Interval[] {
  const { filters } = searchFor(search, target);
  const { earliest, latest } = filters;
  return allowedTimes(target, start, search.duration, isRegion(target) ? { earliest, latest } : filters);
}

/** @param allowed It is the same for every satellite, so a caller may share it. */
export function accessTo(
  model: Model,
  target: Target,
  search: Search,
  allowed: readonly Interval[] = allowedFor(target, model.options.start, search),
): AccessSearch {
  if (target.shape && isRegion(target))
    return new RegionAccess(model, target, outlineOf(target.shape), search, allowed);
  return new AccessSearch(model, target, search, allowed);
}

export function accessOf(problem: Problem, satellite: number, target: number): AccessSearch {
  return accessTo(
    createModel(problem, problem.satellites[satellite]),
    problem.targets[target],
    problem.search,
  );
}
