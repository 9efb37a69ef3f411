import type { Opportunity, Plan, PlanKey } from '../../../search/plan';
import type { Chances } from '../../../views/chances';
import type { Surface } from '../../../views/surface';
import {
  type Contour,
  contoursOf,
  drawContours,
  drawHatch,
  fieldImage,
  type Rectangle,
} from '../../plots/contour-map';
import { INK } from '../../plots/theme';
import { colourOf } from '../../plan/words';
import type { Layout } from './map-axes';
import { MISS_PALETTE, missField, missLevels, missShare, type Surfaces } from './surface-view';

export const SWATH_COLOUR = '#ffffff';
/** In pixels. Narrower columns are not parted from each other. */
const NARROWEST_PARTED = 6;

/** The parts of a surface that are slow to make, and the same wherever it is drawn. */
interface Layer<Kind = Surface> {
  readonly surface: Kind;
  readonly image: HTMLCanvasElement;
}

export interface Terrain {
  readonly chances?: Layer<Chances>;
  readonly detail?: Layer & { readonly contours: Contour[]; readonly swath: Contour[] };
}

function detailLayer(surface: Surface): Terrain['detail'] {
  const field = missField(surface);
  const levels = [500, 2000, 5000, 10_000].filter((km) => 1000 * km > 1.5 * surface.swath);
  return {
    surface,
    image: fieldImage(field, MISS_PALETTE),
    contours: contoursOf(field, missLevels(levels, ' km')),
    swath: contoursOf(field, [{ share: missShare(surface.swath), label: '' }]),
  };
}

export function terrainOf({ chances, detail }: Surfaces): Terrain {
  return {
    chances: chances && { surface: chances, image: fieldImage(missField(chances), MISS_PALETTE) },
    detail: detail && detailLayer(detail),
  };
}

/** Where a surface's cells lie on the canvas. */
function extentOf({ x, y, start }: Layout, { view, rows }: Surface): Rectangle {
  const half = (view.highestSignedDeltaV - view.lowestSignedDeltaV) / (rows - 1) / 2;
  return {
    left: x(start + view.from),
    right: x(start + view.to),
    top: y(view.highestSignedDeltaV + half),
    bottom: y(view.lowestSignedDeltaV - half),
  };
}

/**
 * A column for each chance, crossed by a band where each opportunity has the target in its swath.
 * @param shrunk How far each column has closed in on its moment, to show the true surface round it.
 */
function drawChances(
  context: CanvasRenderingContext2D,
  layout: Layout,
  { surface, image }: Layer<Chances>,
  families: readonly Opportunity[],
  shrunk: number,
): void {
  const { x, y, start } = layout;
  const { left, right, top, bottom } = extentOf(layout, surface);
  const width = (right - left) / surface.columns;
  const gap = width < NARROWEST_PARTED ? 0 : width < 3 * NARROWEST_PARTED ? 1 : 2;
  const sides = Array.from(surface.moments, (moment, column) =>
    [left + column * width + gap / 2, left + (column + 1) * width - gap / 2].map((side) =>
      Math.round(side + shrunk * (x(start + moment) - side)),
    ),
  );
  context.imageSmoothingEnabled = false;
  sides.forEach(([from, to], column) =>
    context.drawImage(image, column, 0, 1, surface.rows, from, top, to - from, bottom - top),
  );
  context.fillStyle = SWATH_COLOUR;
  for (const { earliest, latest, lowestSignedDeltaV, highestSignedDeltaV } of families) {
    const [first, last] = [earliest, latest].map((time) => Math.floor((x(time) - left) / width));
    const [high, low] = [y(highestSignedDeltaV), y(lowestSignedDeltaV)];
    const height = Math.max(1.5, low - high);
    for (const [from, to] of sides.slice(Math.max(0, first), Math.max(0, last + 1)))
      context.fillRect(from, (high + low - height) / 2, to - from, height);
  }
}

