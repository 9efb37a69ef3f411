import { alpha5ToNumber } from 'satellite.js';
import { startOfDay } from '../astro/time';
import { DAY, DEGREE, TURN } from '../common/units';
import type { Sgp4Orbit } from '../astro/orbit';
import { attempt, InputError, quote } from '../common/input-error';

/** A fault in one of a TLE's two lines. */
export class TleError extends InputError {
  constructor(
    readonly which: 1 | 2,
    reason: string,
  ) {
    super(`TLE line ${which} ${reason}`);
  }
}

export interface Tle {
  readonly catalogNumber: number;
  /** In their proper columns, with a checksum. */
  readonly line1: string;
  readonly line2: string;
  readonly orbit: Sgp4Orbit;
}

const COLUMNS = 68;

/** The columns that hold a space or a decimal point in every TLE. */
const IN_COLUMNS = [
  /^1 .{6} .{8} .{5}\..{8} .\..{8} .{8} .{8} . .{4}.?$/,
  /^2 .{5} .{3}\..{4} .{3}\..{4} .{7} .{3}\..{4} .{3}\..{4} .{2}\..{13}.?$/,
];

/** The same fields with any spacing. Each line ends in a counter, and then perhaps a checksum. */
const LOOSE_1 =
  /^1 ([A-Z]?\d{1,5}) ?([UCS])? (?:(\S{1,8}(?: [A-Z]{1,3})?) )?(\d\d) ?(\d{1,3}\.\d{1,8}) ([+-]?0?\.\d{1,8}) ([+-]?\d{1,5}[ +-]\d) ([+-]?\d{1,5}[ +-]\d) (\d) (\d{1,5})$/;
const LOOSE_2 =
  /^2 ([A-Z]?\d{1,5}) (\d{1,3}\.\d{1,4}) (\d{1,3}\.\d{1,4}) (\d{1,7}) (\d{1,3}\.\d{1,4}) (\d{1,3}\.\d{1,4}) (\d{1,2}\.\d{8}) ?(\d{1,6})$/;

function checksum(line: string): number {
  let sum = 0;
  for (let k = 0; k < COLUMNS; k++) {
    const code = line.charCodeAt(k);
    sum += code >= 48 && code <= 57 ? code - 48 : code === 45 ? 1 : 0;
  }
  return sum % 10;
}

function decimal(text: string, whole: number, places: number): string {
  const [before, after] = text.split('.');
  return `${before.padStart(whole)}.${after.padEnd(places, '0')}`;
}

function exponential(text: string): string {
  return (text.startsWith('-') ? '-' : ' ') + text.replace(/^[+-]/, '').padStart(7, '0');
}

/** Puts back the columns of a line whose spaces a web page or a mail program has changed. */
function realign(which: 1 | 2, text: string, hasChecksum: boolean): string {
  const fields = (which === 1 ? LOOSE_1 : LOOSE_2).exec(text.replace(/\s+/g, ' '))?.slice(1);
  if (!fields) {
    const length =
      text.length < COLUMNS ? `is cut short or damaged (${text.length} of 69 characters)` : 'is damaged';
    throw new TleError(which, `${length}: ${quote(text)}.`);
  }
  let body: string;
  if (which === 1) {
    const [id, classification = 'U', designator = '', year, day, first, second, bstar, type] = fields;
    const rate = (first.startsWith('-') ? '-' : ' ') + first.slice(first.indexOf('.')).padEnd(9, '0');
    body = `1 ${id.padStart(5, '0')}${classification} ${designator.padEnd(8).slice(0, 8)} ${year}${decimal(day, 3, 8).replaceAll(' ', '0')}`;
    body += ` ${rate} ${exponential(second)} ${exponential(bstar)} ${type} `;
  } else {
    const [id, inclination, raan, eccentricity, perigee, anomaly, motion] = fields;
    body = `2 ${id.padStart(5, '0')} ${decimal(inclination, 3, 4)} ${decimal(raan, 3, 4)} ${eccentricity.padStart(7, '0')}`;
    body += ` ${decimal(perigee, 3, 4)} ${decimal(anomaly, 3, 4)} ${decimal(motion, 2, 8)}`;
  }
  return body + fields[fields.length - 1].padStart(COLUMNS + Number(hasChecksum) - body.length);
}

