import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Batch } from '../api/transport/batches';
import { InputError } from '../common/input-error';
import { type Layout, writeBatch, type Written } from './flyover-rows';

/** Each costs about 60 MB, and past this the reading and the writing take most of the time anyway. */
const MOST_THREADS = 6;
/** A thread has to compile the search for itself, so it is only worth starting for this many batches. */
const BATCHES_EACH = 6;
/** So that a thread has work in hand while this one is busy with a batch of its own. */
const QUEUED = 3;

/**
 * Searches and writes every batch, on this thread and on one more for each other core.
 * @param take Given each as it is done, in any order.
 */
export async function shareOut(
  batches: readonly Batch[],
  layout: Layout,
  take: (written: Written, place: number) => void,
): Promise<void> {
  const threads = Math.min(MOST_THREADS, availableParallelism(), Math.floor(batches.length / BATCHES_EACH));
  const workers = Array.from(
    { length: Math.max(0, threads - 1) },
    () => new Worker(new URL('search-thread.js', import.meta.url), { workerData: layout }),
  );
  let next = 0;

  const help = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      const sent: number[] = [];
      const feed = (): void => {
        while (sent.length < QUEUED && next < batches.length) {
          sent.push(next);
          worker.postMessage(batches[next++]);
        }
        if (sent.length === 0) resolve();
      };
      worker.on('error', reject).on('message', (written: Written | string) => {
        try {
          if (typeof written === 'string') throw new InputError(written);
          take(written, sent.shift() ?? NaN);
          feed();
        } catch (error) {
          reject(error);
        }
      });
      feed();
    });

  const own = async (): Promise<void> => {
    while (next < batches.length) {
      const place = next++;
      take(writeBatch(batches[place], layout), place);
      await setImmediate();
    }
  };

  try {
    await Promise.all([...workers.map(help), own()]);
  } finally {
    next = batches.length;
    for (const worker of workers) void worker.terminate();
  }
}
