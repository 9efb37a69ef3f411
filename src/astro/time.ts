import { wrapTurn } from '../common/maths';
import { DAY, HOUR, MINUTE, TURN } from '../common/units';

/** UTC as seconds since 1970, without leap seconds. UT1 is taken to be the same: at most 0.4 km on the ground. */
export type Instant = number;

const J2000: Instant = 946_728_000;
const UNIX_EPOCH_JULIAN_DATE = 2_440_587.5;

const ISO_TIME =
  /^(\d{4})-(?:(\d{2})-(\d{2})|(\d{3}))(?:[T ](\d{2}):(\d{2})(?::(\d{2}(?:\.\d*)?))?)? ?(?:Z|UTC|([+-])(\d{2}):?(\d{2}))?$/i;

/** Midnight at the start of a day of the year, counted from 1; undefined if the year has no such day. */
export function startOfDay(year: number, dayOfYear: number): Instant | undefined {
  const date = new Date(Date.UTC(year, 0, dayOfYear));
  return date.getUTCFullYear() === year ? date.getTime() / 1000 : undefined;
}

function startOfDate(year: number, month: number, day: number): Instant | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.getTime() / 1000 : undefined;
}

/**
 * Reads an ISO 8601 time, by date or by day of year; undefined if it is malformed or never happened.
 * `Date.parse` will not do: it takes a time with no zone as local, accepts 30 February and drops microseconds.
 */
export function parseUtc(text: string): Instant | undefined {
  const match = ISO_TIME.exec(text.trim());
  if (!match) return undefined;
  const [
    ,
    year,
    month,
    day,
    dayOfYear,
    hour = 0,
    minute = 0,
    second = 0,
    sign,
    zoneHour = 0,
    zoneMinute = 0,
  ] = match;
  const midnight = dayOfYear ? startOfDay(+year, +dayOfYear) : startOfDate(+year, +month, +day);
  const secondsInMinute = +hour === 23 && +minute === 59 ? 61 : 60;
  if (midnight === undefined || +hour > 23 || +minute > 59 || +second >= secondsInMinute) return undefined;
  if (+zoneHour > 14 || +zoneMinute > 59) return undefined;
  const zone = (sign === '-' ? -1 : 1) * (+zoneHour * HOUR + +zoneMinute * MINUTE);
  return midnight + +hour * HOUR + +minute * MINUTE + +second - zone;
}

/** The text of some recent days, by their numbers. A catalogue's plans have a million times on a few dozen days. */
const dates = Array.from({ length: 64 }, () => ({ day: NaN, text: '' }));
const TWO_DIGITS = Array.from({ length: 100 }, (_, k) => String(k).padStart(2, '0'));

/** ISO 8601 with milliseconds. */
export function formatUtc(instant: Instant): string {
  const whole = Math.round(instant * 1000);
  const day = Math.floor(whole / (1000 * DAY));
  const date = dates[day & (dates.length - 1)];
  if (date.day !== day)
    Object.assign(date, { day, text: new Date(1000 * DAY * day).toISOString().slice(0, -13) });
  const millisecond = whole - 1000 * DAY * day;
  const pair = (unit: number, most: number): string => TWO_DIGITS[Math.floor(millisecond / unit) % most];
  return `${date.text}${pair(3_600_000, 24)}:${pair(60_000, 60)}:${pair(1000, 60)}.${pair(10, 100)}${millisecond % 10}Z`;
}

/** ISO 8601 with microseconds and no zone, as CCSDS messages have it. */
export function formatUtcMicroseconds(instant: Instant): string {
  const whole = Math.floor(instant + 5e-7);
  const fraction = Math.max(0, Math.round((instant - whole) * 1e6));
  return `${formatUtc(whole).slice(0, 19)}.${String(fraction).padStart(6, '0')}`;
}

export function julianDate(instant: Instant): number {
  return instant / DAY + UNIX_EPOCH_JULIAN_DATE;
}

export function centuriesSinceJ2000(instant: Instant): number {
  return (instant - J2000) / (36_525 * DAY);
}

/** Greenwich mean sidereal time, IAU 1982: the angle from TEME to Earth-fixed axes. */
export function gmst(instant: Instant): number {
  const t = centuriesSinceJ2000(instant);
  const seconds =
    67_310.54841 + ((instant - J2000) % DAY) + t * (8_640_184.812866 + t * (0.093104 - 6.2e-6 * t));
  return wrapTurn((seconds / DAY) * TURN);
}
