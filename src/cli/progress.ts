import { finish, type Task } from '../common/task';

const QUIET_MS = 500;
const EVERY_MS = 100;
const WIDTH = 24;

/** A bar on standard error, for work that has gone on a while. Only a terminal gets one. */
export class ProgressBar {
  private next = performance.now() + QUIET_MS;
  private drawn = false;

  show(share: number): void {
    if (!process.stderr.isTTY || performance.now() < this.next) return;
    this.next = performance.now() + EVERY_MS;
    this.drawn = true;
    const bar = '█'.repeat(Math.round(WIDTH * Math.min(1, share))).padEnd(WIDTH, '░');
    process.stderr.write(`\rWorking ${bar} ${Math.floor(100 * share)}%`);
  }

  clear(): void {
    if (this.drawn) process.stderr.write(`\r${' '.repeat(WIDTH + 14)}\r`);
  }
}

/** Runs a task to its end, with a bar. */
export function withProgress<T>(task: Task<T>): T {
  const bar = new ProgressBar();
  try {
    return finish(task, (share) => bar.show(share));
  } finally {
    bar.clear();
  }
}
