import { useDeferredValue, useMemo } from 'react';
import { create } from 'zustand';
import { sureText } from '../../../formats/write/headline';
import { distanceText, durationText } from '../../../common/words';
import { bestFor } from '../../../planning/flyover/choices';
import type { FlyoverResult } from '../../../planning/flyover/result';
import { type Goal, openingGoal } from '../../../scenario/goals';
import type { Selection } from '../../../scenario/share';
import type { Plan, PlanKey } from '../../../search/plan';
import { useVerified, type Verified } from '../../plan/flown';
import { manoeuvreText } from '../../plan/words';
import { useEditor } from '../../state/editor';
import { type Answer, useSolving } from './answer';
import { useSlidPlan } from './slide';

/** The plan under the pointer, wherever that is. */
export const useHover = create<{ plan?: Plan }>(() => ({}));

export function hover(plan: Plan | undefined): void {
  if (plan !== useHover.getState().plan) useHover.setState({ plan });
}

const lists = new WeakMap<FlyoverResult, Plan[]>();

/** Every plan of a result, opportunities first. */
export function plansOf(result: FlyoverResult): Plan[] {
  const { opportunities, passes, solutions } = result;
  const distinct = (): Plan[] =>
    opportunities.flatMap(({ cheapest, closest, recommended }) =>
      [cheapest, closest, recommended].filter(
        (plan, k, all) => all.findIndex(({ time }) => time === plan.time) === k,
      ),
    );
  const plans = lists.get(result) ?? distinct().concat(passes, solutions);
  lists.set(result, plans);
  return plans;
}

/** An edit moves a plan a little. Within this many seconds, it is still the same pass. */
const SAME_PASS = 1500;

function nearest(key: PlanKey, plans: readonly Plan[]): Plan | undefined {
  let [best, least]: [Plan | undefined, number] = [undefined, Infinity];
  for (const plan of plans) {
    const late = Math.abs(plan.time - key.time);
    if (plan.satellite !== key.satellite || plan.target !== key.target || late > SAME_PASS) continue;
    const unlike = Math.abs(plan.signedDeltaV - key.signedDeltaV) + late / 100;
    if (unlike < least) [best, least] = [plan, unlike];
  }
  return best;
}

function resolve(selection: Selection, { result, archive, problem, scenario }: Answer): Plan | undefined {
  const best = (goal: Goal): Plan | undefined =>
    bestFor(goal, result.opportunities, problem.search.confidence);
  if (typeof selection === 'string') return best(selection);
  return (
    ('time' in selection
      ? nearest(selection, plansOf(archive.pair(selection.satellite, selection.target)))
      : undefined) ?? best(openingGoal(scenario))
  );
}

export interface Choice extends Verified {
  readonly answer?: Answer;
}

/** A long search's answers are drawn in slices, between which the page can answer the user. A quick one is drawn once. */
function useAnswer(): Answer | undefined {
  const newest = useSolving((state) => state.answer);
  const quick = useSolving((state) => state.quick);
  const sliced = useDeferredValue(newest?.long ? newest : undefined);
  return newest?.long ? (sliced ?? quick) : newest;
}

export function useChoice(): Choice {
  const answer = useAnswer();
  const selection = useEditor((state) => state.selection);
  const listed = useMemo(() => answer && resolve(selection, answer), [answer, selection]);
  const verified = useVerified(useSlidPlan(answer?.problem, selection) ?? listed);
  return useMemo(() => ({ answer, ...verified }), [answer, verified]);
}

export function planTip(plan: Plan, { problem }: Answer): string {
  const who = problem.satellites.length > 1 ? `${problem.satellites[plan.satellite].name}\n` : '';
  return `${who}${manoeuvreText(plan)}\nIn ${durationText(plan.time - problem.start)}, miss ${distanceText(plan.miss)}, ${sureText(plan.successProbability)}`;
}
