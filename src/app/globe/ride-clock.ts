import { useEffect, useState } from 'react';
import type { Instant } from '../../astro/time';
import type { Clock } from './Playback';
import { type Rideable, rideEnd, rideOn } from './ride';
import { prefersStillness } from './webgl';

/** In seconds. A slow renderer shows fewer frames of a ride, and takes little longer over it. */
const LONGEST_FRAME = 0.5;

interface State {
  readonly flight?: Rideable;
  readonly time: Instant;
  readonly playing: boolean;
}

/** Plays each flight that it is given from the start. Under reduced motion it rests at the end, until asked to play. */
export function useRideClock(flight: Rideable | undefined): Clock {
  const [state, setState] = useState<State>({ time: 0, playing: false });
  if (state.flight !== flight) {
    const still = prefersStillness();
    const time = !flight ? 0 : still ? rideEnd(flight) : rideOn(flight, flight.track.start, 0);
    setState({ flight, time, playing: flight !== undefined && !still });
  }
  const { time, playing } = state;
  useEffect(() => {
    if (!playing || !flight) return;
    const end = rideEnd(flight);
    let last = performance.now();
    let frame = requestAnimationFrame(function tick(): void {
      const seconds = Math.min(LONGEST_FRAME, (performance.now() - last) / 1000);
      last = performance.now();
      setState((old) => {
        const next = Math.min(end, rideOn(flight, old.time, seconds));
        return old.playing ? { ...old, time: next, playing: next < end } : old;
      });
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, flight]);
  return {
    time,
    playing,
    seek: (to) => setState({ flight, time: to, playing: false }),
    toggle: () =>
      setState({
        flight,
        time: flight && !playing && time >= rideEnd(flight) ? flight.track.start : time,
        playing: !playing,
      }),
  };
}
