import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WGS84 } from '../../src/astro/earth';
import { firingsOf, firingTime } from '../../src/manoeuvre/firing-train';
import { MOST_ECCENTRICITY } from '../../src/manoeuvre/firings/thruster';
import { accessOf } from '../../src/search/access-to';
import { cases, RUNS } from '../support/cases';
import { brokenLimits, THRUSTERS } from '../support/limits';
import { scan } from '../support/scan';
import { circular, problemOf, scenarioWith, solve } from '../support/scenarios';

const limited = fc
  .tuple(
    cases,
    fc.constantFrom(...Object.values(THRUSTERS)),
    fc.constantFrom({}, {}, { quietS: 700 }, { returnAfter: true, quietS: 300 }),
  )
  .map(([scenario, thruster, timeline]) => {
    const [satellite] = scenario.satellites;
    const { stayOnNewOrbit, finalMeanRadiusKm } = scenario.search;
    return {
      ...scenario,
      satellites: [{ ...satellite, spacecraft: { ...satellite.spacecraft, ...thruster } }],
      search: {
        ...scenario.search,
        ...timeline,
        ...((stayOnNewOrbit ?? finalMeanRadiusKm) && { returnAfter: false }),
      },
    };
  });

/** In metres. Firings that keep their place on the orbit are retimed as a slot comes or goes, which moves the track this much. */
const RETIMING = 25;

describe('with a real thruster, the search', () => {
  it('misses and invents no solution of a plain scan', () => {
    let compared = 0;
    fc.assert(
      fc.property(limited, (scenario) => {
        const { problem, solutions } = solve(scenario);
        const { search, start, targets } = problem;
        const access = accessOf(problem, 0, 0);
        const reach = search.sensor.halfSwath;
        for (const deltaV of [-5, -3, -1, 1, 2, 4].map((multiple) => multiple * search.deltaVStep)) {
          if (Math.abs(deltaV) < access.model.minDeltaV) continue;
          const course = access.model.course(deltaV);
          const flyable = ({ time }) =>
            course.spareTime(time) >= 0 &&
            course.lowestAltitude(time) >= search.minAltitude &&
            course.eccentricity(time) <= MOST_ECCENTRICITY;
          const expected = scan(course, targets[0], reach + RETIMING, access.latest).filter(flyable);
          const actual = solutions.filter((plan) => Math.abs(plan.signedDeltaV - deltaV) < 1e-6);
          const alike = (plan, { time, miss }) =>
            Math.abs(plan.time - start - time) < 0.5 + miss * 2e-6 &&
            Math.abs(plan.miss - miss) < RETIMING + miss * 2e-5;
          expect(actual.filter((plan) => !expected.some((each) => alike(plan, each)))).toEqual([]);
          expect(
            expected.filter(
              (each) => each.miss < reach - RETIMING && !actual.some((plan) => alike(plan, each)),
            ),
          ).toEqual([]);
          compared += expected.length;
        }
      }),
      { numRuns: RUNS / 2, seed: 13, endOnFailure: true },
    );
    expect(compared).toBeGreaterThan(2 * RUNS);
  });

  it('puts every grid solution in an opportunity, and breaks no limit on time', () => {
    let compared = 0;
    fc.assert(
      fc.property(limited, (scenario) => {
        const search = { ...scenario.search, deltaVStepMps: scenario.search.maxDeltaVMps / 20.5 };
        const { problem, solutions, opportunities } = solve({ ...scenario, search });
        for (const plan of solutions.filter(({ miss }) => search.swathKm * 500 - miss > RETIMING)) {
          const homes = opportunities.filter(
            (o) =>
              plan.time > o.earliest - 2 &&
              plan.time < o.latest + 2 &&
              plan.signedDeltaV > o.lowestSignedDeltaV - 1e-4 &&
              plan.signedDeltaV < o.highestSignedDeltaV + 1e-4,
          );
          expect(
            homes.some((o) => o.closest.miss < plan.miss + RETIMING),
            JSON.stringify({ ...plan, burns: undefined, homes: homes.length }),
          ).toBe(true);
          compared++;
        }
        const { model } = accessOf(problem, 0, 0);
        for (const { closest } of opportunities.filter(
          (_, k) => k % Math.ceil(opportunities.length / 6) === 0,
        )) {
          const firings = firingsOf(closest.burns);
          const course = model.course(closest.signedDeltaV);
          const radii = [problem.start, ...closest.burns.flatMap(({ start, end }) => [start, end])].map(
            (time) => course.meanRadiusAt(time - problem.start, closest.time - problem.start),
          );
          const periods = [Math.max(...radii), Math.min(...radii)].map(
            (radius) => 2 * Math.PI * Math.sqrt(radius ** 3 / WGS84.mu),
          );
          expect(
            brokenLimits(firings, [closest.time], scenario.satellites[0].spacecraft, search, periods),
          ).toEqual([]);
          expect(firings.every(({ start }) => start >= problem.start - 1e-6)).toBe(true);
          const flown = firings.reduce(
            (total, { start, end, acceleration }) => total + Math.abs(acceleration) * (end - start),
            0,
          );
          // The classic models count ΔV as the change of circular speed, which J₂ makes a little different.
          const classic = scenario.model === 'precise' ? 0 : 0.002 * flown;
          expect(Math.abs(flown - Math.abs(closest.signedDeltaV))).toBeLessThan(5e-4 + classic);
        }
      }),
      { numRuns: RUNS, seed: 40, endOnFailure: true },
    );
    expect(compared).toBeGreaterThan(10 * RUNS);
  });
});

