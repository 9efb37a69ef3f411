import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY, KM } from '../../astro/units';
import type { Move, Section } from '../../constellation/mission';
import { type Option, totalsOf, unpackOptions } from '../../constellation/overview';
import { totalDeltaV } from '../../flyover/choices';
import { ACTIVITIES, phasesOf } from '../../flyover/phases';
import { sectionRows } from '../../formats/out/mission';
import { distanceText, durationText, figure } from '../../formats/words';
import { manoeuvreText } from '../plan/words';
import { Chart, type Cloud, TIP } from '../plots/Chart';
import { shade } from '../plots/contour-map';
import { VIRIDIS } from '../plots/FieldMap';
import { Figure, type Sheeted, SheetedTable } from '../plots/Figure';
import type { LegendItem } from '../plots/Legend';
import { INK } from '../plots/theme';
import { type Flown, movesOf } from './jobs';

interface OptionProps {
  readonly flown: Flown;
  readonly section: Section;
  readonly move?: Move;
  readonly picked?: Option;
  readonly onPick: (option: Option) => void;
}

const NONE = new Float64Array();
const ASSIGNED: LegendItem[] = [
  { label: 'Assigned', colour: INK.text, shape: 'ring' },
  { label: 'Chosen', colour: INK.target, shape: 'ring' },
];
const BARRED: LegendItem = { label: 'Excluded, or beyond its tank', colour: '#4a5568', shape: 'dot' };

/** Every manoeuvre as a dot, placed and coloured as the caller says, with the assigned ones ringed. */
function useOptionChart(
  { flown: { overview, campaign }, section, move, picked }: OptionProps,
  view: 'options' | 'utility',
): { options: Plot.PlotOptions; cloud: Cloud; table: () => Sheeted; widest: number } {
  const { satellites, search } = campaign.problem;
  const all = useMemo(() => unpackOptions(overview.options[section.event] ?? NONE), [overview, section]);
  return useMemo(() => {
    const widest = all.reduce((most, { miss }) => Math.max(most, miss), 1);
    const x = (option: Option): number =>
      view === 'options' ? option.duration / DAY : option.satellite + (option.ascending ? 0.85 : 1.15);
    const y = (option: Option): number => (view === 'options' ? option.deltaV : option.utility);
    const colour = (option: Option): string =>
      view === 'options'
        ? `rgb(${shade(VIRIDIS, 1 - (0.8 * option.miss) / widest)})`
        : ACTIVITIES[option.signedDeltaV > 0 ? 'raise' : 'lower'].colour;
    const asOption = ({ satellite, plan, utility = 0 }: Move): Option => ({
      ...plan,
      satellite,
      utility,
      deltaV: totalDeltaV(plan),
      duration: plan.time - section.start,
      ascending: plan.pass === 'ascending',
      allowed: true,
    });
    const title = (option: Option): string =>
      `${satellites[option.satellite].name}\n${manoeuvreText(option)}\nIn ${durationText(option.duration)}, miss ${distanceText(option.miss)}\nUtility ${figure(option.utility, 2)}`;
    const marks = [
      Plot.dot(section.moves.filter(({ slot }) => slot).map(asOption), {
        x,
        y,
        stroke: INK.text,
        r: 5,
        strokeWidth: 1.5,
      }),
      Plot.dot(picked ? [picked] : move?.slot ? [asOption(move)] : [], {
        x,
        y,
        stroke: INK.target,
        r: 8.5,
        strokeWidth: 2,
      }),
      Plot.tip(all, Plot.pointer({ x, y, title, ...TIP })),
    ];
    const axes =
      view === 'options'
        ? {
            x: { label: 'Arrival, days', domain: [0, search.duration / DAY] },
            y: { label: 'ΔV, m/s', zero: true, nice: true },
          }
        : {
            x: {
              label: 'Satellite: northward plans to the left of its number, southward to the right',
              domain: [0.5, satellites.length + 0.5],
              ticks: Math.min(24, satellites.length),
              tickFormat: 'd',
            },
            y: { label: 'Utility', nice: true },
          };
    const table = (): Sheeted => ({
      headings: ['Satellite', 'Pass', 'Signed ΔV, m/s', 'Arrival, days', 'Miss, km', 'Utility'],
      rows: all.map((each) => [
        satellites[each.satellite].name,
        each.ascending ? 'ascending' : 'descending',
        each.signedDeltaV,
        each.duration / DAY,
        each.miss / KM,
        each.utility,
      ]),
    });
    return {
      options: { ...axes, marks },
      cloud: all.map((option) => [x(option), y(option), option.allowed ? colour(option) : BARRED.colour]),
      table,
      widest,
    };
  }, [all, view, satellites, search, section, move, picked]);
}

