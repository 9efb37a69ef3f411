import type { Instant } from '../astro/time';
import { clamp } from '../common/maths';
import { DEGREE } from '../common/units';

/** A numerical flight's track holds instant, longitude and latitude in degrees, and altitude, at equal steps of time. */

const STRIDE = 4;

/** Between two samples it follows the great circle, so poles and the date line need no care. Outside, it stays at the nearer end. */
export function flownAt(track: Float64Array, time: Instant): { longitudeDeg: number; latitudeDeg: number } {
  const steps = track.length / STRIDE - 1;
  const position = clamp((time - track[0]) / (track[STRIDE] - track[0]), 0, steps);
  const index = Math.min(Math.floor(position), steps - 1);
  let [x, y, z] = [0, 0, 0];
  [1 - (position - index), position - index].forEach((weight, k) => {
    const [longitude, latitude] = [1, 2].map((part) => track[STRIDE * (index + k) + part] * DEGREE);
    x += weight * Math.cos(latitude) * Math.cos(longitude);
    y += weight * Math.cos(latitude) * Math.sin(longitude);
    z += weight * Math.sin(latitude);
  });
  return { longitudeDeg: Math.atan2(y, x) / DEGREE, latitudeDeg: Math.atan2(z, Math.hypot(x, y)) / DEGREE };
}

/** Longitude and latitude in degrees, and a height, over and over. */
export function flownPath(track: Float64Array, from: Instant, to: Instant, height = 0): number[] {
  const start = Math.max(track[0], from);
  const end = Math.max(start + 1, to);
  const steps = Math.ceil((end - start) / (track[STRIDE] - track[0]));
  return Array.from({ length: steps + 1 }, (_, k) =>
    flownAt(track, start + ((end - start) * k) / steps),
  ).flatMap(({ longitudeDeg, latitudeDeg }) => [longitudeDeg, latitudeDeg, height]);
}
