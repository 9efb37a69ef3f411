import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY } from '../../common/units';
import { durationText, speedText } from '../../common/words';
import { Chart } from '../plots/Chart';
import { Figure, type Sheeted } from '../plots/Figure';
import { INK } from '../plots/theme';

/** With no more options than this, a scatter plot would be an empty field. */
export const FEW = 4;

export interface Option {
  readonly label: string;
  readonly duration: number;
  readonly deltaV: number;
  readonly chosen: boolean;
  readonly pick?: () => void;
}

function bars(
  options: readonly Option[],
  label: string,
  x: (option: Option) => number,
  text: (option: Option) => string,
): Plot.PlotOptions {
  const xy = { x, y: (_: Option, k: number) => k };
  return {
    marginLeft: 104,
    marginRight: 70,
    marginTop: 4,
    x: { label, domain: [0, Math.max(...options.map(x)) || 1], ticks: 5 },
    y: {
      type: 'band',
      label: null,
      grid: false,
      padding: 0.35,
      tickSize: 0,
      tickFormat: (k) => options[k].label,
    },
    marks: [
      Plot.barX(options, {
        ...xy,
        fill: ({ chosen }: Option) => (chosen ? INK.chosen : INK.dim),
        fillOpacity: 0.8,
      }),
      Plot.text(options, { ...xy, text, textAnchor: 'start', dx: 6, fill: INK.text }),
      Plot.barX(options, Plot.pointerY({ ...xy, stroke: INK.text })),
    ],
  };
}

/** A handful of options, with their times and costs side by side. */
export function FewOptions({
  title,
  options,
  table,
}: {
  title: string;
  options: readonly Option[];
  table: () => Sheeted;
}): ReactNode {
  const charts = useMemo(
    () => ({
      'The time that each option takes': bars(
        options,
        'Days from the start',
        ({ duration }) => duration / DAY,
        ({ duration }) => durationText(duration),
      ),
      'The ΔV that each option takes': bars(
        options,
        'ΔV, m/s',
        ({ deltaV }) => deltaV,
        ({ deltaV }) => speedText(deltaV),
      ),
    }),
    [options],
  );
  return (
    <Figure title={title} legend={[{ label: 'Chosen', colour: INK.chosen, shape: 'area' }]} table={table}>
      <div className="pair">
        {Object.entries(charts).map(([label, chart]) => (
          <Chart<Option> key={label} label={label} options={chart} onPick={({ pick }) => pick?.()} />
        ))}
      </div>
    </Figure>
  );
}
