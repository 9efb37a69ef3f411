import { describe, expect, it } from 'vitest';
import { GroundPoint } from '../../src/astro/geodesy';
import { FIRST_SCENARIO } from '../../src/scenario/examples';
import { accessOf } from '../../src/search/access-to';
import { computeChances } from '../../src/views/chances';
import { wholeView } from '../../src/views/surface-view';
import { circular, problemOf, scenarioWith, solve } from '../support/scenarios';

const DAY = 86400;

/** Every closest approach of a course, by stepping through time. */
function scan(course, target, from, to) {
  const ground = new GroundPoint();
  const distanceAt = (time) => (course.groundAt(time, time, ground), ground.distanceTo(target));
  const found = [];
  for (let time = from + 240; time < to - 240; time += 240) {
    if (distanceAt(time) > Math.min(distanceAt(time - 240), distanceAt(time + 240))) continue;
    let best = time;
    for (let step = 120; step > 0.05; step /= 2)
      best = [best - step, best, best + step].reduce((a, b) => (distanceAt(b) < distanceAt(a) ? b : a));
    found.push({ time: best, miss: distanceAt(best) });
  }
  return found;
}

const CASES = [
  ['a middling latitude', scenarioWith()],
  ["the orbit's highest latitude", scenarioWith({ target: [52.5, 10] })],
  [
    'near the pole',
    scenarioWith({ orbit: circular(600, 97.8), target: [79, 15], search: { days: 6, swathKm: 200 } }),
  ],
  ['a thruster that fires only in sunlight', FIRST_SCENARIO],
];

describe('the solution map from afar', () => {
  it.each(CASES)("holds each chance's nearest pass, as a scan finds it: %s", (_, scenario) => {
    const problem = problemOf(scenario);
    const access = accessOf(problem, 0, 0);
    const { view, columns, rows, miss, ceiling } = computeChances(access, wholeView(problem));
    const width = (view.to - view.from) / columns;
    let compared = 0;
    for (const row of [12, 41, 50, 73]) {
      const course = access.model.course(view.highestSignedDeltaV * ((2 * row) / (rows - 1) - 1));
      const passes = scan(course, access.windows.target, course.earliestArrival, access.latest);
      for (let column = 0; column < columns; column++) {
        const from = view.from + column * width;
        if (from < course.earliestArrival + 480 || from + width > access.latest - 480) continue;
        const own = passes.filter(({ time }) => time >= from && time < from + width);
        const least = Math.min(ceiling, ...own.map((pass) => pass.miss));
        expect(Math.abs(miss[row * columns + column] - least)).toBeLessThan(10_000);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(12);
  });

  it.each(CASES)('gives two columns a day, and is near where there is an opportunity: %s', (_, scenario) => {
    const { problem, opportunities } = solve(scenario);
    const { view, columns, rows, miss } = computeChances(accessOf(problem, 0, 0), wholeView(problem));
    const width = (view.to - view.from) / columns;
    expect(width / DAY).toBeCloseTo(0.5, 1);
    expect(opportunities.length).toBeGreaterThan(3);
    for (const { closest } of opportunities) {
      const column = Math.floor((closest.time - problem.start - view.from) / width);
      const row = ((rows - 1) * (1 + closest.signedDeltaV / view.highestSignedDeltaV)) / 2;
      const cells = [Math.floor(row), Math.ceil(row)].map((each) => miss[each * columns + column]);
      expect(Math.min(...cells.filter((cell) => cell >= 0))).toBeLessThan(closest.miss + 60_000);
    }
  });

  it('leaves empty the chances that come before the burns could be done', () => {
    const problem = problemOf(scenarioWith());
    const { columns, miss } = computeChances(accessOf(problem, 0, 0), wholeView(problem));
    expect(miss[1]).toBeNaN();
    expect(miss[50 * columns + 1]).toBeGreaterThan(0);
  });

  it('shares columns out over a long search, and is all far for a place that the orbit never nears', () => {
    const problem = problemOf(
      scenarioWith({ orbit: circular(800, 20), target: [70, 0], search: { days: 300 } }),
    );
    const { view, columns, miss, ceiling } = computeChances(accessOf(problem, 0, 0), wholeView(problem));
    expect(columns).toBeLessThanOrEqual(450);
    expect(view.to).toBeGreaterThanOrEqual(300 * DAY);
    expect(new Set(miss)).toEqual(new Set([NaN, Math.fround(ceiling)]));
  });
});
