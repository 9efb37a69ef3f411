import type { Instant } from '../astro/time';
import { countOf, InputError } from '../scenario/input-error';
import type { ScenarioOrbit } from '../scenario/schema';

/** A record that could not be read. Lines count from 1. */
export interface ReadProblem {
  readonly line: number;
  readonly reason: string;
}

/** What a file held. A bad record never costs a good one. */
export interface Reading<T> {
  readonly records: T[];
  readonly problems: ReadProblem[];
}

export interface OrbitRecord {
  readonly name: string;
  readonly catalogNumber: number | null;
  readonly epoch: Instant;
  readonly inclination: number;
  readonly orbit: ScenarioOrbit;
}

export function describeProblem({ line, reason }: ReadProblem): string {
  return `Line ${line}: ${reason}`;
}

/** @throws InputError if nothing at all was read. */
export function requireRecords<T>(reading: Reading<T>, noun: string): Reading<T> {
  const { records, problems } = reading;
  if (records.length > 0) return reading;
  if (problems.length === 0) throw new InputError(`It holds no ${noun}.`);
  const more = problems.length > 1 ? ` (${countOf(problems.length - 1, 'more problem')} after it.)` : '';
  throw new InputError(`No ${noun} could be read. ${describeProblem(problems[0])}${more}`);
}

/** Plans need one orbit for each object: its newest, in the place of its first. */
export function newestOfEach(records: readonly OrbitRecord[]): OrbitRecord[] {
  const newest = new Map<number | string, OrbitRecord>();
  for (const record of records) {
    const key = record.catalogNumber ?? record.name;
    if (record.epoch >= (newest.get(key)?.epoch ?? -Infinity)) newest.set(key, record);
  }
  return [...newest.values()];
}
