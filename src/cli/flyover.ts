import { Option } from 'commander';
import { asidesOf } from '../api/commands/asides';
import { answerFlyover, type FlyoverOptions } from '../api/commands/flyover';
import { toProblem } from '../api/convert/to-problem';
import type { Request } from '../api/request';
import { splitProblem } from '../api/transport/batches';
import { countOf, printable } from '../common/input-error';
import { asideLines, type Asides, skippedByReason } from '../formats/write/asides';
import { writeFlyoverCsv } from '../formats/write/csv';
import { headline, leadsWithChance, shortfallText } from '../formats/write/headline';
import { bestFor, planKinds } from '../planning/flyover/choices';
import { requireAffordable, requireFewEnough } from '../planning/flyover/compute-cost';
import { explainEmpty } from '../planning/flyover/explain';
import { emptyResult, type FlyoverResult, mergeResults, pourInto } from '../planning/flyover/result';
import type { Problem } from '../search/problem';
import {
  CELL_BREAK,
  type Layout,
  type List,
  LISTS,
  ROW_BREAK,
  writeRows,
  type Written,
} from './flyover-rows';
import { type Alignment, alignRow, indented, type OutputFlags, printAll, warn } from './io';
import { columnsOf, extrasOf } from './plan-table';
import { ProgressBar, withProgress } from './progress';
import { loadScenario } from './load-scenario';
import { type ScenarioFlags, toNumber } from './scenario-flags';
import { Spool } from './spool';
import { shareOut } from './threads';

type Flags = ScenarioFlags & OutputFlags & FlyoverOptions & { readonly all?: boolean };

export const flyoverOptions = (): Option[] => [
  new Option('--first <count>', 'only so many of the soonest opportunities, which is much quicker').argParser(
    toNumber,
  ),
  new Option('--all', 'print a long table whole, on a terminal too'),
];

/** Of each list, on a terminal. */
const MOST_SHOWN = 25;
const MOST_SKIPPED_NAMED = 8;

/** The rows of every batch, ready to be printed in order of arrival. */
class Gathered {
  readonly spools = { opportunities: new Spool(), passes: new Spool(), solutions: new Spool() };
  readonly counts = { opportunities: 0, passes: 0, solutions: 0 };
  readonly columns: Record<List, Alignment[]> = { opportunities: [], passes: [], solutions: [] };
  readonly leading: FlyoverResult[] = [];
  nearEdge = false;
  private plans = 0;

  /** @throws InputError past the limit on plans. */
  add({ lists, leading, plans, nearEdge }: Written, place: number): void {
    requireFewEnough((this.plans += plans));
    this.leading.push(leading);
    this.nearEdge ||= nearEdge;
    for (const list of LISTS) {
      this.spools[list].add(place, lists[list]);
      this.counts[list] += lists[list].count;
      lists[list].columns.forEach(({ width, right }, k) => {
        const old = this.columns[list][k] ?? { width, right };
        this.columns[list][k] = { width: Math.max(width, old.width), right: right && old.right };
      });
    }
  }
}

interface Answer {
  readonly problem: Problem;
  readonly layout: Layout;
  readonly rows: Gathered;
  readonly leading: FlyoverResult;
  readonly asides: Asides;
}

function layoutOf(problem: Problem, { json, csv, all, first }: Flags): Layout {
  const format = json ? 'json' : csv ? 'csv' : 'table';
  const brief = format === 'table' && process.stdout.isTTY && !all && !first;
  return {
    format,
    kinds: planKinds(problem),
    extras: extrasOf(problem),
    most: brief ? MOST_SHOWN : Infinity,
  };
}

async function answerOf(request: Request, flags: Flags): Promise<Answer> {
  const rows = new Gathered();
  if (flags.first !== undefined) {
    const { problem, result, asides } = withProgress(answerFlyover(request, flags));
    const layout = layoutOf(problem, flags);
    rows.add(
      writeRows((sink) => pourInto(sink, result), problem, layout),
      0,
    );
    return { problem, layout, rows, leading: result, asides };
  }
  const problem = toProblem(request.scenario);
  requireAffordable(problem);
  const [layout, batches, bar] = [layoutOf(problem, flags), splitProblem(problem), new ProgressBar()];
  await shareOut(batches, layout, (written, place) => {
    rows.add(written, place);
    bar.show(rows.leading.length / batches.length);
  }).finally(() => bar.clear());
  const leading = mergeResults(rows.leading);
  return { problem, layout, rows, leading, asides: asidesOf(request, problem, leading) };
}

