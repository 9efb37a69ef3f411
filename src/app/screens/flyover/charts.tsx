import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY, KM, MINUTE } from '../../../common/units';
import { chanceText } from '../../../common/words';
import { leadsWithChance } from '../../../formats/write/headline';
import { totalDeltaV, unbeaten } from '../../../planning/flyover/choices';
import { earthOf } from '../../../manoeuvre/model';
import { ACTIVITIES } from '../../../search/phases';
import { directionOf, type Plan } from '../../../search/plan';
import type { Trajectory } from '../../../views/trajectories';
import { trackAt } from '../../../views/track';
import { placeToEarthFixed } from '../../../astro/geodesy';
import { altitudeLines, DAYS, series } from '../../plan/charts';
import { WithNeighbours } from '../../plan/Neighbours';
import { FEW, FewOptions, type Option } from '../../plan/FewOptions';
import { Chart, TIP } from '../../plots/Chart';
import { Figure, type Sheeted } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { selectPlan } from '../../state/editor';
import type { Answer } from './answer';
import { colourOf, DIRECTION_LEGEND, manoeuvreText, PHASE_LEGEND } from '../../plan/words';
import { hover, planTip, useHover } from './choice';
import type { Traced } from '../../plan/trajectories';

const GHOST: LegendItem = { label: 'Without thrust', colour: INK.ghost, shape: 'dashed' };

function besideGhost(heading: string, plan: number[][], ghost: number[][], first = DAYS): Sheeted {
  return {
    headings: ['Flight', first, heading],
    rows: [...plan.map((row) => ['Plan', ...row]), ...ghost.map((row) => [GHOST.label, ...row])],
  };
}

/** Past this many, the cloud is thinned. The best trade-offs are always drawn. */
const MOST_DOTS = 1500;
const TITLE = 'Time against ΔV';
const DIRECTION_NAMES = { raise: 'Raise', lower: 'Lower', none: 'Wait' };

export function TradeOff({ answer, found }: { answer: Answer; found: Plan }): ReactNode {
  const hovered = useHover(({ plan }) => plan);
  const { result, problem } = answer;
  const kind = leadsWithChance(problem) ? 'recommended' : 'cheapest';
  const { plans, front, options, few } = useMemo(() => {
    const all = result.opportunities.map((each) => each[kind]);
    const best = unbeaten(all, ({ time }) => time, totalDeltaV);
    const shown = [
      ...new Set([...all.filter((_, k) => k % Math.ceil(all.length / MOST_DOTS) === 0), ...best, found]),
    ];
    const xy = { x: (plan: Plan) => (plan.time - problem.start) / DAY, y: totalDeltaV };
    const marks = [
      Plot.line(best, { ...xy, curve: 'step-after', stroke: INK.text, strokeWidth: 1.2 }),
      Plot.dot(shown, { ...xy, fill: colourOf, r: 3 }),
      Plot.dot(best, { ...xy, stroke: INK.text, r: 5.5, strokeWidth: 1.2 }),
      Plot.dot([found], { ...xy, stroke: INK.chosen, r: 9, strokeWidth: 2 }),
      Plot.tip(shown, Plot.pointer({ ...xy, ...TIP, title: (plan: Plan) => planTip(plan, answer) })),
    ];
    const x = { label: 'Arrival, days from the start', domain: [0, problem.search.duration / DAY] };
    return {
      few:
        all.length <= FEW &&
        shown
          .toSorted((a, b) => a.time - b.time)
          .map((plan): Option => ({
            label: `${DIRECTION_NAMES[directionOf(plan)]}, ${chanceText(plan.successProbability)} sure`,
            duration: plan.time - problem.start,
            deltaV: totalDeltaV(plan),
            chosen: plan === found,
            pick: () => selectPlan(plan),
          })),
      plans: all,
      front: best,
      options: { x, y: { label: 'ΔV, m/s', zero: true, nice: true, insetBottom: 8 }, marks },
    };
  }, [answer, result, problem, found, kind]);
  const table = (): Sheeted => ({
    headings: ['Satellite', 'Manoeuvre', DAYS, 'ΔV, m/s', 'Best trade-off'],
    rows: plans.map((plan) => [
      problem.satellites[plan.satellite].name,
      manoeuvreText(plan),
      (plan.time - problem.start) / DAY,
      totalDeltaV(plan),
      front.includes(plan) ? 'yes' : 'no',
    ]),
  });
  const legend: LegendItem[] = [
    ...DIRECTION_LEGEND,
    { label: 'Nothing is both sooner and cheaper', colour: INK.text, shape: 'ring' },
    { label: 'Chosen', colour: INK.chosen, shape: 'ring' },
    ...(answer.archive.abridged
      ? [{ label: 'The rest are a sample', colour: INK.dim, shape: 'dot' } as const]
      : []),
  ];
  const marker = hovered && ([(hovered.time - problem.start) / DAY, totalDeltaV(hovered)] as const);
  if (few) return <FewOptions title={TITLE} options={few} table={table} />;
  return (
    <Figure
      title={answer.archive.abridged ? `${TITLE}: a sample, with every best trade-off` : TITLE}
      legend={legend}
      table={table}
    >
      <Chart
        label={`The ${kind} plan of each opportunity, by arrival and ΔV`}
        options={options}
        marker={marker}
        onHover={hover}
        onPick={selectPlan}
      />
    </Figure>
  );
}

