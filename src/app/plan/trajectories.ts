import { useMemo } from 'react';
import type { Plan } from '../../search/plan';
import type { Problem } from '../../search/problem';
import type { PlanTrajectories } from '../../views/trajectories';
import { type Leg, legOf } from '../../planning/leg';
import { Job, useJob } from '../jobs/use-job';

/** Trajectories with their leg, which may lag the chosen one by a moment. */
export interface Traced extends Leg {
  readonly trajectories: PlanTrajectories;
}

const trajectoriesJob = new Job((solver, { problem, plan }: Leg) => solver.trajectories(problem, plan));

export function useTrajectories(problem: Problem | undefined, plan: Plan | undefined): Traced | undefined {
  const outcome = useJob(
    trajectoriesJob,
    useMemo(() => problem && plan && legOf(problem, plan), [problem, plan]),
  );
  return useMemo(() => outcome?.value && { ...outcome.input, trajectories: outcome.value }, [outcome]);
}
