import type { Progress } from '../../common/task';

/** Each report is a message, so only whole percentage points are passed on. */
export function sparing(onProgress: Progress): Progress {
  let last = 0;
  return (share) => {
    if (share >= last + 0.01) onProgress((last = share));
  };
}
