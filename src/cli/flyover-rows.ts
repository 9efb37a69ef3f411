import type { Batch } from '../api/transport/batches';
import { printable } from '../common/input-error';
import { planLine } from '../formats/write/csv';
import { type Names, opportunityJson, planJson } from '../formats/write/plan-json';
import type { PlanKind } from '../planning/flyover/choices';
import { type FlyoverResult, type FlyoverSink, plansIn } from '../planning/flyover/result';
import { searchInto } from '../planning/flyover/solve';
import type { Opportunity, Plan } from '../search/plan';
import { type Alignment, fitRow, indented } from './io';
import { Leading } from './leading';
import { columnsOf, type Extras } from './plan-table';
import { type Run, RunWriter } from './spool';

// Turning plans into text takes as long as finding them, so each thread does both for its own batches.

export const LISTS = ['opportunities', 'passes', 'solutions'] as const;

export type List = (typeof LISTS)[number];

/** Between the rows of one opportunity, and between a table's cells. */
export const [ROW_BREAK, CELL_BREAK] = ['\x1e', '\x1f'];

// eslint-disable-next-line no-control-regex
const RESERVED = /[\0\x1e]/g;

/** What every batch must agree on. */
export interface Layout {
  readonly format: 'table' | 'csv' | 'json';
  readonly kinds: readonly PlanKind[];
  readonly extras: Extras;
  /** Only so many of each list will be shown. */
  readonly most: number;
}

export interface Rows extends Run {
  /** Of the whole list, however few are given. */
  readonly count: number;
  readonly columns: Alignment[];
}

export interface Written {
  readonly lists: Record<List, Rows>;
  readonly leading: FlyoverResult;
  readonly plans: number;
  readonly nearEdge: boolean;
}

type Item = Plan | Opportunity;

const timeOf = (item: Item): number => ('cheapest' in item ? item.cheapest : item).time;

/** One list's items, taken in any order. */
class RowList {
  private readonly writer = new RunWriter();
  private readonly columns: Alignment[] = [];
  /** When only the soonest are shown, none is written until all are known. */
  private readonly waiting: Item[] = [];
  private count = 0;

  constructor(
    private readonly most: number,
    private readonly textOf: (item: Item, columns: Alignment[]) => string,
  ) {}

  push(item: Item): void {
    this.count++;
    if (this.most < Infinity) this.waiting.push(item);
    else this.write(item);
  }

  private write(item: Item): void {
    this.writer.add(timeOf(item), this.textOf(item, this.columns));
  }

  rows(): Rows {
    for (const item of this.waiting.sort((a, b) => timeOf(a) - timeOf(b)).slice(0, this.most))
      this.write(item);
    return { ...this.writer.run(), count: this.count, columns: this.columns };
  }
}

function unreserved<T extends { name: string }>(items: readonly T[]): T[] {
  return items.map((item) => ({ ...item, name: item.name.replace(RESERVED, ' ') }));
}

/** @param search Gives its findings to the sink, each satellite's in turn. */
export function writeRows(
  search: (sink: FlyoverSink) => void,
  given: Names,
  { format, kinds, extras, most }: Layout,
  confidence?: number,
): Written {
  // JSON escapes those characters, and a table blanks them.
  const names =
    format === 'csv'
      ? { satellites: unreserved(given.satellites), targets: unreserved(given.targets) }
      : given;
  const cells = columnsOf(extras, names).map(([, cell]) => cell);
  let nearEdge = false;
  const rowOf = (plan: Plan, columns: Alignment[]): string => {
    if (format === 'csv') return planLine(plan, names);
    const row = cells.map((cell) => printable(cell(plan)));
    fitRow(columns, row);
    nearEdge ||= plan.nearEdge;
    return row.join(CELL_BREAK);
  };
  const textOf = (item: Item, columns: Alignment[]): string => {
    if (!('cheapest' in item))
      return format === 'json' ? indented(planJson(item, names), 2) : rowOf(item, columns);
    if (format === 'json') return indented(opportunityJson(item, names), 2);
    // A table leaves out a plan that it has just shown.
    const repeats = (kind: PlanKind): boolean =>
      format === 'table' && kind === 'closest' && item.closest === item.cheapest;
    return kinds.map((kind) => (repeats(kind) ? '' : rowOf(item[kind], columns))).join(ROW_BREAK);
  };

  const [opportunities, passes, solutions] = LISTS.map(() => new RowList(most, textOf));
  const leading = new Leading(confidence);
  let plans = 0;
  search({
    skipped: leading.skipped,
    cautions: leading.cautions,
    opportunities: {
      push(opportunity): void {
        opportunities.push(opportunity);
        leading.addOpportunity(opportunity);
        plans += plansIn(opportunity);
      },
    },
    passes: {
      push(pass): void {
        passes.push(pass);
        leading.addPass(pass);
      },
    },
    solutions,
  });
  const lists = { opportunities: opportunities.rows(), passes: passes.rows(), solutions: solutions.rows() };
  plans += lists.passes.count + lists.solutions.count;
  return { lists, leading: leading.result(), plans, nearEdge };
}

/** A list whose items stand at the places that they have in the whole problem's. */
function placed<T>(items: readonly T[], first: number): T[] {
  const list: T[] = [];
  items.forEach((item, k) => (list[first + k] = item));
  return list;
}

export function writeBatch(batch: Batch, layout: Layout): Written {
  const { satellites, targets, search } = batch.problem;
  // Any plan reaches a confidence of nought, so none is searched for that will not be shown.
  const confidence = layout.format === 'json' || layout.kinds.includes('recommended') ? search.confidence : 0;
  const problem = { ...batch.problem, search: { ...search, confidence } };
  const names = { satellites: placed(satellites, batch.satellite), targets: placed(targets, batch.target) };
  return writeRows(
    (sink) => searchInto(sink, problem, batch.satellite, batch.target),
    names,
    layout,
    confidence,
  );
}
