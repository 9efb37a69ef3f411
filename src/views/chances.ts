import { clamp } from '../common/maths';
import { DAY, TURN } from '../common/units';
import { phaseOf, revolutionOf } from '../manoeuvre/model';
import type { AccessSearch } from '../search/access';
import type { Encounter } from '../search/encounter';
import type { Branch } from '../search/crossings';
import { findStretches } from '../search/families';
import { deltaVOf, type Stretch } from '../search/stretch';
import { Windows } from '../search/windows';
import { flyableRows, ROWS, type Surface, swathOf } from './surface';
import type { SurfaceView } from './surface-view';

export interface Chances extends Surface {
  /** For each column, when the target is nearest to the orbit's plane. */
  readonly moments: Float64Array;
}

/** Beyond this, neighbouring chances share a column. */
const MOST_COLUMNS = 450;
/** In metres. A run of misses that bows less than this from a straight line is taken to be a parabola. */
const MOST_BOW = 40_000;
const MOST_HALVINGS = 4;

/** The parts of the branches that a view shows. */
function branchesIn({ branches }: AccessSearch, view: SurfaceView): Branch[] {
  return branches.flatMap((branch) => {
    const ends = [view.lowestSignedDeltaV, view.highestSignedDeltaV].map((end) => branch.sign * end);
    const [least, most] = [
      Math.max(branch.least, Math.min(...ends)),
      Math.min(branch.most, Math.max(...ends)),
    ];
    return least <= most ? [{ ...branch, least, most }] : [];
  });
}

/** Cuts a stretch into pieces that are each nearly a parabola in ΔV, and hands over the ends and middle of each. */
function eachParabola(
  { low, high, at }: Stretch,
  visit: (low: Encounter, middle: Encounter, high: Encounter) => void,
  halvings = 0,
): void {
  const middle = at((deltaVOf(low) + deltaVOf(high)) / 2);
  const bow = Math.abs((low.signedMiss + high.signedMiss) / 2 - middle.signedMiss);
  if (bow < MOST_BOW || halvings === MOST_HALVINGS) return visit(low, middle, high);
  eachParabola({ low, high: middle, at }, visit, halvings + 1);
  eachParabola({ low: middle, high, at }, visit, halvings + 1);
}

/**
 * The solution map from afar. The target nears the orbit's plane twice a day and the hours between hold nothing, so
 * each of those chances is one column, whose cells are the miss of its nearest pass. The view grows to whole columns.
 */
export function computeChances(access: AccessSearch, asked: SurfaceView): Chances {
  const { model, centre } = access;
  const swath = swathOf(access);
  // Wherever the orbit reaches, some pass of each chance is within half the gap between successive tracks.
  const gap = (TURN * model.earth.radius * revolutionOf(model.course(0))) / DAY;
  const ceiling = Math.max(0.55 * gap, 1.2 * swath);
  const windows = new Windows(model, centre, ceiling);

  const [opening, closing] = [asked.from, Math.max(asked.from, Math.min(asked.to, access.latest))].map(
    (time) => ({ time, phase: phaseOf(model, time) }),
  );
  const timeAt = ({ time, phase }: typeof opening, halfTurn: number, offset: number): number =>
    time + (windows.nodeLongitudeAt(halfTurn, offset) - phase.nodeLongitude) / phase.nodeLongitudeRate;
  const [first, last] = [opening, closing].map(({ phase }) => windows.halfTurnAt(phase.nodeLongitude));
  const each = Math.ceil((last - first + 1) / MOST_COLUMNS);
  const columns = Math.ceil((last - first + 1) / each);
  const from = timeAt(opening, first, -Math.PI / 2);
  const to = timeAt(closing, first + each * columns, -Math.PI / 2);
  const view = { ...asked, from, to };
  const width = (to - from) / columns;

  const flyable = flyableRows(access, view);
  const canFly = (row: number, time: number): boolean =>
    time >= flyable[2 * row] && time <= flyable[2 * row + 1];
  const miss = new Float32Array(ROWS * columns).fill(NaN);
  const moments = new Float64Array(columns);
  for (let column = 0; column < columns; column++) {
    const window = each === 1 ? windows.byParity[(first + column) & 1] : undefined;
    const offset = window ? (window.opens.offset + window.closes.offset) / 2 : 0;
    moments[column] = from + width * (column + 0.5 + offset / Math.PI);
    for (let row = 0; row < ROWS; row++)
      if (canFly(row, moments[column])) miss[row * columns + column] = ceiling;
  }

  const rowOf = ({ course }: Encounter): number =>
    ((ROWS - 1) * (course.signedDeltaV - view.lowestSignedDeltaV)) /
    (view.highestSignedDeltaV - view.lowestSignedDeltaV);
  const paint = (low: Encounter, middle: Encounter, high: Encounter): void => {
    const [start, end] = [rowOf(low), rowOf(high)];
    const top = Math.min(ROWS - 1, Math.max(start, end) + 1e-6);
    for (let row = Math.max(0, Math.ceil(Math.min(start, end) - 1e-6)); row <= top; row++) {
      const share = clamp((row - start) / (end - start) || 0, 0, 1);
      const along = (key: 'time' | 'signedMiss'): number =>
        low[key] +
        share * (high[key] - low[key]) +
        2 * share * (1 - share) * (2 * middle[key] - low[key] - high[key]);
      const time = along('time');
      if (time < from || time >= to || !canFly(row, time)) continue;
      const cell = row * columns + Math.floor((time - from) / width);
      const distance = Math.min(ceiling, Math.abs(along('signedMiss')));
      if (!(miss[cell] <= distance)) miss[cell] = distance;
    }
  };
  const during = [Math.max(0, from), Math.min(to, access.latest)] as const;
  const rowHeight = (view.highestSignedDeltaV - view.lowestSignedDeltaV) / (ROWS - 1);
  for (const stretch of findStretches(model, windows, branchesIn(access, view), during, rowHeight / 20))
    eachParabola(stretch, paint);
  return { view, columns, rows: ROWS, miss, flyable, ceiling, swath, moments };
}
