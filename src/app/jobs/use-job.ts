import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Progress } from '../../common/task';
import { Lane, messageOf, type Solver } from './lane';
import { Latest } from './latest';

interface Status {
  readonly state: 'idle' | 'busy' | 'cancelled';
  readonly share?: number;
  /** Counts the times that the user has asked to try again. */
  readonly retries: number;
}

/** Work that a view needs done in the background, with a worker of its own. */
export class Job<Input, Output> {
  readonly lane = new Lane();
  readonly useStatus = create<Status>(() => ({ state: 'idle', retries: 0 }));

  constructor(
    readonly compute: (
      solver: Solver,
      input: Input,
      onProgress: Progress,
      onDraft: (draft: Output) => void,
    ) => Promise<Output>,
    readonly latest = new Latest(),
  ) {}

  cancel(): void {
    this.latest.cancel();
    this.useStatus.setState({ state: 'cancelled' });
  }

  retry(): void {
    this.useStatus.setState(({ retries }) => ({ retries: retries + 1 }));
  }
}

export interface Outcome<Input, Output> {
  /** What this is the outcome of. It lags the present input while the worker is busy. */
  readonly input: Input;
  readonly value?: Output;
  /** Whether the value is only the best so far. */
  readonly draft?: boolean;
  readonly error?: string;
}

/** The latest outcome, kept on show until the next is ready. One component at a time may use a job. */
export function useJob<Input, Output>(
  job: Job<Input, Output>,
  input: Input | undefined,
): Outcome<Input, Output> | undefined {
  const [outcome, setOutcome] = useState<Outcome<Input, Output>>();
  const retries = job.useStatus((status) => status.retries);
  useEffect(() => {
    if (input === undefined) return;
    job.latest.request(async (signal) => {
      job.useStatus.setState({ state: 'busy', share: undefined });
      const onProgress = proxy((share: number) => job.useStatus.setState({ share }));
      // Drafts come by a channel of their own, so one may arrive after the answer.
      let over = false;
      const onDraft = (value: Output): void => void (over || setOutcome({ input, value, draft: true }));
      try {
        setOutcome({
          input,
          value: await job.lane.run((solver) => job.compute(solver, input, onProgress, onDraft), signal),
        });
      } catch (error) {
        if (signal.aborted)
          return job.useStatus.setState(({ state }) => ({ state: state === 'busy' ? 'idle' : state }));
        setOutcome({ input, error: messageOf(error) });
      } finally {
        over = true;
      }
      job.useStatus.setState({ state: 'idle' });
    });
  }, [job, input, retries]);
  return input === undefined ? undefined : outcome;
}
