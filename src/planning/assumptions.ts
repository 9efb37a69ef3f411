import { USUAL_AP } from '../astro/space-weather';
import { DAY, DEGREE } from '../common/units';
import { dateText, figure } from '../common/words';
import { type Problem, searchFor, type Target } from '../search/problem';
import { isRegion, WIDEST_REGION } from '../search/region/is-region';

const NAMED = 3;

function listing(names: readonly string[]): string {
  return names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ` and ${names.length - NAMED} more` : '');
}

function weatherGap({ start, search: { weather } }: Problem, duration: number): string | undefined {
  if (weather?.start === undefined) return undefined;
  const [from, to] = [weather.start, weather.start + weather.days.length * DAY];
  if (start >= from && start + duration <= to) return undefined;
  const [first, last] = [from, to - DAY].map((day) => dateText(day).slice(0, 10));
  return `The space weather runs from ${first} to ${last}, and the plans may run outside that. There the flux is carried on from the nearest days, with an Ap of ${USUAL_AP}.`;
}

/**
 * What a problem's answer takes for granted, where that could change a decision. A sentence each.
 * @param duration How far ahead the answer looks.
 */
export function assumptionsOf(problem: Problem, duration = problem.search.duration): string[] {
  const { targets, satellites, search } = problem;
  const namesOf = (test: (target: Target) => unknown): string =>
    listing(targets.filter(test).map(({ name }) => name));
  const centred = namesOf(({ sized }) => sized);
  const wide = namesOf((target) => target.shape && !isRegion(target));
  const shapeless = namesOf(
    (target) => searchFor(search, target).filters.minCoveredShare && !isRegion(target),
  );
  const upheld =
    search.drag === 'compensated' &&
    satellites.some(({ spacecraft }) => spacecraft.limits && spacecraft.effectiveArea > 0);
  return [
    centred &&
      `Aimed at one point, at its centre, so a pass that sees only another part of it does not count: ${centred}.`,
    wide &&
      `Aimed at one point inside it, since a station or a shape over ${figure((2 * WIDEST_REGION) / DEGREE, 0)}° across is not searched as a whole: ${wide}.`,
    shapeless && `The filter on the share covered needs a shape, and is not applied to ${shapeless}.`,
    upheld &&
      "The thrust that cancels drag is charged for, but is not among the firings or held to the thruster's limits.",
    weatherGap(problem, duration),
  ].filter((text): text is string => Boolean(text));
}
