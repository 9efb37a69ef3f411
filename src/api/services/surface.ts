import { accessOf } from '../../search/access-to';
import type { PlanKey } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { type Chances, computeChances } from '../../views/chances';
import { fanOf, type Shift, shiftOf, trialOf } from '../../views/fan';
import { computeSurface, type Surface } from '../../views/surface';
import type { SurfaceView } from '../../views/surface-view';

export const surfaceServices = {
  surface: (problem: Problem, satellite: number, target: number, view: SurfaceView): Surface =>
    computeSurface(accessOf(problem, satellite, target), view),
  chances: (problem: Problem, satellite: number, target: number, view: SurfaceView): Chances =>
    computeChances(accessOf(problem, satellite, target), view),
  fan: fanOf,
  trial: trialOf,
  shifts: (problem: Problem, keys: PlanKey[]): Shift[] => keys.map((key) => shiftOf(problem, key)),
};
