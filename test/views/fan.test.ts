import { describe, expect, it } from 'vitest';
import { GroundPoint, placeToEarthFixed } from '../../src/astro/geodesy';
import { earthOf } from '../../src/manoeuvre/model';
import { FIRST_SCENARIO } from '../../src/scenario/examples';
import { fanOf, shiftOf, trialOf } from '../../src/views/fan';
import { trackAt } from '../../src/views/track';
import { circular, scenarioWith, solve } from '../support/scenarios';

const square = {
  type: 'Polygon',
  coordinates: [
    [
      [10, 40],
      [12, 40],
      [12, 42],
      [10, 42],
      [10, 40],
    ],
  ],
};

const CASES = [
  ['a point', scenarioWith()],
  ['a thruster that fires only in sunlight', FIRST_SCENARIO],
  [
    'a month and 100 m/s',
    scenarioWith({ orbit: circular(800, 98), search: { days: 30, maxDeltaVMps: 100 } }),
  ],
  ['a final orbit', scenarioWith({ search: { finalMeanRadiusKm: 6940 } })],
  ['a region', scenarioWith({ targets: [{ name: 'Square', shape: square }] })],
];

describe.each(CASES)('the fan of tracks for %s', (_, scenario) => {
  const { problem, opportunities: all } = solve(scenario);
  const opportunities = all.filter((_, k) => k % Math.ceil(all.length / 12) === 0);

  it('spans each opportunity, within the limit on ΔV', () => {
    expect(opportunities.length).toBeGreaterThan(2);
    for (const opportunity of opportunities) {
      const { range, passes } = fanOf(problem, opportunity.cheapest, opportunity);
      expect(range[0]).toBeLessThanOrEqual(opportunity.lowestSignedDeltaV);
      expect(range[1]).toBeGreaterThanOrEqual(opportunity.highestSignedDeltaV);
      expect(Math.max(-range[0], range[1])).toBeLessThanOrEqual(problem.search.maxDeltaV);
      expect(passes.length).toBeGreaterThan(2);
    }
  });

  it("comes from the cheapest plan to the search's own recommended one", () => {
    for (const { cheapest, recommended } of opportunities) {
      const { plan } = trialOf(problem, cheapest, recommended.signedDeltaV);
      expect(plan.time).toBeCloseTo(recommended.time, 1);
      expect(Math.abs(plan.miss - recommended.miss)).toBeLessThan(10);
      expect(plan.successProbability).toBeCloseTo(recommended.successProbability, 3);
    }
  });

  it("is a flyover inside an opportunity's range of ΔV, and not at the fan's ends outside it", () => {
    for (const opportunity of opportunities) {
      const { cheapest, lowestSignedDeltaV: low, highestSignedDeltaV: high } = opportunity;
      expect(trialOf(problem, cheapest, (low + high) / 2).fault).toBeUndefined();
      for (const end of fanOf(problem, cheapest, opportunity).range)
        if (end < low - 0.01 || end > high + 0.01)
          expect(trialOf(problem, cheapest, end).fault).toBeDefined();
    }
  });
});

describe('a fan', () => {
  const { problem, opportunities } = solve(scenarioWith());
  const opportunity = opportunities.find(
    ({ cheapest, closest }) => cheapest.signedDeltaV > 1 && closest.miss < 10,
  );

  it('runs from no thrust to beyond overhead, on tracks that miss by what it says', () => {
    const { range, passes } = fanOf(problem, opportunity.cheapest, opportunity);
    expect(range[0]).toBe(0);
    expect(passes[0].miss).toBeCloseTo(shiftOf(problem, opportunity.closest).natural.miss, -1);
    expect(passes.at(-1).signedDeltaV).toBeGreaterThan(opportunity.closest.signedDeltaV);
    const target = placeToEarthFixed(earthOf(problem.model), problem.targets[0]);
    for (const { track, time, miss } of passes)
      expect(Math.abs(trackAt(track, time, new GroundPoint()).distanceTo(target) - miss)).toBeLessThan(100);
  });

  it('tells a pass outside the swath from one that a filter refuses, and has nothing past the limit', () => {
    const { closest } = opportunity;
    const pass = closest.pass === 'ascending' ? 'descending' : 'ascending';
    const filtered = { ...problem, search: { ...problem.search, filters: { pass } } };
    expect(trialOf(problem, closest, 0).fault).toBe('swath');
    expect(trialOf(filtered, closest, closest.signedDeltaV).fault).toBe('limits');
    expect(trialOf(problem, closest, 31)).toBeUndefined();
  });
});
