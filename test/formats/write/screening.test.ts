import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { check, exportPlan } from '../../../src/api/index';
import { temeToEme2000 } from '../../../src/astro/frames';
import { parseUtc } from '../../../src/astro/time';
import { dot, subtract, unit } from '../../../src/astro/vector';
import { sum } from '../../../src/common/maths';
import { readOrbits } from '../../../src/formats/read/recognise';
import { writePlan } from '../../../src/formats/write/plan-files';
import { firingsOf } from '../../../src/manoeuvre/firing-train';
import { legOf } from '../../../src/planning/leg';
import { TruthModel } from '../../../src/planning/verification/truth-model';
import { circular, scenarioWith, solve } from '../../support/scenarios';

const scenario = scenarioWith({
  orbit: circular(750, 53),
  spacecraft: { sunlitOnly: true, thrustErrorPercent: 5 },
  search: { days: 4, swathKm: 300 },
});
const { problem, opportunities } = solve(scenario);
const plan = opportunities
  .map(({ closest }) => closest)
  .find(({ signedDeltaV }) => Math.abs(signedDeltaV) > 2);
const firings = firingsOf(plan.burns);
const span = { start: plan.time - 3600, duration: 3600 };
const written = (format) => writePlan(format, [legOf(problem, plan)], 0, span);
const between = (text, name) => text.split(`${name}_START\n`)[1].split(`${name}_STOP`)[0];
const dataOf = (text) =>
  [...text.matchAll(/^(\d{4}-\S+) (.*)/gm)].map(([, epoch, rest]) => ({
    epoch,
    values: rest.split(' ').map(Number),
  }));
const entryOf = (triangle, row, column) =>
  row < column ? entryOf(triangle, column, row) : triangle[(row * (row + 1)) / 2 + column];

/** By Cholesky's factoring, as a screening service would test it. */
function isPositiveDefinite(triangle) {
  const root = [];
  for (let row = 0; row < 6; row++) {
    root.push([]);
    for (let column = 0; column <= row; column++) {
      const left = entryOf(triangle, row, column) - sum(root[row].map((each, k) => each * root[column][k]));
      root[row].push(row === column ? Math.sqrt(left) : left / root[column][column]);
    }
  }
  return root.every((row, k) => row[k] > 0);
}

describe('for screening', () => {
  const [oem, ocm] = ['oem-covariance', 'ocm'].map(written);
  const states = dataOf(oem);
  const matrices = between(oem, 'COVARIANCE')
    .split(/^EPOCH += /m)
    .slice(1)
    .map((block) => {
      const [epoch, , ...rows] = block.trim().split('\n');
      return { epoch, values: rows.join(' ').split(' ').map(Number) };
    });

  it('an OEM covers the span, with a positive definite covariance at each state, and reads back', () => {
    expect(states.map(({ epoch }) => Math.round(parseUtc(epoch) - span.start) + 0)).toEqual(
      Array.from({ length: 61 }, (_, k) => 60 * k),
    );
    expect(matrices.map(({ epoch }) => epoch)).toEqual(states.map(({ epoch }) => epoch));
    expect(matrices.filter(({ values }) => values.length !== 21 || !isPositiveDefinite(values))).toEqual([]);
    expect(readOrbits(oem)).toMatchObject({ records: [{ name: 'Test' }], problems: [] });
  });

  it('its error along the track is what a thruster one sigma out gives', () => {
    const { teme } = new TruthModel(problem, 0, 'full')
      .launch(plan.burns, { thrustScale: 1.05 })
      .flyTo(plan.time - problem.start);
    const { values } = states.at(-1);
    const along = unit(values.slice(3));
    const position = values.slice(0, 3).map((km) => 1000 * km);
    const behind = Math.abs(dot(along, subtract(temeToEme2000(teme, plan.time).position, position))) / 1000;
    const variance = sum(
      along.flatMap((a, row) =>
        along.map((b, column) => a * b * entryOf(matrices.at(-1).values, row, column)),
      ),
    );
    expect(behind).toBeGreaterThan(30);
    expect(Math.sqrt(variance) / behind).toBeCloseTo(1, 1);
  });

  it('an OCM holds the same, and every firing, in the order of the standard', () => {
    expect([...ocm.matchAll(/^(\w+)_START$/gm)].map(([, name]) => name)).toEqual([
      'META',
      'TRAJ',
      'PHYS',
      'COV',
      'MAN',
    ]);
    expect([dataOf(between(ocm, 'TRAJ')), dataOf(between(ocm, 'COV'))]).toEqual([states, matrices]);
    expect(firings.length).toBeGreaterThan(4);
    expect(
      dataOf(between(ocm, 'MAN')).map(({ epoch, values }) => [
        parseUtc(epoch),
        values[0],
        Math.sign(values[2]),
      ]),
    ).toEqual(
      firings.map(({ start, end, acceleration }) => [
        expect.closeTo(start, 3),
        expect.closeTo(end - start, 3),
        Math.sign(acceleration),
      ]),
    );
  });

  it("the firings add up to the plan's ΔV", () => {
    const { data } = Papa.parse(written('firings'), { header: true, skipEmptyLines: true });
    expect(data).toHaveLength(firings.length);
    expect(sum(data.map(({ deltaVMps }) => +deltaVMps))).toBeCloseTo(Math.abs(plan.signedDeltaV), 3);
  });

  it.each([
    [{ as: 'opm', spanDays: 1 }, 'spanDays needs as to be one of oem, oem-covariance, ocm'],
    [{ as: 'oem', spanDays: -1 }, 'spanDays must be a number above 0'],
    [{ as: 'oem', spanStart: 'soon' }, 'spanStart must be a UTC time'],
    [{ as: 'oem', spanStart: '2026-02-01T00:00Z' }, 'cannot start before the plan does'],
    [{ as: 'oem', spanStart: '2026-04-01T00:00Z' }, 'Give the span a length'],
    [{ as: 'ocm', spanDays: 61 }, 'at most 60 days'],
  ])('refuses %j', (options, message) => expect(exportPlan(scenario, options)).rejects.toThrow(message));
});

it('a check flies the spread that is asked for', async () => {
  const { plan, spread } = await check(scenario, { plan: 'recommended', forces: 'j2-drag', spread: 5 });
  expect(plan.successProbability).toBeGreaterThan(0.949);
  expect(new Set(spread.flights.map(({ thrustScale }) => thrustScale)).size).toBe(5);
  expect(spread.insideShare).toBe(
    spread.flights.filter(({ signedMissKm }) => Math.abs(signedMissKm) <= 150).length / 5,
  );
  await expect(check(scenario, { spread: 0.5 })).rejects.toThrow(
    'spread must be a whole number from 1 to 1000',
  );
});
