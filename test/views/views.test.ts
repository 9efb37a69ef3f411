import { describe, expect, it } from 'vitest';
import { unpackResult } from '../../src/api/transport/packing';
import { solvePacked } from '../../src/api/transport/solve-batch';
import { GroundPoint } from '../../src/astro/geodesy';
import { durationText } from '../../src/common/words';
import { headline } from '../../src/formats/write/headline';
import { bestFor, unbeaten } from '../../src/planning/flyover/choices';
import { explainEmpty } from '../../src/planning/flyover/explain';
import { EXAMPLES } from '../../src/scenario/examples';
import { accessOf } from '../../src/search/access-to';
import { computeSurface } from '../../src/views/surface';
import { populationOf } from '../../src/views/population';
import { trackAt } from '../../src/views/track';
import { planTrajectories } from '../../src/views/trajectories';
import { circular, LOS_ANGELES, problemOf, scenarioWith, solve } from '../support/scenarios';

const DAY = 86400;

describe('the solution map', () => {
  const access = accessOf(problemOf(scenarioWith()), 0, 0);

  it.each([
    [DAY, DAY / 2],
    [DAY / 4, 3 * DAY],
  ])('holds the least distance in each column: %d s from %d s', (span, from) => {
    const { columns, rows, miss, ceiling, flyable } = computeSurface(access, {
      from,
      to: from + span,
      lowestSignedDeltaV: -30,
      highestSignedDeltaV: 30,
    });
    const ground = new GroundPoint();
    for (const row of [10, 50, 73]) {
      const course = access.model.course(-30 + (60 * row) / (rows - 1));
      expect(flyable[2 * row]).toBeCloseTo(course.earliestArrival, 3);
      const least = new Array(columns).fill(NaN);
      for (let time = Math.max(from, course.earliestArrival); time < from + span; time += 1) {
        course.groundAt(time, time, ground);
        const column = Math.floor(((time - from) * columns) / span);
        least[column] = Math.min(least[column] || ceiling, ground.distanceTo(access.windows.target));
      }
      least.forEach((expected, column) => {
        const cell = miss[row * columns + column];
        if (Number.isNaN(expected)) return expect(cell).toBeNaN();
        expect(cell).toBeLessThan(expected + 1000);
        // The scan steps a second, or 7 km, at a time.
        expect(cell).toBeGreaterThan(expected - 7500);
      });
    }
  });

  it('marks what cannot be flown: too little ΔV for the final orbit, or too low', () => {
    const limited = accessOf(
      problemOf(scenarioWith({ search: { finalMeanRadiusKm: 6940, minAltitudeKm: 540 } })),
      0,
      0,
    );
    const { flyable } = computeSurface(limited, {
      from: 0,
      to: 7 * DAY,
      lowestSignedDeltaV: -30,
      highestSignedDeltaV: 30,
    });
    expect([0, 30, 50, 55, 100].map((row) => flyable[2 * row] < Infinity)).toEqual([
      false,
      true,
      false,
      false,
      true,
    ]);
  });
});

describe("a plan's trajectories", () => {
  it.each([
    ['across the date line', 53, [-17, 180]],
    ['over the pole', 90, [89.9, 0]],
  ])('follows the model %s', (_, inclination, target) => {
    const { problem, opportunities } = solve(scenarioWith({ orbit: circular(550, inclination), target }));
    const plan = opportunities.at(-1).closest;
    const access = accessOf(problem, 0, 0);
    const trajectories = planTrajectories(problem, plan);
    const exact = new GroundPoint();
    for (let time = 17; time < plan.time - problem.start; time += 1013) {
      access.model.course(plan.signedDeltaV).groundAt(time, plan.time - problem.start, exact);
      expect(
        trackAt(trajectories.plan.track, problem.start + time).distanceTo([exact.x, exact.y, exact.z]),
      ).toBeLessThan(150);
    }
    expect(trajectories.plan.approaches.at(-1)).toBeCloseTo(plan.miss, -1);
  });
});

