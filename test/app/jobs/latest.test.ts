import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Latest } from '../../../src/app/jobs/latest';
import { mergeResults } from '../../../src/planning/flyover/result';
import { solveBatch } from '../../../src/api/transport/solve-batch';
import { splitProblem } from '../../../src/api/transport/batches';
import { circular, scenarioWith, solve } from '../../support/scenarios';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function recorder() {
  const [latest, log] = [new Latest(), []];
  const request = (name, duration) =>
    latest.request(
      (signal) =>
        new Promise((resolve) => {
          const timer = setTimeout(() => resolve(log.push(`${name} done`)), duration);
          signal.addEventListener('abort', () => resolve(clearTimeout(timer), log.push(`${name} dropped`)));
        }),
    );
  return { request, log };
}

it('lets a quick task finish, skips those it overtook, and runs the newest', async () => {
  const { request, log } = recorder();
  for (const name of 'abc') request(name, 50);
  await vi.runAllTimersAsync();
  expect(log).toEqual(['a done', 'c done']);
});

it.each([0, 1000])('drops a slow task that is superseded after %d ms', async (delay) => {
  const { request, log } = recorder();
  request('slow', 60_000);
  await vi.advanceTimersByTimeAsync(delay);
  request('new', 50);
  await vi.advanceTimersByTimeAsync(500);
  expect(log).toEqual(['slow dropped', 'new done']);
});

it.each([
  [300, 2],
  [3, 700],
])('shares of %d satellites and %d targets add up to the whole answer', (satellites, targets) => {
  const { problem, ...whole } = solve({
    ...scenarioWith({ model: 'classic' }),
    satellites: Array.from({ length: satellites }, (_, k) => ({
      name: `S${k}`,
      orbit: circular(k === 1 ? 5000 : 500 + k, 60, k),
    })),
    targets: Array.from({ length: targets }, (_, k) => ({
      name: `T${k}`,
      latitudeDeg: k % 50,
      longitudeDeg: k % 360,
    })),
  });
  const shares = splitProblem(problem);
  expect(shares.length).toBeGreaterThan(1);
  expect(mergeResults(shares.map(solveBatch))).toEqual(whole);
});
