import { Option } from 'commander';
import {
  answerCheck,
  checkedPlanJson,
  type CheckOptions,
  choosePlan,
  exportedText,
  type PlanOptions,
} from '../api/commands/plan';
import { type SpanOptions, toSpan } from '../api/convert/to-span';
import { asideLines } from '../formats/write/asides';
import { writeCsv, writePlansCsv } from '../formats/write/csv';
import type { PlanFormat } from '../formats/write/plan-formats';
import { checkJson } from '../formats/write/plan-json';
import { planSheet } from '../formats/write/plan-sheet';
import { spreadJson, spreadSection } from '../formats/write/spread-summary';
import { FORCE_MODELS } from '../numerical/force-models';
import { type OutputFlags, printJson, printLines, tableLines, warn } from './io';
import { withProgress } from './progress';
import { loadScenario } from './load-scenario';
import { type ScenarioFlags, toNumber } from './scenario-flags';

type PlanFlags = ScenarioFlags & PlanOptions;

export const planOptions = (): Option[] => [
  new Option(
    '--plan <which>',
    'soonest, cheapest, closest, recommended, or a label from `overfly flyover` such as 3, 3:closest or 3:recommended (default: soonest, or what is left of a flight)',
  ),
  new Option('--forces <model>', 'what to fly it in').choices(Object.keys(FORCE_MODELS)).default('full'),
  new Option('--refine', 'correct the burn times until the flown miss is the intended one'),
];

export const spreadOption = (): Option =>
  new Option(
    '--spread <flights>',
    'fly it this many more times, with seeded errors in thrust and air',
  ).argParser(toNumber);

export async function check(file: string, flags: ScenarioFlags & CheckOptions & OutputFlags): Promise<void> {
  const request = await loadScenario(file, flags);
  const chosen = withProgress(answerCheck(request, flags));
  const { problem, plan, check: flown, spread, refined, reason } = chosen;
  const summary = flown && checkJson(flown);
  if (flags.json) return printJson(checkedPlanJson(chosen));
  warn(asideLines(chosen.asides));
  if (flags.csv) {
    warn(reason ? [reason] : []);
    if (spread) return void process.stdout.write(writeCsv(spreadJson(spread).flights));
    const cells = {
      flownTime: summary?.flown.time,
      flownMissKm: summary?.flown.missKm,
      refined,
    };
    return void process.stdout.write(writePlansCsv(plan ? [[cells, plan]] : [], Object.keys(cells), problem));
  }
  const sections = plan ? planSheet(request.scenario, problem, plan, flown) : [];
  if (plan && spread) sections.push(spreadSection(spread, plan));
  const body = sections.flatMap(({ title, facts }) => [
    title,
    ...tableLines([], facts).map((line) => `  ${line}`),
    '',
  ]);
  printLines([
    ...body,
    reason ?? (flags.refine ? 'The burn times are refined.' : 'Add --refine to correct the burn times.'),
  ]);
}

/** With no plan, or none refined as asked, nothing is written and the exit status is 1: no file may pass for one. */
export async function exportPlan(
  file: string,
  flags: PlanFlags & SpanOptions & { readonly as: PlanFormat },
): Promise<void> {
  const span = toSpan(flags, flags.as, '--');
  const chosen = withProgress(choosePlan(await loadScenario(file, flags), flags));
  warn(asideLines(chosen.asides));
  const text = exportedText(chosen, flags.as, Date.now() / 1000, span);
  if (text !== undefined) return void process.stdout.write(text);
  warn([`Nothing to export. ${chosen.reason}`]);
  process.exitCode = 1;
}
