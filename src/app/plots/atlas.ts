import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import fineUrl from 'world-atlas/countries-10m.json?url';
import coarseUrl from 'world-atlas/countries-50m.json?url';
import type { Box } from '../../formats/read/targets/shapes';

/** Longitudes and latitudes in turn. Longitude runs on past the date line instead of jumping. */
interface Outline extends Box {
  readonly points: Float32Array;
}

/** Natural Earth's countries, ready to draw on a canvas. */
export interface Atlas {
  /** Rings, to be filled by the even-odd rule. */
  readonly land: readonly Outline[];
  readonly coasts: readonly Outline[];
  readonly borders: readonly Outline[];
}

function outlineOf(line: number[][], closed: boolean): Outline {
  const values: number[] = [];
  let x = line[0][0];
  for (const [longitude, latitude] of line) {
    x = longitude + 360 * Math.round((x - longitude) / 360);
    values.push(x, latitude);
  }
  // Only Antarctica goes right round, and it is closed by way of the pole.
  if (closed && Math.abs(x - values[0]) > 180) values.push(x, -90, values[0], -90);
  let [westDeg, southDeg, eastDeg, northDeg] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let k = 0; k < values.length; k += 2) {
    westDeg = Math.min(westDeg, values[k]);
    eastDeg = Math.max(eastDeg, values[k]);
    southDeg = Math.min(southDeg, values[k + 1]);
    northDeg = Math.max(northDeg, values[k + 1]);
  }
  return { points: Float32Array.from(values), westDeg, southDeg, eastDeg, northDeg };
}

/** The data closes its shapes along the date line and round the south pole, where there is no coast. */
function withoutSeams(line: number[][]): number[][][] {
  const onSeam = ([x, y]: number[]): boolean => Math.abs(x) > 179.99 || y < -89;
  const pieces: number[][][] = [[]];
  line.forEach((point, k) => {
    if (k > 0 && onSeam(point) && onSeam(line[k - 1])) pieces.push([]);
    pieces[pieces.length - 1].push(point);
  });
  return pieces.filter(({ length }) => length > 1);
}

function atlasOf(topology: Topology): Atlas {
  const countries = topology.objects.countries as GeometryCollection;
  const edges = (shared: boolean): Outline[] =>
    mesh(topology, countries, (a, b) => (a !== b) === shared)
      .coordinates.flatMap(withoutSeams)
      .map((line) => outlineOf(line, false));
  const rings = feature(topology, countries).features.flatMap(({ geometry }) =>
    geometry?.type === 'Polygon'
      ? geometry.coordinates
      : geometry?.type === 'MultiPolygon'
        ? geometry.coordinates.flat()
        : [],
  );
  return { land: rings.map((ring) => outlineOf(ring, true)), coasts: edges(false), borders: edges(true) };
}

const URLS = { coarse: coarseUrl, fine: fineUrl };
const loaded: Partial<Record<keyof typeof URLS, Promise<Atlas>>> = {};

/** At 1:50 million or 1:10 million. Each is fetched once, when first needed. */
export function loadAtlas(scale: keyof typeof URLS): Promise<Atlas> {
  return (loaded[scale] ??= fetch(URLS[scale])
    .then((response) => response.json())
    .then(atlasOf, (error) => {
      delete loaded[scale];
      throw error;
    }));
}

/** So far outside the picture, in pixels, no line can show. */
const MARGIN = 8;

/**
 * Makes some outlines the context's path, for a canvas that shows a box with its rows evenly spaced in latitude.
 * Precondition: the box's east is more than its west, past 180° if need be.
 */
export function trace(context: CanvasRenderingContext2D, outlines: readonly Outline[], box: Box): void {
  const { width, height } = context.canvas;
  const [across, down] = [width / (box.eastDeg - box.westDeg), height / (box.northDeg - box.southDeg)];
  const sidesOf = (x: number, y: number): number =>
    (x < -MARGIN ? 1 : x > width + MARGIN ? 2 : 0) | (y < -MARGIN ? 4 : y > height + MARGIN ? 8 : 0);
  context.beginPath();
  for (const { points, westDeg, southDeg, eastDeg, northDeg } of outlines) {
    if (southDeg > box.northDeg || northDeg < box.southDeg) continue;
    for (let turn = Math.ceil((box.westDeg - eastDeg) / 360); westDeg + 360 * turn <= box.eastDeg; turn++) {
      const xAt = (k: number): number => (points[k] + 360 * turn - box.westDeg) * across;
      const yAt = (k: number): number => (box.northDeg - points[k + 1]) * down;
      context.moveTo(xAt(0), yAt(0));
      let before = sidesOf(xAt(0), yAt(0));
      for (let k = 2; k < points.length; k += 2) {
        const sides = sidesOf(xAt(k), yAt(k));
        // A continent has tens of thousands of points. One that lies off the same side as its neighbours changes nothing.
        if (k + 2 < points.length && before & sides & sidesOf(xAt(k + 2), yAt(k + 2))) continue;
        context.lineTo(xAt(k), yAt(k));
        before = sides;
      }
    }
  }
}
