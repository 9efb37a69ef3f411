import Papa from 'papaparse';
import { formatUtc } from '../../astro/time';
import { firingCount, firingsOf, type PlannedBurn } from '../../manoeuvre/firing-train';
import { planKinds } from '../../planning/flyover/choices';
import type { FlyoverResult } from '../../planning/flyover/result';
import type { Leg } from '../../planning/leg';
import type { Route } from '../../planning/tour/tour';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { burnCells, type Names, planJson } from './plan-json';

export type Row = Record<string, string | number | boolean | null | undefined>;

/** Spreadsheets also skip spaces before a formula's first character, and accept its full-width form. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Text that needs neither quotes nor an apostrophe. */
const PLAIN_TEXT = /^\w[^",\r\n\ufeff]*(?<! )$/;

/** The last text that did, since a target's name comes in every row. */
let quoted = { text: '', cell: '' };

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. Numbers stay numbers. */
function cellOf(value: Row[string]): string {
  // The same digits as a template's, in half the time: V8 keeps each of those in a cache.
  if (typeof value === 'number' && Number.isFinite(value)) return JSON.stringify(value);
  if (typeof value !== 'string') return `${value ?? ''}`;
  // A catalogue has millions of cells, and hardly any needs quoting.
  if (value === '' || PLAIN_TEXT.test(value)) return value;
  if (value !== quoted.text)
    quoted = { text: value, cell: Papa.unparse([[value]], { escapeFormulae: FORMULA }) };
  return quoted.cell;
}

const lineOf = (cells: readonly Row[string][]): string => cells.map(cellOf).join(',');
const fileOf = (lines: readonly string[]): string => `${lines.join('\r\n')}\r\n`;

export function writeCsv(rows: readonly Row[], fields = Object.keys(rows[0] ?? {})): string {
  return fileOf([lineOf(fields), ...rows.map((row) => lineOf(fields.map((field) => row[field])))]);
}

const FIRST_FIELDS = [
  ...([
    'satellite',
    'target',
    'direction',
    'pass',
    'time',
    'missKm',
    'deltaVMps',
    'dragDeltaVMps',
    'missErrorKm',
  ] as const),
  ...([
    'nearEdge',
    'propellantKg',
    'offNadirDeg',
    'sunElevationDeg',
    'localTimeHours',
    'timeInViewS',
  ] as const),
  ...(['lowestAltitudeKm', 'passesWeekAfter'] as const),
];

/** Columns added since the first release go last. */
const PLAN_FIELDS = [
  ...FIRST_FIELDS,
  ...Object.keys(burnCells([])),
  ...['highestAltitudeKm', 'successProbability', 'coveredPercent', 'firings', 'reserveDeltaVMps'],
];

/** A plan's cells, in the order of `PLAN_FIELDS`. */
export function planLine(plan: Plan, names: Names): string {
  const json = planJson(plan, names, []);
  let line = '';
  for (const field of FIRST_FIELDS) line += `${cellOf(json[field])},`;
  for (let k = 0; k < 2; k++) {
    const burn = plan.burns[k];
    line += burn ? `${formatUtc(burn.start)},${formatUtc(burn.end)},${cellOf(burn.acceleration)},` : ',,,';
  }
  const { highestAltitudeKm, successProbability, coveredPercent, reserveDeltaVMps } = json;
  return (
    line +
    lineOf([highestAltitudeKm, successProbability, coveredPercent, firingCount(plan.burns), reserveDeltaVMps])
  );
}

function plansFile(leading: readonly string[], rows: readonly (readonly [Row, Plan, Names])[]): string {
  const lines = rows.map(([extra, plan, names]) =>
    [...leading.map((field) => cellOf(extra[field])), planLine(plan, names)].join(','),
  );
  return fileOf([lineOf([...leading, ...PLAN_FIELDS]), ...lines]);
}

/** @param extra Leading columns for each. */
export function writeLegsCsv<T extends Leg>(
  legs: readonly T[],
  extra: (leg: T, position: number) => Row = () => ({}),
): string {
  const rows = legs.map((leg, k) => [extra(leg, k), leg.plan, leg.problem] as const);
  return plansFile(Object.keys(rows[0]?.[0] ?? {}), rows);
}

/** A row for each leg. @param first The number of the first route. */
export function writeRoutesCsv(routes: readonly Route[], first = 1): string {
  return writeLegsCsv(
    routes.flatMap(({ legs }, k) => legs.map((leg) => ({ ...leg, route: first + k }))),
    ({ route }) => ({ route }),
  );
}

/** Plans, each with some leading columns of its own. */
export function writePlansCsv(plans: readonly [Row, Plan][], leading: string[], names: Names): string {
  return plansFile(
    leading,
    plans.map(([extra, plan]) => [extra, plan, names]),
  );
}

/** One row for each plan. The plans of an opportunity share its number. */
export function writeFlyoverCsv(
  { passes, solutions, opportunities }: FlyoverResult,
  problem: Problem,
): string {
  const kinds = planKinds(problem);
  const plans = [
    ...opportunities.flatMap((both, k) =>
      kinds.map((kind): [Row, Plan] => [{ kind, opportunity: k + 1 }, both[kind]]),
    ),
    ...passes.map((plan): [Row, Plan] => [{ kind: 'pass' }, plan]),
    ...solutions.map((plan): [Row, Plan] => [{ kind: 'solution' }, plan]),
  ];
  return writePlansCsv(plans, ['kind', 'opportunity'], problem);
}

/** A row for each firing. */
export function writeFiringsCsv(burns: readonly PlannedBurn[]): string {
  const rows = firingsOf(burns).map(({ start, end, acceleration }, k) => ({
    firing: k + 1,
    start: formatUtc(start),
    end: formatUtc(end),
    durationS: +(end - start).toFixed(3),
    direction: acceleration > 0 ? 'raise' : 'lower',
    accelerationMps2: acceleration,
    deltaVMps: Math.abs(acceleration) * (end - start),
  }));
  return writeCsv(rows, [
    'firing',
    'start',
    'end',
    'durationS',
    'direction',
    'accelerationMps2',
    'deltaVMps',
  ]);
}
