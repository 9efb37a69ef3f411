import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { narrowed } from '../../../planning/leg';
import type { Selection } from '../../../scenario/share';
import type { Opportunity, Plan, PlanKey } from '../../../search/plan';
import type { Problem } from '../../../search/problem';
import type { Fan, Trial } from '../../../views/fan';
import { messageOf } from '../../jobs/lane';
import { Latest } from '../../jobs/latest';
import { Job, useJob } from '../../jobs/use-job';
import { select, useEditor } from '../../state/editor';
import { notify } from '../../state/notices';
import type { Answer } from './answer';

/**
 * The ΔV handle. Wherever it is put gives a trial. A trial that is a flyover within every limit becomes the chosen
 * plan. Any other is only shown, so that a plan which misses can never be exported.
 */

interface Sliding {
  /** Where the handle is, and what came of it. They hold for as long as this problem and selection do. */
  readonly held?: { problem: Problem; selection: Selection; signedDeltaV: number; trial?: Trial };
  /** The last trial that was a flyover. */
  readonly kept?: { problem: Problem; selection: Selection; plan: Plan };
}

const useSliding = create<Sliding>(() => ({}));

const alone = (key: PlanKey): PlanKey => ({ ...key, satellite: 0, target: 0 });

const fanJob = new Job((solver, { problem, opportunity }: { problem: Problem; opportunity: Opportunity }) => {
  const { cheapest } = opportunity;
  return solver.fan(narrowed(problem, cheapest.satellite, cheapest.target), alone(cheapest), opportunity);
});

const trials = new Latest();

function tryOut(problem: Problem, key: PlanKey, signedDeltaV: number, then: (trial: Trial) => void): void {
  const { satellite, target } = key;
  trials.request(async () => {
    const trial = await fanJob.lane
      .run((solver) => solver.trial(narrowed(problem, satellite, target), alone(key), signedDeltaV))
      .catch((error) => void notify('error', messageOf(error)));
    if (trial) then({ ...trial, plan: { ...trial.plan, satellite, target } });
  });
}

function slide(problem: Problem, from: Plan, signedDeltaV: number): void {
  const holds = (held: Sliding['held']): boolean =>
    held?.problem === problem && held.selection === useEditor.getState().selection;
  useSliding.setState(({ held }) => ({
    held: {
      problem,
      selection: useEditor.getState().selection,
      signedDeltaV,
      trial: holds(held) ? held?.trial : undefined,
    },
  }));
  tryOut(problem, from, signedDeltaV, (trial) => {
    const { held } = useSliding.getState();
    if (!held || !holds(held)) return;
    if (trial.fault) return useSliding.setState({ held: { ...held, trial } });
    const { satellite, target, time } = trial.plan;
    const selection = { satellite, target, signedDeltaV, time, slid: true as const };
    useSliding.setState({
      held: { ...held, selection, trial },
      kept: { problem, selection, plan: trial.plan },
    });
    select(selection);
  });
}

/** The plan of a selection made with the handle. After an edit, or from a link, it is tried again at the same ΔV. */
export function useSlidPlan(problem: Problem | undefined, selection: Selection): Plan | undefined {
  const plan = useSliding(({ kept }) =>
    kept?.problem === problem && kept?.selection === selection ? kept.plan : undefined,
  );
  useEffect(() => {
    if (plan || !problem || typeof selection === 'string' || !('slid' in selection)) return;
    if (!problem.satellites[selection.satellite] || !problem.targets[selection.target]) return;
    tryOut(problem, selection, selection.signedDeltaV, (trial) => {
      if (!trial.fault) useSliding.setState({ kept: { problem, selection, plan: trial.plan } });
    });
  }, [plan, problem, selection]);
  return plan;
}

/** In m/s and seconds: how far outside an opportunity's stated range one of its plans may seem to be. */
const SLACK = { deltaV: 1e-3, time: 60 };

function opportunityOf({ archive }: Answer, plan: Plan): Opportunity | undefined {
  return archive
    .pair(plan.satellite, plan.target)
    .opportunities.find(
      ({ earliest, latest, lowestSignedDeltaV, highestSignedDeltaV }) =>
        plan.time > earliest - SLACK.time &&
        plan.time < latest + SLACK.time &&
        plan.signedDeltaV > lowestSignedDeltaV - SLACK.deltaV &&
        plan.signedDeltaV < highestSignedDeltaV + SLACK.deltaV,
    );
}

export interface Handle {
  readonly problem: Problem;
  readonly opportunity: Opportunity;
  readonly fan: Fan;
  readonly signedDeltaV: number;
  /** Set while the handle is somewhere that is no flyover. */
  readonly astray?: Trial;
  readonly step: number;
  readonly slideTo: (signedDeltaV: number) => void;
  /** Puts the handle back on the chosen plan. */
  readonly letGo: () => void;
}

/** For the chosen plan's opportunity. Just after an edit it is still the last answer's, and cannot be moved. */
export function useHandle(answer: Answer | undefined, found: Plan | undefined): Handle | undefined {
  const problem = answer?.problem;
  const opportunity = useMemo(() => answer && found && opportunityOf(answer, found), [answer, found]);
  const outcome = useJob(
    fanJob,
    useMemo(() => problem && opportunity && { problem, opportunity }, [problem, opportunity]),
  );
  const selection = useEditor((state) => state.selection);
  const held = useSliding(({ held }) =>
    held?.problem === problem && held?.selection === selection ? held : undefined,
  );
  return useMemo(() => {
    const fan = outcome?.value;
    if (!fan || !found || fan.range[0] === fan.range[1]) return undefined;
    const [lowest, highest] = fan.range;
    const { input } = outcome;
    const step = 10 ** Math.floor(Math.log10((highest - lowest) / 100));
    return {
      ...input,
      fan,
      step,
      signedDeltaV: held?.signedDeltaV ?? found.signedDeltaV,
      astray: held?.trial?.fault && held.trial,
      slideTo: (wanted) => {
        const round = +(Math.round(wanted / step) * step).toPrecision(8);
        if (input.opportunity === opportunity)
          slide(input.problem, input.opportunity.cheapest, Math.min(highest, Math.max(lowest, round)));
      },
      letGo: () => useSliding.setState({ held: undefined }),
    };
  }, [outcome, found, held, opportunity]);
}
