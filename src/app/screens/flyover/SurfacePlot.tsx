import { scaleLinear } from 'd3-scale';
import { type ReactNode, useMemo, useState } from 'react';
import type { Plan } from '../../../search/plan';
import { wholeView } from '../../../views/surface-view';
import { Select } from '../../controls/fields';
import { renderer } from '../../globe/webgl';
import { type Field, ticksOf } from '../../plots/contour-map';
import { Figure } from '../../plots/Figure';
import { type Relief, ReliefView } from '../../plots/ReliefView';
import { INK } from '../../plots/theme';
import type { Answer } from './answer';
import { colourOf, DIRECTION_LEGEND } from '../../plan/words';
import { useHover } from './choice';
import { timeAxis } from './map-axes';
import {
  MISS_PALETTE,
  missField,
  MISS_TICKS,
  missTitle,
  missShare,
  pairOf,
  surfaceTable,
  useSurfaces,
  viewAround,
} from './surface-view';

/** A ribbon is at most this many cells wide, the last of them left empty. */
const RIBBON = 8;

/** Each chance as a ribbon of its own, since no slope leads from one to the next. */
function ribbonsOf({ columns, rows, shares }: Field): Field {
  const cells = Math.max(3, Math.min(RIBBON, Math.floor(600 / columns)));
  return {
    columns: cells * columns,
    rows,
    shares: Float32Array.from({ length: cells * shares.length }, (_, k) =>
      k % cells === cells - 1 ? NaN : shares[Math.floor(k / cells)],
    ),
  };
}

export default function SurfacePlot({ answer, found }: { answer: Answer; found?: Plan }): ReactNode {
  const { problem, archive } = answer;
  const [extent, setExtent] = useState<'plan' | 'whole'>('whole');
  const hovered = useHover(({ plan }) => plan);
  const view = useMemo(
    () => (extent === 'plan' && found ? viewAround(problem, found) : wholeView(problem)),
    [extent, problem, found],
  );
  const { satellite, target } = pairOf(answer, found);
  const { surfaces } = useSurfaces(answer, { satellite, target }, view);
  const surface = surfaces?.detail ?? surfaces?.chances;
  const field = useMemo(
    () => surface && (surface.ceiling < Infinity ? ribbonsOf(missField(surface)) : missField(surface)),
    [surface],
  );
  const relief = useMemo((): Relief | undefined => {
    if (!surface || !field) return undefined;
    const { from, to, lowestSignedDeltaV, highestSignedDeltaV } = surface.view;
    const [x, y] = [
      scaleLinear([problem.start + from, problem.start + to], [0, 1]),
      scaleLinear([lowestSignedDeltaV, highestSignedDeltaV], [0, 1]),
    ];
    const result = archive.pair(satellite, target);
    const points = [
      ...result.opportunities.map(({ cheapest }) => cheapest),
      ...result.solutions,
      ...[hovered, found].filter((plan) => plan !== undefined),
    ]
      .filter((plan) => plan.satellite === satellite && plan.target === target)
      .map((plan) => ({
        at: [x(plan.time), y(plan.signedDeltaV), missShare(plan.miss)] as const,
        colour: plan === found ? INK.chosen : plan === hovered ? INK.text : colourOf(plan),
        radius: plan === found || plan === hovered ? 5.5 : 3,
      }))
      .filter(({ at }) => at.every((share) => share >= 0 && share <= 1));
    return {
      field,
      palette: MISS_PALETTE,
      points,
      axes: [
        { ...timeAxis(x, 5), title: 'Arrival, UTC' },
        { title: 'ΔV, m/s', ticks: ticksOf(y, 0.3) },
        {
          title: missTitle(problem, target),
          ticks: MISS_TICKS.filter((_, k) => k % 2 === 0).map(({ share, label }) => [share, label]),
        },
      ],
    };
  }, [surface, field, archive, problem, satellite, target, found, hovered]);
  if (renderer() === 'none')
    return (
      <p className="placeholder">
        This view needs WebGL. The solution map shows the same surface from above.
      </p>
    );
  const tools = (
    <Select
      aria-label="Extent"
      value={extent}
      options={{ whole: 'Whole search', plan: 'Around the plan' }}
      onChange={setExtent}
    />
  );
  return (
    <Figure
      title="Miss distance over time and ΔV"
      legend={[...DIRECTION_LEGEND, { label: 'Chosen', colour: INK.chosen, shape: 'dot' }]}
      tools={tools}
      table={() => surfaceTable(surface)}
    >
      {relief && (
        <ReliefView
          relief={relief}
          label="Miss distance as a surface, whose peaks are the nearest passes. Drag, or use the arrow keys, to turn it."
        />
      )}
    </Figure>
  );
}
