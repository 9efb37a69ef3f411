import { Option } from 'commander';
import { answerTour, numbered, tourJson, type TourOptions } from '../api/commands/tour';
import { type SpanOptions, toSpan } from '../api/convert/to-span';
import { asideLines } from '../formats/write/asides';
import { writeRoutesCsv } from '../formats/write/csv';
import { writePlan } from '../formats/write/plan-files';
import { PLAN_FORMATS, type PlanFormat } from '../formats/write/plan-formats';
import { bySatellite, PRUNING_NOTE, routeHeadline, savingText } from '../formats/write/tour';
import type { Route } from '../planning/tour/tour';
import { legTable } from './plan-table';
import { type OutputFlags, printJson, printLines, rowLines, warn } from './io';
import { withProgress } from './progress';
import { loadScenario } from './load-scenario';
import { type ScenarioFlags, toNumber } from './scenario-flags';
import { spanOptions } from './span-flags';

type Flags = ScenarioFlags &
  OutputFlags &
  TourOptions &
  SpanOptions & { readonly member: number; readonly as?: PlanFormat };

export const tourOptions = (): Option[] => [
  new Option('--best-order', 'visit up to six targets in whichever order is best'),
  new Option('--route <number>', 'only this route; 1 is the soonest').argParser(toNumber),
  new Option('--as <format>', 'write the route as an orbit message or a track').choices(
    Object.keys(PLAN_FORMATS),
  ),
  new Option('--member <number>', "with --as, which of the route's satellites")
    .argParser(toNumber)
    .default(1),
  ...spanOptions(),
];

export async function tour(file: string, flags: Flags): Promise<void> {
  const span = toSpan(flags, flags.as, '--');
  const answer = withProgress(answerTour(await loadScenario(file, flags), flags));
  if (flags.json) return printJson(tourJson(answer));
  const { problem, tour: result, routes, flown } = answer;
  const { greedy } = result;
  const asides = asideLines(answer.asides);
  const numberOf = (route: Route): number => result.routes.indexOf(route) + 1;
  if (flags.as ?? flags.csv) {
    const members = routes.length > 0 ? bySatellite(routes[0]).length : 0;
    warn(
      flags.as && members > 1
        ? [
            ...asides,
            `This is satellite ${flags.member} of the route's ${members}. --member chooses another.`,
          ]
        : asides,
    );
    if (flags.csv) process.stdout.write(writeRoutesCsv(routes, flags.route));
    else if (flags.as && routes.length > 0)
      process.stdout.write(
        writePlan(
          flags.as,
          numbered(bySatellite(routes[0]), flags.member, '--member'),
          Date.now() / 1000,
          span,
        ),
      );
    else process.exitCode = 1;
    return;
  }
  const lines = routes.flatMap((route, k) => [
    ...legTable(
      `Route ${numberOf(route)}: ${routeHeadline(route, problem)} ${savingText(route, greedy)}`,
      route.legs,
    ),
    ...(flown
      ? rowLines(flown[k], {
          target: 'Flown over',
          time: 'Time',
          missKm: 'Miss km',
          predictedMissKm: 'Predicted km',
        })
      : []),
  ]);
  printLines([...lines.slice(1), ...(routes.length > 0 ? ['', PRUNING_NOTE] : []), ...asides]);
}
