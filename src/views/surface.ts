import { GroundPoint } from '../astro/geodesy';
import { KM } from '../common/units';
import type { Course } from '../manoeuvre/model';
import type { AccessSearch } from '../search/access';
import { findEncounters } from '../search/passes';
import { Windows } from '../search/windows';
import type { SurfaceView } from './surface-view';

/** Miss distance over total time and signed ΔV. Rows run from the lowest ΔV, and both ends are rows. */
export interface Surface {
  readonly view: SurfaceView;
  readonly columns: number;
  readonly rows: number;
  /** Row by row: the least distance in each column's span of time, or NaN where nothing can be flown. */
  readonly miss: Float32Array;
  /** For each row, the first and last arrival that can be flown; both infinite if none can. */
  readonly flyable: Float64Array;
  /** Distances beyond this are given as this. Finite only when each column is a whole chance. */
  readonly ceiling: number;
  /** Half the swath, from the starting orbit. */
  readonly swath: number;
}

export const ROWS = 101;
const COLUMNS = 360;
/** Further off than this, distance changes so slowly that a column's edges are as good as its least. */
const WIDEST_REACH = 9000 * KM;

const ground = new GroundPoint();

function flyableSpan(access: AccessSearch, course: Course): [number, number] {
  const { signedDeltaV } = course;
  const first = course.earliestArrival;
  const allowed = access.branches.some(
    ({ sign, least, most }) => sign * signedDeltaV >= least && sign * signedDeltaV <= most * (1 + 1e-12),
  );
  if (!allowed || first > access.latest || !access.withinAltitudes(course, first))
    return [Infinity, Infinity];
  let [last, tooLow] = [first, access.latest];
  if (access.withinAltitudes(course, tooLow)) return [first, tooLow];
  while (tooLow - last > 60) {
    const middle = (last + tooLow) / 2;
    if (access.withinAltitudes(course, middle)) last = middle;
    else tooLow = middle;
  }
  return [first, last];
}

function courseOfRow({ model }: AccessSearch, view: SurfaceView, row: number): Course {
  const { lowestSignedDeltaV, highestSignedDeltaV } = view;
  const signedDeltaV = lowestSignedDeltaV + ((highestSignedDeltaV - lowestSignedDeltaV) * row) / (ROWS - 1);
  return model.course(Math.abs(signedDeltaV) < model.minDeltaV ? 0 : signedDeltaV);
}

export function flyableRows(access: AccessSearch, view: SurfaceView): Float64Array {
  const flyable = new Float64Array(2 * ROWS);
  for (let row = 0; row < ROWS; row++)
    flyable.set(flyableSpan(access, courseOfRow(access, view, row)), 2 * row);
  return flyable;
}

export function swathOf(access: AccessSearch): number {
  return access.reachAt(access.model.meanRadius - access.model.earth.radius);
}

/** The true surface. The least of a column is at a closest approach inside it or at one of its edges, so no dip is stepped over. */
export function computeSurface(access: AccessSearch, view: SurfaceView): Surface {
  const { from, to } = view;
  const windows = new Windows(access.model, access.centre, WIDEST_REACH);
  const width = (to - from) / COLUMNS;
  const miss = new Float32Array(ROWS * COLUMNS).fill(NaN);
  const flyable = flyableRows(access, view);

  for (let row = 0; row < ROWS; row++) {
    const [first, last] = [Math.max(from, flyable[2 * row]), Math.min(to, flyable[2 * row + 1])];
    if (!(first < last)) continue;
    const course = courseOfRow(access, view, row);
    const columnAt = (time: number): number => Math.min(COLUMNS - 1, Math.floor((time - from) / width));
    const distanceAt = (time: number): number => {
      course.groundAt(time, time, ground);
      return ground.distanceTo(windows.target);
    };
    const cells = miss.subarray(row * COLUMNS, (row + 1) * COLUMNS);
    let before = distanceAt(first);
    for (let column = columnAt(first); column <= columnAt(last); column++) {
      const after = distanceAt(Math.min(last, from + (column + 1) * width));
      cells[column] = Math.min(before, after);
      before = after;
    }
    for (const { time, signedMiss } of findEncounters(course, windows, first, last)) {
      cells[columnAt(time)] = Math.min(cells[columnAt(time)], Math.abs(signedMiss));
    }
  }
  return { view, columns: COLUMNS, rows: ROWS, miss, flyable, ceiling: Infinity, swath: swathOf(access) };
}
