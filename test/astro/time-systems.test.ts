import { expect, it } from 'vitest';
import { formatUtc, parseUtc } from '../../src/astro/time';
import { elapsed, taiLessUtc, toUtc } from '../../src/astro/time-systems';
import { seeded } from '../support/statistics';

it.each([
  ['1972-01-01', 10],
  ['1980-01-06', 19],
  ['1998-12-31T23:59:59', 31],
  ['1999-01-01', 32],
  ['2012-06-30T23:59:59', 34],
  ['2015-07-01', 36],
  ['2027-01-01', 37],
])('on %s TAI is %i s ahead, as the IERS lists', (date, seconds) =>
  expect(taiLessUtc(parseUtc(date))).toBe(seconds),
);

it.each([
  ['TAI', '2027-01-01T00:00:00', '2026-12-31T23:59:23.000Z'],
  ['GPS', '2027-01-01T00:00:00', '2026-12-31T23:59:42.000Z'],
  ['BDT', '2027-01-01T00:00:00', '2026-12-31T23:59:56.000Z'],
  ['GPS', '1980-01-06T00:00:00', '1980-01-06T00:00:00.000Z'],
  ['TT', '2000-01-01T12:00:00', '2000-01-01T11:58:55.816Z'],
  ['TAI', '2017-01-01T00:00:35', '2016-12-31T23:59:59.000Z'],
  ['TAI', '2017-01-01T00:00:37', '2017-01-01T00:00:00.000Z'],
  ['UT1', '2027-01-01T00:00:00', '2027-01-01T00:00:00.000Z'],
])('%s %s is %s', (system, clock, utc) => expect(formatUtc(toUtc(parseUtc(clock), system))).toBe(utc));

it('counts a leap second as time that passes', () =>
  expect(elapsed(parseUtc('2016-12-31T23:59:30'), parseUtc('2017-01-01T00:00:30'))).toBe(61));

it('writes any instant as the platform does', () => {
  const random = seeded(3);
  for (const instant of [0, -0.0004, 86399.9996, ...Array.from({ length: 2000 }, () => random(-7e8, 7e9))])
    expect(formatUtc(instant)).toBe(new Date(Math.round(instant * 1000)).toISOString());
});
