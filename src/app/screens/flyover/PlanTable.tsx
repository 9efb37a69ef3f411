import { memo, type ReactNode, useMemo, useState } from 'react';
import { LONGEST_WHOLE, MOST_LISTED } from '../../../api/transport/archive';
import { DEGREE, KM } from '../../../common/units';
import { totalDeltaV } from '../../../planning/flyover/choices';
import type { Plan } from '../../../search/plan';
import type { Problem } from '../../../search/problem';
import { chanceText, clockText, coveredText, dateText, durationText, figure } from '../../../common/words';
import { isSure, leadsWithChance } from '../../../formats/write/headline';
import { type Column, comparing, DataTable, type Order } from '../../controls/DataTable';
import { Select } from '../../controls/fields';
import { IconButton } from '../../controls/Icon';
import { Sheet } from '../../controls/overlays';
import { selectPlan } from '../../state/editor';
import type { Answer } from './answer';
import { DirectionFlag } from '../../plan/DirectionFlag';
import { hover, useHover } from './choice';
import { type Kind, KINDS, listOf, useFirst } from './listing';

function numeric(
  heading: string,
  unit: string | undefined,
  term: string,
  value: (plan: Plan) => number,
  decimals = 0,
): Column<Plan> {
  return { heading, unit, term, value, cell: (plan) => figure(value(plan), decimals) };
}

const DOUBT_NOTE = 'Less sure than the confidence asked for';

function planColumns(problem: Problem): Column<Plan>[] {
  const { start, satellites, targets } = problem;
  return [
    ...(satellites.length > 1
      ? [{ heading: 'Satellite', value: (plan: Plan) => satellites[plan.satellite].name }]
      : []),
    ...(targets.length > 1 ? [{ heading: 'Target', value: (plan: Plan) => targets[plan.target].name }] : []),
    { heading: 'Arrival', value: ({ time }) => time, cell: ({ time }) => durationText(time - start) },
    {
      heading: 'ΔV',
      unit: 'm/s',
      value: totalDeltaV,
      cell: (plan) => (
        <>
          {figure(totalDeltaV(plan), 2)}
          <DirectionFlag plan={plan} />
        </>
      ),
    },
    {
      heading: 'Chance',
      value: ({ successProbability }) => successProbability,
      cell: (plan) => (
        <>
          {chanceText(plan.successProbability)}
          <span className="flag edge" title={isSure(plan, problem) ? undefined : DOUBT_NOTE}>
            {!isSure(plan, problem) && '!'}
          </span>
        </>
      ),
    },
    ...(targets.some(({ shape }) => shape)
      ? [
          {
            heading: 'Covered',
            unit: '%',
            value: ({ covered }: Plan) => covered?.share ?? -1,
            cell: ({ covered }: Plan) => covered && coveredText(covered.share),
          },
        ]
      : []),
    {
      heading: 'Miss',
      unit: 'km',
      value: ({ miss }) => miss,
      cell: ({ miss, missError }) => (
        <>
          {figure(miss / KM, 1)} <span className="dim">± {figure(missError / KM, 1)}</span>
        </>
      ),
    },
    numeric('Sun', '°', 'Sun elevation', ({ sunElevation }) => sunElevation / DEGREE),
    {
      heading: 'Local time',
      term: 'Local solar time',
      value: ({ localTime }) => localTime,
      cell: ({ localTime }) => clockText(localTime),
    },
    numeric('Off nadir', '°', 'Off nadir', ({ offNadir }) => offNadir / DEGREE, 1),
    numeric('In view', 's', 'Time in view', ({ timeInView }) => timeInView),
    { heading: 'Pass', value: ({ pass }) => pass },
    numeric('Propellant', 'g', 'Propellant', ({ propellant }) => 1000 * propellant, 1),
    numeric('Lowest', 'km', 'Lowest altitude', ({ lowestAltitude }) => lowestAltitude / KM),
    numeric('Week after', 'passes', 'Passes in the week after', ({ passesWeekAfter }) => passesWeekAfter),
    {
      heading: 'Time',
      unit: 'UTC',
      term: 'Closest approach',
      value: ({ time }) => time,
      cell: ({ time }) => dateText(time),
    },
  ];
}

