import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { DAY, KM } from '../../common/units';
import { ACTIVITIES, phasesOf } from '../../search/phases';
import { EPILOGUE } from '../../views/epilogue';
import type { Check } from '../../planning/verification/check';
import type { Spread, SpreadFlight } from '../../planning/verification/spread';
import { Chart } from '../plots/Chart';
import { Figure } from '../plots/Figure';
import { INK } from '../plots/theme';
import type { SpreadCheck } from './flown';
import type { Traced } from './trajectories';

export const DAYS = 'Days from the start';

/** Pairs of instant and length, as days and kilometres. */
export function series(pairs: Float64Array, start: number): [number, number][] {
  return Array.from({ length: pairs.length / 2 }, (_, k) => [
    (pairs[2 * k] - start) / DAY,
    pairs[2 * k + 1] / KM,
  ]);
}

/** A plan's altitude, coloured by phase, against days from `origin`. */
export function altitudeLines({ trajectories, plan, problem }: Traced, origin: number): Plot.Markish[] {
  const points = series(trajectories.plan.altitudes, origin);
  return phasesOf(plan, problem.start, EPILOGUE).map(({ activity, start, end }) => {
    const during = points.filter(
      ([day]) => Math.abs(origin + day * DAY - (start + end) / 2) <= (end - start) / 2 + 0.01,
    );
    return Plot.line(during, { stroke: ACTIVITIES[activity].colour, strokeWidth: 2.5 });
  });
}

function Gap({ check }: { check: Check }): ReactNode {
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

const SWATH = ACTIVITIES.after.colour;

function Misses({ spread: { flights, reach } }: { spread: Spread }): ReactNode {
  const options = useMemo(() => {
    const byThrust = flights.some(({ thrustScale }) => thrustScale !== 1);
    const xy = {
      x: ({ thrustScale, dragScale }: SpreadFlight) => 100 * ((byThrust ? thrustScale : dragScale) - 1),
      y: ({ flown }: SpreadFlight) => flown && flown.signedMiss / KM,
    };
    const those = (inside: boolean): SpreadFlight[] => flights.filter((flight) => flight.inside === inside);
    return {
      x: { label: `Error in ${byThrust ? 'thrust' : "the air's density"}, %`, nice: true, inset: 8 },
      y: { label: 'Miss, km (+ left)', nice: true, inset: 8 },
      marks: [
        Plot.rectY([0], { y1: -reach / KM, y2: reach / KM, fill: SWATH, fillOpacity: 0.16 }),
        Plot.dot(those(true), { ...xy, fill: INK.chosen, r: 3 }),
        Plot.dot(those(false), { ...xy, stroke: INK.target, r: 3.5 }),
      ],
    };
  }, [flights, reach]);
  return (
    <Figure
      title="Misses when flown with errors"
      legend={[
        { label: 'The swath', colour: `${SWATH}55`, shape: 'area' },
        { label: 'A flight that sees the target', colour: INK.chosen, shape: 'dot' },
        { label: 'One that does not', colour: INK.target, shape: 'ring' },
      ]}
      table={() => ({
        headings: [
          'Error in thrust, %',
          'Error in density, %',
          'Miss, km, target to the left',
          'In the swath',
        ],
        rows: flights.map(({ thrustScale, dragScale, flown, inside }) => [
          100 * (thrustScale - 1),
          100 * (dragScale - 1),
          flown ? flown.signedMiss / KM : 'Re-entered',
          inside ? 'yes' : 'no',
        ]),
      })}
    >
      <Chart label="The miss of each flight, against its error" options={options} />
    </Figure>
  );
}

/** What the last numerical check found. */
export function CheckPlot({ check }: { check: SpreadCheck }): ReactNode {
  return check.spread ? <Misses spread={check.spread} /> : <Gap check={check} />;
}
