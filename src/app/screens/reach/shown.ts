import { useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import type { ReachRequest, WorldReach } from '../../../api/services/reach';
import { WGS84 } from '../../../astro/earth';
import { DEGREE } from '../../../common/units';
import type { Point } from '../../../formats/read/targets/coordinates';
import { mostTelling } from '../../../formats/write/reach';
import type { Grid, ReachMap } from '../../../planning/reach/canvas';
import { paintingCostOf, type ReachShare } from '../../../planning/reach/reach';
import type { Scenario } from '../../../scenario/schema/scenario';
import type { Problem } from '../../../search/problem';
import { type Band, bandsOf, type ReachMeasure, roundTimes } from '../../../views/reach-bands';
import { cellAt, cellLines, gridOver } from '../../../views/reach-view';
import type { View } from '../../globe/scene';
import { Latest } from '../../jobs/latest';
import { Job, useJob } from '../../jobs/use-job';
import { useEditor } from '../../state/editor';
import { problemOf } from '../../state/problem';
import './reach.css';

/** The reach map as it is on the screen. */
export interface Shown {
  readonly problem: Problem;
  readonly world: WorldReach;
  readonly measure: ReachMeasure;
  readonly bands: readonly Band[];
  /** The curve's point at the slider. */
  readonly share: ReachShare;
  /** The whole Earth, and then perhaps the ground in view, more finely. */
  readonly maps: readonly ReachMap[];
  /** Whether the maps are still those of an earlier scenario or time. */
  readonly stale: boolean;
}

interface ReachState {
  readonly measure: ReachMeasure;
  /** From the start. Until the user chooses, it is the time at which thrust gains the most. */
  readonly until?: number;
  readonly shown?: Shown;
}

export const useReach = create<ReachState>(() => ({ measure: 'soonest' }));

export const worldJob = new Job((solver, request: ReachRequest, onProgress) =>
  solver.worldReach(request, onProgress),
);

interface Repaint {
  readonly request: ReachRequest;
  readonly grids: readonly Grid[];
  readonly until?: number;
}

/** Patient, since a worker that is stopped loses the swaths that it keeps. */
const repaintJob = new Job(
  (solver, { request, grids, until }: Repaint) =>
    Promise.all(grids.map((grid) => solver.reachOver(request, grid, until))),
  new Latest(10_000),
);

const MOST_CELLS = 2e6;
/** In the units of `paintingCostOf`: a few seconds. */
const MOST_COST = 4e6;
/** The slider has come to rest after this long. */
const REST_MS = 200;

let last: { scenario: Scenario; request: ReachRequest } | undefined;

/** The same request for as long as only the targets change, since the map does not depend on them. */
function requestOf(scenario: Scenario): ReachRequest {
  const keys = ['satellites', 'search', 'start', 'model', 'spaceWeather'] as const;
  if (!last || keys.some((key) => scenario[key] !== last?.scenario[key]))
    last = {
      scenario,
      request: { id: (last?.request.id ?? 0) + 1, problem: { ...problemOf(scenario), targets: [] } },
    };
  return last.request;
}

/** Cells a little finer than the screen's pixels, unless they would be no finer than the whole Earth's. */
function detailOf({ box, metresPerPixel }: View, problem: Problem, whole: Grid): Grid | undefined {
  const cell = metresPerPixel / Math.max(1.5, devicePixelRatio) / WGS84.radius;
  let grid = gridOver(box, cell, MOST_CELLS);
  while (grid.rows > 1 && paintingCostOf(problem, grid) > MOST_COST)
    grid = gridOver(box, 1.2 * grid.cellHeight, MOST_CELLS);
  return grid.cellHeight < 0.8 * whole.cellHeight ? grid : undefined;
}

/** A value, once it has stopped changing. */
export function useRested<Value>(value: Value): Value {
  const [rested, setRested] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setRested(() => value), REST_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return rested;
}

function shareAt({ curve }: WorldReach, duration: number, until?: number): ReachShare {
  if (until === undefined) return mostTelling(curve, roundTimes(duration, 14));
  return curve.reduce((a, b) => (Math.abs(b.time - until) < Math.abs(a.time - until) ? b : a));
}

/** Keeps the map in step with the scenario, the slider and the view. One component at a time may use it. */
export function useShown(view: View | undefined): { shown?: Shown; error?: string } {
  const outcome = useJob(worldJob, requestOf(useEditor((state) => state.scenario)));
  const asked = requestOf(useEditor.getState().scenario);
  const [measure, until] = [useReach((state) => state.measure), useReach((state) => state.until)];
  const [request, world] = [outcome?.input, outcome?.value];
  const share = request && world && shareAt(world, request.problem.search.duration, until);
  // A later pass may cost less, so a map of ΔV is painted afresh for each time.
  const limit = measure === 'delta-v' ? share?.time : undefined;
  const repaint = useMemo((): Repaint | undefined => {
    if (!request || !world) return undefined;
    const detail = view && detailOf(view, request.problem, world.map.grid);
    const grids = [...(limit === undefined ? [] : [world.map.grid]), ...(detail ? [detail] : [])];
    return grids.length > 0 ? { request, grids, until: limit } : undefined;
  }, [request, world, view, limit]);
  const repainted = useJob(repaintJob, repaint);
  const bands = useMemo(
    () => request && world && bandsOf(measure, request.problem.search, world.curve),
    [request, world, measure],
  );
  const shown = useMemo((): Shown | undefined => {
    if (!request || !world || !share || !bands) return undefined;
    const fits =
      repainted?.input.request === request && (repainted.input.until === undefined) === (limit === undefined);
    const fresh = (fits && repainted.value) || [];
    if (limit !== undefined && fresh.length === 0) return undefined;
    const maps = limit === undefined ? [world.map, ...fresh] : fresh;
    const stale = request !== asked || (limit !== undefined && repainted?.input.until !== limit);
    return { problem: request.problem, world, measure, bands, share, maps, stale };
  }, [request, asked, world, share, bands, measure, limit, repainted]);
  // While the first map of ΔV is being painted, whatever was on show stays.
  const [before, setBefore] = useState(shown);
  if (shown && shown !== before) setBefore(shown);
  const held = useMemo(() => before && { ...before, stale: true }, [before]);
  const error = outcome?.error ?? repainted?.error;
  return { shown: error ? undefined : (shown ?? held), error };
}

/** What the finest map that holds a place says of it. */
export function readingAt(
  { maps, measure, share, problem, stale }: Shown,
  { latitudeDeg, longitudeDeg }: Point,
): string | undefined {
  if (stale) return undefined;
  for (const map of [...maps].reverse()) {
    const cell = cellAt(map.grid, latitudeDeg * DEGREE, longitudeDeg * DEGREE);
    if (cell !== undefined)
      return cellLines(map, cell, measure, { until: share.time, duration: problem.search.duration }).join(
        '\n',
      );
  }
  return undefined;
}
