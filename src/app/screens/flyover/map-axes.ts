import { scaleLinear, scaleUtc } from 'd3-scale';
import type { Place } from '../../../astro/geodesy';
import { daylightAt } from '../../../astro/sun';
import { formatUtc } from '../../../astro/time';
import { clamp } from '../../../common/maths';
import { DAY, HOUR } from '../../../common/units';
import type { SurfaceView } from '../../../views/surface-view';
import {
  type Axis,
  COLOUR_BAR_WIDTH,
  drawAxes,
  drawColourBar,
  type Rectangle,
  type Scale,
  ticksOf,
} from '../../plots/contour-map';
import type { Size } from '../../plots/use-size';
import { MISS_PALETTE, MISS_TICKS } from './surface-view';

export interface Layout {
  readonly frame: Rectangle;
  /** From an instant. */
  readonly x: Scale;
  /** From a signed ΔV. */
  readonly y: Scale;
  readonly start: number;
}

export const DAYLIGHT = { day: '#f3dfa2', night: '#2c3f73' };
/** The strip of day and night runs under the field, with a gap between. */
const STRIP = { gap: 2, height: 5 };
/** In pixels. Narrower days than this would be a blur. */
const NARROWEST_DAY = 4;
/** Sunrise and sunset are placed between looks at the Sun this far apart, or closer when zoomed in. */
const DAYLIGHT_STEP = 2 * HOUR;
const FEWEST_SAMPLES = 100;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export function layOut({ width, height }: Size, view: SurfaceView, start: number): Layout {
  const frame = { left: 50, top: 6, right: width - COLOUR_BAR_WIDTH, bottom: height - 43 };
  const x = scaleLinear([start + view.from, start + view.to], [frame.left, frame.right]);
  return {
    frame,
    start,
    x,
    y: scaleLinear([view.lowestSignedDeltaV, view.highestSignedDeltaV], [frame.bottom, frame.top]),
  };
}

/** Dates at midnight, and times of day between. @param x From an instant. */
export function timeAxis(x: Scale, count: number): Axis {
  const [from, to] = x.domain();
  const dayOf = (date: Date): string => `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  const ticks = scaleUtc([1000 * from, 1000 * to], [0, 1])
    .ticks(count)
    .map((date): [number, string] => {
      const time = +date / 1000;
      return [x(time), time % DAY === 0 ? dayOf(date) : formatUtc(time).slice(11, to - from < 900 ? 19 : 16)];
    });
  const first = new Date(1000 * from);
  return { title: `Arrival, UTC, from ${dayOf(first)} ${first.getUTCFullYear()}`, ticks };
}

function drawDaylight(context: CanvasRenderingContext2D, { frame, x }: Layout, place: Place): void {
  if (x(DAY) - x(0) < NARROWEST_DAY) return;
  const [from, to] = x.domain();
  const samples = Math.ceil(clamp((to - from) / DAYLIGHT_STEP, FEWEST_SAMPLES, frame.right - frame.left));
  const gradient = context.createLinearGradient(frame.left, 0, frame.right, 0);
  const elevationAt = (k: number): number =>
    daylightAt(place, from + ((to - from) * k) / samples).sunElevation;
  const colourAt = (elevation: number): string => DAYLIGHT[elevation > 0 ? 'day' : 'night'];
  let before = elevationAt(0);
  gradient.addColorStop(0, colourAt(before));
  for (let k = 1; k <= samples; k++) {
    const after = elevationAt(k);
    if (before > 0 !== after > 0)
      for (const side of [before, after])
        gradient.addColorStop((k - after / (after - before)) / samples, colourAt(side));
    before = after;
  }
  context.fillStyle = gradient;
  context.fillRect(frame.left, frame.bottom + STRIP.gap, frame.right - frame.left, STRIP.height);
}

/** In pixels: a narrower axis has no room to explain the columns. */
const NOTE_WIDTH = 520;

/** Everything round the field: day and night at the target, the axes and the colour bar. */
export function drawMargins(
  context: CanvasRenderingContext2D,
  layout: Layout,
  place: Place | undefined,
  colourTitle: string,
  inColumns: boolean,
): void {
  const { frame, x, y } = layout;
  if (place) drawDaylight(context, layout, place);
  const width = frame.right - frame.left;
  const time = timeAxis(x, Math.max(3, width / 70));
  const note =
    inColumns && width > NOTE_WIDTH ? '. Each column is a chance: its nearest pass, at each ΔV' : '';
  drawAxes(
    context,
    { ...frame, bottom: frame.bottom + STRIP.gap + STRIP.height },
    { ...time, title: time.title + note },
    { title: '← lower · ΔV, m/s · raise →', ticks: ticksOf(y, 30) },
  );
  drawColourBar(context, frame, MISS_PALETTE, colourTitle, MISS_TICKS);
}