describe('the answer', () => {
  const { problem, ...result } = solve(LOS_ANGELES);

  it('comes in a sentence', () => {
    expect(headline(bestFor('soonest', result.opportunities), result.passes, problem)).toEqual([
      'Over Los Angeles in 1 d 16 h for 1.0 m/s.',
      'Without thrust: 12 d 11 h.',
    ]);
  });

  it('survives packing for a worker', () =>
    expect(unpackResult(solvePacked({ problem, satellite: 0, target: 0 }))).toEqual(result));

  it('marks only trade-offs that nothing beats', () => {
    expect(
      unbeaten(
        [
          [3, 1],
          [1, 5],
          [2, 5],
          [2, 2],
          [4, 1],
        ],
        ([time]) => time,
        ([, cost]) => cost,
      ),
    ).toEqual([
      [1, 5],
      [2, 2],
      [3, 1],
    ]);
  });

  it.each([
    [59.7, '1 min 0 s'],
    [3599.8, '1 h 0 min'],
    [86390, '1 d 0 h'],
    [171900, '2 d 0 h'],
    [4.25, '4.3 s'],
  ])('rounds %d s to %s', (seconds, text) => {
    expect(durationText(seconds)).toBe(text);
  });
});

describe('an empty result', () => {
  const why = (scenario) => {
    const { problem, opportunities } = solve(scenario);
    expect(opportunities).toEqual([]);
    return explainEmpty(problem);
  };
  const within = (search) => ({
    ...LOS_ANGELES,
    search: { days: 3, swathKm: 200, maxDeltaVMps: 120, ...search },
  });

  it.each([
    [
      scenarioWith({ orbit: circular(400, 51.64), target: [70, 0] }),
      'This orbit never passes north of 51.6°',
    ],
    [scenarioWith({ orbit: circular(400, 150), target: [-40, 0] }), 'never passes south of 30.0°'],
    [scenarioWith({ orbit: circular(20_000, 55) }), 'cannot be planned for. Its altitude is 20,000 km'],
    [
      within({ filters: { pass: 'ascending', minSunElevationDeg: 60 } }),
      'the filter on lowest Sun elevation',
    ],
    [within({ minAltitudeKm: 500 }), 'below your lowest altitude of 500 km'],
  ])('says why', (scenario, text) => expect(why(scenario).text).toContain(text));

  it.each([
    [{ maxDeltaVMps: 0.3 }, 'The first flyover needs 0.7 m/s; your limit is 0.3 m/s.'],
    [{ days: 1 }, 'The first flyover is 1 d 16 h away; you allow 1 d 0 h.'],
  ])('offers a remedy that works for %j', (search, text) => {
    const explanation = why(within(search));
    expect(explanation.text).toBe(text);
    expect(solve(within({ ...search, ...explanation.remedy })).opportunities.length).toBeGreaterThan(0);
  });

  it.each([
    [{ maxAltitudeKm: 788 }, {}, 'climb above your highest altitude of 788 km'],
    [{ quietS: 3 * DAY }, {}, 'But for the quiet time, there would be a flyover in 4 d 19 h. As it is,'],
    [{}, { dutyCycle: 0.05 }, 'But for the duty cycle,'],
    [{}, { maxBurnS: 60, minGapS: 6000 }, 'But for the shortest rest between firings,'],
    [
      {},
      { dutyCycle: 0.05, maxBurnS: 60, minGapS: 6000 },
      "the thruster's limits and the quiet time together",
    ],
  ])('blames a real limit, with a remedy that works: %j %j', (search, limits, text) => {
    const { scenario } = EXAMPLES.wildfire;
    const [satellite] = scenario.satellites;
    const limited = (more?: object) => ({
      ...scenario,
      satellites: [{ ...satellite, spacecraft: { ...satellite.spacecraft, ...limits } }],
      search: { ...scenario.search, days: 5, ...search, ...more },
    });
    const explanation = why(limited());
    expect(explanation.text).toContain(text);
    expect(solve(limited(explanation.remedy)).opportunities.length).toBeGreaterThan(0);
  });
});

it('counts the objects that live in each band of height, and those that only cross it', () => {
  const shells = [
    [503, 1],
    [509, 0],
    [531, 14],
    [700, 50],
  ].map(([altitude, swing]) => ({ radius: 6e6 + 1e3 * altitude, swing: 1e3 * swing }));
  expect(
    populationOf(shells, 6e6, 501e3, 538e3).map(({ low, living, crossing }) => [low / 1e3, living, crossing]),
  ).toEqual([
    [530, 1, 0],
    [520, 0, 1],
    [510, 0, 1],
    [500, 2, 0],
  ]);
});
