import { WGS84 } from '../../astro/earth';
import { daylightAt } from '../../astro/sun';
import type { Instant } from '../../astro/time';
import { wrapTurn } from '../../common/maths';
import { DAY, TURN } from '../../common/units';
import { localTimeMargin } from '../../search/allowed-times';
import type { Filters } from '../../search/problem';

/** Cells in rows from the north, each from the west, valued at their centres. */
export interface Grid {
  readonly north: number;
  readonly west: number;
  readonly cellHeight: number;
  readonly cellWidth: number;
  readonly rows: number;
  readonly columns: number;
}

/** The whole Earth from 180° W, in cells of about a size. */
export function worldGrid(cell: number): Grid {
  const [rows, columns] = [Math.PI, TURN].map((span) => Math.max(1, Math.round(span / cell)));
  return {
    north: Math.PI / 2,
    west: -Math.PI,
    cellHeight: Math.PI / rows,
    cellWidth: TURN / columns,
    rows,
    columns,
  };
}

export function latitudeOf({ north, cellHeight }: Grid, row: number): number {
  return north - (row + 0.5) * cellHeight;
}

/** Times are seconds from the start. Infinity is out of reach. */
export interface ReachMap {
  readonly grid: Grid;
  readonly soonest: Float32Array;
  /** Without thrust. */
  readonly natural: Float32Array;
  readonly leastDeltaV: Float32Array;
  /** For each smaller budget asked for, the soonest within it. */
  readonly withinBudgets: readonly { readonly deltaV: number; readonly soonest: Float32Array }[];
}

/** Where an edge of the swath crosses a row. Mutable, for hot loops. */
export class Crossing {
  longitude = 0.5;
  time = 0.5;
  deltaV = 0.5;
  room = 0.5;
  filling = 0.5;
}

const ends = [new Crossing(), new Crossing()];

/** A map that keeps, for each cell, the best of whatever is painted over it. */
export class Canvas {
  readonly map: ReachMap;
  /** What the strokes that follow are held to. */
  earliest = 0;
  latest = Infinity;
  readonly byDaylight: boolean;

  constructor(
    private readonly grid: Grid,
    private readonly start: Instant,
    private readonly filters: Filters,
    budgets: readonly number[],
  ) {
    const blank = (): Float32Array => new Float32Array(grid.rows * grid.columns).fill(Infinity);
    const withinBudgets = budgets.map((deltaV) => ({ deltaV, soonest: blank() }));
    this.map = { grid, soonest: blank(), natural: blank(), leastDeltaV: blank(), withinBudgets };
    const { minSunElevation, maxSunElevation, localTime } = filters;
    this.byDaylight = (minSunElevation ?? maxSunElevation ?? localTime) !== undefined;
  }

  /** Whether the filters on the Sun and on local time allow a pass. */
  private isLit(latitude: number, longitude: number, time: number): boolean {
    const { minSunElevation = -Infinity, maxSunElevation = Infinity, localTime: hours } = this.filters;
    const { sunElevation, localTime } = daylightAt({ latitude, longitude }, this.start + time);
    const inHours = !hours || hours.to - hours.from >= DAY || localTimeMargin(hours, localTime) >= 0;
    return inHours && sunElevation >= minSunElevation && sunElevation <= maxSunElevation;
  }

