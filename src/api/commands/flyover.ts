import { InputError, quote } from '../../common/input-error';
import { inTurn, type Task } from '../../common/task';
import { dateText } from '../../common/words';
import type { Asides } from '../../formats/write/asides';
import { requireAffordable, requireFewEnough } from '../../planning/flyover/compute-cost';
import { type FlyoverResult, mergeResults, planCount } from '../../planning/flyover/result';
import { soonestFlyovers } from '../../planning/flyover/soonest';
import type { Problem } from '../../search/problem';
import { toProblem } from '../convert/to-problem';
import type { Request } from '../request';
import { solveBatch } from '../transport/solve-batch';
import { splitProblem } from '../transport/batches';
import { asidesOf } from './asides';

export interface FlyoverOptions {
  /** Gives only so many of the soonest opportunities, and stops searching what cannot be among them. */
  readonly first?: number;
}

export interface FlyoverAnswer {
  readonly problem: Problem;
  readonly result: FlyoverResult;
  readonly asides: Asides;
}

/** The whole search, a batch at a time. @throws InputError */
export function* searchInBatches(problem: Problem): Task<FlyoverResult> {
  requireAffordable(problem);
  let plans = 0;
  const parts = yield* inTurn(splitProblem(problem), function* (batch) {
    yield 0;
    const part = solveBatch(batch);
    requireFewEnough((plans += planCount(part)));
    return part;
  });
  return mergeResults(parts);
}

export function* answerFlyover(request: Request, { first }: FlyoverOptions = {}): Task<FlyoverAnswer> {
  if (first !== undefined && !(Number.isInteger(first) && first >= 1))
    throw new InputError(
      `${request.optionPrefix ?? ''}first must be a whole number from 1, not ${quote(String(first))}.`,
    );
  const problem = toProblem(request.scenario);
  const result = yield* first ? soonestFlyovers(problem, first) : searchInBatches(problem);
  const last = first && result.opportunities[first - 1]?.cheapest;
  const own = last
    ? [
        `The answer stops at opportunity ${first}, at ${dateText(last.time)} UTC. Later ones, which may be cheaper or surer, are not given.`,
      ]
    : [];
  return { problem, result, asides: asidesOf(request, problem, result, { own }) };
}
