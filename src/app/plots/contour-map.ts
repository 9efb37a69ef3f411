import { contours } from 'd3-contour';
import type { ScaleLinear } from 'd3-scale';
import { FONT, INK } from './theme';

/** Drawing for a field of values over two axes: colour, labelled contours, a colour bar and the axes themselves. */

export type Scale = ScaleLinear<number, number>;

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Row by row from the bottom, as shares of the colour scale from 0 to 1. NaN is left clear. */
export interface Field {
  readonly columns: number;
  readonly rows: number;
  readonly shares: ArrayLike<number>;
}

export interface Level {
  readonly share: number;
  readonly label: string;
}

/** Red, green and blue for 256 shares. */
export type Palette = readonly (readonly number[])[];

export function paletteOf(interpolate: (share: number) => string): Palette {
  return Array.from({ length: 256 }, (_, k) =>
    (interpolate(k / 255).match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16)),
  );
}

export const shade = (palette: Palette, share: number): readonly number[] =>
  palette[Math.round(255 * Math.min(1, Math.max(0, share)))];

/** One pixel for each cell. */
export function fieldImage({ columns, rows, shares }: Field, palette: Palette): HTMLCanvasElement {
  const image = new ImageData(columns, rows);
  const { data } = image;
  for (let k = 0; k < shares.length; k++) {
    if (Number.isNaN(shares[k])) continue;
    const at = 4 * ((rows - 1 - Math.floor(k / columns)) * columns + (k % columns));
    const colour = shade(palette, shares[k]);
    for (let channel = 0; channel < 3; channel++) data[at + channel] = colour[channel];
    data[at + 3] = 255;
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

export interface Contour {
  readonly label: string;
  /** In shares of the field's width and height, from its bottom left. */
  readonly runs: [number, number][][];
}

/** The library closes its rings along the field's edge and round its holes. Those parts are not contours, and are cut out. */
export function contoursOf({ columns, rows, shares }: Field, levels: readonly Level[]): Contour[] {
  const values = Array.from(shares);
  const hole = (x: number, y: number): boolean =>
    x >= 0 && x < columns && Number.isNaN(shares[Math.floor(y) * columns + Math.floor(x)]);
  const known = (x: number, y: number): boolean =>
    x > 0.4 &&
    x < columns - 0.4 &&
    y > 0.4 &&
    y < rows - 0.4 &&
    !(hole(x - 1, y) || hole(x + 1, y) || hole(x, y - 1) || hole(x, y + 1));
  return levels.map(({ share, label }) => {
    const runs: [number, number][][] = [];
    for (const ring of contours().size([columns, rows]).contour(values, share).coordinates.flat()) {
      runs.push([]);
      for (const [x, y] of ring) {
        if (known(x, y)) runs[runs.length - 1].push([x / columns, y / rows]);
        else if (runs[runs.length - 1].length > 0) runs.push([]);
      }
    }
    return { label, runs: runs.filter((run) => run.length > 2) };
  });
}

export function haloText(context: CanvasRenderingContext2D, text: string, x: number, y: number): void {
  Object.assign(context, {
    font: FONT,
    lineWidth: 3,
    lineJoin: 'round',
    strokeStyle: INK.panel,
    fillStyle: INK.text,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

/**
 * @param field Where the field lies on the canvas, which may be partly outside `frame`.
 * @param avoid Places to keep labels away from.
 */
export function drawContours(
  context: CanvasRenderingContext2D,
  lines: readonly Contour[],
  field: Rectangle,
  frame: Rectangle,
  avoid: readonly (readonly number[])[] = [],
  pen = { strokeStyle: '#ffffff55', lineWidth: 0.75 },
): void {
  const pixel = ([x, y]: [number, number]): [number, number] => [
    field.left + x * (field.right - field.left),
    field.bottom + y * (field.top - field.bottom),
  ];
  Object.assign(context, pen);
  context.beginPath();
  for (const run of lines.flatMap(({ runs }) => runs))
    run.forEach((point, k) => context[k ? 'lineTo' : 'moveTo'](...pixel(point)));
  context.stroke();
  const placed: [number, number][] = [];
  for (const { label, runs } of lines) {
    const spots = runs
      .toSorted((a, b) => b.length - a.length)
      .slice(0, 60)
      .flatMap((run) =>
        [0.5, 0.25, 0.75, 0.1, 0.9].map((along) => pixel(run[Math.floor(along * run.length)])),
      );
    const own: number[] = [];
    for (const [x, y] of spots) {
      const inside = x > frame.left + 28 && x < frame.right - 28 && y > frame.top + 9 && y < frame.bottom - 9;
      const near = (others: readonly (readonly number[])[], across: number, up: number): boolean =>
        others.some(([a, b]) => Math.abs(a - x) < across && Math.abs(b - y) < up);
      if (
        !inside ||
        own.length >= 2 ||
        own.some((other) => Math.abs(other - x) < 260) ||
        near(placed, 60, 18) ||
        near(avoid, 30, 10)
      )
        continue;
      haloText(context, label, x, y);
      placed.push([x, y]);
      own.push(x);
    }
  }
}

export function drawHatch(context: CanvasRenderingContext2D, { left, top, right, bottom }: Rectangle): void {
  Object.assign(context, { strokeStyle: '#3a475b', lineWidth: 1 });
  context.beginPath();
  for (let x = left - (bottom - top); x < right; x += 7) {
    context.moveTo(x, bottom);
    context.lineTo(x + bottom - top, top);
  }
  context.stroke();
}

export interface Axis {
  readonly title: string;
  readonly ticks: readonly (readonly [pixel: number, label: string])[];
}

export function ticksOf(scale: Scale, spacing: number): Axis['ticks'] {
  const [from, to] = scale.range();
  const count = Math.max(2, Math.abs(to - from) / spacing);
  return scale.ticks(count).map((value) => [scale(value), scale.tickFormat(count)(value)]);
}

function upright(context: CanvasRenderingContext2D, text: string, x: number, y: number, room: number): void {
  context.save();
  context.translate(x, y);
  context.rotate(-Math.PI / 2);
  context.textAlign = 'center';
  context.fillText(text, 0, 0, room);
  context.restore();
}

export function drawAxes(
  context: CanvasRenderingContext2D,
  { left, top, right, bottom }: Rectangle,
  across: Axis,
  up: Axis,
): void {
  Object.assign(context, { font: FONT, fillStyle: INK.dim, textBaseline: 'middle', textAlign: 'center' });
  for (const [x, label] of across.ticks) {
    context.fillRect(x - 0.5, bottom, 1, 4);
    context.fillText(label, x, bottom + 13);
  }
  context.fillText(across.title, (left + right) / 2, bottom + 29, right + 30);
  upright(context, up.title, 10, (top + bottom) / 2, bottom + 20);
  context.textAlign = 'right';
  for (const [y, label] of up.ticks) {
    context.fillRect(left - 4, y - 0.5, 4, 1);
    context.fillText(label, left - 7, y);
  }
}

/** In the margin to the right of the frame, which must be `COLOUR_BAR_WIDTH` wide. */
export function drawColourBar(
  context: CanvasRenderingContext2D,
  { top, right, bottom }: Rectangle,
  palette: Palette,
  title: string,
  levels: readonly Level[],
): void {
  const gradient = context.createLinearGradient(0, bottom, 0, top);
  for (let share = 0; share <= 1; share += 1 / 16)
    gradient.addColorStop(share, `rgb(${shade(palette, share)})`);
  context.fillStyle = gradient;
  context.fillRect(right + 8, top, 8, bottom - top);
  Object.assign(context, { font: FONT, fillStyle: INK.dim, textBaseline: 'middle', textAlign: 'left' });
  for (const { share, label } of levels) context.fillText(label, right + 20, bottom - share * (bottom - top));
  upright(context, title, right + COLOUR_BAR_WIDTH - 8, (top + bottom) / 2, bottom + 20);
}

export const COLOUR_BAR_WIDTH = 76;
