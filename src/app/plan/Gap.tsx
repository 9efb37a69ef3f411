import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY, KM } from '../../astro/units';
import type { Check } from '../../numerical/check';
import { Chart } from '../plots/Chart';
import { Figure } from '../plots/Figure';
import { INK } from '../plots/theme';

export const DAYS = 'Days from the start';

/** Pairs of instant and length, as days and kilometres. */
export function series(pairs: Float64Array, start: number): [number, number][] {
  return Array.from({ length: pairs.length / 2 }, (_, k) => [
    (pairs[2 * k] - start) / DAY,
    pairs[2 * k + 1] / KM,
  ]);
}

export function Gap({ check }: { check: Check }): ReactNode {
  const points = useMemo(() => series(check.gap, check.gap[0]), [check]);
  const options = useMemo(
    () => ({
      x: { label: DAYS },
      y: { label: 'Gap, km', zero: true, nice: true },
      marks: [Plot.line(points, { stroke: INK.chosen, strokeWidth: 1.2 })],
    }),
    [points],
  );
  const label =
    'Predicted to flown position on the ground. Most of it is along the track, and shifts only the time';
  return (
    <Figure
      title="Gap between prediction and flight"
      legend={[{ label, colour: INK.chosen, shape: 'line' }]}
      table={() => ({ headings: [DAYS, 'Gap, km'], rows: points })}
    >
      <Chart label="The gap between the predicted and the flown position" options={options} />
    </Figure>
  );
}
