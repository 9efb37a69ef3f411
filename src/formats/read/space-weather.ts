import { USUAL_AP } from '../../astro/space-weather';
import { formatUtc, parseUtc } from '../../astro/time';
import { InputError, quote } from '../../common/input-error';
import { type WeatherDay, weatherDay } from '../../scenario/schema/space-weather';
import type { Reading } from './reading';
import { findTable, readRows, type Table } from './syntax/table';

/** CelesTrak's columns. The air feels the flux as observed, not as adjusted to one astronomical unit. */
const COLUMNS: Readonly<Record<keyof WeatherDay, string>> = {
  date: 'DATE',
  f107: 'F10.7_OBS',
  f107Mean81: 'F10.7_OBS_CENTER81',
  ap: 'AP_AVG',
};
const KIND_COLUMN = 'F10.7_DATA_TYPE';

const plain = (heading: string): string => heading.toUpperCase().replace(/[^A-Z\d]/g, '');

/** @throws InputError for CelesTrak's fixed-width layout, which holds the same as its CSV. */
export function findWeatherTable(text: string): Table | undefined {
  if (/^\s*DATATYPE CssiSpaceWeather/.test(text))
    throw new InputError(
      'It is space weather in the fixed-width layout. Give the CSV, such as SW-Last5Years.csv.',
    );
  return findTable(text, (cells) => cells.some((cell) => plain(cell) === plain(COLUMNS.f107)));
}

function dateIn(cell: string): string {
  const instant = parseUtc(cell.replace(/^(\d{4})[/.](\d\d)[/.]/, '$1-$2-'));
  if (instant !== undefined) return formatUtc(instant).slice(0, 10);
  throw new InputError(
    `${COLUMNS.date} must be a real date with the year first, such as 2026-04-27, not ${quote(cell)}.`,
  );
}

function numberIn(cell: string): number | string | undefined {
  const value = Number(cell.replace(',', '.'));
  return cell === '' ? undefined : Number.isNaN(value) ? cell : value;
}

/** Gives the days in order. @throws InputError if a column is missing. */
export function readWeatherTable(table: Table, reading: Reading<WeatherDay>): void {
  const headings = table.header.map(plain);
  const lacking = Object.values(COLUMNS).filter((name) => !headings.includes(plain(name)));
  if (lacking.length > 0)
    throw new InputError(`It looks like space weather, but has no column ${lacking.join(' or ')}.`);
  const [seen, predicted, withoutAp] = [new Set<string>(), [] as string[], [] as string[]];

  readRows(table, reading, (cells) => {
    const cell = (name: string): string => cells[headings.indexOf(plain(name))] ?? '';
    const [date, ap] = [dateIn(cell(COLUMNS.date)), numberIn(cell(COLUMNS.ap))];
    const { data, error } = weatherDay.safeParse({
      date,
      f107: numberIn(cell(COLUMNS.f107)),
      f107Mean81: numberIn(cell(COLUMNS.f107Mean81)),
      ap: ap ?? USUAL_AP,
    });
    if (error) {
      const [{ path, message }] = error.issues;
      throw new InputError(`${COLUMNS[path[0] as keyof WeatherDay]} ${message}.`);
    }
    if (seen.has(date)) throw new InputError(`${date} is given twice. The first is kept.`);
    seen.add(date);
    if (/^PR/i.test(cell(KIND_COLUMN))) predicted.push(date);
    if (ap === undefined) withoutAp.push(date);
    return data;
  });

  reading.records.sort((a, b) => (a.date < b.date ? -1 : 1));
  if (predicted.length > 0) reading.note(`From ${predicted.sort()[0]} the space weather is a forecast.`);
  if (withoutAp.length > 0)
    reading.note(`Where it gives no Ap, first on ${withoutAp.sort()[0]}, the usual ${USUAL_AP} is taken.`);
}
