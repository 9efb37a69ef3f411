import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY } from '../../../common/units';
import { type Asides, skippedJson } from '../../../formats/write/asides';
import { reachBasis, shareText } from '../../../formats/write/reach';
import { warningsOf } from '../../../planning/flyover/warnings';
import { leftOutOfReach, type ReachShare } from '../../../planning/reach/reach';
import { budgetText, spanText } from '../../../views/reach-bands';
import { ActionMenu } from '../../controls/overlays';
import { messageOf } from '../../jobs/lane';
import { Chart, TIP } from '../../plots/Chart';
import { Figure, type Sheeted } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { useEditor } from '../../state/editor';
import { notify } from '../../state/notices';
import { problemOf } from '../../state/problem';
import { saveContours, savePicture } from './exports';
import { type Shown, useReach } from './shown';

const DAYS = 'Days from the start';
/** From the whole budget down, each darker. They are none of the map's colours, which mean something else. */
const COLOURS = ['#ffe2b8', '#ffb35c', '#e8803a', '#b8532f'];

interface Curve extends LegendItem {
  readonly shareOf: (point: ReachShare) => number;
}

function curvesOf(maxDeltaV: number, budgets: readonly number[]): Curve[] {
  const thrusting = [...budgets, maxDeltaV].map((deltaV, k): Curve => ({
    label: budgetText(deltaV),
    colour: COLOURS[budgets.length - k],
    shape: 'line',
    shareOf: ({ withinBudgets, withThrust }) => withinBudgets[k] ?? withThrust,
  }));
  return [
    ...thrusting.reverse(),
    { label: 'Without thrust', colour: INK.ghost, shape: 'dashed', shareOf: ({ natural }) => natural },
  ];
}

function Curves({ shown }: { shown: Shown }): ReactNode {
  const { problem, world, share, stale } = shown;
  const leftOut = leftOutOfReach(problemOf(useEditor((state) => state.scenario)));
  const { curves, options } = useMemo(() => {
    const all = curvesOf(problem.search.maxDeltaV, world.budgets);
    const x = ({ time }: ReachShare): number => time / DAY;
    const y = ({ withThrust }: ReachShare): number => 100 * withThrust;
    const title = (point: ReachShare): string =>
      [
        `In ${spanText(point.time)}`,
        ...all.map(({ label, shareOf }) => `${label}: ${shareText(shareOf(point))}`),
      ].join('\n');
    const marks = [
      Plot.areaY(world.curve, {
        x,
        y1: ({ natural }) => 100 * natural,
        y2: y,
        fill: COLOURS[1],
        fillOpacity: 0.08,
      }),
      ...all.map(({ colour, shape, shareOf }) =>
        Plot.line(world.curve, {
          x,
          y: (point) => 100 * shareOf(point),
          stroke: colour,
          strokeDasharray: shape === 'dashed' ? '4 3' : undefined,
        }),
      ),
      Plot.tip(world.curve, Plot.pointerX({ x, y, title, ...TIP })),
    ];
    return {
      curves: all,
      options: { x: { label: DAYS }, y: { label: 'Of the Earth, %', domain: [0, 100] }, marks },
    };
  }, [problem, world]);
  const table = (): Sheeted => ({
    headings: [DAYS, ...curves.map(({ label }) => `${label}, % of the Earth`)],
    rows: world.curve.map((point) => [
      point.time / DAY,
      ...curves.map(({ shareOf }) => 100 * shareOf(point)),
    ]),
  });
  const saving = (save: typeof savePicture) => (): void => {
    const warnings = warningsOf(problem, world, { now: Date.now() / 1000 }).map(({ text }) => text);
    const asides: Asides = {
      skipped: skippedJson(world.skipped, problem),
      warnings: [...leftOut, ...warnings],
    };
    save(shown, asides).catch((error) => notify('error', messageOf(error)));
  };
  const actions = [
    { label: 'Picture', detail: 'PNG of the whole Earth', run: saving(savePicture), disabled: stale },
    { label: 'Contours', detail: 'GeoJSON, one shape a band', run: saving(saveContours), disabled: stale },
  ];
  return (
    <div className="reach-curve">
      <Figure
        title="Share of the Earth in reach"
        legend={curves}
        table={table}
        tools={<ActionMenu label="Save the map" actions={actions} />}
      >
        <Chart<ReachShare>
          label="The share of the Earth in reach against time, for several budgets of ΔV"
          options={options}
          marker={[share.time / DAY, 100 * share.withThrust]}
          onPick={({ time }) => useReach.setState({ until: time })}
        />
      </Figure>
      <div className="reach-basis small" tabIndex={0} role="note" aria-label="What the map assumes">
        {leftOut.map((text) => (
          <p key={text} className="alert warning">
            {text}
          </p>
        ))}
        <p className="dim">{reachBasis(problem)} Colours are darker over the sea.</p>
      </div>
    </div>
  );
}

/** The share of the Earth in reach against time, for several budgets. */
export default function ReachCurve(): ReactNode {
  const shown = useReach((state) => state.shown);
  return shown ? <Curves shown={shown} /> : <p className="placeholder">Nothing to plot yet.</p>;
}
