import { wrapTurn } from '../common/maths';
import { DEGREE } from '../common/units';
import { durationText, speedText } from '../common/words';
import type { Grid, ReachMap } from '../planning/reach/canvas';
import { gainAt, type ReachMeasure, spanText } from './reach-bands';
import type { Extent } from './towns';

/** East is always more than west, and may be past 180°. */
export function extentOf({ north, west, cellHeight, cellWidth, rows, columns }: Grid): Extent {
  // Rounding must not carry an edge past a pole, or leave a whole turn a hair over.
  const degrees = (angle: number): number => Math.round((angle / DEGREE) * 1e8) / 1e8;
  return {
    westDeg: degrees(west),
    southDeg: degrees(north - rows * cellHeight),
    eastDeg: degrees(west + columns * cellWidth),
    northDeg: degrees(north),
  };
}

/** A grid over the ground in view, with cells of about a height, or taller if there would be more than `most`. */
export function gridOver({ westDeg, southDeg, eastDeg, northDeg }: Extent, cell: number, most: number): Grid {
  const width = (eastDeg - westDeg + (eastDeg > westDeg ? 0 : 360)) * DEGREE;
  const height = (northDeg - southDeg) * DEGREE;
  // Cells are square on the ground at the latitude nearest the equator.
  const narrowing = Math.cos(Math.max(0, southDeg, -northDeg) * DEGREE);
  const side = Math.max(cell, Math.sqrt((width * narrowing * height) / most));
  const [rows, columns] = [height, width * narrowing].map((span) => Math.max(1, Math.floor(span / side)));
  return {
    north: northDeg * DEGREE,
    west: westDeg * DEGREE,
    cellHeight: height / rows,
    cellWidth: width / columns,
    rows,
    columns,
  };
}

/** The cell that holds a place, if the grid does. */
export function cellAt(grid: Grid, latitude: number, longitude: number): number | undefined {
  const row = Math.floor((grid.north - latitude) / grid.cellHeight);
  const column = Math.floor(wrapTurn(longitude - grid.west) / grid.cellWidth);
  return row >= 0 && row < grid.rows && column < grid.columns ? row * grid.columns + column : undefined;
}

/**
 * What a map says of one cell, a line at a time.
 * Precondition: for ΔV, the map was painted only as far as `until`.
 */
export function cellLines(
  map: ReachMap,
  cell: number,
  measure: ReachMeasure,
  { until, duration }: { until: number; duration: number },
): string[] {
  const [soonest, natural, deltaV] = [map.soonest[cell], map.natural[cell], map.leastDeltaV[cell]];
  const span = spanText(measure === 'delta-v' ? until : duration);
  if (soonest === Infinity) return [`Out of reach within ${span}`];
  if (measure === 'delta-v')
    return [
      deltaV > 0 ? `${speedText(deltaV)} to be here within ${span}` : `No thrust needed within ${span}`,
    ];
  const gain = gainAt(map, cell);
  const arrival = `${soonest > until ? 'Not until' : 'In'} ${durationText(soonest)}`;
  if (gain === 0) return [arrival, 'Thrust gains less than an hour'];
  if (gain === Infinity) return [arrival, `Without thrust: not within ${span}`];
  return measure === 'sooner'
    ? [`${durationText(gain)} sooner with thrust`, arrival]
    : [arrival, `Without thrust: ${durationText(natural)}`];
}
