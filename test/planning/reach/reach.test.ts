import { expect, it } from 'vitest';
import { finish } from '../../../src/common/task';
import { worldGrid } from '../../../src/planning/reach/canvas';
import { leftOutOfReach, reachMap, sharesOf, solveReach } from '../../../src/planning/reach/reach';
import { REACH_CASES, reachAgreement } from '../../accuracy/reach';
import { circular, problemOf, scenarioWith } from '../../support/scenarios';

const RADIANS = Math.PI / 180;
const reachOf = (change) => finish(solveReach(problemOf(scenarioWith(change))));

it('agrees with the flyover search in 98% of seeded cells, at high latitudes too', () => {
  // The first cells of `npm run accuracy`.
  const cells = Object.values(REACH_CASES).flatMap((change) => reachAgreement(change, 100));
  const agreeing = (some) => some.filter(({ agrees }) => agrees).length / some.length;
  expect(agreeing(cells)).toBeGreaterThanOrEqual(0.98);
  expect(agreeing(cells.filter(({ high }) => high))).toBeGreaterThanOrEqual(0.98);
  expect(cells.filter(({ reached }) => !reached).length).toBeGreaterThan(100);
});

it('gives a part of the Earth, across the date line, as the whole map has it', () => {
  const reach = reachOf({ search: { days: 3 } });
  const world = worldGrid(RADIANS);
  const whole = finish(reachMap(reach, world));
  const part = finish(
    reachMap(reach, { ...world, north: 40 * RADIANS, west: 170 * RADIANS, rows: 10, columns: 25 }),
  );
  part.soonest.forEach((time, cell) => {
    const same = whole.soonest[(50 + Math.floor(cell / 25)) * 360 + ((350 + (cell % 25)) % 360)];
    expect(time === same || Math.abs(time - same) < 0.1).toBe(true);
  });
  expect(part.soonest.some(Number.isFinite)).toBe(true);
});

it('gives for a smaller budget what a search with that budget would', () => {
  const grid = worldGrid(RADIANS);
  const shares = (times) => sharesOf(grid, times, 4 * 86400, 4);
  const wide = finish(reachMap(reachOf({ search: { days: 4, maxDeltaVMps: 40 } }), grid, [10]));
  const narrow = finish(reachMap(reachOf({ search: { days: 4, maxDeltaVMps: 10 } }), grid));
  expect(shares(wide.withinBudgets[0].soonest)).toEqual(
    shares(narrow.soonest).map((share) => expect.closeTo(share, 2)),
  );
  expect(shares(wide.soonest)[4]).toBeGreaterThan(shares(narrow.soonest)[4]);
});

it('covers, in the first revolutions, the area of a plain strip', () => {
  const grid = worldGrid(0.25 * RADIANS);
  const { natural } = finish(
    reachMap(reachOf({ orbit: circular(600, 90), search: { days: 0.05, maxDeltaVMps: 0 } }), grid),
  );
  // 4,320 s at 6.91 km/s, 100 km wide, of the Earth's 510 million km².
  expect(sharesOf(grid, natural, 4320, 1)[1] / ((4320 * 6.91 * 100) / 510.07e6)).toBeCloseTo(1, 1);
});

it('refuses a map past the limits, and says what it skips and leaves out', () => {
  const satellites = [circular(550, 53), circular(30000, 0)].map((orbit, k) => ({ name: `${k}`, orbit }));
  const reach = reachOf({ satellites, search: { days: 1, filters: { minPassesWeekAfter: 2 } } });
  expect(reach.skipped).toMatchObject([{ satellite: 1 }]);
  expect(leftOutOfReach(reach.problem)).toEqual([expect.stringContaining('week after')]);
  expect(() => finish(reachMap(reach, worldGrid(0.01 * RADIANS)))).toThrow('Use larger cells');
});

it('gives the least ΔV by a time as a search that ends then would', () => {
  const grid = worldGrid(2 * RADIANS);
  const early = finish(reachMap(reachOf({ search: { days: 6 } }), grid, [], 3 * 86400));
  const short = finish(reachMap(reachOf({ search: { days: 3 } }), grid));
  const alike = early.leastDeltaV.filter(
    (deltaV, cell) => deltaV === short.leastDeltaV[cell] || Math.abs(deltaV - short.leastDeltaV[cell]) < 0.5,
  );
  expect(alike.length / early.leastDeltaV.length).toBeGreaterThan(0.99);
  expect(early.leastDeltaV.filter((deltaV) => deltaV > 1 && deltaV < Infinity).length).toBeGreaterThan(1000);
});
