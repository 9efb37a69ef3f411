import { describe, expect, it } from 'vitest';
import { parseUtc } from '../../../src/astro/time';
import { finish } from '../../../src/common/task';
import { DAY, DEGREE, KM } from '../../../src/common/units';
import { bySatellite, noRouteText, tourWarnings } from '../../../src/formats/write/tour';
import { solveTour } from '../../../src/planning/tour/tour';
import { checkRoute } from '../../../src/planning/verification/check';
import { bySearch, everyRoute, seededTour } from '../../support/exhaustive';
import { IDEAL_STORM } from '../../support/ideal';
import { problemOf, solve } from '../../support/scenarios';

// Finishes within 15 minutes count as equal. Optimising the aims stops short of a corner by under a millimetre a second.
const leastBy = (routes, time) =>
  Math.min(...routes.filter((route) => route.time <= time + 900).map(({ deltaV }) => deltaV));
function expectToMatch(routes, rivals) {
  expect(rivals.length).toBeGreaterThan(0);
  expect(rivals.filter(({ time, deltaV }) => leastBy(routes, time) > deltaV + 1e-3).slice(0, 3)).toEqual([]);
}

describe('against an exhaustive search on a 0.5 m/s grid', () => {
  // From 31 on, each needs one of: fine early aims, the swath's edge, slack in the limit, a rival pass, a bracketed least.
  it.each([1, 2, 3, 4, 5, 6, 8, 10, 20, 31, 59, 66, 98, 185, 291, 377])(
    'has a route as good as any of its: seed %i',
    (seed) => {
      const search = seed % 10 === 0 ? { stayOnNewOrbit: true, maxDeltaVMps: 6 } : {};
      const problem = problemOf(
        seededTour(seed, seed % 4 ? 3 : 2, { model: seed % 3 ? 'classic' : 'precise', search }),
      );
      const { routes, cutShort } = finish(solveTour(problem, false));
      const rivals = everyRoute(problem, bySearch);
      expect(cutShort).toBe(false);
      expectToMatch(routes, rivals);
      routes.forEach(({ deltaV, time, legs }, k) => {
        expect(legs.map(({ target }) => target)).toEqual([...problem.targets.keys()]);
        expect(deltaV).toBeLessThanOrEqual(problem.search.maxDeltaV + 1e-9);
        expect(time).toBeLessThanOrEqual(problem.start + problem.search.duration);
        for (const { plan } of legs)
          expect(plan.miss).toBeLessThanOrEqual(problem.search.sensor.halfSwath + 1e-3);
        if (k > 0) expect([time > routes[k - 1].time, deltaV < routes[k - 1].deltaV]).toEqual([true, true]);
      });
    },
    60_000,
  );

  it('in the best order, is as good as any order', () => {
    const problem = problemOf(seededTour(2, 3, { model: 'classic', search: { days: 5, maxDeltaVMps: 8 } }));
    const rivals = ['012', '021', '102', '120', '201', '210'].flatMap((order) =>
      everyRoute(
        problem,
        bySearch,
        [...order].map((k) => problem.targets[k]),
      ),
    );
    expectToMatch(finish(solveTour(problem, true)).routes, rivals);
  });

  it('with two satellites, is as good as any sharing', () => {
    const scenario = seededTour(9, 2, { model: 'classic', search: { days: 5, maxDeltaVMps: 8 } });
    const problem = problemOf({
      ...scenario,
      satellites: [9, 11].map((seed) => seededTour(seed, 1).satellites[0]),
    });
    const { satellites, targets } = problem;
    const rivals = satellites.flatMap((satellite, k) => [
      ...everyRoute(problem, bySearch, targets, satellite),
      ...everyRoute(problem, bySearch, [targets[0]], satellite).flatMap((first) =>
        everyRoute(problem, bySearch, [targets[1]], satellites[1 - k])
          .filter(({ time }) => time > first.time)
          .map(({ time, deltaV }) => ({ time, deltaV: deltaV + first.deltaV })),
      ),
    ]);
    const { routes } = finish(solveTour(problem, false));
    expectToMatch(routes, rivals);
    expect(routes.some((route) => bySatellite(route).length === 2)).toBe(true);
  });
});

describe('a 14-day precise route over three targets', () => {
  const problem = problemOf(seededTour(3, 3, { search: { days: 14, swathKm: 100, maxDeltaVMps: 40 } }));
  const { routes, greedy } = finish(solveTour(problem, false));

  it('has every leg within 3.5 km of one numerical flight', () => {
    for (const { legs } of [routes[0], routes.at(-1)]) {
      finish(checkRoute(legs, 'full')).forEach(({ signedMiss, time }, k) => {
        expect(Math.abs(Math.abs(signedMiss) - legs[k].plan.miss)).toBeLessThan(3.5 * KM);
        expect(Math.abs(time - legs[k].plan.time)).toBeLessThan(30);
      });
    }
  }, 60_000);

  it('starts each leg when, and as light as, the last one ended', () => {
    const { legs } = routes[0];
    expect(legs.map((leg) => leg.problem.start)).toEqual([
      problem.start,
      legs[0].plan.time,
      legs[1].plan.time,
    ]);
    const pushes = legs.flatMap(({ plan }) => plan.burns.map(({ acceleration }) => Math.abs(acceleration)));
    expect(pushes.length).toBeGreaterThan(2);
    pushes.slice(1).forEach((push, k) => expect(push).toBeGreaterThan(pushes[k]));
  });

  it('beats the greedy route', () => {
    expect(leastBy(routes, greedy.time)).toBeLessThan(greedy.deltaV - 10);
  });
});

