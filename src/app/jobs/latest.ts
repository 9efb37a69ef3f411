type Task = (signal: AbortSignal) => Promise<void>;

/** Runs one task at a time, and only ever the newest that is waiting, so an old result cannot follow a newer one. */
export class Latest {
  private running: { readonly controller: AbortController; overdue: boolean } | undefined;
  private waiting: Task | undefined;

  /** @param patienceMs A task younger than this is left to finish, which keeps answers flowing during a drag and spares its worker. */
  constructor(private readonly patienceMs = 400) {}

  /** @param task Must deal with its own failures, and publish nothing once its signal is aborted. */
  request(task: Task): void {
    this.waiting = task;
    if (!this.running) void this.drain();
    else if (this.running.overdue) this.running.controller.abort();
  }

  cancel(): void {
    this.waiting = undefined;
    this.running?.controller.abort();
  }

  private async drain(): Promise<void> {
    for (let task = this.waiting; task; task = this.waiting) {
      const running = { controller: new AbortController(), overdue: false };
      [this.running, this.waiting] = [running, undefined];
      const timer = setTimeout(() => {
        running.overdue = true;
        if (this.waiting) running.controller.abort();
      }, this.patienceMs);
      await task(running.controller.signal);
      clearTimeout(timer);
    }
    this.running = undefined;
  }
}
