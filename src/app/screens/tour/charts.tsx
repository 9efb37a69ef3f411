import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY } from '../../../common/units';
import type { Route } from '../../../planning/tour/tour';
import { routeHeadline } from '../../../formats/write/tour';
import { altitudeLines, DAYS, series } from '../../plan/charts';
import { FEW, FewOptions, type Option } from '../../plan/FewOptions';
import type { Traced } from '../../plan/trajectories';
import { PHASE_LEGEND } from '../../plan/words';
import { WithNeighbours } from '../../plan/Neighbours';
import { Chart, TIP } from '../../plots/Chart';
import { Figure, type Sheeted } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { selectRoute, type Toured } from './routes';

const TITLE = 'Routes: time against ΔV';
const FINISH = 'Finish, days from the start';
const LEGEND: LegendItem[] = [
  { label: 'Nothing is both sooner and cheaper', colour: INK.text, shape: 'dot' },
  { label: 'Greedy: rushing to each in turn', colour: INK.target, shape: 'ring' },
  { label: 'Chosen', colour: INK.chosen, shape: 'ring' },
];

export function RouteTradeOff({
  toured: { problem, tour },
  route,
}: {
  toured: Toured;
  route: Route;
}): ReactNode {
  const { options, table, few } = useMemo(() => {
    const { routes } = tour;
    const greedy = tour.greedy ? [tour.greedy] : [];
    const xy = { x: ({ time }: Route) => (time - problem.start) / DAY, y: ({ deltaV }: Route) => deltaV };
    const marks = [
      Plot.line(routes, { ...xy, curve: 'step-after', stroke: INK.dim }),
      Plot.dot(routes, { ...xy, fill: INK.text, r: 4 }),
      Plot.dot(greedy, { ...xy, stroke: INK.target, r: 6, strokeWidth: 2 }),
      Plot.dot([route], { ...xy, stroke: INK.chosen, r: 9.5, strokeWidth: 2 }),
      Plot.tip(routes, Plot.pointer({ ...xy, ...TIP, title: (each: Route) => routeHeadline(each, problem) })),
    ];
    const rows = [...routes, ...greedy].map((each, k) => [
      k < routes.length ? `Route ${k + 1}` : 'Greedy',
      xy.x(each),
      each.deltaV,
    ]);
    return {
      few:
        routes.length <= FEW &&
        [...routes, ...greedy].map((each, k): Option => ({
          label: String(rows[k][0]),
          duration: each.time - problem.start,
          deltaV: each.deltaV,
          chosen: each === route && k < routes.length,
          pick: k < routes.length ? () => selectRoute(each) : undefined,
        })),
      table: { headings: ['Route', FINISH, 'ΔV, m/s'], rows } satisfies Sheeted,
      options: {
        x: { label: FINISH, nice: true, inset: 14 },
        y: { label: 'Total ΔV, m/s', zero: true, nice: true, insetBottom: 10, insetTop: 6 },
        marks,
      },
    };
  }, [problem, tour, route]);
  if (few) return <FewOptions title={TITLE} options={few} table={() => table} />;
  return (
    <Figure title={TITLE} legend={LEGEND} table={() => table}>
      <Chart<Route>
        label="Each route, by its finish and its total ΔV"
        options={options}
        onPick={selectRoute}
      />
    </Figure>
  );
}

export function RouteAltitude({
  tracedLegs,
  start,
}: {
  tracedLegs: readonly Traced[];
  start: number;
}): ReactNode {
  const { options, table } = useMemo(() => {
    const legs = tracedLegs.map(({ trajectories }) => series(trajectories.plan.altitudes, start));
    const arrivals = tracedLegs.map(({ plan }, k) =>
      legs[k].findLast(([day]) => day <= (plan.time + 1 - start) / DAY),
    );
    const heights = legs.flat().map(([, km]) => km);
    const y = {
      label: 'Mean altitude, km',
      domain: [Math.min(...heights) - 0.25, Math.max(...heights) + 0.25],
      nice: true,
    };
    const marks = [
      ...tracedLegs.flatMap((traced) => altitudeLines(traced, start)),
      Plot.dot(arrivals, { fill: INK.target, r: 4.5 }),
    ];
    const rows = tracedLegs.flatMap(({ problem }, k) =>
      legs[k].map((row) => [problem.targets[0].name, ...row]),
    );
    return {
      options: { x: { label: DAYS }, y, marks },
      table: { headings: ['Bound for', DAYS, y.label], rows },
    };
  }, [tracedLegs, start]);
  return (
    <Figure
      title="Altitude along the route"
      legend={[...PHASE_LEGEND, { label: 'Over a target', colour: INK.target, shape: 'dot' }]}
      table={() => table}
    >
      <WithNeighbours legs={tracedLegs}>
        <Chart label="Mean altitude through every leg" options={options} />
      </WithNeighbours>
    </Figure>
  );
}