function* jsonText({ rows, asides }: Answer): Generator<string> {
  for (const list of ['passes', 'solutions', 'opportunities'] as const) {
    yield `${list === 'passes' ? '{' : ','}\n  "${list}": [`;
    let count = 0;
    for (const text of rows.spools[list].texts()) yield `${count++ ? ',' : ''}\n    ${text}`;
    yield count ? '\n  ]' : ']';
  }
  for (const [key, part] of Object.entries(asides)) yield `,\n  "${key}": ${indented(part, 1)}`;
  yield '\n}\n';
}

/** A CSV's rows gain only ASCII, so their UTF-8 goes out byte for byte, with no decoding. */
const AS_BYTES = 'latin1';

function* csvText({ problem, layout, rows: { spools } }: Answer): Generator<string> {
  yield writeFlyoverCsv(emptyResult(), problem);
  let number = 0;
  for (const text of spools.opportunities.texts(AS_BYTES)) {
    number++;
    const lines = text.split(ROW_BREAK);
    for (let k = 0; k < lines.length; k++) yield `${layout.kinds[k]},${number},${lines[k]}\r\n`;
  }
  for (const line of spools.passes.texts(AS_BYTES)) yield `pass,,${line}\r\n`;
  for (const line of spools.solutions.texts(AS_BYTES)) yield `solution,,${line}\r\n`;
}

function* tableOf({ problem, layout, rows }: Answer, list: List, title: string): Generator<string> {
  const { kinds, most, extras } = layout;
  const count = rows.counts[list];
  if (count === 0) return;
  const labelOf = (number: number, k: number): string => (k ? `${number}:${kinds[k]}` : `${number}`);
  const numbered = list === 'opportunities';
  const headings = columnsOf(extras, problem).map(([heading]) => heading);
  const columns = rows.columns[list].map(({ width, right }, k) => ({
    width: Math.max(width, headings[k].length),
    right,
  }));
  if (numbered) {
    headings.unshift('Plan');
    columns.unshift({ width: labelOf(Math.min(count, most), kinds.length - 1).length, right: true });
  }
  yield* ['', title, alignRow(columns, headings)];
  let number = 0;
  for (const text of rows.spools[list].texts()) {
    if (++number > most) break;
    for (const [k, row] of text.split(ROW_BREAK).entries())
      if (row) yield alignRow(columns, [...(numbered ? [labelOf(number, k)] : []), ...row.split(CELL_BREAK)]);
  }
  if (count > most) yield `These are the soonest ${most} of ${count.toLocaleString('en-GB')}.`;
}

function* tableText(answer: Answer): Generator<string> {
  const { problem, layout, rows, leading, asides } = answer;
  const { opportunities, passes } = leading;
  const chancy = leadsWithChance(problem);
  const best = bestFor(chancy ? 'recommended' : 'soonest', opportunities, problem.search.confidence);
  const sentences = best
    ? [...headline(best, passes, problem), shortfallText(opportunities, problem)]
    : [explainEmpty(problem).text];
  yield printable(sentences.filter(Boolean).join(' '));
  const plans = `the cheapest plan of each, then its closest${chancy ? ', and the one recommended' : ''}`;
  yield* tableOf(answer, 'opportunities', `Opportunities: ${plans}`);
  yield* tableOf(answer, 'passes', 'Natural passes');
  yield* tableOf(answer, 'solutions', 'Solutions on the ΔV grid');
  if (rows.nearEdge)
    yield* ['', "! Within its error estimate of the swath's edge. --clear-of-edge leaves these out."];
  const summed = layout.most < Infinity && asides.skipped.length > MOST_SKIPPED_NAMED;
  const lines = summed
    ? [
        `Skipped ${countOf(asides.skipped.length, 'orbit')}:`,
        ...skippedByReason(asides.skipped).map((line) => `  ${line}`),
        ...asides.warnings,
      ]
    : asideLines(asides);
  if (summed || LISTS.some((list) => rows.counts[list] > layout.most))
    lines.push('For every row, add --all, --csv or --json, or send the output to a file or a pipe.');
  if (lines.length > 0) yield* ['', ...lines.map(printable)];
}

function* ended(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}

export async function flyover(file: string, flags: Flags): Promise<void> {
  const answer = await answerOf(await loadScenario(file, flags), flags);
  if (flags.csv) warn(asideLines(answer.asides));
  if (flags.csv) await printAll(csvText(answer), AS_BYTES);
  else await printAll(flags.json ? jsonText(answer) : ended(tableText(answer)));
}