describe('targets with limits of their own', () => {
  const scenario = IDEAL_STORM;
  const problem = problemOf(scenario);
  const { routes } = finish(solveTour(problem, false));

  it('are met in their windows', () => {
    expect(routes.length).toBeGreaterThan(1);
    for (const { target, plan } of routes.flatMap(({ legs }) => legs)) {
      const { earliest = '1970-01-01', latest = '2100-01-01' } = scenario.targets[target].filters ?? {};
      expect(plan.time).toBeGreaterThanOrEqual(parseUtc(earliest));
      expect(plan.time).toBeLessThanOrEqual(parseUtc(latest));
    }
  });

  it('a station has the satellite above its mask for the whole downlink', () => {
    for (const { plan, dataDown } of routes.map(({ legs }) => legs[3])) {
      // The horizon triangle on a sphere, for a satellite 510 to 540 km above polar ground.
      const [angle, radius] = [plan.miss / (6357 * KM), 6357];
      expect(Math.atan2(Math.cos(angle) - radius / (radius + 545), Math.sin(angle))).toBeGreaterThan(
        10 * DEGREE,
      );
      expect(plan.timeInView).toBeGreaterThanOrEqual(180 - 1e-3);
      expect(dataDown).toBeCloseTo(plan.time - plan.timeInView / 2 + 180, 3);
    }
  });

  it('each satellite that takes a picture goes on to the station', () => {
    const satellites = [4, 5].map((seed) => seededTour(seed, 1).satellites[0]);
    const { targets, ...rest } = seededTour(2, 2, { search: { days: 3 } });
    const station = { name: 'Station', latitudeDeg: 45, longitudeDeg: 0, station: { minElevationDeg: 5 } };
    const shared = finish(
      solveTour(problemOf({ ...rest, satellites, targets: [...targets, station] }), true),
    ).routes;
    expect(shared.length).toBeGreaterThan(0);
    for (const legs of shared.flatMap(bySatellite)) expect(legs.at(-1).target).toBe(2);
  });
});

describe('at its edges', () => {
  it('one target gives the planner’s own soonest plan', () => {
    const scenario = seededTour(5, 1);
    const { cheapest } = solve(scenario).opportunities[0];
    expect(finish(solveTour(problemOf(scenario), false)).routes[0].time).toBeCloseTo(cheapest.time, -3);
  });

  it('with no ΔV, takes natural passes only', () => {
    const { routes } = finish(
      solveTour(problemOf(seededTour(5, 2, { search: { maxDeltaVMps: 0, swathKm: 1500 } })), false),
    );
    expect(routes.map(({ deltaV }) => deltaV)).toEqual([0]);
  });

  it('names the target that cannot be reached', () => {
    const scenario = seededTour(5, 2);
    scenario.satellites[0].orbit.inclinationDeg = 55;
    const problem = problemOf({
      ...scenario,
      targets: [scenario.targets[0], { name: 'Pole', latitudeDeg: 90, longitudeDeg: 0 }],
    });
    expect(noRouteText(finish(solveTour(problem, false)), problem)).toContain('at Pole');
  });

  it.each([{ earliest: '2026-03-04', latest: '2026-03-03' }, { earliest: '2026-12-22' }])(
    'says that a window is shut: %o',
    (filters) => {
      const scenario = seededTour(5, 2);
      scenario.targets[1].filters = filters;
      const problem = problemOf(scenario);
      expect(noRouteText(finish(solveTour(problem, false)), problem)).toMatch(
        /for T1 leave no time .* to 2026-03-08/,
      );
    },
  );

  it('says when a limit cut the search short, and still gives routes', () => {
    const problem = problemOf(seededTour(3, 8, { model: 'classic', search: { days: 40, maxDeltaVMps: 40 } }));
    const tour = finish(solveTour(problem, false, { mostCost: 3e5 }));
    expect(tourWarnings(tour)[0]).toContain('cut the search short');
    expect(tour.routes[0].time).toBeLessThan(problem.start + 40 * DAY);
  });

  it('gives drafts that only get better, and the same end with or without them', () => {
    const problem = problemOf(seededTour(3, 5, { model: 'classic', search: { days: 14, maxDeltaVMps: 40 } }));
    const drafts = [];
    const { routes } = finish(solveTour(problem, false, { onDraft: (draft) => drafts.push(draft.routes) }));
    expect(drafts.length).toBeGreaterThan(1);
    [...drafts.slice(1), routes].forEach((later, k) => expectToMatch(later, drafts[k]));
    expect(finish(solveTour(problem, false)).routes).toEqual(routes);
  });

  it('carries on from the edge that a confidence sets, as from the swath’s own', () => {
    const scenario = seededTour(3, 3, {
      search: { swathKm: 200, maxDeltaVMps: 25, confidence: 0.95, quietS: 600 },
    });
    scenario.satellites[0].spacecraft.thrustErrorPercent = 3;
    // The last target is half a day after the second, and within reach only from its very edge. Any other way costs over 17 m/s.
    const { deltaV, legs } = finish(solveTour(problemOf(scenario), false)).routes.at(-1);
    expect(deltaV).toBeLessThan(15);
    expect(legs[1].plan.successProbability).toBeCloseTo(0.95, 2);
  });

  it('refuses too many targets', () => {
    expect(() => finish(solveTour(problemOf(seededTour(1, 7)), true))).toThrow(
      'at most 6 targets in the best order; this one has 7',
    );
  });
});
