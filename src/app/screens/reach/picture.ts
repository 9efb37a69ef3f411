import { interpolateViridis } from 'd3-scale-chromatic';
import { useEffect, useState } from 'react';
import { DEGREE } from '../../../common/units';
import type { Grid, ReachMap } from '../../../planning/reach/canvas';
import { type Band, bandMap, OUT_OF_REACH, type ReachMeasure } from '../../../views/reach-bands';
import { extentOf } from '../../../views/reach-view';
import { type Atlas, loadAtlas, trace } from '../../plots/atlas';
import type { LegendItem } from '../../plots/Legend';

const UNREACHED = '#1d2633';
/** The sea is veiled by this, so that the continents show through the colours. */
const SEA_VEIL = '#070a1045';
/** Cells smaller than this are drawn with the finer coasts. */
const FINE_CELL = 0.03 * DEGREE;
/** Where bands are narrower than this many cells, contours would blot them out. */
const LEAST_BAND_CELLS = 14;

/** Brightest for the best: the soonest, the cheapest, or the most gained. */
function coloursOf(measure: ReachMeasure, bands: readonly Band[]): string[] {
  return bands.map((_, k) => {
    const along = k / Math.max(1, bands.length - 1);
    return interpolateViridis(1 - 0.88 * (measure === 'sooner' ? 1 - along : along));
  });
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
    { label: 'Not reached', colour: UNREACHED, shape: 'area' },
  ];
}

export function blankContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** An opaque pixel, as the four bytes that an image holds. */
function pixelOf(hex: string, brightness: number): number {
  const parts = [1, 3, 5].map((at) => brightness * parseInt(hex.slice(at, at + 2), 16));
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
  stroke('#ffffff50', 1);
  trace(context, atlas.coasts, box);
  stroke('#070a1070', 3);
  stroke('#ffffffe0', 1.2);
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
  const [plain, contour] = [1, 0.5].map((brightness) => {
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
