import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../src/common/task';
import { solveFlyover } from '../../../src/planning/flyover/solve';
import { soonestFlyovers } from '../../../src/planning/flyover/soonest';
import { USUAL_SPACECRAFT } from '../../../src/scenario/presets';
import { cases, RUNS } from '../../support/cases';
import { problemOf } from '../../support/scenarios';

const island = ({ latitudeDeg, longitudeDeg }) => {
  const [x, y] = [(longitudeDeg % 170) + 3, 0.7 * latitudeDeg];
  return {
    name: 'Island',
    shape: {
      type: 'Polygon',
      coordinates: [
        [
          [x, y],
          [x + 4, y],
          [x, y + 5],
          [x, y],
        ],
      ],
    },
  };
};

it('gives the soonest opportunities exactly as the whole search does', () => {
  let cut = 0;
  const fleets = fc.array(cases, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(fleets, fc.integer({ min: 1, max: 12 }), fc.boolean(), (fleet, count, real) => {
      const [{ search, targets, ...first }] = fleet;
      const problem = problemOf({
        ...first,
        satellites: fleet.map(({ satellites: [each] }) =>
          real ? { ...each, spacecraft: USUAL_SPACECRAFT } : each,
        ),
        targets: [targets[0], island(targets[0])],
        search: { ...search, days: Math.min(3, search.days), swathKm: Math.min(500, search.swathKm) },
      });
      const [whole, soonest] = [solveFlyover(problem), finish(soonestFlyovers(problem, count))];
      const last = whole.opportunities[count - 1]?.cheapest.time ?? Infinity;
      const isFirst = (pass) => pass === whole.passes.find(({ target }) => target === pass.target);
      expect(soonest).toEqual({
        ...whole,
        opportunities: whole.opportunities.slice(0, count),
        passes: whole.passes.filter((pass) => pass.time <= last || isFirst(pass)),
        solutions: whole.solutions.filter(({ time }) => time <= last),
      });
      if (whole.opportunities.length > count) cut++;
    }),
    { numRuns: RUNS / 4, seed: 20, endOnFailure: true },
  );
  expect(cut).toBeGreaterThan(RUNS / 8);
});
