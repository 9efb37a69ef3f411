import { useMemo } from 'react';
import { create } from 'zustand';
import { bestFor } from '../../flyover/choices';
import type { Plan, PlanKey } from '../../flyover/plan';
import type { FlyoverResult } from '../../flyover/result';
import { ACTIVITIES } from '../../flyover/phases';
import { distanceText, durationText, speedText } from '../../formats/words';
import type { Check } from '../../numerical/check';
import type { Selection } from '../../scenario/share';
import { useWork } from '../state/work';
import { type Answer, useSolving } from './answer';

/** The plan under the pointer, wherever that is. */
export const useHover = create<{ plan?: Plan }>(() => ({}));

export function hover(plan: Plan | undefined): void {
  if (plan !== useHover.getState().plan) useHover.setState({ plan });
}

/** The last numerical flight, and the corrected plan if it was a refinement. It holds only while `of` is chosen. */
export const useFlown = create<{ of?: Plan; check?: Check; refined?: Plan }>(() => ({}));

const lists = new WeakMap<FlyoverResult, Plan[]>();

/** Every plan of a result, opportunities first. */
export function plansOf(result: FlyoverResult): Plan[] {
  const { opportunities, passes, solutions } = result;
  const both = (): Plan[] =>
    opportunities.flatMap(({ cheapest, closest }) =>
      closest.time === cheapest.time ? [cheapest] : [cheapest, closest],
    );
  const plans = lists.get(result) ?? both().concat(passes, solutions);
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

export function resolve(selection: Selection, result: FlyoverResult): Plan | undefined {
  if (typeof selection === 'string') return bestFor(selection, result.opportunities);
  return nearest(selection, plansOf(result)) ?? bestFor('soonest', result.opportunities);
}

export interface Choice {
  readonly answer?: Answer;
  /** As the search found it. */
  readonly found?: Plan;
  /** The same, or its refinement. */
  readonly plan?: Plan;
  readonly check?: Check;
}

export function useChoice(): Choice {
  const answer = useSolving((state) => state.answer);
  const selection = useWork((state) => state.selection);
  const flown = useFlown();
  const found = useMemo(() => answer && resolve(selection, answer.result), [answer, selection]);
  const { check, refined } = found && flown.of === found ? flown : { check: undefined, refined: undefined };
  return useMemo(() => ({ answer, found, plan: refined ?? found, check }), [answer, found, refined, check]);
}

export function colourOf({ signedDeltaV }: PlanKey): string {
  return ACTIVITIES[signedDeltaV > 0 ? 'raise' : signedDeltaV < 0 ? 'lower' : 'after'].colour;
}

export function manoeuvreText({ signedDeltaV }: PlanKey): string {
  return signedDeltaV === 0
    ? 'No manoeuvre'
    : `${signedDeltaV > 0 ? 'Raise' : 'Lower'}, ${speedText(Math.abs(signedDeltaV))}`;
}

export function planTip(plan: Plan, { problem }: Answer): string {
  const who = problem.satellites.length > 1 ? `${problem.satellites[plan.satellite].name}\n` : '';
  return `${who}${manoeuvreText(plan)}\nIn ${durationText(plan.time - problem.start)}, miss ${distanceText(plan.miss)}`;
}

export const DIRECTION_LEGEND = [
  { label: 'Raise', colour: ACTIVITIES.raise.colour, shape: 'dot' },
  { label: 'Lower', colour: ACTIVITIES.lower.colour, shape: 'dot' },
  { label: 'No manoeuvre', colour: ACTIVITIES.after.colour, shape: 'dot' },
] as const;
