import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { ACTIVITIES } from '../../../search/phases';
import { Chart } from '../../plots/Chart';
import { Figure } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';

const BLUE = ACTIVITIES.lower.colour;

interface CurveProps {
  readonly title: string;
  readonly headings: readonly [x: string, y: string];
  readonly points: readonly (readonly number[])[];
  readonly yours: number;
  /** A point to compare with, or else a line at zero. */
  readonly other?: { readonly at: number; readonly label: string };
  /** From this point on the curve is dashed, for the reason given. */
  readonly end?: { readonly at: number; readonly label: string };
}

/** A quantity at every notch of a slider, with a dot where the slider is. */
export function Curve({ title, headings: [x, y], points, yours, other, end }: CurveProps): ReactNode {
  const [otherAt, endAt = points.length] = [other?.at, end?.at];
  const options = useMemo(() => {
    const marks = [
      otherAt === undefined
        ? Plot.ruleY([0], { stroke: INK.dim })
        : Plot.dot([points[otherAt]], { fill: INK.ghost, r: 6 }),
      Plot.line(points.slice(0, endAt), { stroke: INK.text }),
      Plot.line(points.slice(endAt), { stroke: INK.dim, strokeDasharray: '4 4' }),
      Plot.dot([points[yours]], { fill: BLUE, r: 7 }),
    ];
    return { x: { label: x, inset: 8 }, y: { label: y, nice: true }, marks };
  }, [x, y, points, yours, otherAt, endAt]);
  const legend: LegendItem[] = [{ label: 'Scout', colour: BLUE, shape: 'dot' }];
  if (other) legend.push({ label: other.label, colour: INK.ghost, shape: 'dot' });
  if (end) legend.push({ label: end.label, colour: INK.dim, shape: 'dashed' });
  return (
    <Figure title={title} legend={legend} table={() => ({ headings: [x, y], rows: points })}>
      <Chart label={title} options={options} />
    </Figure>
  );
}
