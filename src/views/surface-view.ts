import type { Problem } from '../search/problem';

/** A part of the solution map. Times count from the start. */
export interface SurfaceView {
  readonly from: number;
  readonly to: number;
  readonly lowestSignedDeltaV: number;
  readonly highestSignedDeltaV: number;
}

const wholes = new WeakMap<Problem, SurfaceView>();

/** For one problem it is always the same object. */
export function wholeView(problem: Problem): SurfaceView {
  const { duration, maxDeltaV } = problem.search;
  const most = Math.max(1, maxDeltaV);
  const view = wholes.get(problem) ?? {
    from: 0,
    to: duration,
    lowestSignedDeltaV: -most,
    highestSignedDeltaV: most,
  };
  wholes.set(problem, view);
  return view;
}
