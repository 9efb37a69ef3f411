import { create } from 'zustand';
import { countOf } from '../../common/input-error';
import { gather } from '../../formats/read/orbits/gather';
import { type OrbitRecord, recordOf, satelliteOf } from '../../formats/read/orbits/record';
import { describeProblem, type Reading } from '../../formats/read/reading';
import type { Contents, Source } from '../../formats/read/recognise';
import { TYPICAL_SATELLITES } from '../../scenario/presets';
import { openingGoal } from '../../scenario/goals';
import type { Scenario } from '../../scenario/schema/scenario';
import { redated } from '../../scenario/weather';
import { errands } from '../jobs/lane';
import { edit, replacing, select, useEditor } from './editor';
import { notify } from './notices';
import { startFor } from './start';

/** Satellites to choose from: the familiar orbits, or whatever was last loaded. */
export interface Catalogue {
  readonly title: string;
  readonly records: readonly OrbitRecord[];
}

export const FAMILIAR: Catalogue = { title: 'Familiar orbits', records: TYPICAL_SATELLITES.map(recordOf) };

export const useCatalogue = create<{ loaded?: Catalogue; reading?: string }>(() => ({}));

/** The spacecraft carries over. A start time does not: it belonged to the old orbits. */
export function withSatellites(scenario: Scenario, records: readonly OrbitRecord[]): Partial<Scenario> {
  const satellites = records.map((record) => satelliteOf(record, scenario.satellites[0].spacecraft));
  return redated(scenario, { ...replacing(scenario, { satellites }), start: startFor(satellites) });
}

export function chooseSatellites(records: readonly OrbitRecord[]): void {
  edit((scenario) => withSatellites(scenario, records));
  select(openingGoal(useEditor.getState().scenario));
}

export function announce(
  title: string,
  what: string,
  { problems, notes }: Pick<Reading<unknown>, 'problems' | 'notes'>,
): void {
  const left = problems.length > 0 ? ` ${countOf(problems.length, 'record')} could not be read.` : '';
  notify(
    problems.length + notes.length > 0 ? 'warning' : 'info',
    [`${title}: ${what}.${left}`, ...notes].join(' '),
    problems.map(describeProblem),
  );
}

/** @returns A record for each satellite, with all its orbits. */
export function keepCatalogue(title: string, reading: Reading<OrbitRecord>): OrbitRecord[] {
  const { satellites: records, remarks } = gather(reading.records);
  const older = reading.records.length - records.length;
  useCatalogue.setState({ loaded: { title, records } });
  announce(
    title,
    countOf(records.length, 'satellite') +
      (older > 0 ? `, from ${countOf(reading.records.length, 'orbit')}` : ''),
    { problems: reading.problems, notes: [...reading.notes, ...remarks] },
  );
  return records;
}

export async function read(title: string, source: Source): Promise<Contents> {
  useCatalogue.setState({ reading: title });
  try {
    return await errands.run<Contents>((solver) => solver.read(source));
  } finally {
    useCatalogue.setState({ reading: undefined });
  }
}
