import { DEGREE, KM } from '../common/units';
import { chanceText, clockText, dateText, figure } from '../common/words';
import { leadsWithChance } from '../formats/write/headline';
import type { Names } from '../formats/write/plan-json';
import { totalDeltaV } from '../planning/flyover/choices';
import type { Leg } from '../planning/leg';
import { directionOf, type Plan } from '../search/plan';
import type { Problem } from '../search/problem';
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

/** Which of the columns that are not always there a table has. */
export interface Extras {
  readonly satellite: boolean;
  readonly target: boolean;
  readonly chance: boolean;
  readonly covered: boolean;
}

export function extrasOf(problem: Problem): Extras {
  const { satellites, targets } = problem;
  return {
    satellite: satellites.length > 1,
    target: targets.length > 1,
    chance: leadsWithChance(problem),
    covered: targets.some(({ shape }) => shape),
  };
}

export function columnsOf(extras: Extras, { satellites, targets }: Names): Column[] {
  const columns = [...COLUMNS];
  if (extras.target) columns.unshift(['Target', ({ target }) => targets[target].name]);
  if (extras.satellite) columns.unshift(['Satellite', ({ satellite }) => satellites[satellite].name]);
  if (extras.chance)
    columns.push(['Chance', ({ successProbability }) => chanceText(successProbability).padStart(6)]);
  if (extras.covered)
    columns.push(['Covered %', ({ covered }) => (covered ? figure(100 * covered.share, 0) : '')]);
  return columns;
}

/** @param labels A first column, if the legs have one. */
export function legTable(
  title: string,
  legs: readonly Leg[],
  labels?: { heading: string; of: (row: number) => string },
): string[] {
  if (legs.length === 0) return [];
  const each = legs.map(({ problem }) => extrasOf(problem));
  const columns = columnsOf(
    {
      satellite: legs.length > 1,
      target: legs.length > 1,
      chance: each.some(({ chance }) => chance),
      covered: each.some(({ covered }) => covered),
    },
    {
      satellites: legs.map(({ problem }) => problem.satellites[0]),
      targets: legs.map(({ problem }) => problem.targets[0]),
    },
  );
  const rows = legs.map(({ plan }, k) => [
    ...(labels ? [labels.of(k)] : []),
    ...columns.map(([, cell]) => cell({ ...plan, satellite: k, target: k })),
  ]);
  return [
    '',
    title,
    ...tableLines([...(labels ? [labels.heading] : []), ...columns.map(([heading]) => heading)], rows),
  ];
}
