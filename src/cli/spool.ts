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

/** The places of some times, soonest first. An array's own sort is stable, and merges stretches that are in order already. */
function orderOf(times: readonly number[] | Float64Array): number[] {
  return Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
}

/** Makes a run of texts that come in any order. Each becomes bytes at once, so the garbage collector never moves one. */
export class RunWriter {
  private bytes = Buffer.alloc(0);
  private readonly times: number[] = [];
  /** Where each text begins, and then where the next will. */
  private readonly starts = [0];

  add(time: number, text: string): void {
    const start = this.starts[this.times.length];
    // A character takes at most three bytes.
    const room = start + 3 * text.length + 1;
    if (room > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * room);
    const end = start + this.bytes.write(text, start);
    this.bytes[end] = 0;
    this.times.push(time);
    this.starts.push(end + 1);
  }

  /** Texts with one time keep their order. */
  run(): Run {
    const { times, starts } = this;
    const order = orderOf(times);
    const bytes = new Uint8Array(starts[times.length]);
    let filled = 0;
    for (const k of order) filled += this.bytes.copy(bytes, filled, starts[k], starts[k + 1]);
    return { times: Float64Array.from(order, (k) => times[k]), bytes };
  }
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

  private take(run: Stored, step: number, encoding: BufferEncoding): string {
    for (;;) {
      const end = run.bytes.indexOf(0);
      if (end >= 0) {
        const text = run.bytes.toString(encoding, 0, end);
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
  *texts(encoding: BufferEncoding = 'utf8'): Generator<string> {
    const runs = this.runs.filter(Boolean);
    const [times, owners] = [new Float64Array(this.count), new Uint32Array(this.count)];
    let filled = 0;
    runs.forEach((run, owner) => {
      times.set(run.times, filled);
      owners.fill(owner, filled, (filled += run.times.length));
    });
    const step = Math.max(4096, Math.floor(READING_BYTES / runs.length));
    for (const index of orderOf(times)) yield this.take(runs[owners[index]], step, encoding);
  }
}
