import { ascending } from '../../common/maths';
import type { Opportunity, Plan } from '../../search/plan';

/** `stale`: the elements are `days` old at the start. `decaying`: the search had to stop after `days`. */
export interface Caution {
  readonly satellite: number;
  readonly kind: 'stale' | 'decaying';
  readonly days: number;
}

/** Plans are in order of arrival, and the other lists in the order of the satellites. */
export interface FlyoverResult {
  readonly passes: Plan[];
  readonly solutions: Plan[];
  readonly opportunities: Opportunity[];
  readonly skipped: { readonly satellite: number; readonly reason: string }[];
  readonly cautions: Caution[];
}

/** Takes a search's findings as they are made, in no order. A result is one; another may pack them or print them. */
export interface FlyoverSink extends Findings {
  readonly passes: { push(plan: Plan): void };
  readonly solutions: { push(plan: Plan): void };
  readonly opportunities: { push(opportunity: Opportunity): void };
}

export function emptyResult(): FlyoverResult {
  return { passes: [], solutions: [], opportunities: [], skipped: [], cautions: [] };
}

function byArrival(a: Plan, b: Plan): number {
  return ascending(a.time, b.time) || a.satellite - b.satellite || a.target - b.target;
}

/** Sorts in place. */
export function inOrder(result: FlyoverResult): FlyoverResult {
  result.passes.sort(byArrival);
  result.solutions.sort(byArrival);
  result.opportunities.sort((a, b) => byArrival(a.cheapest, b.cheapest));
  result.skipped.sort((a, b) => a.satellite - b.satellite);
  result.cautions.sort((a, b) => a.satellite - b.satellite);
  return result;
}

export function mergeResults(parts: readonly FlyoverResult[]): FlyoverResult {
  return inOrder({
    passes: parts.flatMap((part) => part.passes),
    solutions: parts.flatMap((part) => part.solutions),
    opportunities: parts.flatMap((part) => part.opportunities),
    skipped: parts.flatMap((part) => part.skipped),
    cautions: parts.flatMap((part) => part.cautions),
  });
}

/** Gives a sink a result that has been found already. */
export function pourInto(sink: FlyoverSink, result: FlyoverResult): void {
  for (const pass of result.passes) sink.passes.push(pass);
  for (const solution of result.solutions) sink.solutions.push(solution);
  for (const opportunity of result.opportunities) sink.opportunities.push(opportunity);
  for (const skipped of result.skipped) sink.skipped.push(skipped);
  for (const caution of result.cautions) sink.cautions.push(caution);
}

export function plansIn({ cheapest, closest }: Opportunity): number {
  return closest.time === cheapest.time ? 1 : 2;
}

export function planCount({ passes, solutions, opportunities }: FlyoverResult): number {
  return opportunities.reduce((count, each) => count + plansIn(each), passes.length + solutions.length);
}

/** What modelling a problem's satellites found. */
export type Findings = Pick<FlyoverResult, 'skipped' | 'cautions'>;
