import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/scenario/examples';
import { parseScenario, readScenario, writeScenario } from '../../src/scenario/parse';
import { packLink, unpackLink } from '../../src/scenario/share';
import { circular, scenarioWith, solve } from '../support/scenarios';

const frozen = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

describe('what users have stored', () => {
  const scenario = JSON.parse(frozen('scenario-v1.json'));

  it('opens whole: a version 1 file', () => {
    expect(readScenario(frozen('scenario-v1.json'))).toEqual(scenario);
    expect(readScenario(writeScenario(scenario))).toEqual(scenario);
    expect(solve(scenario).opportunities.length).toBeGreaterThan(0);
  });

  it.each(['mission-v1.json', 'deploy-v1.json', 'tour-v1.json'])('opens whole: %s', (name) => {
    expect(readScenario(frozen(name))).toMatchObject(JSON.parse(frozen(name)));
  });

  it('opens whole: a version 1 link', () => {
    const selection = { satellite: 0, target: 1, signedDeltaV: -5, time: 1772600000.5 };
    expect(unpackLink(frozen('link-v1.txt').trim())).toEqual({ scenario, selection, workspace: 'flyover' });
  });
});

describe('a link', () => {
  const work = { scenario: scenarioWith(), selection: 'cheapest', workspace: 'constellation' };

  it('is safe in a URL, and restores the work', () => {
    expect(packLink(work)).toMatch(/^[\w-]+$/);
    expect(unpackLink(packLink(work))).toEqual(work);
  });

  it('is refused when cut short, or when it unpacks past the limit', () => {
    expect(() => unpackLink(packLink(work).slice(0, 120))).toThrow('damaged or cut short');
    expect(() => unpackLink(deflateRawSync(Buffer.alloc(50e6, ' ')).toString('base64url'))).toThrow(
      'more than the limit of 2 MB',
    );
    const satellites = Array(10_000).fill(work.scenario.satellites[0]);
    expect(() => packLink({ ...work, scenario: { ...work.scenario, satellites } })).toThrow(
      'Save it as a file',
    );
  });
});

describe('a bad scenario', () => {
  it.each([
    [
      { search: { swathKM: 5, swathKm: undefined } },
      'search has an unknown key "swathKM"; it may be meant for "swathKm"',
    ],
    [{ version: 2, future: true }, 'version 2, from a newer Overfly'],
    [{ start: '2026-02-30T00:00:00Z' }, 'start must be a real date and time'],
    [
      { orbit: circular(500, 181) },
      'satellites[0].orbit.inclinationDeg must be a number from 0 to 180, not 181',
    ],
    [{ target: [91, 0] }, 'targets[0].latitudeDeg must be a number from -90 to 90'],
    [{ search: { days: 400 } }, 'search.days must be a number above 0 and at most 366'],
    [{ spacecraft: { thrustN: 0 } }, 'satellites[0].spacecraft.thrustN'],
    [{ satellites: [] }, 'satellites is empty'],
    [{ model: 'classic', search: { drag: 'free' } }, 'always compensates drag'],
    [
      { orbit: { kind: 'tle', line1: '1 x', line2: '2 y' } },
      'satellites[0].orbit cannot be read: TLE line 1',
    ],
  ])('is refused by name: %j', (change, message) =>
    expect(() => parseScenario(scenarioWith(change))).toThrow(message),
  );

  it('gives the line and column of a slip in its JSON', () => {
    expect(() => readScenario('{\n "version": 1\n "model": 2 }')).toThrow(
      'comma expected at line 3, column 2',
    );
  });
});

it.each(Object.entries(EXAMPLES).filter(([, { scenario }]) => !scenario.deploy))(
  'the example %s has plans and skips nothing',
  (_, { scenario }) => {
    const { opportunities, skipped, cautions } = solve(scenario);
    expect(opportunities.length).toBeGreaterThan(3);
    expect([skipped, cautions]).toEqual([[], []]);
  },
);
