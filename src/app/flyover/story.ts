import { useMemo } from 'react';
import type { Plan } from '../../flyover/plan';
import type { Problem } from '../../flyover/problem';
import { FIRST_PAIR, narrowed } from '../../flyover/shares';
import type { Story } from '../../flyover/story';
import { Job, useJob } from '../jobs/use-job';
import type { Choice } from './choice';

/** A story with the plan it tells, which may lag the chosen one by a moment. */
export interface Told {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly story: Story;
}

const storyJob = new Job((solver, { problem, plan }: Omit<Told, 'story'>) =>
  solver.story(narrowed(problem, plan.satellite, plan.target), { ...plan, ...FIRST_PAIR }),
);

export function useStory({ answer, plan }: Choice): Told | undefined {
  const problem = answer?.problem;
  const outcome = useJob(
    storyJob,
    useMemo(() => problem && plan && { problem, plan }, [problem, plan]),
  );
  return useMemo(() => outcome?.value && { ...outcome.input, story: outcome.value }, [outcome]);
}
