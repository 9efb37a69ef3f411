import type { Instant } from '../../astro/time';
import { slicesOf } from '../../common/slices';
import { finish, type Progress } from '../../common/task';
import type { Gathered } from '../../formats/read/orbits/gather';
import type { OrbitRecord } from '../../formats/read/orbits/record';
import type { Reading } from '../../formats/read/reading';
import type { Contents, Source, TableReading } from '../../formats/read/recognise';
import type { Columns } from '../../formats/read/targets/columns';
import type { Found, Gazetteer } from '../../formats/read/targets/gazetteer';
import type { EphemerisSpan, PlanFormat } from '../../formats/write/plan-formats';
import type { Leg } from '../../planning/leg';
import { type Extent, type Town, townsIn } from '../../views/towns';
import { sparing } from './progress';

async function zip(files: readonly (readonly [name: string, text: string])[]): Promise<Blob> {
  const { strToU8, zipSync } = await import('fflate');
  const bytes = zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
}

/** A file's orbits, gathered into satellites. A catalogue would hold up the page if that were left to it. */
export interface OrbitContents extends Gathered {
  readonly kind: 'orbits';
  readonly orbits: number;
  readonly reading: Pick<Reading<unknown>, 'problems' | 'notes'>;
}

export type Digested = Exclude<Contents, { kind: 'orbits' }> | OrbitContents;

/** The page takes a message in one task, which for a whole catalogue would be a tenth of a second. */
const SATELLITES_A_MESSAGE = 1000;

let gazetteer: Gazetteer | undefined;

/** Readers and writers load when first needed. */
export const fileServices = {
  async write(format: PlanFormat, legs: readonly Leg[], now: Instant, span?: EphemerisSpan): Promise<string> {
    return (await import('../../formats/write/plan-files')).writePlan(format, legs, now, span);
  },
  async archive(legs: readonly Leg[], now: Instant, onProgress: Progress): Promise<Blob> {
    return zip(
      finish(
        (await import('../../formats/write/plan-files')).missionMessages(legs, now),
        sparing(onProgress),
      ),
    );
  },
  zip,
  /** @param onEarlier Is given a large catalogue's satellites in order, all but the last few, which the answer has. */
  async read(source: Source, onEarlier: (satellites: OrbitRecord[]) => unknown): Promise<Digested> {
    const contents = (await import('../../formats/read/recognise')).readContents(source);
    if (contents.kind !== 'orbits') return contents;
    const { records, ...reading } = contents.reading;
    const { gather } = await import('../../formats/read/orbits/gather');
    const { satellites, remarks } = gather(records);
    const slices = [...slicesOf(satellites, SATELLITES_A_MESSAGE)];
    for (const slice of slices.slice(0, -1)) await onEarlier(slice);
    return { kind: 'orbits', satellites: slices.at(-1) ?? [], remarks, orbits: records.length, reading };
  },
  async readTable(source: Source, columns?: Columns): Promise<TableReading | undefined> {
    return (await import('../../formats/read/recognise')).readAsTable(source, columns);
  },
  async towns(box: Extent): Promise<Town[]> {
    return townsIn((await import('virtual:places')).default.towns, box);
  },
  async places(query: string): Promise<Found[]> {
    gazetteer ??= new (await import('../../formats/read/targets/gazetteer')).Gazetteer(
      (await import('virtual:places')).default,
    );
    return gazetteer.find(query, { countryFirst: true });
  },
};
