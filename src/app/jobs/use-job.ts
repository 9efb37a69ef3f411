import { useEffect, useState } from 'react';
import { Lane, messageOf, type Solver } from './lane';
import { Latest } from './latest';

/** Work that a view needs done in the background, with a worker of its own. */
export class Job<Input, Output> {
  readonly lane = new Lane();
  readonly latest = new Latest();

  constructor(readonly compute: (solver: Solver, input: Input) => Promise<Output>) {}
}

export interface Outcome<Input, Output> {
  /** What this is the outcome of. It lags the present input while the worker is busy. */
  readonly input: Input;
  readonly value?: Output;
  readonly error?: string;
}

/** The latest outcome, kept on show until the next is ready. One component at a time may use a job. */
export function useJob<Input, Output>(
  job: Job<Input, Output>,
  input: Input | undefined,
): Outcome<Input, Output> | undefined {
  const [outcome, setOutcome] = useState<Outcome<Input, Output>>();
  useEffect(() => {
    if (input === undefined) return;
    job.latest.request(async (signal) => {
      try {
        setOutcome({ input, value: await job.lane.run((solver) => job.compute(solver, input), signal) });
      } catch (error) {
        if (!signal.aborted) setOutcome({ input, error: messageOf(error) });
      }
    });
  }, [job, input]);
  return input === undefined ? undefined : outcome;
}
