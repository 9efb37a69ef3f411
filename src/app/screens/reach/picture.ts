import { scaleLinear } from 'd3-scale';
import { useEffect, useState } from 'react';
import { DEGREE } from '../../../common/units';
import type { Grid, ReachMap } from '../../../planning/reach/canvas';
import { type Band, bandMap, OUT_OF_REACH, type ReachMeasure } from '../../../views/reach-bands';
import { extentOf } from '../../../views/reach-view';
import { type Atlas, loadAtlas, trace } from '../../plots/atlas';
import type { LegendItem } from '../../plots/Legend';

const UNREACHED = 'rgb(30, 35, 43)';
const NO_THRUST = 'rgb(98, 108, 122)';
/** The sea is veiled by this, so that the continents show through the colours. */
export const SEA_VEIL = '#021c4c6b';
/** Cells smaller than this are drawn with the finer coasts. */
const FINE_CELL = 0.03 * DEGREE;
/** Where bands are narrower than this many cells, contours would blot them out. */
const LEAST_BAND_CELLS = 14;

/** From the best to the worst. Lightness falls all the way, so that the order holds for colour-blind eyes. */
const ramp = scaleLinear(
  [0, 0.2, 0.4, 0.6, 0.8, 1],
  ['#fff29a', '#a5e8a8', '#45cdb9', '#2a9fd0', '#3569c4', '#4a3a9e'],
);

/** Brightest for the soonest, the cheapest, or the most gained. Where thrust makes no difference, grey. */
function coloursOf(measure: ReachMeasure, bands: readonly Band[]): string[] {
  const count = bands.length - (measure === 'soonest' ? 0 : 1);
  const colours = Array.from({ length: count }, (_, k) => ramp(k / Math.max(1, count - 1)));
  return measure === 'soonest'
    ? colours
    : [NO_THRUST, ...(measure === 'sooner' ? colours.reverse() : colours)];
}

interface Colouring {
  readonly measure: ReachMeasure;
  readonly bands: readonly Band[];
}

export function legendOf({ measure, bands }: Colouring): LegendItem[] {
  const colours = coloursOf(measure, bands);
  const items = bands.map(({ label }, k): LegendItem => ({ label, colour: colours[k], shape: 'area' }));
  return [
    ...(measure === 'sooner' ? items.reverse() : items),
    { label: 'Not reached by then', colour: UNREACHED, shape: 'area' },
  ];
}

export function blankContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** An opaque pixel, as the four bytes that an image holds. */
function pixelOf(rgb: string, brightness: number): number {
  const parts = (rgb.match(/\d+/g) ?? []).map((part) => brightness * +part);
  return new Uint32Array(Uint8Array.of(...parts, 255).buffer)[0];
}

const overlays = new WeakMap<Grid, { atlas: Atlas; canvas: HTMLCanvasElement }>();

/** The sea, the coasts and the borders, kept so that the slider need not draw them again. */
function overlayOf(grid: Grid, atlas: Atlas): HTMLCanvasElement {
  const kept = overlays.get(grid);
  if (kept?.atlas === atlas) return kept.canvas;
  const [context, box] = [blankContext(grid.columns, grid.rows), extentOf(grid)];
  trace(context, atlas.land, box);
  context.rect(0, 0, grid.columns, grid.rows);
  context.fillStyle = SEA_VEIL;
  context.fill('evenodd');
  context.lineJoin = 'round';
  const stroke = (strokeStyle: string, lineWidth: number): void =>
    Object.assign(context, { strokeStyle, lineWidth }).stroke();
  trace(context, atlas.borders, box);
  stroke('#070a1080', 1);
  trace(context, atlas.coasts, box);
  stroke('#070a10a0', 2.8);
  stroke('#ffffffe8', 1);
  overlays.set(grid, { atlas, canvas: context.canvas });
  return context.canvas;
}

/** A map's bands and the contours between them, one pixel to a cell. */
export function pictureOf(
  map: ReachMap,
  { measure, bands }: Colouring,
  until: number,
  atlas?: Atlas,
): HTMLCanvasElement {
  const { rows, columns } = map.grid;
  const cells = bandMap(map, measure, bands, until);
  const [plain, contour] = [1, 0.62].map((brightness) => {
    const palette = new Uint32Array(OUT_OF_REACH + 1).fill(pixelOf(UNREACHED, brightness));
    palette.set(coloursOf(measure, bands).map((colour) => pixelOf(colour, brightness)));
    return palette;
  });
  let changes = 0;
  for (let cell = 1; cell < cells.length; cell++) if (cells[cell] !== cells[cell - 1]) changes++;
  const edge = changes * LEAST_BAND_CELLS < cells.length ? contour : plain;
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  for (let row = 0, cell = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, cell++) {
      const band = cells[cell];
      // A contour is drawn on the side of the later band, so that a narrow ribbon keeps its width.
      const onEdge =
        (column > 0 && cells[cell - 1] < band) ||
        (column < columns - 1 && cells[cell + 1] < band) ||
        (row > 0 && cells[cell - columns] < band) ||
        (row < rows - 1 && cells[cell + columns] < band);
      pixels[cell] = (onEdge ? edge : plain)[band];
    }
  const context = blankContext(columns, rows);
  context.putImageData(image, 0, 0);
  if (atlas) context.drawImage(overlayOf(map.grid, atlas), 0, 0);
  return context.canvas;
}

/** The atlas that suits a grid. While it loads, the last one serves; without any, the map is still of use. */
export function useAtlas(grid: Grid | undefined): Atlas | undefined {
  const scale = grid && grid.cellHeight < FINE_CELL ? 'fine' : 'coarse';
  const [atlas, setAtlas] = useState<Atlas>();
  useEffect(() => {
    let wanted = true;
    loadAtlas(scale).then(
      (loaded) => wanted && setAtlas(loaded),
      () => {},
    );
    return () => void (wanted = false);
  }, [scale]);
  return atlas;
}
