import { describe, expect, it } from 'vitest';
import { readContents, readOrbits, readWeather } from '../../../src/formats/read/recognise';
import { EXAMPLES } from '../../../src/scenario/examples';
import { namedWeather, redated, weatherFrom, weatherNameOf } from '../../../src/scenario/weather';
import { weatherCsv } from '../../support/files';
import { needReferenceData, referenceText } from '../../support/reference-data';

describe("CelesTrak's space weather", () => {
  it('is read from the observed columns, in order, with its forecasts and gaps noted', () => {
    const { records, problems, notes } = readWeather(
      weatherCsv('2026-04-01,,,130,131,PRM,135', '2026-03-01,4,9,150.5,148,OBS,141'),
    );
    expect(records).toEqual([
      { date: '2026-03-01', f107: 150.5, f107Mean81: 141, ap: 9 },
      { date: '2026-04-01', f107: 130, f107Mean81: 135, ap: 8 },
    ]);
    expect(problems).toEqual([]);
    expect(notes.join(' ')).toMatch(/From 2026-04-01 .* forecast.*no Ap, first on 2026-04-01/);
  });

  it('lists a bad day by line and column, and keeps the rest', () => {
    const good = '2026-03-01,4,9,150,148,OBS,141';
    const { records, problems } = readWeather(
      weatherCsv(good, '02/03/2026,4,9,150,148,OBS,141', '2026-03-03,4,9,0,148,OBS,141', good),
    );
    expect(records).toHaveLength(1);
    expect(problems.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      expect.stringMatching(/^3 DATE must be .* year first/),
      expect.stringMatching(/^4 F10.7_OBS must be a number from 50/),
      expect.stringMatching(/^5 2026-03-01 is given twice/),
    ]);
  });

  it('is refused by name where it will not do', () => {
    expect(() => readContents('DATE,F10.7_OBS\n2026-03-01,150')).toThrow(
      'no column F10.7_OBS_CENTER81 or AP_AVG',
    );
    expect(() => readContents('DATATYPE CssiSpaceWeather\nVERSION 1.2')).toThrow('fixed-width');
    expect(() => readOrbits(weatherCsv('2026-03-01,4,9,150,148,OBS,141'))).toThrow(
      'space weather, not orbits',
    );
  });

  it('is read whole as published, and cut to what a plan needs', (context) => {
    needReferenceData(context);
    const { records, problems } = readWeather(referenceText('atmosphere/celestrak-sw-2018-10-to-2041.csv'));
    expect(problems).toEqual([]);
    // The great storm of May 2024.
    expect(records.find(({ date }) => date === '2024-05-11').ap).toBe(271);
    const { days } = weatherFrom(records, Date.parse('2026-08-01') / 1000);
    expect([days[0].date, days.at(-1).date]).toEqual(['2026-04-03', '2041-10-01']);
  });
});

describe('the estimate for the date', () => {
  const { scenario } = EXAMPLES.wildfire;

  it('follows the start, where a chosen level stays', () => {
    expect(weatherNameOf(scenario)).toBe('estimate');
    const atMinimum = redated(scenario, { start: '2031-01-01' }).spaceWeather;
    expect(atMinimum.f107).toBeLessThan(scenario.spaceWeather.f107 - 20);
    const high = { ...scenario, spaceWeather: namedWeather('high', scenario) };
    expect(redated(high, { start: '2031-01-01' })).toEqual({ start: '2031-01-01' });
  });

  it("covers a deployment's whole life", () => {
    const { days } = namedWeather('estimate', EXAMPLES.formosat.scenario);
    expect(days[0].date).toBe('2006-07-19');
    expect(days.at(-1).date > '2014-07-19').toBe(true);
  });
});
