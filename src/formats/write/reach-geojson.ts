import { contours } from 'd3-contour';
import { formatUtc } from '../../astro/time';
import { DEGREE, HOUR } from '../../common/units';
import type { Grid } from '../../planning/reach/canvas';
import { bandMap, bandsOf, type ReachMeasure } from '../../views/reach-bands';
import { cellDegOf, type ReachAnswer } from './reach';

/** Along a straight edge a point is kept every so many degrees, so that no reader takes the edge the other way round. */
const LONGEST_EDGE_DEG = 10;

/** A ring of the contour tracer's, in degrees and without the points that lie on a straight line. */
function ringOf(points: number[][], { north, west, cellHeight, cellWidth }: Grid): number[][] {
  const run = Math.max(1, Math.floor((LONGEST_EDGE_DEG * DEGREE) / cellWidth));
  const degrees = (angle: number): number => Math.round((angle / DEGREE) * 1e5) / 1e5 + 0;
  return points
    .filter(([x, y], k) => {
      if (k % run === 0 || k === points.length - 1) return true;
      const [before, after] = [points[k - 1], points[k + 1]];
      return (x - before[0]) * (after[1] - y) !== (y - before[1]) * (after[0] - x);
    })
    .map(([x, y]) => [degrees(west + x * cellWidth), degrees(north - y * cellHeight)]);
}

/**
 * The ground inside each contour, as one MultiPolygon a band. Bands do not overlap.
 * @param until The time from the start by which the map's cells were reached.
 */
export function writeReachGeoJson(
  { problem, map, curve, asides }: ReachAnswer,
  measure: ReachMeasure,
  until = problem.search.duration,
): string {
  const { grid } = map;
  const bands = bandsOf(measure, problem.search, curve);
  const cells = bandMap(map, measure, bands, until);
  const tracer = contours().size([grid.columns, grid.rows]).smooth(false);
  const [key, unit] = measure === 'delta-v' ? ['DeltaVMps', 1] : ['Hours', HOUR];
  const features = bands.flatMap(({ upTo, label }, band) => {
    if (!cells.includes(band)) return [];
    const inside = cells.map((each) => Number(each === band));
    // The tracer only indexes its values, so a typed array serves.
    const { coordinates } = tracer.contour(inside as unknown as number[], 0.5);
    const known = upTo < Infinity;
    return {
      type: 'Feature',
      properties: {
        name: label,
        measure,
        [`from${key}`]: known ? (bands[band - 1]?.upTo ?? 0) / unit : null,
        [`to${key}`]: known ? (measure === 'soonest' ? Math.min(upTo, until) : upTo) / unit : null,
      },
      geometry: {
        type: 'MultiPolygon',
        coordinates: coordinates.map((polygon) => polygon.map((ring) => ringOf(ring, grid))),
      },
    };
  });
  const about = { start: formatUtc(problem.start), withinHours: until / HOUR, cellDeg: cellDegOf(map) };
  return `${JSON.stringify({ type: 'FeatureCollection', ...about, ...asides, features })}\n`;
}
