import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { flyover, readSpaceWeather, spacecraft, spaceWeather } from '../../src/api/index';
import { json, overfly } from '../support/cli';
import { tleText, weatherCsv } from '../support/files';
import { IDEAL_WILDFIRE } from '../support/ideal';

const folder = mkdtempSync(join(tmpdir(), 'overfly-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const [scout] = IDEAL_WILDFIRE.satellites;
const ONE = { ...IDEAL_WILDFIRE, search: { days: 9, swathKm: 100, maxDeltaVMps: 20 } };
const plansOf = ({ opportunities }) => (expect(opportunities.length).toBeGreaterThan(0), opportunities);
const solved = (flags, scenario = ONE) => plansOf(json(['flyover', '-', ...flags], scenario));

it('has a flag for each limit, error and operation', async () => {
  const flags = `--max-burn 900 --min-gap 300 --duty-cycle 0.4 --sunlit-only --thrust-error 3 --quiet 600
    --return-after --max-altitude 800 --confidence 0.8 --update-hours 12 --lead 3600`;
  const limits = { maxBurnS: 900, minGapS: 300, dutyCycle: 0.4, sunlitOnly: true, thrustErrorPercent: 3 };
  const search = {
    quietS: 600,
    returnAfter: true,
    maxAltitudeKm: 800,
    confidence: 0.8,
    updateHours: 12,
    leadS: 3600,
  };
  const wanted = await flyover({
    ...ONE,
    satellites: [{ ...scout, spacecraft: { ...scout.spacecraft, ...limits } }],
    search: { ...ONE.search, ...search },
  });
  expect(solved(flags.split(/\s+/))).toEqual(plansOf(wanted));
});

it('gives a preset to a fleet, and a file to one of it', async () => {
  const own = { ...spacecraft('ion'), thrustN: 0.004 };
  const fleet = (...craft) => ({
    ...ONE,
    satellites: ['Ada', 'Bea'].map((name, k) => ({ ...scout, name, spacecraft: craft[k] })),
  });
  const flags = ['--spacecraft', `Bea=${file('own.json', JSON.stringify(own))}`, '--spacecraft', 'hall'];
  expect(solved(flags, fleet())).toEqual(plansOf(await flyover(fleet(spacecraft('hall'), own))));
});

it('takes the space weather by name or from a file', async () => {
  const text = weatherCsv('2026-12-01,4,40,240,240,OBS,230', '2027-02-01,4,40,240,240,OBS,230');
  for (const [flag, weather] of [
    ['high', spaceWeather('high', ONE)],
    ['estimate', spaceWeather('estimate', ONE)],
    [file('weather.csv', text), readSpaceWeather(text).spaceWeather],
  ])
    expect(solved(['--space-weather', flag])).toEqual(
      plansOf(await flyover({ ...ONE, spaceWeather: weather })),
    );
});

it('says when it assumes a spacecraft', () => {
  const warnings = (...flags) =>
    overfly(['flyover', '-', '--target', '10, 20', '--days', '1', ...flags], tleText('A')).stdout;
  expect(warnings()).toContain('an ideal 3 kg CubeSat is assumed');
  expect(warnings('--spacecraft', 'hall')).not.toContain('assumed');
});

it.each([
  [['--spacecraft', 'warp'], /--spacecraft "warp" names no preset.*Hall/],
  [['--spacecraft', 'cubesat'], /more than one preset/],
  [['--spacecraft', 'Nobody at all=hall'], /"Nobody at all" matches none/],
  [['--spacecraft', file('bad.json', '{"massKg": 3}')], /bad.json: thrustN is missing/],
  [['--space-weather', 'stormy'], /neither a file nor one of low, mean, high, estimate/],
])('refuses %s', (flags, message) => {
  const { status, stderr } = overfly(['flyover', '-', ...flags], ONE);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