export const PlanTable = memo(function PlanTable({
  answer: { result, archive, problem, complete },
  found,
}: {
  answer: Answer;
  found: Plan;
}): ReactNode {
  const lists = useMemo(
    () => Object.fromEntries(KINDS.map((kind) => [kind, listOf(result, kind)])) as Record<Kind, Plan[]>,
    [result],
  );
  const ordering = useState<Order>();
  const [asked, setAsked] = useState<{ kind: Kind; at: Plan }>();
  const [wide, setWide] = useState(false);
  const hovered = useHover(({ plan }) => plan);
  const columns = useMemo(() => planColumns(problem), [problem]);
  // The table follows a plan chosen elsewhere into whichever list has it.
  const twin = (plan: Plan): boolean =>
    plan.satellite === found.satellite &&
    plan.target === found.target &&
    Math.abs(plan.time - found.time) < 0.1;
  const leading: Kind = leadsWithChance(problem) ? 'recommended' : 'cheapest';
  const kinds = [asked?.kind ?? leading, ...KINDS];
  const kind = asked?.at === found ? asked.kind : (kinds.find((each) => lists[each].some(twin)) ?? kinds[0]);
  const total = (each: Kind): number =>
    archive.counts[each === 'passes' || each === 'solutions' ? each : 'opportunities'];
  const count = (each: Kind): string => figure(total(each), 0);
  const [order] = ordering;
  const compare = useMemo(() => comparing(columns, order), [columns, order]);
  const cut = total(kind) > LONGEST_WHOLE;
  const first = useFirst(archive, kind, cut && complete ? compare : undefined);
  const listed = useMemo(
    () => (cut ? (first ?? lists[kind].slice(0, MOST_LISTED)) : lists[kind]),
    [cut, first, lists, kind],
  );
  const rows = cut && !listed.some(twin) ? [...listed, found] : listed;
  const note = cut && (
    <p className="dim small" role="status">
      {first ? 'The first' : 'The soonest'} {figure(MOST_LISTED, 0)}
      {first ? ' in this order' : compare && complete ? ', while the rest are sorted' : ''}. The CSV export
      has them all.
    </p>
  );
  const options = {
    recommended: `Opportunities (${count('recommended')}): recommended plans`,
    cheapest: `Opportunities (${count('cheapest')}): cheapest plans`,
    closest: `Opportunities (${count('closest')}): closest plans`,
    passes: `Natural passes (${count('passes')})`,
    ...(problem.search.deltaVStep && { solutions: `Solutions on the ΔV grid (${count('solutions')})` }),
  };
  const chooser = (
    <Select
      aria-label="Plans to list"
      value={kind}
      options={options}
      onChange={(next) => setAsked({ kind: next, at: found })}
    />
  );
  const table = (essential?: number): ReactNode => (
    <DataTable
      label="Plans"
      columns={columns}
      rows={rows}
      ordering={ordering}
      essential={essential}
      selected={rows.find(twin)}
      marked={hovered}
      onSelect={selectPlan}
      onHover={hover}
    />
  );
  return (
    <div className="plan-table">
      <div className="spread">
        {chooser}
        <IconButton icon="expand" label="Show every column" onClick={() => setWide(true)} />
      </div>
      {note}
      {table(columns.findIndex(({ heading }) => heading === 'Chance') + 1)}
      {wide && (
        <Sheet wide title="Plans" onClose={() => setWide(false)}>
          <div>{chooser}</div>
          {note}
          {table()}
          <p className="dim small">▲ raises first, ▼ lowers first, ● needs no manoeuvre. ! {DOUBT_NOTE}.</p>
        </Sheet>
      )}
    </div>
  );
});
