import { formatUtc } from '../../astro/time';
import { allowedTimes } from '../../search/allowed-times';
import { type Problem, searchFor } from '../../search/problem';
import { limitsInForce } from '../../planning/flyover/limits-in-force';
import type { Route, Tour } from '../../planning/tour/tour';
import { countOf } from '../../common/input-error';
import { dateText, durationText, speedText } from '../../common/words';
import { planJson, type PlanJson } from './plan-json';

export interface RouteJson {
  legs: PlanJson[];
  deltaVMps: number;
  time: string;
  dragDeltaVMps: number;
  dataDown?: string;
}

/** When the last downlink is done, if the route has a station. */
export function dataDownOf({ legs }: Route): number | undefined {
  const times = legs.flatMap(({ dataDown }) => dataDown ?? []);
  return times.length > 0 ? Math.max(...times) : undefined;
}

export function routeJson(route: Route): RouteJson {
  const dataDown = dataDownOf(route);
  return {
    legs: route.legs.map(({ plan, problem }) => planJson(plan, problem)),
    deltaVMps: route.deltaV,
    time: formatUtc(route.time),
    dragDeltaVMps: route.legs.reduce((sum, { plan }) => sum + plan.dragDeltaV, 0),
    dataDown: dataDown === undefined ? undefined : formatUtc(dataDown),
  };
}

export function routeHeadline(route: Route, { start, targets }: Problem): string {
  const cost = route.deltaV === 0 ? 'with no manoeuvre' : `for ${speedText(route.deltaV)}`;
  const dataDown = route.legs[route.legs.length - 1].dataDown;
  return dataDown === undefined
    ? `${countOf(targets.length, 'target')} in ${durationText(route.time - start)} ${cost}.`
    : `Data down in ${durationText(dataDown - start)} ${cost}.`;
}

/** What a route gains on taking each target as soon as it can be had. */
export function savingText({ deltaV, time }: Route, greedy: Route | undefined): string {
  if (!greedy) return 'Rushing to each target in turn (greedy) does not get round them all.';
  const [saved, sooner] = [greedy.deltaV - deltaV, greedy.time - time];
  const cost = Math.abs(saved) < 0.05 ? [] : [`${speedText(Math.abs(saved))} ${saved > 0 ? 'less' : 'more'}`];
  const speed =
    Math.abs(sooner) < 900 ? [] : [`${durationText(Math.abs(sooner))} ${sooner > 0 ? 'sooner' : 'later'}`];
  return cost.length + speed.length === 0
    ? 'The same as rushing to each target in turn (greedy).'
    : `${[...cost, ...speed].join(' and ')} than rushing to each target in turn (greedy).`;
}

export function noRouteText(
  { stuckAt = 0, skipped }: Tour,
  { targets, satellites, start, search }: Problem,
): string {
  if (skipped.length === satellites.length) return `No orbit can be planned for. ${skipped[0].reason}`;
  const shut = targets.find(
    (target) => allowedTimes(target, start, search.duration, searchFor(search, target).filters).length === 0,
  );
  if (shut)
    return `The window and filters for ${shut.name} leave no time in the search, which runs from ${dateText(start)} to ${dateText(start + search.duration)} UTC.`;
  return `Taken in turn, the targets run out of time or ΔV at ${targets[stuckAt].name}, and no other choice of passes does better. Allow more of either, or ease that target's limits.${limitsInForce(
    search,
    satellites.map(({ spacecraft }) => spacecraft),
  )}`;
}

export const PRUNING_NOTE =
  'Of part-routes that reach a target on the same pass with nearly the same miss, only the cheapest two are carried on. One that a whole route already beats is dropped. Finishes within 15 minutes count as equal.';

/** What a tour has to say beyond the usual cautions. */
export function tourWarnings({ cutShort }: Tour): string[] {
  const limit =
    'The limit on work cut the search short, so better routes may exist. Fewer days, targets or satellites would let it finish.';
  return cutShort ? [limit] : [];
}

/** Each satellite's legs, in order. */
export function bySatellite({ legs }: Route): Route['legs'][] {
  return [...new Set(legs.map(({ satellite }) => satellite))].map((satellite) =>
    legs.filter((leg) => leg.satellite === satellite),
  );
}