const first = (change) =>
  solve(scenarioWith(change)).opportunities.find(({ cheapest }) => cheapest.burns.length > 0).cheapest;

it('fires without a break on an orbit that the shadow never reaches', () => {
  // Dawn to dusk: on 1 March the Sun is within 2° of this orbit's normal.
  const orbit = circular(800, 98.6, 252);
  expect(first({ orbit, spacecraft: { sunlitOnly: true } }).burns.map(({ schedule }) => schedule)).toEqual([
    undefined,
    undefined,
  ]);
});

it.each([
  [{ dutyCycle: 0.4 }, 0.4],
  [{ maxBurnS: 2400, minGapS: 3480 }, 40 / 98],
  [{ maxBurnS: 600, minGapS: 200 }, 0.75],
  [{ sunlitOnly: true }, 0.62],
])('uses nearly all that %j allows', (spacecraft, share) => {
  const [burn] = solve(scenarioWith({ spacecraft, search: { days: 14, swathKm: 2000, deltaVStepMps: 25 } }))
    .solutions[0].burns;
  expect(firingTime(burn) / (burn.end - burn.start)).toBeGreaterThan(0.93 * share);
});

it('keeps under a ceiling, with the eccentricity that firings leave', () => {
  const spacecraft = { thrustN: 0.002, sunlitOnly: true, dutyCycle: 0.2 };
  const highest = (search) =>
    Math.max(
      ...solve(scenarioWith({ spacecraft, search })).opportunities.map(
        ({ closest }) => closest.highestAltitude,
      ),
    );
  expect(highest({})).toBeGreaterThan(580e3);
  expect(highest({ maxAltitudeKm: 570 })).toBeLessThanOrEqual(570e3 + 1);
  expect(highest({ maxAltitudeKm: 570 })).toBeGreaterThan(560e3);
});

it('returns afterwards for less: the same pass over Los Angeles takes 21 m/s in place of 30', () => {
  const orbit = { ...circular(786, 98.57, 77.9, 35), epoch: '2027-01-01T00:00:00Z' };
  const [before, after] = [false, true].map(
    (returnAfter) =>
      solve(scenarioWith({ orbit, search: { maxDeltaVMps: 40, returnAfter } })).opportunities.find(
        ({ cheapest }) => new Date(cheapest.time * 1000).toISOString().startsWith('2027-01-04T18:4'),
      ).cheapest,
  );
  expect([before, after].map(({ signedDeltaV }) => Math.round(-signedDeltaV))).toEqual([30, 21]);
  expect(after.burns[1].start).toBeGreaterThanOrEqual(after.time);
});

it('never takes longer over a smaller burn, when the start falls between two firings of a slot', () => {
  const spacecraft = { thrustN: 0.001, sunlitOnly: true, dutyCycle: 0.5, maxBurnS: 900, minGapS: 240 };
  for (let phase = 0; phase < 360; phase += 15) {
    const scenario = scenarioWith({
      model: 'classic',
      orbit: circular(760, 90, 6, phase),
      spacecraft,
      search: { returnAfter: true },
    });
    const { model } = accessOf(problemOf(scenario), 0, 0);
    const times = Array.from({ length: 200 }, (_, k) => model.course(-15 - k / 100).earliestArrival);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  }
});
