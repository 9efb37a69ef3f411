import { describe, expect, it } from 'vitest';
import { Archive, LONGEST_WHOLE, MOST_LISTED } from '../../src/api/transport/archive';
import { solveBatch, solvePacked } from '../../src/api/transport/solve-batch';
import { bestFor, totalDeltaV, unbeaten } from '../../src/planning/flyover/choices';
import { mergeResults } from '../../src/planning/flyover/result';
import { GOALS } from '../../src/scenario/goals';
import { circular, problemOf, scenarioWith } from '../support/scenarios';

/** A batch for each satellite, taken in backwards. */
function archived(count, days) {
  const scenario = scenarioWith({ search: { days, maxDeltaVMps: 60 }, model: 'classic' });
  const problem = problemOf({
    ...scenario,
    satellites: Array.from({ length: count }, (_, k) => ({
      ...scenario.satellites[0],
      orbit: circular(600 + 7 * k, 60 + k, 31 * k, 17 * k),
    })),
    targets: [...scenario.targets, { name: 'North', latitudeDeg: 55, longitudeDeg: 10 }],
  });
  const batches = problem.satellites.map((each, satellite) => ({
    problem: { ...problem, satellites: [each] },
    satellite,
    target: 0,
  }));
  const archive = batches.reduceRight((held, batch) => held.with(batch, solvePacked(batch)), new Archive());
  return { archive, whole: mergeResults(batches.map(solveBatch)) };
}

const keyOf = ({ satellite, target, time, signedDeltaV }) => `${satellite} ${target} ${time} ${signedDeltaV}`;
const keysOf = (opportunities) => opportunities.map(({ cheapest }) => keyOf(cheapest));

describe('an archive of a result', () => {
  it('keeps a small one whole', () => {
    const { archive, whole } = archived(3, 10);
    expect(archive.abridged).toBe(false);
    expect(archive.excerpt).toEqual(whole);
  });

  const { archive, whole } = archived(12, 40);
  const { excerpt } = archive;

  it('keeps the soonest of a large one, and counts the rest', () => {
    expect(archive.counts.opportunities).toBe(whole.opportunities.length);
    expect(archive.counts.opportunities).toBeGreaterThan(LONGEST_WHOLE);
    expect(excerpt.opportunities.length).toBeLessThan(3 * MOST_LISTED);
    expect(keysOf(excerpt.opportunities.slice(0, MOST_LISTED))).toEqual(
      keysOf(whole.opportunities.slice(0, MOST_LISTED)),
    );
  });

  it('gives the same best plans and trade-offs as the whole', () => {
    for (const goal of GOALS)
      expect(bestFor(goal, excerpt.opportunities)).toEqual(bestFor(goal, whole.opportunities));
    const [ours, all] = [excerpt, whole].map(({ opportunities }) =>
      unbeaten(
        opportunities.map(({ recommended }) => recommended),
        ({ time }) => time,
        totalDeltaV,
      ),
    );
    expect(ours).toEqual(all);
  });

  it('loses nothing', () => {
    expect(keysOf(mergeResults([...archive.parts()]).opportunities)).toEqual(keysOf(whole.opportunities));
    const own = whole.opportunities.filter(
      ({ cheapest }) => cheapest.satellite === 7 && cheapest.target === 1,
    );
    expect(own.length).toBeGreaterThan(100);
    expect(keysOf(archive.pair(7, 1).opportunities)).toEqual(keysOf(own));
    expect(archive.pair(99, 0).opportunities).toEqual([]);
  });
});
