import { attempt, countOf, InputError, quote } from '../../common/input-error';
import { parseJson } from '../../common/json';
import { readScenario } from '../../scenario/parse';
import type { Scenario } from '../../scenario/schema/scenario';
import type { WeatherDay } from '../../scenario/schema/space-weather';
import type { ScenarioTarget } from '../../scenario/schema/target';
import { readNdmXml } from './orbits/ndm-xml';
import { readOmmJson } from './orbits/omm-lists';
import { type OrbitRecord, recordOf } from './orbits/record';
import { ORBIT_FORMATS, orbitReaderFor } from './orbits/text-formats';
import { Reading, type RecordNoun } from './reading';
import { findWeatherTable, readWeatherTable } from './space-weather';
import { type Decoded, decodeText, requireSize, tidyText } from './syntax/text';
import { isZip, openZip, type ZipEntry } from './syntax/zip';
import { holdsLayers, readLayers } from './targets/archive';
import type { Columns } from './targets/columns';
import { readGeoJson } from './targets/geojson';
import { readGpx } from './targets/gpx';
import { readKml } from './targets/kml';
import { findTargetTable, readTargetTable, type TablePreview } from './targets/sheet';
import { TargetReading } from './targets/target-reading';

/** A file's bytes, or pasted text. */
export type Source = Uint8Array | ArrayBuffer | string;

export function isSource(value: unknown): value is Source {
  return typeof value === 'string' || value instanceof ArrayBuffer || ArrayBuffer.isView(value);
}

export type Contents =
  | { readonly kind: 'scenario'; readonly scenario: Scenario; readonly note?: string }
  | { readonly kind: 'orbits'; readonly reading: Reading<OrbitRecord> }
  | { readonly kind: 'weather'; readonly reading: Reading<WeatherDay> }
  | { readonly kind: 'targets'; readonly reading: Reading<ScenarioTarget>; readonly table?: TablePreview };

const KNOWN = `Overfly reads scenarios; orbits as ${ORBIT_FORMATS}; CelesTrak's space weather; and targets as CSV, TSV, GeoJSON, KML, KMZ, GPX or a zipped shapefile.`;

function filled<T>(noun: RecordNoun, fill: (reading: Reading<T>) => void): Reading<T> {
  const reading = new Reading<T>(noun);
  fill(reading);
  return reading.required();
}

const orbits = (fill: (reading: Reading<OrbitRecord>) => void): Contents => ({
  kind: 'orbits',
  reading: filled('orbits', fill),
});

function targets(fill: (reading: TargetReading) => TablePreview | void): Contents {
  const reading = new TargetReading();
  const table = fill(reading) ?? undefined;
  if (reading.records.length + reading.problems.length === 0 && reading.notes.length > 0)
    throw new InputError(`It holds no targets. ${reading.notes[0]}`);
  return { kind: 'targets', reading: reading.settle().required(), table };
}

function unknownText(text: string): InputError {
  const start = quote(text.trim().slice(0, 400));
  const reply =
    text.length < 2000 &&
    /invalid query|no gp data|not found|error|forbidden|denied|unavailable|too many|not updated|logged in/i.test(
      text,
    );
  return new InputError(
    reply
      ? `It holds a server's message in place of data: ${start}.`
      : `It is in no format that Overfly knows; it begins ${start}. ${KNOWN}`,
  );
}

