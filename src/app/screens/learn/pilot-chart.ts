import { WGS84 } from '../../../astro/earth';
import { GroundPoint } from '../../../astro/geodesy';
import { DEGREE, KM, MINUTE } from '../../../common/units';
import type { Pass } from '../../../learn/pilot-flight';
import type { Level } from '../../../learn/pilot-levels';
import type { Atlas } from '../../plots/atlas';

/** The ground round a level's place, seen from far overhead: kilometres east and south of it, as SVG counts. */
export type Spot = readonly [x: number, y: number];

const RADIUS = WGS84.radius / KM;
/** Land further than this from the place is off any screen. */
const FARTHEST_DEG = 24;
const HALF_PASS = 5 * MINUTE;
const PASS_POINTS = 20;

const ground = new GroundPoint();

function project({ place }: Level, longitude: number, latitude: number): Spot {
  const [across, middle] = [longitude - place.longitudeDeg * DEGREE, place.latitudeDeg * DEGREE];
  const [sin, cos] = [Math.sin(latitude), Math.cos(latitude)];
  return [
    RADIUS * cos * Math.sin(across),
    RADIUS * (Math.sin(middle) * cos * Math.cos(across) - Math.cos(middle) * sin),
  ];
}

export const lineOf = (spots: readonly Spot[]): string =>
  `M${spots.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

export function landAround(level: Level, { land }: Atlas): string {
  const { longitudeDeg: x, latitudeDeg: y } = level.place;
  return land
    .filter(
      ({ westDeg, southDeg, eastDeg, northDeg }) =>
        southDeg < y + FARTHEST_DEG &&
        northDeg > y - FARTHEST_DEG &&
        [-360, 0, 360].some((turn) => westDeg < x + turn + FARTHEST_DEG && eastDeg > x + turn - FARTHEST_DEG),
    )
    .map(({ points }) =>
      Array.from({ length: points.length / 2 }, (_, k) =>
        project(level, points[2 * k] * DEGREE, points[2 * k + 1] * DEGREE),
      ),
    )
    .map((ring) => `${lineOf(ring)}Z`)
    .join('');
}

/** A northward pass's track, moved sideways by some metres to the east. */
export function trackOf(level: Level, { course, time }: Pass, east = 0): Spot[] {
  const spots = Array.from({ length: PASS_POINTS + 1 }, (_, k) => {
    course.groundAt(time + HALF_PASS * ((2 * k) / PASS_POINTS - 1), Infinity, ground);
    const { longitude, latitude } = ground.place(WGS84);
    return project(level, longitude, latitude);
  });
  return spots.map(([x, y], k) => {
    const [from, to] = [spots[Math.max(0, k - 1)], spots[Math.min(PASS_POINTS, k + 1)]];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const scale = east / KM / Math.hypot(dx, dy);
    return [x - dy * scale, y + dx * scale];
  });
}

export const bandOf = (west: readonly Spot[], east: readonly Spot[]): string =>
  `${lineOf([...west, ...east.toReversed()])}Z`;

/** Where a northward track crosses a row of the map. */
export function crossingOf(track: readonly Spot[], y: number): number {
  const k = Math.max(
    1,
    track.findIndex((spot) => spot[1] <= y),
  );
  const [[x0, y0], [x1, y1]] = [track[k - 1], track[k]];
  return x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
}
