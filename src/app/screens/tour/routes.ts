import { proxy } from 'comlink';
import type { Route, Tour } from '../../../planning/tour/tour';
import type { Scenario } from '../../../scenario/schema/scenario';
import type { Selection } from '../../../scenario/share';
import type { Problem } from '../../../search/problem';
import { Latest } from '../../jobs/latest';
import { Job } from '../../jobs/use-job';
import type { Traced } from '../../plan/trajectories';
import { select } from '../../state/editor';
import { problemOf } from '../../state/problem';

export interface Toured {
  readonly scenario: Scenario;
  readonly problem: Problem;
  readonly tour: Tour;
}

/** A few targets take some tenths of a second, and routes should keep coming while a pin is dragged. */
const PATIENCE_MS = 1200;

/** A draft is held back this long, and dropped if the answer comes meanwhile, so that a quick tour does not flicker. */
const DRAFT_MS = 200;

export const tourJob = new Job<Scenario, Toured>(async (solver, scenario, onProgress, onDraft) => {
  const problem = problemOf(scenario);
  const show = proxy((tour: Tour) => void setTimeout(onDraft, DRAFT_MS, { scenario, problem, tour }));
  return {
    scenario,
    problem,
    tour: await solver.tour(problem, scenario.tour?.order === 'best', onProgress, show),
  };
}, new Latest(PATIENCE_MS));

export const legTrajectoriesJob = new Job((solver, { legs }: Route): Promise<Traced[]> =>
  Promise.all(
    legs.map(async ({ problem, plan }) => ({
      problem,
      plan,
      trajectories: await solver.trajectories(problem, plan),
    })),
  ),
);

/** A route is known by when it finishes, so the choice survives an edit that moves it a little. */
export function chosenRoute(selection: Selection, routes: readonly Route[]): { route?: Route; leg: number } {
  if (typeof selection === 'string' || !('finish' in selection))
    return { route: selection === 'cheapest' ? routes[routes.length - 1] : routes[0], leg: 0 };
  const off = ({ time }: Route): number => Math.abs(time - selection.finish);
  const [route] = routes.toSorted((a, b) => off(a) - off(b));
  const { leg = 0 } = selection;
  return { route, leg: route && leg in route.legs ? leg : 0 };
}

export function selectRoute({ time }: Route, leg?: number): void {
  select({ finish: time, leg });
}
