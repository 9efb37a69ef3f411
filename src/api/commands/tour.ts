import { formatUtc } from '../../astro/time';
import { InputError } from '../../common/input-error';
import { inTurn, subtask, type Task } from '../../common/task';
import { KM } from '../../common/units';
import type { Asides } from '../../formats/write/asides';
import type { Row } from '../../formats/write/csv';
import { noRouteText, type RouteJson, routeJson, tourWarnings } from '../../formats/write/tour';
import { type Route, solveTour, type Tour } from '../../planning/tour/tour';
import { checkRoute } from '../../planning/verification/check';
import type { Problem } from '../../search/problem';
import { toProblem } from '../convert/to-problem';
import type { Request } from '../request';
import { asidesOf } from './asides';

export interface TourOptions {
  /** Visits up to six targets in whichever order is best, whatever the scenario says. */
  readonly bestOrder?: boolean;
  /** Only this route; 1 is the soonest. */
  readonly route?: number;
  /** Flies each route numerically. */
  readonly check?: boolean;
  /** Told the best routes so far, each time that they improve. */
  readonly onDraft?: (routes: RouteJson[]) => void;
}

export interface FlownLegJson extends Row {
  target: string;
  time: string;
  missKm: number;
  predictedMissKm: number;
}

export interface TourAnswer {
  readonly problem: Problem;
  readonly tour: Tour;
  /** Those asked for, and each one's numerical flight if that was. */
  readonly routes: readonly Route[];
  readonly flown?: readonly FlownLegJson[][];
  readonly asides: Asides;
}

export interface TourJson extends Asides {
  routes: (RouteJson & { flown?: FlownLegJson[] })[];
  greedy: RouteJson | null;
  cutShort: boolean;
}

/** An item by its number from 1. @throws InputError */
export function numbered<T>(list: readonly T[], number: number, option: string): T {
  if (number - 1 in list) return list[number - 1];
  throw new InputError(`${option} must be from 1 to ${list.length}, not ${number}.`);
}

function* flyRoute({ legs }: Route): Task<FlownLegJson[]> {
  return (yield* checkRoute(legs, 'full')).map(({ time, signedMiss }, k) => ({
    target: legs[k].problem.targets[0].name,
    time: formatUtc(time),
    missKm: Math.abs(signedMiss) / KM,
    predictedMissKm: legs[k].plan.miss / KM,
  }));
}

export function* answerTour(
  request: Request,
  { bestOrder, route, check, onDraft }: TourOptions,
): Task<TourAnswer> {
  const { scenario, optionPrefix = '' } = request;
  const problem = toProblem(scenario);
  const tour = yield* subtask(
    solveTour(problem, bestOrder ?? scenario.tour?.order === 'best', {
      onDraft: onDraft && ((draft) => onDraft(draft.routes.map(routeJson))),
    }),
    (share) => (check ? share / 2 : share),
  );
  const routes =
    route === undefined || tour.routes.length === 0
      ? tour.routes
      : [numbered(tour.routes, route, `${optionPrefix}route`)];
  const own = [...tourWarnings(tour), ...(routes.length === 0 ? [noRouteText(tour, problem)] : [])];
  const flown = check ? yield* subtask(inTurn(routes, flyRoute), (share) => (1 + share) / 2) : undefined;
  return { problem, tour, routes, flown, asides: asidesOf(request, problem, tour, { own }) };
}

export function tourJson({ tour, routes, flown, asides }: TourAnswer): TourJson {
  return {
    routes: routes.map((route, k) => ({ ...routeJson(route), flown: flown?.[k] })),
    greedy: tour.greedy ? routeJson(tour.greedy) : null,
    cutShort: tour.cutShort,
    ...asides,
  };
}
