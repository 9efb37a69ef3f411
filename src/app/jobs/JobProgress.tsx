import { type ReactNode, useEffect, useState } from 'react';
import { Progress } from '../controls/parts';
import type { Job } from './use-job';

/** Quick work would only make a bar flicker. */
const SHOW_AFTER_MS = 350;

export function Late({ children }: { children: ReactNode }): ReactNode {
  const [late, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), SHOW_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return late && children;
}

export function JobProgress<Input, Output>({
  job,
  label,
}: {
  job: Job<Input, Output>;
  label: string;
}): ReactNode {
  const { state, share } = job.useStatus();
  if (state === 'idle') return null;
  return state === 'busy' ? (
    <Late>
      <Progress label={label} share={share} onCancel={() => job.cancel()} />
    </Late>
  ) : (
    <p className="alert warning" role="alert">
      Cancelled, so what is shown may be out of date.{' '}
      <button type="button" className="link" onClick={() => job.retry()}>
        Run again
      </button>
    </p>
  );
}
