import { type ReactNode, useMemo } from 'react';
import { WGS84 } from '../../../astro/earth';
import { MINUTE } from '../../../common/units';
import type { Firing } from '../../../manoeuvre/firing-train';
import type { Pass, PilotFlight } from '../../../learn/pilot-flight';
import { sampleTrack } from '../../../views/track';
import { EPILOGUE } from '../../../views/epilogue';
import { type Rideable, rideAt } from '../../globe/ride';
import { useRideClock } from '../../globe/ride-clock';
import { INK } from '../../plots/theme';
import { type Staged, useStage } from './stage';

/** A part throttle's pulses are shown as one firing, or its plume would blink. */
function unbroken(firings: readonly Firing[]): Firing[] {
  return firings.map((firing, k) =>
    firings[k + 1]?.start - firing.end < 5 * MINUTE ? { ...firing, end: firings[k + 1].start } : firing,
  );
}

/** The reward: the player's own flight, seen from beside the satellite on Learn's globe. */
export function PilotRide({ flight, pass }: { flight: PilotFlight; pass: Pass }): ReactNode {
  const { place } = flight.level;
  const rideable = useMemo(
    (): Rideable => ({
      track: sampleTrack(flight.flown(), pass.arrival, 0, pass.arrival + EPILOGUE),
      earth: WGS84,
      firings: unbroken(flight.firings),
      reach: flight.halfSwath,
      flyover: flight.problem.start + pass.arrival,
    }),
    [flight, pass],
  );
  const { time, playing, toggle } = useRideClock(rideable);
  const ride = useMemo(() => rideAt(rideable, time), [rideable, time]);
  useStage(
    useMemo((): Staged => {
      const pin = { ...place, colour: INK.target, size: 16, label: place.name };
      return { scene: { time, ride, lines: [], marks: [pin], areas: [] }, legend: [] };
    }, [place, time, ride]),
  );
  let caption =
    time < rideable.flyover - 10 * MINUTE ? 'Coasting' : `Two days later: here comes ${place.name}…`;
  if (ride.thrust)
    caption = `Your flight: ${ride.thrust === 'lower' ? 'braking, to fly lower' : 'pushing, to fly higher'}`;
  if (time > rideable.flyover) caption = `${place.name} is in your photo!`;
  return (
    <div className="advice">
      <p>{caption}</p>
      {!playing && (
        <button type="button" onClick={toggle}>
          Watch the flight
        </button>
      )}
    </div>
  );
}
