import { type ReactNode, useMemo, useState } from 'react';
import { DEGREE, KM } from '../../../common/units';
import { totalDeltaV } from '../../../planning/flyover/choices';
import type { Plan } from '../../../search/plan';
import type { Problem } from '../../../search/problem';
import { chanceText, clockText, coveredText, dateText, durationText, figure } from '../../../common/words';
import { isSure, leadsWithChance } from '../../../formats/write/headline';
import { type Column, DataTable } from '../../controls/DataTable';
import { Select } from '../../controls/fields';
import { IconButton } from '../../controls/Icon';
import { Sheet } from '../../controls/overlays';
import { selectPlan } from '../../state/editor';
import type { Answer } from './answer';
import { DirectionFlag } from '../../plan/DirectionFlag';
import { hover, useHover } from './choice';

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

type Kind = 'recommended' | 'cheapest' | 'closest' | 'passes' | 'solutions';

export function PlanTable({
  answer: { result, problem },
  found,
}: {
  answer: Answer;
  found: Plan;
}): ReactNode {
  const lists = useMemo((): Record<Kind, Plan[]> => {
    const { opportunities, passes, solutions } = result;
    const closest = opportunities.map((each) =>
      each.closest.time === each.cheapest.time ? each.cheapest : each.closest,
    );
    const [recommended, cheapest] = (['recommended', 'cheapest'] as const).map((kind) =>
      opportunities.map((each) => each[kind]),
    );
    return { recommended, cheapest, closest, passes, solutions };
  }, [result]);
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
  const kinds = [asked?.kind ?? leading, ...(Object.keys(lists) as Kind[])];
  const kind = asked?.at === found ? asked.kind : (kinds.find((each) => lists[each].some(twin)) ?? kinds[0]);
  const count = (each: Kind): string => lists[each].length.toLocaleString('en-GB');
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
      rows={lists[kind]}
      essential={essential}
      selected={lists[kind].find(twin)}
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
      {table(columns.findIndex(({ heading }) => heading === 'Chance') + 1)}
      {wide && (
        <Sheet wide title="Plans" onClose={() => setWide(false)}>
          <div>{chooser}</div>
          {table()}
          <p className="dim small">▲ raises first, ▼ lowers first, ● needs no manoeuvre. ! {DOUBT_NOTE}.</p>
        </Sheet>
      )}
    </div>
  );
}
