import { solveBatch } from '../api/transport/solve-batch';
import type { Batch } from '../api/transport/batches';
import { printable } from '../common/input-error';
import { planLine } from '../formats/write/csv';
import { type Names, opportunityJson, planJson } from '../formats/write/plan-json';
import { bestFor, type PlanKind } from '../planning/flyover/choices';
import { type FlyoverResult, planCount } from '../planning/flyover/result';
import type { Opportunity, Plan } from '../search/plan';
import { type Alignment, fitRow, indented } from './io';
import { columnsOf, type Extras } from './plan-table';
import { type Run, runOf } from './spool';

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
  /** The few plans that a headline may need, and all that is said of the satellites. */
  readonly leading: FlyoverResult;
  readonly plans: number;
  readonly nearEdge: boolean;
}

function leadingOf(result: FlyoverResult, confidence: number | undefined): FlyoverResult {
  const surest = bestFor('recommended', result.opportunities, confidence);
  const seen = new Set<number>();
  return {
    ...result,
    opportunities: result.opportunities.filter(({ recommended }, k) => k === 0 || recommended === surest),
    passes: result.passes.filter(({ target }) => !seen.has(target) && seen.add(target)),
    solutions: [],
  };
}

function unreserved<T extends { name: string }>(items: readonly T[]): T[] {
  return items.map((item) => ({ ...item, name: item.name.replace(RESERVED, ' ') }));
}

export function writeRows(result: FlyoverResult, given: Names, layout: Layout, confidence?: number): Written {
  const { format, kinds, extras, most } = layout;
  // JSON escapes those characters, and a table blanks them.
  const names =
    format === 'csv'
      ? { satellites: unreserved(given.satellites), targets: unreserved(given.targets) }
      : given;
  const cells = columnsOf(extras, names).map(([, cell]) => cell);
  let nearEdge = false;

  const rowsOf = <T extends Plan | Opportunity>(items: readonly T[]): Rows => {
    const columns: Alignment[] = [];
    const rowOf = (plan: Plan): string => {
      if (format === 'csv') return planLine(plan, names);
      const row = cells.map((cell) => printable(cell(plan)));
      fitRow(columns, row);
      nearEdge ||= plan.nearEdge;
      return row.join(CELL_BREAK);
    };
    const textOf = (item: Plan | Opportunity): string => {
      if (!('cheapest' in item)) return format === 'json' ? indented(planJson(item, names), 2) : rowOf(item);
      if (format === 'json') return indented(opportunityJson(item, names), 2);
      // A table leaves out a plan that it has just shown.
      const repeats = (kind: PlanKind): boolean =>
        format === 'table' && kind === 'closest' && item.closest === item.cheapest;
      return kinds.map((kind) => (repeats(kind) ? '' : rowOf(item[kind]))).join(ROW_BREAK);
    };
    const timeOf = (item: Plan | Opportunity): number => ('cheapest' in item ? item.cheapest : item).time;
    return { ...runOf(items.slice(0, most), timeOf, textOf), count: items.length, columns };
  };

  const lists = {
    opportunities: rowsOf(result.opportunities),
    passes: rowsOf(result.passes),
    solutions: rowsOf(result.solutions),
  };
  return { lists, leading: leadingOf(result, confidence), plans: planCount(result), nearEdge };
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
  const result = solveBatch({ ...batch, problem: { ...batch.problem, search: { ...search, confidence } } });
  const names = { satellites: placed(satellites, batch.satellite), targets: placed(targets, batch.target) };
  return writeRows(result, names, layout, confidence);
}
