import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/scenario/examples';
import { json, overfly } from '../support/cli';
import { truthOf } from '../support/flights';

const folder = mkdtempSync(join(tmpdir(), 'overfly-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('commits, updates in place, refuses without loss, and undoes', () => {
  const file = join(folder, 'flight.json');
  const committed = overfly(
    ['commit', '-', '--swath', '20', '--plan', '2:closest'],
    EXAMPLES.wildfire.scenario,
  ).stdout;
  writeFileSync(file, committed, { mode: 0o600 });
  const orbit = truthOf(JSON.parse(committed), { thrustScale: 0.85 }).opmAt(12);
  const bring = ['update', file, '--orbit', '-'];

  expect(overfly(bring, orbit).stdout).toMatch(/^The thruster is giving 85%[^]*Nothing is saved/);
  expect(readFileSync(file, 'utf8')).toBe(committed);
  const { flight, plan } = json([...bring, '--save'], orbit);
  const saved = readFileSync(file, 'utf8');
  expect(JSON.parse(saved)).toEqual(flight);
  expect([readdirSync(folder), statSync(file).mode & 0o777]).toEqual([['flight.json'], 0o600]);
  expect(overfly(['update', file, '--csv']).stdout.trim().split('\n')).toHaveLength(plan.burns.length + 1);

  expect(overfly([...bring, '--save'], orbit)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('newer'),
  });
  expect(readFileSync(file, 'utf8')).toBe(saved);
  overfly(['update', file, '--undo', '--save']);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(JSON.parse(committed));
});

it('writes no flight where there is no plan', () =>
  expect(overfly(['commit', '-', '--days', '0.01'], EXAMPLES.wildfire.scenario)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^Nothing to commit to/),
  }));
