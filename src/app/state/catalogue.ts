import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Digested, OrbitContents } from '../../api/services/files';
import { countOf } from '../../common/input-error';
import { type OrbitRecord, recordOf, satelliteOf } from '../../formats/read/orbits/record';
import { describeProblem, type Reading } from '../../formats/read/reading';
import type { Source } from '../../formats/read/recognise';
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

/** The spacecraft carries over. */
export function satellitesFor(scenario: Scenario, records: readonly OrbitRecord[]): Scenario['satellites'] {
  return records.map((record) => satelliteOf(record, scenario.satellites[0].spacecraft));
}

/** A start time does not carry over: it belonged to the old orbits. */
export function withSatellites(scenario: Scenario, satellites: Scenario['satellites']): Partial<Scenario> {
  return redated(scenario, { ...replacing(scenario, { satellites }), start: startFor(satellites) });
}

export function chooseSatellites(records: readonly OrbitRecord[]): void {
  edit((scenario) => withSatellites(scenario, satellitesFor(scenario, records)));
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

export function keepCatalogue(
  title: string,
  { satellites: records, remarks, orbits, reading }: OrbitContents,
): void {
  useCatalogue.setState({ loaded: { title, records } });
  announce(
    title,
    countOf(records.length, 'satellite') +
      (orbits > records.length ? `, from ${countOf(orbits, 'orbit')}` : ''),
    { problems: reading.problems, notes: [...reading.notes, ...remarks] },
  );
}

export async function read(title: string, source: Source): Promise<Digested> {
  useCatalogue.setState({ reading: title });
  try {
    return await errands.run<Digested>(async (solver) => {
      const earlier: OrbitRecord[] = [];
      const contents = await solver.read(
        source,
        proxy((satellites: OrbitRecord[]) => earlier.push(...satellites)),
      );
      return contents.kind === 'orbits'
        ? { ...contents, satellites: earlier.concat(contents.satellites) }
        : contents;
    });
  } finally {
    useCatalogue.setState({ reading: undefined });
  }
}
