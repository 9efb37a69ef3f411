import { describe, expect, it } from 'vitest';
import { exportPlan } from '../../../src/api/index';
import { Atmosphere } from '../../../src/astro/atmosphere';
import { eme2000ToTeme } from '../../../src/astro/frames';
import { GravityField } from '../../../src/astro/gravity';
import { parseUtc } from '../../../src/astro/time';
import { norm, subtract } from '../../../src/astro/vector';
import { writePlan } from '../../../src/formats/write/plan-files';
import { firingsOf } from '../../../src/manoeuvre/firing-train';
import { NumericalPropagator } from '../../../src/numerical/propagator';
import { legOf } from '../../../src/planning/leg';
import { flyToClosest } from '../../../src/planning/verification/flown-pass';
import { WGS84 } from '../../../src/astro/earth';
import { placeToEarthFixed } from '../../../src/astro/geodesy';
import { circular, scenarioWith, solve, TLE } from '../../support/scenarios';

const metres = (figures) => ({
  position: figures.slice(0, 3).map((km) => 1000 * km),
  velocity: figures.slice(3).map((km) => 1000 * km),
});

/** As another program would: from the keywords alone, with drag on and no comment read. */
function flyAsWritten(text, atmosphere, until) {
  const all = (keyword) =>
    [...text.matchAll(new RegExp(`^${keyword} += (\\S+)`, 'gm'))].map(([, value]) => value);
  const epoch = parseUtc(all('EPOCH')[0]);
  const gravity = GravityField.egm96(18);
  const effectiveArea = all('DRAG_AREA')[0] * all('DRAG_COEFF')[0];
  let [time, mass] = [epoch, +all('MASS')[0]];
  let teme = eme2000ToTeme(
    metres(['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map((keyword) => all(keyword)[0])),
    epoch,
  );
  const fly = (to, thrust = 0, exhaustSpeed = 1) => {
    const flight = new NumericalPropagator(
      { gravity, atmosphere, effectiveArea, cancelDrag: false, exhaustSpeed },
      time,
      teme,
      mass,
      [{ start: 0, end: to - time, thrust }],
    );
    ({ teme, mass } = flight.flyTo(Math.min(to, until) - time));
    time = Math.min(to, until);
    return flight;
  };
  const [durations, losses, deltaVs] = ['MAN_DURATION', 'MAN_DELTA_MASS', 'MAN_DV_1'].map((keyword) =>
    all(keyword).map(Number),
  );
  all('MAN_EPOCH_IGNITION').forEach((ignition, k) => {
    fly(parseUtc(ignition));
    const exhaustSpeed = (1000 * Math.abs(deltaVs[k])) / -Math.log1p(losses[k] / mass);
    fly(
      time + durations[k],
      (Math.sign(deltaVs[k]) * exhaustSpeed * -losses[k]) / durations[k],
      exhaustSpeed,
    );
  });
  return fly(until);
}

const COLD_GAS = { massKg: 10, thrustN: 0.01, specificImpulseS: 50, dragAreaM2: 0.2 };

describe.each([
  ['free drag', { orbit: { kind: 'tle', ...TLE } }],
  ['compensated drag', { search: { drag: 'compensated' } }],
  ['compensated drag that uses much propellant', { spacecraft: COLD_GAS, search: { drag: 'compensated' } }],
  ['the classic model', { model: 'classic' }],
  ['many firings', { spacecraft: { thrustN: 0.001, dutyCycle: 0.4, sunlitOnly: true } }],
  ['a burn after the flyover', { search: { returnAfter: true, quietS: 600 } }],
  ['space weather', { spaceWeather: { f107: 220, ap: 20 } }],
])('with %s', (_, { search, ...rest }) => {
  const { problem, opportunities } = solve(
    scenarioWith({ orbit: circular(420, 53), ...rest, search: { days: 4, ...search } }),
  );
  const plan = opportunities
    .map(({ closest }) => closest)
    .find(({ signedDeltaV }) => Math.abs(signedDeltaV) > 3);
  const [opm, oem] = ['opm', 'oem'].map((format) => writePlan(format, [legOf(problem, plan)], 0));
  const atmosphere = new Atmosphere(problem.search.weather);

  it("the OPM flies to the OEM's last state, after every firing", () => {
    const [stamp, ...figures] = oem.trim().split('\n').at(-1).split(' ');
    const end = parseUtc(stamp);
    expect(end).toBeGreaterThan(plan.burns.at(-1).end);
    expect(opm.match(/^MAN_DURATION/gm)).toHaveLength(firingsOf(plan.burns).length);
    expect(
      norm(
        subtract(
          flyAsWritten(opm, atmosphere, end).teme.position,
          eme2000ToTeme(metres(figures), end).position,
        ),
      ),
    ).toBeLessThan(50);
  });

  it('the OPM passes the target as planned', () => {
    const { time, signedMiss } = flyToClosest(
      flyAsWritten(opm, atmosphere, plan.time),
      placeToEarthFixed(WGS84, problem.targets[0]),
    );
    expect(Math.abs(Math.abs(signedMiss) - plan.miss)).toBeLessThan(plan.missError);
    // The classic model's own error is seconds.
    expect(Math.abs(time - plan.time)).toBeLessThan(rest.model ? 15 : 2);
  });

  it('both say what air they are for', () => {
    const compensated = problem.search.drag === 'compensated';
    expect([
      /^DRAG_AREA += 0\.0+ /m.test(opm),
      opm.includes('with no drag'),
      oem.includes('with no drag'),
    ]).toEqual(Array(3).fill(compensated));
    expect([opm.includes('Vallado'), opm.includes('NRLMSISE')]).toEqual([
      !compensated && !rest.spaceWeather,
      Boolean(rest.spaceWeather),
    ]);
  });
});

it('ORIGINATOR is the user’s to set, as one line of ASCII', async () => {
  const originatorOf = async (scenario, options) =>
    /^ORIGINATOR += (.*)\n\n/m.exec(await exportPlan(scenario, { as: 'opm', ...options }))[1];
  expect(await originatorOf(scenarioWith())).toBe('OVERFLY');
  expect(await originatorOf(scenarioWith({ originator: 'Zürich Ops\nX = 1' }))).toBe('Zurich Ops?X = 1');
  expect(await originatorOf(scenarioWith({ originator: 'A' }), { as: 'oem', originator: 'B' })).toBe('B');
});
