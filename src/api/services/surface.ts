import { accessOf } from '../../search/access-to';
import type { PlanKey } from '../../search/plan';
import type { Problem } from '../../search/problem';
import { type Chances, computeChances } from '../../views/chances';
import { computeSurface, type Surface, type SurfaceView } from '../../views/surface';
import type { Track } from '../../views/track';
import { approachTracks } from '../../views/trajectories';

export const surfaceServices = {
  surface: (problem: Problem, satellite: number, target: number, view: SurfaceView): Surface =>
    computeSurface(accessOf(problem, satellite, target), view),
  chances: (problem: Problem, satellite: number, target: number, view: SurfaceView): Chances =>
    computeChances(accessOf(problem, satellite, target), view),
  approaches: (problem: Problem, keys: PlanKey[]): Track[] => approachTracks(problem, keys),
};
