import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/scenario/examples';
import { json } from '../support/cli';
import { tleText } from '../support/files';
import * as library from '../../src/api/index';

const example = (name) => EXAMPLES[name].scenario;

it('keeps every export that it has promised, and makes no more', () =>
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError check commit coverage deploy exportPlan flyover mission phasing reach readOrbits readSpaceWeather readTargets reconfigure rehearse repeat spaceWeather spacecraft tour update',
  ));

describe('each function gives what its command prints', () => {
  it.each([
    ['flyover', 'first-there', {}, []],
    ['check', 'wildfire', { plan: 2, forces: 'j2' }, ['--plan', '2', '--forces', 'j2']],
    ['commit', 'wildfire', { plan: 2 }, ['--plan', '2']],
    ['rehearse', 'wildfire', { outageHours: 6 }, ['--outage-hours', '6']],
    ['tour', 'storm', { route: 1 }, ['--route', '1']],
    ['reconfigure', 'four-fires', {}, []],
    ['mission', 'four-fires', {}, []],
    ['coverage', 'cairngorms', {}, []],
    ['repeat', 'formosat', {}, []],
    ['deploy', 'formosat', {}, []],
    ['deploy', 'formosat', { map: true }, ['--map']],
    ['phasing', 'formosat', { gainDeg: 20 }, ['--gain', '20']],
  ])('%s of %s', async (command, name, options, flags) =>
    expect(await library[command](example(name), options)).toStrictEqual(
      json([command, '-', ...flags], example(name)),
    ),
  );

  it('the readers', () => {
    expect(library.readOrbits(tleText('PATHFINDER'))).toStrictEqual(
      json(['satellites', '-'], tleText('PATHFINDER')),
    );
    expect(library.readTargets('lat,lon\n1,2')).toStrictEqual(json(['targets', '-'], 'lat,lon\n1,2'));
  });
});

it('takes an object, text, bytes or a buffer alike, and ignores $schema', async () => {
  const text = JSON.stringify({ $schema: './scenario.schema.json', ...example('wildfire') });
  const bytes = new TextEncoder().encode(text);
  const wanted = await library.flyover(example('wildfire'));
  for (const input of [text, bytes, bytes.buffer]) expect(await library.flyover(input)).toEqual(wanted);
});

it.each([
  ['nothing', () => library.flyover(undefined), 'The scenario is missing'],
  ['a number for a file', async () => library.readOrbits(7), "a file's text or bytes"],
  ['orbits with no target', () => library.flyover(tleText('PATHFINDER')), 'targets is empty'],
  [
    'an unknown force model',
    () => library.check(example('wildfire'), { forces: 'j3' }),
    'forces must be one of',
  ],
  ['no format', () => library.exportPlan(example('wildfire')), 'as must be one of'],
  ['a plan past the last', () => library.check(example('wildfire'), { plan: 999 }), /^plan 999 is past/],
])('throws InputError for %s', async (_, call, message) => {
  await expect(call()).rejects.toThrow(library.InputError);
  await expect(call()).rejects.toThrow(message);
});

it.each([
  ['flyover', 'cairngorms'],
  ['tour', 'storm'],
  ['mission', 'four-fires'],
  ['check', 'wildfire'],
])('%s reports progress that only rises, to 1', async (command, name) => {
  const shares = [];
  await library[command](example(name), { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(1);
  expect(shares.every((share, k) => share >= (shares[k - 1] ?? 0) - 1e-12)).toBe(true);
  expect(shares.at(-1)).toBe(1);
});

it('hears an abort from a timer', async () => {
  const long = { ...example('four-fires'), search: { days: 300, swathKm: 50, maxDeltaVMps: 0 } };
  await expect(library.coverage(long, { signal: AbortSignal.timeout(1) })).rejects.toThrow(/timeout/);
});
