import { randomUUID } from 'node:crypto';
import { openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Texts in order of time, in a form that passes between threads without being copied. */
export interface Run {
  readonly times: Float64Array<ArrayBuffer>;
  /** UTF-8, with a zero after each text. No text holds one. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export function runOf<T>(items: readonly T[], timeOf: (item: T) => number, textOf: (item: T) => string): Run {
  const bytes = new TextEncoder().encode(items.map((item) => `${textOf(item)}\0`).join(''));
  return { times: Float64Array.from(items, timeOf), bytes };
}

const MOST_IN_MEMORY = 16 * 2 ** 20;
/** Shared among the runs that are being read back. */
const READING_BYTES = 8 * 2 ** 20;

/** A run's bytes: those in hand, and where the rest are in the file. */
interface Stored {
  readonly times: Float64Array;
  bytes: Buffer;
  position: number;
  left: number;
}

/**
 * Sorts more text than should be held in memory, since the last satellite searched may have the first plan.
 * What is over the limit waits in a temporary file, or in memory after all if there can be none.
 */
export class Spool {
  count = 0;
  private readonly runs: Stored[] = [];
  private held = 0;
  private file: number | undefined;
  private written = 0;

  /** @param place Of two texts with one time, that from the earlier place comes first. */
  add(place: number, { times, bytes }: Run): void {
    if (times.length === 0) return;
    this.count += times.length;
    const position = this.written;
    const filed = (this.held += bytes.length) > MOST_IN_MEMORY && this.append(bytes);
    this.runs[place] = filed
      ? { times, bytes: Buffer.alloc(0), position, left: bytes.length }
      : { times, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), position, left: 0 };
  }

  private append(bytes: Uint8Array): boolean {
    if (Number.isNaN(this.written)) return false;
    try {
      if (this.file === undefined) {
        const path = join(tmpdir(), `overfly-${randomUUID()}`);
        this.file = openSync(path, 'wx+', 0o600);
        // With no name, it goes when the process does, however that ends.
        unlinkSync(path);
      }
      writeFileSync(this.file, bytes);
      this.written += bytes.length;
      return true;
    } catch {
      this.written = NaN;
      return false;
    }
  }

  private take(run: Stored, step: number): string {
    for (;;) {
      const end = run.bytes.indexOf(0);
      if (end >= 0) {
        const text = run.bytes.toString('utf8', 0, end);
        run.bytes = run.bytes.subarray(end + 1);
        return text;
      }
      const more = Buffer.allocUnsafe(run.bytes.length + Math.min(step, run.left));
      const had = run.bytes.copy(more);
      const read = readSync(this.file ?? NaN, more, had, more.length - had, run.position);
      if (read === 0) throw new Error('The temporary file was cut short.');
      run.bytes = more.subarray(0, had + read);
      run.position += read;
      run.left -= read;
    }
  }

  /** Every text, in order of time. It can be read once. */
  *texts(): Generator<string> {
    const runs = this.runs.filter(Boolean);
    const [times, owners] = [new Float64Array(this.count), new Uint32Array(this.count)];
    let filled = 0;
    runs.forEach((run, owner) => {
      times.set(run.times, filled);
      owners.fill(owner, filled, (filled += run.times.length));
    });
    // An array's own sort merges stretches that are in order already, and is stable.
    const order = Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
    const step = Math.max(4096, Math.floor(READING_BYTES / runs.length));
    for (const index of order) yield this.take(runs[owners[index]], step);
  }
}