  /**
   * Paints a row between two crossings, with the time and the ΔV running from the one's to the other's.
   * @param natural Whether these passes need no thrust.
   * @param counts Whether they are plans.
   */
  stroke(row: number, from: Crossing, to: Crossing, natural: boolean, counts: boolean): void {
    const { west, cellWidth, columns } = this.grid;
    const { soonest, leastDeltaV, withinBudgets } = this.map;
    const { earliest, latest } = this;
    const span = to.longitude - from.longitude;
    const width = Math.min(TURN, Math.abs(span));
    const begin = Math.min(from.longitude, to.longitude);
    const offset = wrapTurn(begin - west);
    const latitude = latitudeOf(this.grid, row);
    // Along a ribbon the Sun stands nearly alike, so each cell is looked at only where its two ends differ.
    const litFrom = !this.byDaylight || this.isLit(latitude, from.longitude, from.time);
    const litTo = !this.byDaylight || this.isLit(latitude, to.longitude, to.time);
    const mixed =
      litFrom !== litTo ||
      (this.byDaylight && Math.abs(span + WGS84.rotationRate * (to.time - from.time)) > 0.1);
    if (!litFrom && !mixed) return;
    const filling = Math.max(to.filling, to.deltaV);
    const spareFrom = (filling - from.deltaV) ** 2;
    const spareGain = (filling - to.deltaV) ** 2 - spareFrom;
    const timeGain = to.time - from.time;
    for (let left = offset; left + width > 0; left -= TURN) {
      const first = Math.max(0, Math.ceil(left / cellWidth - 0.5));
      const last = Math.min(columns - 1, Math.floor((left + width) / cellWidth - 0.5));
      const pace = cellWidth / span;
      let share = (begin + (first + 0.5) * cellWidth - left - from.longitude) / span;
      for (let cell = row * columns + first, end = row * columns + last; cell <= end; cell++, share += pace) {
        const time = from.time + share * timeGain;
        if (time < earliest || time > latest) continue;
        if (mixed && !this.isLit(latitude, from.longitude + share * span, time)) continue;
        if (natural && time < this.map.natural[cell]) this.map.natural[cell] = time;
        if (!counts) continue;
        const deltaV = natural ? 0 : Math.max(0, filling - Math.sqrt(spareFrom + share * spareGain));
        if (time < soonest[cell]) soonest[cell] = time;
        if (deltaV < leastDeltaV[cell]) leastDeltaV[cell] = deltaV;
        for (let k = 0; k < withinBudgets.length; k++) {
          const budget = withinBudgets[k];
          if (deltaV <= budget.deltaV && time < budget.soonest[cell]) budget.soonest[cell] = time;
        }
      }
    }
  }

  /**
   * For the trailing edge of a swath. More ΔV carries a place across the swath over some minutes, and the light may
   * come right on the way. This paints the cells where it does, with the plan at which it does.
   */
  strokeLate(row: number, from: Crossing, to: Crossing, width: number): void {
    const { west, cellWidth } = this.grid;
    const latitude = latitudeOf(this.grid, row);
    const span = to.longitude - from.longitude;
    const [back, timeGain] = [width / Math.abs(span), to.time - from.time];
    const litAt = (share: number, earlier: number): boolean =>
      this.isLit(latitude, from.longitude + share * span, from.time + (share - earlier) * timeGain);
    if (
      !(back < 20) ||
      ![0, 1].some((share) => litAt(share, 0)) ||
      [0, 1].every((share) => litAt(share, back))
    )
      return;
    const begin = Math.min(from.longitude, to.longitude);
    const first = west + (Math.ceil((begin - west) / cellWidth - 0.5) + 0.5) * cellWidth;
    for (let longitude = first; longitude <= begin + Math.abs(span); longitude += cellWidth) {
      const share = (longitude - from.longitude) / span;
      if (!litAt(share, 0) || litAt(share, back)) continue;
      let [lit, unlit] = [0, back];
      for (let step = 0; step < 6; step++)
        [lit, unlit] = litAt(share, (lit + unlit) / 2)
          ? [(lit + unlit) / 2, unlit]
          : [lit, (lit + unlit) / 2];
      const filling = Math.max(to.filling, to.deltaV);
      const spare2 =
        (filling - from.deltaV) ** 2 * (1 - share + lit) + (filling - to.deltaV) ** 2 * (share - lit);
      const deltaV = filling - Math.sqrt(spare2);
      // Short of the gentlest plan, the place is in that plan's own swath, and has been painted with it.
      if (deltaV < 0) continue;
      for (const [side, end] of ends.entries()) {
        end.longitude = longitude + (side - 0.5) * 1e-3 * cellWidth;
        end.time = from.time + (share - lit) * timeGain;
        end.deltaV = end.filling = deltaV;
      }
      this.stroke(row, ends[0], ends[1], false, true);
    }
  }
}
