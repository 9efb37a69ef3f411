import type { Earth } from '../../astro/earth';
import type { Instant } from '../../astro/time';
import { clamp } from '../../common/maths';
import { DEGREE } from '../../common/units';
import type { Firing } from '../../manoeuvre/firing-train';
import { ACTIVITIES } from '../../search/phases';
import { type Track, trackAt, trackEnd } from '../../views/track';
import type { LegendItem } from '../plots/Legend';
import { fixAt, groundPath } from './paths';
import type { Ride } from './scene';

/** A flight that the camera can ride with. */
export interface Rideable {
  readonly track: Track;
  readonly earth: Earth;
  /** In order. */
  readonly firings: readonly Firing[];
  /** Half the swath, in metres. */
  readonly reach: number;
  /** The closest approach. */
  readonly flyover: Instant;
  /** How long a pass over a region goes on after that. */
  readonly crossing?: number;
}

/** In seconds of flight: how long the sensor is on to either side of the flyover, and how long before it the approach is joined. */
const IMAGING = 75;
const APPROACH = 200;
/** So much of a burn is shown, after a moment's coast. */
const IGNITION = { before: 30, after: 130 };
/** Seconds of flight in each second of a ride. */
const RATE = 40;

/** When the camera has come to rest over the strip. */
export function rideEnd({ track, flyover, crossing = 0 }: Rideable): Instant {
  return Math.min(trackEnd(track), flyover + crossing + 1.6 * IMAGING);
}

export const RIDE_LEGEND: LegendItem[] = [
  {
    label: 'What the sensor sees. The spacecraft is not to scale.',
    colour: ACTIVITIES.after.colour,
    shape: 'area',
  },
];

export function rideAt(flight: Rideable, time: Instant): Ride {
  const { track, earth, firings, reach, flyover, crossing = 0 } = flight;
  const satellite = fixAt(track, earth, time);
  const { vx, vy, vz } = trackAt(track, time);
  const [latitude, longitude] = [satellite.latitudeDeg * DEGREE, satellite.longitudeDeg * DEGREE];
  const east = vy * Math.cos(longitude) - vx * Math.sin(longitude);
  const north =
    vz * Math.cos(latitude) - (vx * Math.cos(longitude) + vy * Math.sin(longitude)) * Math.sin(latitude);
  const firing = firings.find(({ start, end }) => start <= time && time < end);
  const [on, off] = [Math.max(track.start, flyover - IMAGING), flyover + crossing + IMAGING];
  const end = rideEnd(flight);
  const leaving = Math.min(flyover + crossing + IMAGING / 3, end - 1);
  return {
    satellite,
    headingDeg: Math.atan2(east, north) / DEGREE,
    thrust: firing && (firing.acceleration > 0 ? 'raise' : 'lower'),
    reach,
    imaged: time > on + 1 ? groundPath(track, earth, on, Math.min(time, off, end)) : [],
    site: fixAt(track, earth, flyover + crossing / 2),
    ending: clamp((time - leaving) / (end - leaving), 0, 1),
  };
}

/**
 * Moves a ride's clock on by some seconds of watching. Days of orbits would be a blur, so it shows the first firing
 * of the flight and the first the other way, and then cuts to the approach.
 */
export function rideOn(flight: Rideable, time: Instant, seconds: number): Instant {
  const { firings, flyover, crossing = 0 } = flight;
  const reversal = firings.find(({ acceleration }) => acceleration * firings[0].acceleration < 0);
  const shots = [firings[0], reversal]
    .flatMap((firing) => (firing && firing.start < flyover - APPROACH ? [firing.start] : []))
    .map((start) => [start - IGNITION.before, start + IGNITION.after]);
  const next = time + seconds * (time > flyover ? RATE * Math.max(1, crossing / APPROACH) : RATE);
  const [start] = shots.find(([, end]) => next < end) ?? [flyover - APPROACH];
  return Math.max(next, start);
}
