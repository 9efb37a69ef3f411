import { attempt, countOf, InputError } from '../../common/input-error';
import { LIMITS } from '../../common/limits';

/** A record that could not be read. Lines count from 1. */
export interface ReadProblem {
  readonly line: number;
  readonly reason: string;
}

/** A file of nothing but faults is abandoned, rather than listed at any length. */
const MOST_PROBLEMS = 200_000;

const MOST_RECORDS = { orbits: LIMITS.orbits, targets: LIMITS.targets, days: LIMITS.weatherDays };

export type RecordNoun = keyof typeof MOST_RECORDS;

/** What a file held. A bad record never costs a good one. */
export class Reading<T> {
  readonly records: T[] = [];
  readonly problems: ReadProblem[] = [];
  /** What was assumed or left out, for the user to know. */
  readonly notes: string[] = [];

  constructor(private readonly noun: RecordNoun) {}

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** @throws InputError past the limit. */
  report(line: number, reason: string): void {
    if (this.problems.push({ line, reason }) <= MOST_PROBLEMS) return;
    throw new InputError(
      `It has over ${countOf(MOST_PROBLEMS, 'unreadable record')}. ${describeProblem(this.problems[0])}`,
    );
  }

  /** @throws InputError past the limit. */
  add(record: T): void {
    if (this.records.push(record) <= MOST_RECORDS[this.noun]) return;
    throw new InputError(
      `It holds more than the limit of ${countOf(MOST_RECORDS[this.noun], this.noun, this.noun)}. Split it into smaller files.`,
    );
  }

  /** Adds what `read` gives, or lists its InputError against the line. */
  take(line: number, read: () => T | T[]): void {
    const result = attempt(read);
    if (result instanceof InputError) this.report(line, result.message);
    else for (const record of Array.isArray(result) ? result : [result]) this.add(record);
  }

  /** @throws InputError if nothing at all was read. */
  required(): this {
    const { records, problems, noun } = this;
    if (records.length > 0) return this;
    if (problems.length === 0) throw new InputError(`It holds no ${noun}.`);
    const more = problems.length > 1 ? ` (${countOf(problems.length - 1, 'more problem')} after it.)` : '';
    throw new InputError(`No ${noun} could be read. ${describeProblem(problems[0])}${more}`);
  }
}

export function describeProblem({ line, reason }: ReadProblem): string {
  return `Line ${line}: ${reason}`;
}

/** A name from a file, on one line and within the limit; undefined if blank. */
export function cleanName(text: unknown): string | undefined {
  if (typeof text !== 'string' && typeof text !== 'number') return undefined;
  const name = String(text)
    .slice(0, 10 * LIMITS.nameLength)
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return name.slice(0, LIMITS.nameLength).replace(/[\ud800-\udbff]$/, '') || undefined;
}

/** Turns offsets into line numbers. Asked in rising order, it passes over the text once. */
export function lineFinder(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

/** What a reading left out or assumed, a sentence each. */
export function remarksOn({ problems, notes }: Pick<Reading<unknown>, 'problems' | 'notes'>): string[] {
  return [...problems.map(describeProblem), ...notes];
}
