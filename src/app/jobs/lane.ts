import { type Remote, wrap } from 'comlink';
import type { Services } from '../../api/services';

export type Solver = Remote<Services>;

class Crash extends Error {}

interface Connection {
  readonly worker: Worker;
  readonly solver: Solver;
  readonly onCrash: Set<(crash: Crash) => void>;
}

/** One worker, started when first needed, and replaced when it crashes or its job is abandoned. */
export class Lane {
  private connection: Connection | undefined;

  private connect(): Connection {
    const name = `overfly-${Math.random()}`;
    const worker = new Worker(
      new URL('../../../workers/solver.ts', import.meta.url),
      /* @vite-ignore */ { type: 'module', name },
    );
    const connection: Connection = { worker, solver: wrap<Services>(worker), onCrash: new Set() };
    const crashed = (): void => this.drop(connection);
    worker.addEventListener('error', crashed);
    worker.addEventListener('messageerror', crashed);
    worker.addEventListener(
      'message',
      ({ data }) => data === 'alive' && void navigator.locks.request(name, crashed),
    );
    return connection;
  }

  /** Any job still on it is told that it has crashed, and so is run again. */
  private drop(connection: Connection): void {
    connection.worker.terminate();
    if (this.connection === connection) this.connection = undefined;
    for (const reject of connection.onCrash)
      reject(new Crash('The solver stopped unexpectedly. It may have run out of memory.'));
  }

  private attempt<T>(job: (solver: Solver) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const connection = (this.connection ??= this.connect());
    return new Promise<T>((resolve, reject) => {
      // A busy worker cannot hear a request to stop.
      const abandon = (): void => {
        reject(signal?.reason);
        this.drop(connection);
      };
      signal?.addEventListener('abort', abandon);
      connection.onCrash.add(reject);
      job(connection.solver)
        .finally(() => {
          signal?.removeEventListener('abort', abandon);
          connection.onCrash.delete(reject);
        })
        .then(resolve, reject);
    });
  }

  /** A job whose worker crashes gets one more try, on a new one. */
  async run<T>(job: (solver: Solver) => Promise<T>, signal?: AbortSignal): Promise<T> {
    try {
      return await this.attempt(job, signal);
    } catch (error) {
      if (error instanceof Crash) return this.attempt(job, signal);
      throw error;
    }
  }
}

/** For errands that the user asks for one at a time: reading a file, writing an export, finding a town. */
export const errands = new Lane();

/** Errors cross from a worker as plain ones, so the name tells the user's mistakes from ours. */
export function messageOf(error: unknown): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return name === 'InputError' || error instanceof Crash
    ? message
    : `Something went wrong inside Overfly: ${message}`;
}
