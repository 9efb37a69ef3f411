import { interpolateViridis } from 'd3-scale-chromatic';
import { useMemo } from 'react';
import { clamp } from '../../../common/maths';
import { DAY, HOUR, KM } from '../../../common/units';
import type { Plan } from '../../../search/plan';
import type { Problem } from '../../../search/problem';
import { narrowed } from '../../../planning/leg';
import type { Chances } from '../../../views/chances';
import type { Surface } from '../../../views/surface';
import { type SurfaceView, wholeView } from '../../../views/surface-view';
import { figure } from '../../../common/words';
import { Latest } from '../../jobs/latest';
import { Job, useJob } from '../../jobs/use-job';
import { type Field, type Level, paletteOf } from '../../plots/contour-map';
import type { Sheeted } from '../../plots/Figure';
import type { Answer } from './answer';

/** What the solution map and the 3D surface share. */

export interface Pair {
  readonly satellite: number;
  readonly target: number;
}

type Request = Pair & { readonly problem: Problem; readonly view: SurfaceView };

/** The true surface takes over from the columns between these spans of time. Further out it would be moiré. */
const [ALL_COLUMNS, ALL_DETAIL] = [2.4 * DAY, 0.9 * DAY];

/** How much of the picture is the true surface, from 0 to 1. */
export function detailOf({ from, to }: SurfaceView): number {
  return clamp(Math.log(ALL_COLUMNS / (to - from)) / Math.log(ALL_COLUMNS / ALL_DETAIL), 0, 1);
}

/** Whichever of the two a view shows any of. */
export interface Surfaces {
  readonly chances?: Chances;
  readonly detail?: Surface;
}

/** A glide asks for a view on every frame, and a new worker would be slower than waiting for the old. */
const PATIENCE_MS = 3000;

const surfaceJob = new Job(
  async (solver, { problem, satellite, target, view }: Request): Promise<Surfaces> => {
    const pair = narrowed(problem, satellite, target);
    const [chances, detail] = await Promise.all([
      detailOf(view) < 1 ? solver.chances(pair, 0, 0, view) : undefined,
      detailOf(view) > 0 ? solver.surface(pair, 0, 0, view) : undefined,
    ]);
    return { chances, detail };
  },
  new Latest(PATIENCE_MS),
);

/** The chosen plan's satellite and target, or failing a plan, the first that can be planned for. */
export function pairOf({ result }: Answer, plan: Plan | undefined): Pair {
  const firstGap = result.skipped.findIndex(({ satellite }, k) => satellite !== k);
  return plan ?? { satellite: firstGap < 0 ? result.skipped.length : firstGap, target: 0 };
}

/** The latest to hand, which may be of an earlier view or answer while it is busy. */
export function useSurfaces(
  { problem, overview }: Answer,
  { satellite, target }: Pair,
  view: SurfaceView,
): { surfaces?: Surfaces; busy: boolean } {
  const ready = useMemo(() => overview && { chances: overview }, [overview]);
  const given = ready && view === wholeView(problem) && detailOf(view) === 0;
  const request = useMemo(
    () =>
      !given && satellite < problem.satellites.length ? { problem, satellite, target, view } : undefined,
    [given, problem, satellite, target, view],
  );
  const outcome = useJob(surfaceJob, request);
  return {
    surfaces: outcome ? outcome.value : ready,
    busy: request !== undefined && outcome?.input !== request,
  };
}

/** Slid and shrunk as need be to lie inside the whole. */
export function within(view: SurfaceView, whole: SurfaceView): SurfaceView {
  const fit = (from: number, to: number, least: number, most: number): number[] => {
    const size = Math.min(to - from, most - least);
    const start = clamp(from, least, most - size);
    return [start, start + size];
  };
  const [from, to] = fit(view.from, view.to, whole.from, whole.to);
  const [lowestSignedDeltaV, highestSignedDeltaV] = fit(
    view.lowestSignedDeltaV,
    view.highestSignedDeltaV,
    whole.lowestSignedDeltaV,
    whole.highestSignedDeltaV,
  );
  return { from, to, lowestSignedDeltaV, highestSignedDeltaV };
}

export function viewAround(problem: Problem, plan: Plan, span = 5 * HOUR): SurfaceView {
  const whole = wholeView(problem);
  const [time, reach] = [plan.time - problem.start, whole.highestSignedDeltaV / 2];
  return within(
    {
      from: time - span / 2,
      to: time + span / 2,
      lowestSignedDeltaV: plan.signedDeltaV - reach,
      highestSignedDeltaV: plan.signedDeltaV + reach,
    },
    whole,
  );
}

/** Part of the way from one view to another, zooming at a steady rate about the point that both have in common. */
export function between(a: SurfaceView, b: SurfaceView, share: number): SurfaceView {
  const ratio = (b.to - b.from) / (a.to - a.from);
  const weight = Math.abs(ratio - 1) < 1e-6 ? share : (1 - ratio ** share) / (1 - ratio);
  const mix = (key: keyof SurfaceView, by: number): number => a[key] + by * (b[key] - a[key]);
  return {
    from: mix('from', weight),
    to: mix('to', weight),
    lowestSignedDeltaV: mix('lowestSignedDeltaV', share),
    highestSignedDeltaV: mix('highestSignedDeltaV', share),
  };
}

const FAR_COLOUR = [23, 27, 46];

/** Bright is near. Most of the true surface is far, so that end fades towards the page's own dark. */
export const MISS_PALETTE = paletteOf((share) => interpolateViridis(1 - share)).map((colour, k) => {
  const fade = Math.max(0, (k - 200) / 55) ** 2;
  return colour.map((part, channel) => Math.round(part + fade * (FAR_COLOUR[channel] - part)));
});

/** A chance's nearest pass is seldom further off than this, so most of the colours are spent below it. */
const KNEE = { miss: 1200 * KM, share: 0.8 };
const FARTHEST = 20_000 * KM;

/** One scale at every zoom: by the square root up to the knee, and by the logarithm beyond. */
export function missShare(miss: number): number {
  return miss <= KNEE.miss
    ? KNEE.share * Math.sqrt(miss / KNEE.miss)
    : KNEE.share + ((1 - KNEE.share) * Math.log(miss / KNEE.miss)) / Math.log(FARTHEST / KNEE.miss);
}

export function missField({ columns, rows, miss }: Surface): Field {
  return { columns, rows, shares: miss.map(missShare) };
}

export function missLevels(kilometres: number[], unit = ''): Level[] {
  return kilometres.map((km) => ({ share: missShare(km * KM), label: figure(km, 0) + unit }));
}

export const MISS_TICKS = missLevels([0, 100, 500, 2000, 10_000]);

/** A region's colours are measured to its middle, though its plans' misses are to its nearest point. */
export function missTitle({ targets }: Problem, target: number): string {
  return targets[target]?.shape ? 'From its middle, km' : 'Miss, km';
}

export function surfaceTable(surface: Surface | undefined): Sheeted {
  const headings = ['Days from the start', 'Signed ΔV, m/s', 'Least miss, km'];
  if (!surface) return { headings, rows: [] };
  const { view, columns, rows, miss, ceiling } = surface;
  const cells = [...miss].map((value, k) => [
    (view.from + ((view.to - view.from) * ((k % columns) + 0.5)) / columns) / DAY,
    view.lowestSignedDeltaV +
      ((view.highestSignedDeltaV - view.lowestSignedDeltaV) * Math.floor(k / columns)) / (rows - 1),
    value / KM,
  ]);
  return { headings, rows: cells.filter((cell) => cell[2] < ceiling / KM - 1) };
}
