import { describe, expect, it } from 'vitest';
import { rangeAtOffNadir } from '../../src/astro/geodesy';
import { daylightAt } from '../../src/astro/sun';
import { parseUtc } from '../../src/astro/time';
import { circular, scenarioWith, solve, TLE } from '../support/scenarios';

const DEGREE = Math.PI / 180;
const search = { days: 8, swathKm: 300, maxDeltaVMps: 30, deltaVStepMps: 0.1 };
const everything = solve(scenarioWith({ search }));
const all = ({ passes, solutions }) => [...passes, ...solutions];
const middling = (value) =>
  all(everything)
    .map(value)
    .sort((a, b) => a - b)[all(everything).length >> 1];
const midTime = Math.round(middling((plan) => plan.time));
const iso = (instant) => new Date(instant * 1000).toISOString();
const midSun = middling((plan) => plan.sunElevation);
const midPasses = middling((plan) => plan.passesWeekAfter);
const midHour = middling((plan) => plan.localTime / 3600) + 1e-6;

// Each threshold is a median, so that it cuts through a family.
const FILTERS = [
  [{ pass: 'descending' }, (plan) => plan.pass === 'descending'],
  [{ minSunElevationDeg: midSun / DEGREE + 1e-4 }, (plan) => plan.sunElevation >= midSun + 1e-4 * DEGREE],
  [{ maxSunElevationDeg: midSun / DEGREE + 1e-4 }, (plan) => plan.sunElevation <= midSun + 1e-4 * DEGREE],
  [{ localTimeFromHours: midHour + 1e-4 }, (plan) => plan.localTime / 3600 >= midHour + 1e-4],
  [
    { localTimeFromHours: 20, localTimeToHours: 4 },
    (plan) => plan.localTime >= 20 * 3600 || plan.localTime <= 4 * 3600,
  ],
  [{ minTimeInViewS: 35 }, (plan) => plan.timeInView >= 35],
  [{ earliest: iso(midTime) }, (plan) => plan.time >= midTime],
  [{ latest: iso(midTime) }, (plan) => plan.time <= midTime],
  [{ maxPropellantKg: 0.004 }, (plan) => plan.propellant <= 0.004],
  [{ minPassesWeekAfter: midPasses + 1 }, (plan) => plan.passesWeekAfter > midPasses],
  [{ clearOfEdge: true }, (plan) => !plan.nearEdge],
];

describe('a filter', () => {
  it.each(FILTERS)('%j acts on whole families', (filters, meets) => {
    const filtered = solve(scenarioWith({ search: { ...search, filters } }));
    const expected = all(everything).filter(meets);
    expect(expected.length).toBeGreaterThan(10);
    expect(expected.length).toBeLessThan(all(everything).length);
    expect(all(filtered)).toEqual(expected);
    for (const { cheapest, closest } of filtered.opportunities)
      expect([meets(cheapest), meets(closest)]).toEqual([true, true]);
    for (const plan of expected) {
      const home = filtered.opportunities.find(
        (o) =>
          plan.time > o.earliest - 60 &&
          plan.time < o.latest + 60 &&
          plan.signedDeltaV > o.lowestSignedDeltaV - 0.01 &&
          plan.signedDeltaV < o.highestSignedDeltaV + 0.01,
      );
      expect(Math.abs(home.cheapest.signedDeltaV)).toBeLessThan(Math.abs(plan.signedDeltaV) + 0.01);
    }
  });

  it('on altitude leaves out the plans that dip lower', () => {
    const { solutions, opportunities } = solve(scenarioWith({ search: { ...search, minAltitudeKm: 540 } }));
    expect(solutions).toEqual(everything.solutions.filter((plan) => plan.lowestAltitude >= 540e3));
    expect(Math.min(...opportunities.map(({ closest }) => closest.lowestAltitude))).toBeCloseTo(540e3, -1);
  });
});

describe('the sensor', () => {
  it('may be an off-nadir angle', () => {
    const { opportunities } = solve(scenarioWith({ search: { swathKm: undefined, maxOffNadirDeg: 12 } }));
    const edges = opportunities.map(({ cheapest }) => cheapest).filter((plan) => plan.signedDeltaV !== 0);
    expect(edges.length).toBeGreaterThan(2);
    for (const plan of edges) expect(plan.offNadir / DEGREE).toBeCloseTo(12, 3);
  });

  it("reaches as far as Landsat's published swath: 15° across from 705 km is 185 km", () => {
    expect((2 * rangeAtOffNadir(7.5 * DEGREE, 705e3)) / 1000).toBeCloseTo(185.8, 0);
  });
});