export function Options(props: OptionProps): ReactNode {
  const { table, widest, ...chart } = useOptionChart(props, 'options');
  const scale = [0, 0.5, 1].map((share): LegendItem => ({
    label: `Miss ${figure((share * widest) / KM, 0)} km`,
    colour: `rgb(${shade(VIRIDIS, 1 - 0.8 * share)})`,
    shape: 'dot',
  }));
  return (
    <Figure
      title="Every manoeuvre, by time, ΔV and miss"
      legend={[...scale, BARRED, ...ASSIGNED]}
      table={table}
    >
      <Chart label="Every manoeuvre of every satellite, by arrival and ΔV" {...chart} onPick={props.onPick} />
    </Figure>
  );
}

const THRUST_LEGEND = (['raise', 'lower'] as const).map((activity): LegendItem => ({
  ...ACTIVITIES[activity],
  shape: 'area',
}));

export function Utility(props: OptionProps): ReactNode {
  const { table, options, cloud } = useOptionChart(props, 'utility');
  const ways = (['raise', 'lower'] as const).map((way): LegendItem => ({
    label: `${way === 'raise' ? 'Raise' : 'Lower'} first`,
    colour: ACTIVITIES[way].colour,
    shape: 'dot',
  }));
  return (
    <Figure title="Utility by satellite" legend={[...ways, BARRED, ...ASSIGNED]} table={table}>
      <Chart
        label="The utility of each satellite's manoeuvres"
        options={options}
        cloud={cloud}
        onPick={props.onPick}
      />
    </Figure>
  );
}

interface Bar {
  readonly move: Move;
  readonly label: string;
  readonly colour: string;
  readonly start: number;
  readonly end: number;
}

export function Gantt({
  flown: { overview, campaign },
  onMove,
}: {
  flown: Flown;
  onMove: (move: Move) => void;
}): ReactNode {
  const { start, satellites } = campaign.problem;
  const { bars, options } = useMemo(() => {
    const { sections } = overview;
    const moves = movesOf(overview);
    const end = sections[sections.length - 1].end;
    const day = (time: number): number => (time - start) / DAY;
    const all = moves.flatMap((move, k): Bar[] => {
      const leaves =
        moves.slice(k + 1).find(({ satellite }) => satellite === move.satellite)?.problem.start ?? end;
      const station = move.slot
        ? [
            {
              move,
              label: `Over ${move.problem.targets[0].name}`,
              colour: ACTIVITIES.after.colour,
              start: move.plan.time,
              end: leaves,
            },
          ]
        : [];
      return [
        ...phasesOf(move.plan, move.problem.start).map((phase) => ({
          move,
          ...phase,
          ...ACTIVITIES[phase.activity],
        })),
        ...station,
      ];
    });
    const place = {
      x1: (bar: Bar) => day(bar.start),
      x2: (bar: Bar) => day(bar.end),
      y1: (bar: Bar) => bar.move.satellite + 0.6,
      y2: (bar: Bar) => bar.move.satellite + 1.4,
    };
    const observing = sections.filter(({ kind }) => kind === 'observe');
    const marks = [
      Plot.rectX(observing, {
        x1: (each: Section) => day(each.start),
        x2: (each: Section) => day(each.end),
        fill: '#ffffff12',
      }),
      Plot.text(observing, {
        x: (each: Section) => day((each.start + each.end) / 2),
        text: ({ target = 0 }: Section) => campaign.regions[target].name.slice(0, 14),
        frameAnchor: 'top',
        dy: -12,
        fill: INK.text,
      }),
      Plot.rect(all, { ...place, fill: (bar: Bar) => bar.colour }),
      Plot.tip(
        all,
        Plot.pointer({
          ...place,
          ...TIP,
          title: (bar: Bar) =>
            `${satellites[bar.move.satellite].name}\n${bar.label}, ${durationText(bar.end - bar.start)}`,
        }),
      ),
    ];
    return {
      bars: all,
      options: {
        marginTop: 18,
        x: { label: 'Days from the start', domain: [0, day(end)] },
        y: { label: 'Satellite', domain: [satellites.length + 0.5, 0.5], tickFormat: 'd', grid: false },
        marks,
      },
    };
  }, [overview, campaign, start, satellites]);
  const legend: LegendItem[] = [
    ...THRUST_LEGEND,
    { ...ACTIVITIES.coast, shape: 'area' },
    { label: 'In its slot', colour: ACTIVITIES.after.colour, shape: 'area' },
  ];
  const table = (): Sheeted => ({
    headings: ['Satellite', 'Doing', 'From day', 'To day'],
    rows: bars.map((bar) => [
      satellites[bar.move.satellite].name,
      bar.label,
      (bar.start - start) / DAY,
      (bar.end - start) / DAY,
    ]),
  });
  return (
    <Figure title="Mission timeline" legend={legend} table={table}>
      <Chart
        label="What each satellite does, day by day"
        options={options}
        onPick={(bar: Bar) => onMove(bar.move)}
      />
    </Figure>
  );
}