function normalise(which: 1 | 2, text: string, hasChecksum = true): string {
  const plain = text
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .trim()
    .toUpperCase();
  const line = IN_COLUMNS[which - 1].test(plain) ? plain : realign(which, plain, hasChecksum);
  const sum = checksum(line);
  if (line.length > COLUMNS && line[COLUMNS] !== String(sum)) {
    throw new TleError(
      which,
      `fails its checksum: it ends in ${quote(line[COLUMNS])} but its digits give ${sum}, so a character has changed.`,
    );
  }
  return line.length > COLUMNS ? line : line + sum;
}

function field(which: 1 | 2, name: string, text: string, most: number): number {
  const value = /^ *\d*\.?\d+ *$/.test(text) ? Number(text) : NaN;
  if (!(value <= most)) throw new TleError(which, `has an impossible ${name}: ${quote(text)}.`);
  return value;
}

function catalogNumberOf(which: 1 | 2, line: string): number {
  const text = line.slice(2, 7);
  if (!/^(?:[A-HJ-NP-Z]\d{4}| *\d+)$/.test(text))
    throw new TleError(which, `has an impossible catalogue number: ${quote(text)}.`);
  return alpha5ToNumber(text);
}

function epochOf(line1: string): number {
  const shortYear = field(1, 'year', line1.slice(18, 20), 99);
  const year = shortYear + (shortYear < 57 ? 2000 : 1900);
  const day = field(1, 'day of the year', line1.slice(20, 32), 367);
  const midnight = startOfDay(year, Math.floor(day));
  if (midnight === undefined)
    throw new TleError(1, `has an impossible epoch: ${year} has no day ${Math.floor(day)}.`);
  return midnight + (day % 1) * DAY;
}

function bstarOf(line1: string): number {
  const text = line1.slice(53, 61);
  const match = /^([ +-]) *(\d*)([ +-])(\d)$/.exec(text);
  if (!match) throw new TleError(1, `has an impossible B*: ${quote(text)}.`);
  return Number(`${match[1].trim()}0.${match[2].padStart(5, '0')}e${match[3].trim()}${match[4]}`);
}

/** A set is read from its file, again by the schema, and again to be flown. */
const parsed = new Map<string, Tle>();
const MOST_KEPT = 40_000;

/** @throws TleError */
export function parseTle(text1: string, text2: string): Tle {
  const known = parsed.get(text1);
  if (known?.line2 === text2) return known;
  const tle = readLines(text1, text2);
  if (parsed.size >= MOST_KEPT) parsed.clear();
  parsed.set(tle.line1, tle);
  return tle;
}

function readLines(text1: string, text2: string): Tle {
  // With the columns gone, a counter's last digit looks like a checksum. There is taken to be none if line 1
  // ends in the usual counter, 999, or if neither line's last digit would be right.
  const fails = (which: 1 | 2, text: string): boolean =>
    attempt(() => normalise(which, text)) instanceof InputError;
  const bare = /\s999\s*$/.test(text1) || (text1.length < COLUMNS && fails(1, text1) && fails(2, text2));
  const line1 = normalise(1, text1, !bare);
  const line2 = normalise(2, text2, !bare);
  const catalogNumber = catalogNumberOf(1, line1);
  const second = catalogNumberOf(2, line2);
  if (second !== catalogNumber)
    throw new TleError(2, `is for object ${second}, but line 1 is for ${catalogNumber}.`);
  const meanMotion = (field(2, 'mean motion', line2.slice(52, 63), 20) * TURN) / DAY;
  if (meanMotion === 0) throw new TleError(2, 'has a mean motion of zero.');
  const orbit: Sgp4Orbit = {
    kind: 'sgp4',
    epoch: epochOf(line1),
    meanMotion,
    eccentricity: field(2, 'eccentricity', line2.slice(26, 33).replaceAll(' ', '0'), 9_999_999) / 1e7,
    inclination: field(2, 'inclination', line2.slice(8, 16), 180) * DEGREE,
    raan: field(2, 'right ascension', line2.slice(17, 25), 360) * DEGREE,
    argumentOfPerigee: field(2, 'argument of perigee', line2.slice(34, 42), 360) * DEGREE,
    meanAnomaly: field(2, 'mean anomaly', line2.slice(43, 51), 360) * DEGREE,
    bstar: bstarOf(line1),
  };
  return { catalogNumber, line1, line2, orbit };
}

/** Precondition: the lines are a TLE's. */
export function ephemerisTypeOf(text1: string, text2: string): string {
  return (IN_COLUMNS[0].test(text1) ? text1 : parseTle(text1, text2).line1)[62];
}