describe('the columns', () => {
  it("put the Sun where the almanac does: Greenwich's midsummer and November noons", () => {
    const greenwich = { latitude: 51.4769 * DEGREE, longitude: 0 };
    expect(daylightAt(greenwich, parseUtc('2026-06-21T12:02:00Z')).sunElevation / DEGREE).toBeCloseTo(
      90 - 51.4769 + 23.436,
      1,
    );
    // The equation of time peaks at 16 min 26 s.
    expect(daylightAt(greenwich, parseUtc('2026-11-03T12:00:00Z')).localTime - 43200).toBeCloseTo(986, -1);
  });

  it("count a natural pass's followers as the search itself does", () => {
    const { passes } = solve(scenarioWith({ search: { days: 21, swathKm: 700, maxDeltaVMps: 0 } }));
    for (const pass of passes.slice(0, 5)) {
      expect(pass.passesWeekAfter).toBe(
        passes.filter(({ time }) => time > pass.time && time <= pass.time + 7 * 86400).length,
      );
    }
  });

  it('give an error estimate that grows with time ahead and with drag', () => {
    const errors = (altitude) =>
      solve(
        scenarioWith({ orbit: circular(altitude, 53), search: { days: 14, swathKm: 1500, maxDeltaVMps: 0 } }),
      ).passes.map((plan) => plan.missError);
    const [low, high] = [errors(430), errors(800)];
    expect(high).toEqual([...high].sort((a, b) => a - b));
    expect(low.at(-1)).toBeGreaterThan(5 * high.at(-1));
  });
});

describe('staying on the new orbit', () => {
  it('has one burn, and reaches the target for less', () => {
    const [stay, back] = [true, false].map((stayOnNewOrbit) =>
      solve(scenarioWith({ search: { stayOnNewOrbit } }))
        .opportunities.map(({ cheapest }) => cheapest)
        .find((plan) => plan.signedDeltaV !== 0),
    );
    expect([stay.burns.length, back.burns.length]).toEqual([1, 2]);
    expect(stay.time <= back.time + 600).toBe(true);
  });
});

describe('orbits outside the method', () => {
  const omm = (change) => ({
    kind: 'omm',
    fields: {
      EPOCH: '2026-03-01T00:00:00',
      MEAN_MOTION: 14,
      ECCENTRICITY: 0.001,
      INCLINATION: 60,
      RA_OF_ASC_NODE: 0,
      ARG_OF_PERICENTER: 0,
      MEAN_ANOMALY: 0,
      ...change,
    },
  });

  it.each([
    [omm({ ECCENTRICITY: 0.021 }), /eccentricity is 0.0210/],
    [omm({ MEAN_MOTION: 1.0027 }), /altitude is 35,7\d\d km/],
    [circular(149, 50), /lowest altitude is 149 km/],
    [circular(2001, 50), /altitude is 2,001 km/],
    [
      {
        kind: 'state',
        epoch: '2026-03-01',
        frame: 'TEME',
        positionKm: [7000, 0, 0],
        velocityKmPerS: [0, 12, 0],
      },
      /not a closed orbit/,
    ],
    [
      { kind: 'state', epoch: '2026-03-01', frame: 'TEME', positionKm: [0, 0, 0], velocityKmPerS: [0, 0, 0] },
      /not a closed orbit/,
    ],
  ])('are skipped with the reason', (orbit, reason) => {
    expect(solve(scenarioWith({ orbit })).skipped).toEqual([
      { satellite: 0, reason: expect.stringMatching(reason) },
    ]);
  });

  it.each([circular(150, 50), circular(2000, 50), omm({ ECCENTRICITY: 0.02 })])(
    'do not include those at its limits',
    (orbit) => {
      expect(solve(scenarioWith({ orbit })).skipped).toEqual([]);
    },
  );

  it('draw a caution when their elements are over a week old, or they decay within the search', () => {
    const kinds = (change) => solve(scenarioWith(change)).cautions.map(({ kind }) => kind);
    const orbit = { kind: 'tle', ...TLE };
    expect(kinds({ orbit, start: '2026-03-08T00:00:00Z' })).toEqual([]);
    expect(kinds({ orbit, start: '2026-03-09T00:00:00Z' })).toEqual(['stale']);
    expect(kinds({ orbit: circular(230, 50) })).toEqual(['decaying']);
  });
});
