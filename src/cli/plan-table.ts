import { DEGREE, KM } from '../common/units';
import { clockText, dateText, figure } from '../common/words';
import type { Names } from '../formats/write/plan-json';
import { totalDeltaV } from '../planning/flyover/choices';
import type { Leg } from '../planning/manoeuvre-sequence';
import { directionOf, type Plan } from '../search/plan';
import { tableLines } from './io';

type Column = readonly [heading: string, cell: (plan: Plan) => string];

const COLUMNS: readonly Column[] = [
  ['Arrival UTC', ({ time }) => dateText(time)],
  ['Burn', directionOf],
  ['ΔV m/s', (plan) => figure(totalDeltaV(plan), 2)],
  ['Propellant g', ({ propellant }) => figure(1000 * propellant, 2)],
  ['Miss km', ({ miss, nearEdge }) => figure(miss / KM, 1) + (nearEdge ? '!' : ' ')],
  ['± km', ({ missError }) => figure(missError / KM, 1)],
  ['Off nadir°', ({ offNadir }) => figure(offNadir / DEGREE, 1)],
  ['In view s', ({ timeInView }) => figure(timeInView, 0)],
  ['Pass', ({ pass }) => pass],
  ['Sun°', ({ sunElevation }) => figure(sunElevation / DEGREE, 0)],
  ['Local', ({ localTime }) => clockText(localTime)],
  ['Lowest km', ({ lowestAltitude }) => figure(lowestAltitude / KM, 0)],
  ['Week after', ({ passesWeekAfter }) => String(passesWeekAfter)],
];

/** @param labels A first column, if the plans have one. */
export function planTable(
  title: string,
  plans: readonly Plan[],
  { satellites, targets }: Names,
  labels?: { heading: string; of: (row: number) => string },
): string[] {
  if (plans.length === 0) return [];
  const columns = [...COLUMNS];
  if (targets.length > 1) columns.unshift(['Target', ({ target }) => targets[target].name]);
  if (satellites.length > 1) columns.unshift(['Satellite', ({ satellite }) => satellites[satellite].name]);
  const rows = plans.map((plan, row) => [
    ...(labels ? [labels.of(row)] : []),
    ...columns.map(([, cell]) => cell(plan)),
  ]);
  return ['', title].concat(
    tableLines([...(labels ? [labels.heading] : []), ...columns.map(([heading]) => heading)], rows),
  );
}

export function legTable(
  title: string,
  legs: readonly Leg[],
  labels?: Parameters<typeof planTable>[3],
): string[] {
  const names = {
    satellites: legs.map(({ problem }) => problem.satellites[0]),
    targets: legs.map(({ problem }) => problem.targets[0]),
  };
  return planTable(
    title,
    legs.map(({ plan }, k) => ({ ...plan, satellite: k, target: k })),
    names,
    labels,
  );
}