export function Spending({ flown: { overview, campaign } }: { flown: Flown }): ReactNode {
  const { problem, budget } = campaign;
  const { deltaVs, running, each } = useMemo(() => {
    const totals = totalsOf(overview.sections, overview.skipped).deltaVs;
    const points = [
      [0, 0],
      ...sectionRows(overview.sections, problem).map(({ totalDays, totalDeltaVMps }) => [
        totalDays,
        totalDeltaVMps,
      ]),
    ];
    const bars = Plot.rectY(totals, {
      x1: (_: number, k: number) => k + 0.6,
      x2: (_: number, k: number) => k + 1.4,
      y: (value: number) => value,
      fill: ACTIVITIES.lower.colour,
    });
    return {
      deltaVs: totals,
      running: {
        x: { label: 'Days from the start' },
        y: { label: 'Fleet ΔV, m/s', nice: true },
        marks: [Plot.line(points, { stroke: INK.chosen, marker: 'dot' })],
      },
      each: {
        x: { label: 'Satellite', tickFormat: 'd', ticks: 6 },
        y: { label: 'Its ΔV, m/s', nice: true },
        marks: [bars, Plot.ruleY([budget], { stroke: INK.ghost, strokeDasharray: '4 3' })],
      },
    };
  }, [overview, problem, budget]);
  const legend: LegendItem[] = [
    { label: 'Cumulative, at the end of each section', colour: INK.chosen, shape: 'line' },
    { label: 'By satellite', colour: ACTIVITIES.lower.colour, shape: 'area' },
    { label: 'On board', colour: INK.ghost, shape: 'dashed' },
  ];
  return (
    <Figure
      title="ΔV spent"
      legend={legend}
      table={() => ({
        headings: ['Satellite', 'ΔV, m/s'],
        rows: deltaVs.map((value, k) => [problem.satellites[k].name, value]),
      })}
    >
      <div className="pair even">
        <Chart label="The fleet's ΔV over time" options={running} />
        <Chart label="Each satellite's ΔV" options={each} />
      </div>
    </Figure>
  );
}

export function Sections({ flown: { overview, campaign } }: { flown: Flown }): ReactNode {
  const rows = sectionRows(overview.sections, campaign.problem).map((row) => [
    row.section,
    row.days,
    row.totalDays,
    row.deltaVMps,
    row.totalDeltaVMps,
  ]);
  return (
    <div className="table-panel">
      <SheetedTable
        title="Mission sections"
        decimals={2}
        table={{ headings: ['Section', 'Days', 'Total days', 'ΔV, m/s', 'Total ΔV, m/s'], rows }}
      />
    </div>
  );
}