/** Only the part that can be flown is painted, so that the hatching shows through the rest. */
function drawDetail(
  context: CanvasRenderingContext2D,
  layout: Layout,
  { surface, image, contours, swath }: NonNullable<Terrain['detail']>,
  families: readonly Opportunity[],
): void {
  const { x, y, frame, start } = layout;
  const { rows, flyable } = surface;
  const field = extentOf(layout, surface);
  const height = (field.bottom - field.top) / rows;
  const xOf = (time: number): number => Math.min(frame.right, Math.max(frame.left, x(start + time)));
  context.save();
  context.beginPath();
  for (let row = 0; row < rows; row++) {
    const [first, last] = [xOf(flyable[2 * row]), xOf(flyable[2 * row + 1])];
    context.rect(first, field.bottom - (row + 1) * height - 0.5, last - first, height + 1);
  }
  context.clip();
  context.imageSmoothingEnabled = true;
  context.drawImage(image, field.left, field.top, field.right - field.left, field.bottom - field.top);
  context.restore();
  const dots = families.slice(0, 400).map(({ cheapest }) => [x(cheapest.time), y(cheapest.signedDeltaV)]);
  drawContours(context, contours, field, frame, dots);
  drawContours(context, swath, field, frame, [], { strokeStyle: SWATH_COLOUR, lineWidth: 1.5 });
}

function dot(context: CanvasRenderingContext2D, { x, y }: Layout, plan: PlanKey, radius: number): void {
  context.beginPath();
  context.arc(x(plan.time), y(plan.signedDeltaV), radius, 0, 7);
}

function clipToFrame(context: CanvasRenderingContext2D, { frame }: Layout): void {
  context.beginPath();
  context.rect(frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top);
  context.clip();
}

/** @param weight How much of the picture should be the true surface. */
export function drawField(
  context: CanvasRenderingContext2D,
  layout: Layout,
  { chances, detail }: Terrain,
  weight: number,
  { families, grid }: { families: readonly Opportunity[]; grid: readonly Plan[] },
): void {
  const { frame, x, y } = layout;
  const shown = detail ? (chances ? weight : 1) : 0;
  context.save();
  clipToFrame(context, layout);
  drawHatch(context, frame);
  if (detail && shown > 0) drawDetail(context, layout, detail, families);
  if (chances) drawChances(context, layout, chances, families, weight);
  context.globalAlpha = shown;
  // From afar the overhead plan is the middle of its band, and a mark for it would only hide that.
  for (const { closest } of shown > 0 ? families : []) {
    Object.assign(context, { strokeStyle: INK.text, fillStyle: INK.panel, lineWidth: 1.5 });
    dot(context, layout, closest, 2.75);
    context.fill();
    context.stroke();
  }
  context.globalAlpha = 1;
  context.fillStyle = shown > 0.5 ? INK.text : INK.panel;
  for (const plan of grid) context.fillRect(x(plan.time) - 1, y(plan.signedDeltaV) - 1, 2, 2);
  const crowded = families.length > (frame.right - frame.left) / 6 && shown === 0;
  for (const { cheapest } of families) {
    Object.assign(context, {
      strokeStyle: INK.panel,
      fillStyle: colourOf(cheapest),
      lineWidth: crowded ? 0.5 : 1.25,
    });
    dot(context, layout, cheapest, crowded ? 2 : 3.75);
    context.fill();
    context.stroke();
  }
  context.restore();
}

export function drawRing(
  context: CanvasRenderingContext2D,
  layout: Layout,
  plan: Plan,
  colour: string,
): void {
  const { frame, x, y } = layout;
  if (
    x(plan.time) < frame.left ||
    x(plan.time) > frame.right ||
    y(plan.signedDeltaV) < frame.top - 1 ||
    y(plan.signedDeltaV) > frame.bottom + 1
  )
    return;
  dot(context, layout, plan, 8);
  for (const [strokeStyle, lineWidth] of [
    [INK.panel, 4.5],
    [colour, 2],
  ])
    Object.assign(context, { strokeStyle, lineWidth }).stroke();
}
