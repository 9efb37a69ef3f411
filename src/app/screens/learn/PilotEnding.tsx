import * as Plot from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { HOUR, KM } from '../../../common/units';
import { distanceText, speedText } from '../../../common/words';
import type { Pass, PilotFlight } from '../../../learn/pilot-flight';
import { type FlightSummary, flownSummary, starsForFuel } from '../../../learn/pilot-review';
import { Icon } from '../../controls/Icon';
import { Chart } from '../../plots/Chart';
import { INK } from '../../plots/theme';
import { PageHeading } from './parts';
import { percentOf, soonerText } from './PilotGauges';

interface Props {
  readonly flight: PilotFlight;
  readonly won: boolean;
  readonly pass: Pass;
  /** The solver's, once it has come. */
  readonly best?: FlightSummary;
}

export function PilotEnding({ flight, won, pass, best }: Props): ReactNode {
  const { level, halfSwath } = flight;
  const yours = useMemo(() => flownSummary(flight, pass.arrival), [flight, pass]);
  const options = useMemo(() => {
    const line = ({ climbs }: FlightSummary, look: Plot.LineOptions): Plot.Line =>
      Plot.line(
        climbs.map(([time, climb]) => [time / HOUR, climb / KM]),
        { strokeWidth: 2.5, ...look },
      );
    return {
      ...{ marginLeft: 46, marginRight: 8, marginTop: 8 },
      x: { label: 'Hours', ticks: 5 },
      y: { label: 'Height change, km', ticks: 4, nice: true },
      marks: [
        line(yours, { stroke: INK.chosen }),
        best && line(best, { stroke: INK.text, strokeDasharray: '5 5' }),
      ],
    };
  }, [yours, best]);
  const stars = best && starsForFuel(yours.deltaV, best.deltaV);
  const wrongWay = best && yours.deltaV > 0 && yours.sooner * best.sooner < 0;
  const hint = wrongWay
    ? 'Try pushing the other way.'
    : 'Push early, and let go as soon as the strip covers it.';
  const cells = (text: (summary: FlightSummary) => ReactNode): ReactNode =>
    [yours, best].map((summary, k) => <td key={k}>{summary ? text(summary) : '…'}</td>);
  return (
    <>
      <div className="spread">
        <PageHeading>{won ? 'You got the photo!' : 'Missed!'}</PageHeading>
        {won && stars && (
          <span className="stars" role="img" aria-label={`${stars} of 3 stars for saving fuel`}>
            {[1, 2, 3].map((star) => (
              <span key={star} className={star <= stars ? 'won' : undefined}>
                <Icon name="star" />
              </span>
            ))}
          </span>
        )}
      </div>
      <p className="reading">
        {won
          ? level.moral
          : `The strip missed ${level.place.name} by ${distanceText(Math.abs(pass.east) - halfSwath)}. ${hint}`}
      </p>
      <table className="side-by-side">
        <thead>
          <tr>
            <td />
            <th scope="col">You</th>
            <th scope="col">Best possible</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Fuel used</th>
            {cells(({ deltaV }) => (
              <>
                {percentOf(deltaV, level.tank)} <small className="dim">{speedText(deltaV)}</small>
              </>
            ))}
          </tr>
          <tr>
            <th scope="row">Arrived</th>
            {cells(({ sooner }) => soonerText(sooner))}
          </tr>
        </tbody>
      </table>
      <div className="pilot-plot">
        <Chart label="Your height over time, beside the best possible" options={options} />
      </div>
    </>
  );
}
