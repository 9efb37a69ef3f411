import { answerFlyover } from '../api/commands/flyover';
import { finish } from '../common/task';
import { asideLines } from '../formats/write/asides';
import { writeFlyoverCsv } from '../formats/write/csv';
import { headline } from '../formats/write/headline';
import { flyoverJson } from '../formats/write/plan-json';
import { bestFor } from '../planning/flyover/choices';
import { explainEmpty } from '../planning/flyover/explain';
import type { FlyoverResult } from '../planning/flyover/result';
import type { Problem } from '../search/problem';
import { type OutputFlags, printJson, printLines, warn } from './io';
import { planTable } from './plan-table';
import { loadScenario, type ScenarioFlags } from './scenario-flags';

function answerLines(result: FlyoverResult, problem: Problem): string[] {
  const { opportunities, passes, solutions } = result;
  const soonest = bestFor('soonest', opportunities);
  const numbered = opportunities.flatMap(({ cheapest, closest }, k) => [
    { label: `${k + 1}`, plan: cheapest },
    ...(closest === cheapest ? [] : [{ label: `${k + 1}:closest`, plan: closest }]),
  ]);
  const plans = numbered.map(({ plan }) => plan);
  return [
    [soonest ? headline(soonest, passes, problem).join(' ').trim() : explainEmpty(problem).text],
    planTable('Opportunities: the cheapest plan of each, then its closest', plans, problem, {
      heading: 'Plan',
      of: (row) => numbered[row].label,
    }),
    planTable('Natural passes', passes, problem),
    planTable('Solutions on the ΔV grid', solutions, problem),
    [plans, passes, solutions].some((list) => list.some(({ nearEdge }) => nearEdge))
      ? ['', "! Within its error estimate of the swath's edge. --clear-of-edge leaves these out."]
      : [],
  ].flat();
}

export async function flyover(file: string, flags: ScenarioFlags & OutputFlags): Promise<void> {
  const { problem, result, asides } = finish(answerFlyover(await loadScenario(file, flags)));
  if (flags.json) return printJson(flyoverJson(result, problem, asides));
  const lines = asideLines(asides);
  if (flags.csv) {
    warn(lines);
    process.stdout.write(writeFlyoverCsv(result, problem));
  } else printLines(answerLines(result, problem).concat(lines.length > 0 ? [''] : [], lines));
}