function fromJson(text: string): Contents {
  const key = (names: string): boolean => new RegExp(`"(?:${names})"\\s*:`, 'i').test(text);
  const geo = key('features|geometry|coordinates');
  if (!geo && /^\s*\{/.test(text) && key('satellites|search|version'))
    return { kind: 'scenario', scenario: readScenario(text) };
  if (!geo && key('MEAN_MOTION|EPOCH')) return orbits((reading) => readOmmJson(text, reading));
  if (geo || key('(?:\\w{0,20}_|decimal)?lat\\w{0,20}|\\w{0,20}latitude|south\\w{0,20}'))
    return targets((reading) => readGeoJson(text, reading));
  const value = parseJson(text);
  throw Array.isArray(value) && value.length === 0
    ? new InputError('It is an empty list.')
    : unknownText(text);
}

function fromXml(text: string): Contents {
  if (/<(?:\w{1,20}:)?gpx[\s>]/i.test(text.slice(0, 10_000)))
    return targets((reading) => readGpx(text, reading));
  if (/<(?:\w{1,20}:)?(?:kml|Placemark)[\s>]/i.test(text))
    return targets((reading) => readKml(text, reading));
  if (/<(?:\w{1,20}:)?(?:ndm|omm|opm|oem|segment)[\s>]/i.test(text))
    return orbits((reading) => readNdmXml(text, reading));
  if (!/<(?:!doctype )?html/i.test(text)) throw unknownText(text);
  const title = /<title>([^<]{1,200})/i.exec(text)?.[1];
  throw new InputError(
    `It is a web page${title ? ` (${quote(title)})` : ''}, not data: perhaps a server's error or log-in page.`,
  );
}

function fromText(whole: string): Contents {
  const text = whole.replace(/^(?:\/\/.*\n){1,50}(?=[[{])/, (comments) => comments.replace(/.+/g, ''));
  const opening = text.trimStart();
  if (opening === '') throw new InputError('It is empty.');
  // A satellite's name may begin with a bracket too, so what follows it is looked at.
  if (/^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[{["\]]|$))/.test(opening.slice(0, 10_000)))
    return fromJson(text);
  if (/^<(?:\?xml|!|(?:\w+:)?(?:kml|gpx|Document|Placemark|ndm|omm|opm|oem)\b)/i.test(opening.slice(0, 100)))
    return fromXml(text);
  const reader = orbitReaderFor(text);
  if (reader) return orbits(reader);
  if (opening.startsWith('<')) return fromXml(text);
  const weather = findWeatherTable(text);
  if (weather)
    return { kind: 'weather', reading: filled('days', (reading) => readWeatherTable(weather, reading)) };
  const table = findTargetTable(text);
  if (!table) throw unknownText(text);
  return targets((reading) => {
    const { preview, failure } = readTargetTable(table, reading);
    if (failure) throw failure;
    return preview;
  });
}

/** The one file in an archive that is not a read-me. @throws InputError */
function soleFile(entries: readonly ZipEntry[]): Uint8Array {
  if (entries.some(({ path }) => /^(?:\[Content_Types\]\.xml|mimetype)$/.test(path)))
    throw new InputError('It is a zip archive that holds a workbook or a document. Save it as CSV.');
  const files = entries.filter(
    ({ path }) => entries.length === 1 || !/(?:^|\/)(?:read_?me|licen[cs]e)[^/]*$/i.test(path),
  );
  if (files.length === 1) return files[0].unzip();
  throw new InputError(
    `It is a zip archive of ${countOf(files.length, 'file')}, with no KML and no shapefile. Unzip it, and give one file.`,
  );
}

/** A file's text, or the files of a KMZ or of a zipped shapefile. @throws InputError */
function unwrap(given: Source): Decoded | ZipEntry[] {
  if (!isSource(given)) throw new InputError("It must be a file's text or bytes.");
  const source = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  requireSize(source.length);
  if (typeof source === 'string') return { text: tidyText(source) };
  if (!isZip(source)) return decodeText(source);
  const entries = openZip(source);
  return holdsLayers(entries) ? entries : decodeText(soleFile(entries));
}

/**
 * Reads any file that Overfly knows, by what is in it and never by its name.
 * @throws InputError if nothing in it can be read.
 */
export function readContents(source: Source): Contents {
  const inside = unwrap(source);
  if (Array.isArray(inside)) return targets((reading) => readLayers(inside, reading));
  const { text, note } = inside;
  const contents = fromText(text);
  if (contents.kind === 'scenario') return { ...contents, note };
  if (note) contents.reading.note(note);
  return contents;
}

export interface TableReading {
  readonly table: TablePreview;
  readonly reading: Reading<ScenarioTarget>;
  /** Why it gave no target. */
  readonly failure?: string;
}

/**
 * Reads a table of targets even if no row can be read, so that the user can say what its columns are.
 * @returns Undefined if it is not such a table.
 * @throws InputError
 */
export function readAsTable(source: Source, columns?: Columns): TableReading | undefined {
  const inside = unwrap(source);
  if (Array.isArray(inside) || (/^\s*[<[{]/.test(inside.text) && !columns) || orbitReaderFor(inside.text))
    return undefined;
  const table = findTargetTable(inside.text);
  if (!table) return undefined;
  const reading = new TargetReading();
  const { preview, failure } = readTargetTable(table, reading, columns);
  if (inside.note) reading.note(inside.note);
  const fault = failure ?? attempt(() => reading.settle().required());
  return { table: preview, reading, failure: fault instanceof InputError ? fault.message : undefined };
}

const KIND_NAMES = { scenario: 'a scenario', orbits: 'orbits', targets: 'targets', weather: 'space weather' };

function wrongKind({ kind }: Contents, wanted: Contents['kind']): InputError {
  return new InputError(`It holds ${KIND_NAMES[kind]}, not ${KIND_NAMES[wanted]}.`);
}

/** @throws InputError */
export function readWeather(source: Source): Reading<WeatherDay> {
  const contents = readContents(source);
  if (contents.kind !== 'weather') throw wrongKind(contents, 'weather');
  return contents.reading;
}

/** @throws InputError */
export function readOrbits(source: Source): Reading<OrbitRecord> {
  const contents = readContents(source);
  if (contents.kind === 'orbits') return contents.reading;
  if (contents.kind !== 'scenario') throw wrongKind(contents, 'orbits');
  return filled('orbits', (reading) =>
    contents.scenario.satellites.forEach((satellite) => reading.add(recordOf(satellite))),
  );
}

/** @throws InputError */
export function readTargets(source: Source): Reading<ScenarioTarget> {
  const contents = readContents(source);
  if (contents.kind === 'targets') return contents.reading;
  if (contents.kind !== 'scenario') throw wrongKind(contents, 'targets');
  return filled('targets', (reading) => contents.scenario.targets.forEach((target) => reading.add(target)));
}