const LAST_MINUTES = 12;

export function Distance({ traced: { trajectories, plan, problem } }: { traced: Traced }): ReactNode {
  const { table, whole, last } = useMemo(() => {
    const [mine, idle] = [trajectories.plan, trajectories.ghost].map(({ approaches }) =>
      series(approaches, problem.start),
    );
    const target = placeToEarthFixed(earthOf(problem.model), problem.targets[plan.target]);
    const reach = trajectories.reach / KM;
    const floor = Math.min(1, reach / 4);
    const lifted = (points: number[][]): number[][] =>
      points.map(([time, km]) => [time, Math.max(floor, km)]);
    const seconds = Array.from({ length: 341 }, (_, k) => 3 * k - LAST_MINUTES * MINUTE).filter(
      (by) => plan.time + by >= problem.start,
    );
    const closing = ({ track }: Trajectory): number[][] =>
      lifted(seconds.map((by) => [by / MINUTE, trackAt(track, plan.time + by).distanceTo(target) / KM]));
    const y = {
      type: 'log',
      domain: [floor, 10_000],
      tickFormat: ',',
      clamp: true,
      ticks: [1, 10, 100, 1000, 10_000],
    } as const;
    const swath = Plot.rectY([0], { y1: floor, y2: reach, fill: ACTIVITIES.after.colour, fillOpacity: 0.16 });
    return {
      table: besideGhost('Closest approach, km', mine, idle),
      whole: {
        marginLeft: 66,
        x: { label: DAYS, domain: [0, (plan.time - problem.start) / DAY], insetRight: 8 },
        y: { ...y, label: 'Distance, km' },
        marks: [
          swath,
          Plot.dot(lifted(idle), { stroke: INK.ghost, r: 4, strokeWidth: 1 }),
          Plot.dot(lifted(mine), { fill: INK.chosen, r: 2.4 }),
        ],
      },
      last: {
        marginLeft: 46,
        x: { label: 'Minutes from the flyover', ticks: 5 },
        y,
        marks: [
          swath,
          Plot.line(closing(trajectories.ghost), { stroke: INK.ghost, strokeDasharray: '4 3' }),
          Plot.line(closing(trajectories.plan), { stroke: INK.chosen }),
        ],
      },
    };
  }, [trajectories, plan, problem]);
  const legend: LegendItem[] = [
    { label: "The plan: each orbit's nearest pass", colour: INK.chosen, shape: 'dot' },
    { ...GHOST, shape: 'ring' },
    { label: 'Inside the swath', colour: `${ACTIVITIES.after.colour}55`, shape: 'area' },
  ];
  return (
    <Figure title="Distance against time" legend={legend} table={() => table}>
      <div className="pair">
        <Chart label="The closest approach of each revolution, with and without thrust" options={whole} />
        <Chart label="Distance through the last minutes" options={last} />
      </div>
    </Figure>
  );
}

export function Altitude({ traced }: { traced: Traced }): ReactNode {
  const { table, options } = useMemo(() => {
    const { trajectories, problem } = traced;
    const [mine, idle] = [trajectories.plan, trajectories.ghost].map(({ altitudes }) =>
      series(altitudes, problem.start),
    );
    const pieces = altitudeLines(traced, problem.start);
    const heights = [...mine, ...idle].map(([, km]) => km);
    const y = {
      label: 'Mean altitude, km',
      domain: [Math.min(...heights) - 0.25, Math.max(...heights) + 0.25],
      nice: true,
    };
    return {
      table: besideGhost(y.label, mine, idle),
      options: {
        x: { label: DAYS },
        y,
        marks: [Plot.line(idle, { stroke: INK.ghost, strokeDasharray: '4 3' }), ...pieces],
      },
    };
  }, [traced]);
  return (
    <Figure title="Altitude against time" legend={[...PHASE_LEGEND, GHOST]} table={() => table}>
      <WithNeighbours legs={[traced]}>
        <Chart label="Mean altitude through the plan, with and without thrust" options={options} />
      </WithNeighbours>
    </Figure>
  );
}
