import { type ReactNode, useMemo, useState } from 'react';
import type { Clock } from '../globe/Playback';
import { rideAt } from '../globe/ride';
import { useRideClock } from '../globe/ride-clock';
import type { Scene } from '../globe/scene';
import { rideableOf } from './rideable';
import type { Traced } from './trajectories';

interface Riding {
  /** Starts and ends the ride. */
  readonly button: ReactNode;
  /** While it lasts, these take the place of the globe's own. */
  readonly scene?: Scene;
  readonly clock?: Clock;
}

/** A plan's playback, seen from beside the satellite. @param pins The targets, which are all that stays on the ground. */
export function useRide(
  traced: Traced | undefined,
  pins: Pick<Scene, 'marks' | 'areas'>,
  focus: Scene['focus'],
): Riding {
  const [wanted, setWanted] = useState(false);
  const flight = useMemo(() => (wanted && traced ? rideableOf(traced) : undefined), [wanted, traced]);
  const clock = useRideClock(flight);
  const { time } = clock;
  const scene = useMemo(
    (): Scene | undefined =>
      flight && {
        ...{ time, focus, lines: [], areas: pins.areas, ride: rideAt(flight, time) },
        // A pin that could be dragged would change the plan in the middle of its ride.
        marks: pins.marks.map((mark) => ({ ...mark, id: undefined })),
      },
    [flight, time, pins, focus],
  );
  const button = traced && (
    <button type="button" onClick={() => setWanted(!wanted)}>
      {wanted ? 'Leave the ride' : 'Ride along'}
    </button>
  );
  return { button, scene, clock: flight && clock };
}
