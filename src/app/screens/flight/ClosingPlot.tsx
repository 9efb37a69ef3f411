import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import type { Instant } from '../../../astro/time';
import { DAY, KM } from '../../../common/units';
import { dateText, distanceText } from '../../../common/words';
import type { ClosingPoint } from '../../../formats/write/flight';
import { ACTIVITIES } from '../../../search/phases';
import { DAYS } from '../../plan/charts';
import { Chart, TIP } from '../../plots/Chart';
import { Figure } from '../../plots/Figure';
import type { LegendItem } from '../../plots/Legend';
import { INK } from '../../plots/theme';
import { UNCORRECTED } from './colours';

interface Props {
  readonly closing: readonly ClosingPoint[];
  readonly arrival: Instant;
  /** Half the swath. */
  readonly reach: number;
  /** In a rehearsal: the signed misses that were really flown, and the update that playing has reached. */
  readonly flown?: { readonly corrected: number; readonly uncorrected: number };
  readonly marked?: ClosingPoint;
}

const SWATH = ACTIVITIES.after.colour;
const MISS = 'Miss, km (+ is left)';

const LEGEND: LegendItem[] = [
  { label: 'Predicted miss', colour: INK.chosen, shape: 'dot' },
  { label: '19 times in 20', colour: `${INK.chosen}50`, shape: 'area' },
  { label: 'If left alone', colour: UNCORRECTED, shape: 'ring' },
  { label: 'Swath', colour: `${SWATH}60`, shape: 'area' },
];

const FLOWN_LEGEND: LegendItem[] = [
  { label: 'Flown, corrected', colour: INK.text, shape: 'dot' },
  { label: 'Flown as written', colour: UNCORRECTED, shape: 'dot' },
];

/** The predicted miss and its band at each update, closing on the swath. */
export default function ClosingPlot({ closing, arrival, reach, flown, marked }: Props): ReactNode {
  const [{ time: start }] = closing;
  const options = useMemo(() => {
    const x = ({ time }: ClosingPoint): number => (time - start) / DAY;
    const y = ({ miss }: ClosingPoint): number => miss / KM;
    const alone = ({ uncorrectedMiss }: ClosingPoint): number => uncorrectedMiss / KM;
    const band = {
      y1: ({ miss, missError }: ClosingPoint) => (miss - missError) / KM,
      y2: ({ miss, missError }: ClosingPoint) => (miss + missError) / KM,
    };
    const flyover = (arrival - start) / DAY;
    const end = 1.03 * Math.max(flyover, ...closing.map(x));
    const moved = closing.filter(({ miss, uncorrectedMiss }) => miss !== uncorrectedMiss);
    const ends = flown
      ? ([
          [flown.corrected, INK.text],
          [flown.uncorrected, UNCORRECTED],
        ] as const)
      : [];
    const title = (point: ClosingPoint): string =>
      `${dateText(point.time).slice(0, 16)} UTC\nMiss ${distanceText(Math.abs(point.miss))} ± ${distanceText(point.missError)}`;
    return {
      x: { label: DAYS, domain: [-end / 60, end] },
      y: { label: MISS, nice: true },
      marks: [
        Plot.rect([0], {
          x1: () => -end / 60,
          x2: () => end,
          y1: () => -reach / KM,
          y2: () => reach / KM,
          fill: SWATH,
          fillOpacity: 0.18,
        }),
        Plot.ruleY([0], { stroke: INK.target }),
        Plot.ruleX([flyover], { stroke: INK.dim, strokeDasharray: '3 3' }),
        Plot.text([flyover], {
          x: Plot.identity,
          text: () => 'Flyover',
          frameAnchor: 'top',
          textAnchor: 'start',
          dx: -22,
          dy: -11,
        }),
        Plot.areaY(closing, { x, ...band, fill: INK.chosen, fillOpacity: 0.16 }),
        Plot.ruleX(closing, { x, ...band, stroke: INK.chosen, strokeOpacity: 0.45, strokeWidth: 3 }),
        Plot.link(moved, { x1: x, x2: x, y1: alone, y2: y, stroke: UNCORRECTED, strokeDasharray: '2 3' }),
        Plot.dot(moved, { x, y: alone, stroke: UNCORRECTED, r: 4 }),
        Plot.line(closing, { x, y, stroke: INK.chosen }),
        Plot.dot(closing, { x, y, fill: INK.chosen, r: 3.5 }),
        ...ends.map(([miss, fill]) => Plot.dot([[flyover, miss / KM]], { fill, r: 5 })),
        Plot.tip(closing, Plot.pointerX({ x, y, title, ...TIP })),
      ],
    };
  }, [closing, start, arrival, reach, flown]);
  const table = (): { headings: string[]; rows: (string | number)[][] } => ({
    headings: ['Update, UTC', 'If left alone, km', MISS, '± km'],
    rows: closing.map(({ time, uncorrectedMiss, miss, missError }) => [
      dateText(time),
      uncorrectedMiss / KM,
      miss / KM,
      missError / KM,
    ]),
  });
  return (
    <Figure
      title="Predicted miss at each update"
      legend={flown ? [...LEGEND, ...FLOWN_LEGEND] : LEGEND}
      table={table}
    >
      <Chart
        label="The predicted miss and its band at each update, against the swath"
        options={options}
        marker={marked && [(marked.time - start) / DAY, marked.miss / KM]}
      />
    </Figure>
  );
}
