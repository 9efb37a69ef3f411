import { expect, it } from 'vitest';
import { toProblem } from '../../src/api/convert/to-problem';
import { flyover, readOrbits } from '../../src/api/index';
import { requestOf } from '../../src/api/request';
import { observedWeather } from '../accuracy/density';
import { needReferenceData, referenceText } from '../support/reference-data';

const around = (file, rest) => ({
  version: 1,
  satellites: readOrbits(referenceText(`truth/${file}.tle`)).satellites,
  targets: [{ name: 'There', latitudeDeg: 48, longitudeDeg: 11 }],
  search: { days: 2, swathKm: 500, maxDeltaVMps: 0 },
  ...rest,
});
const said = async (scenario) => (await flyover(scenario)).warnings.join('\n');
const orbitOf = (scenario) => toProblem(requestOf(scenario, 0).scenario).satellites[0].orbit;

it('fits drag to a history only where daily weather covers it, and says which it did', async (context) => {
  needReferenceData(context);
  const [plain, fitted, outdated] = [
    undefined,
    observedWeather('2026-05', '2026-08'),
    observedWeather('2026-03', '2026-06'),
  ].map((spaceWeather) => around('low/40025-qb50p1', { start: '2026-07-15T00:00Z', spaceWeather }));
  expect(orbitOf(outdated)).toEqual(orbitOf(plain));
  expect(orbitOf(fitted).bstar).not.toBe(orbitOf(plain).bstar);
  expect({ ...orbitOf(fitted), bstar: 0 }).toEqual({ ...orbitOf(plain), bstar: 0 });
  expect(await said(fitted)).toMatch(/Drag is fitted to the history.*\d+ sets over 7 d/);
  expect(await said(plain)).toContain('With daily space weather for those days, drag would be fitted');
  expect(await said(plain)).not.toContain('manoeuvre');
});

it('says that a climbing satellite has manoeuvred', async (context) => {
  needReferenceData(context);
  expect(await said(around('climbs/69535-starlink-37888'))).toMatch(
    /The history shows a manoeuvre.*raised by about/,
  );
});
