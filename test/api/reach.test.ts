import { describe, expect, it } from 'vitest';
import { answerFlyover } from '../../src/api/commands/flyover';
import { answerReach } from '../../src/api/commands/reach';
import { requestOf } from '../../src/api/request';
import { finish } from '../../src/common/task';
import { reachJson, shareText } from '../../src/formats/write/reach';
import { writeReachGeoJson } from '../../src/formats/write/reach-geojson';
import { circular, scenarioWith } from '../support/scenarios';

const request = (scenario) => requestOf(scenario, 0, { needsTarget: false });
const answer = (scenario, options) => finish(answerReach(request(scenario), options));
const { targets, ...SCENARIO } = scenarioWith({ orbit: circular(550, 53), search: { days: 3 } });

describe('a reach map', () => {
  const json = reachJson(answer(SCENARIO, { cell: 5 }));

  it('needs no target, and gives rows from the north of cells from 180° W', () => {
    expect([json.cellDeg, json.soonestHours.length, json.soonestHours[0].length]).toEqual([5, 36, 72]);
    expect(new Set(json.leastDeltaVMps[0])).toEqual(new Set([null]));
    const row = 9;
    const places = json.soonestHours[row].map((_, column) => ({
      name: `${column}`,
      latitudeDeg: 90 - 5 * (row + 0.5),
      longitudeDeg: -180 + 5 * (column + 0.5),
    }));
    const { result, problem } = finish(answerFlyover(request({ ...SCENARIO, targets: places })));
    const searched = places.map((_, k) =>
      Math.min(
        ...result.opportunities
          .filter(({ cheapest }) => cheapest.target === k)
          .map(({ cheapest }) => (cheapest.time - problem.start) / 3600),
      ),
    );
    const agreeing = searched.filter((hours, k) =>
      hours === Infinity
        ? json.soonestHours[row][k] === null
        : Math.abs(hours - json.soonestHours[row][k]) < 0.1,
    );
    expect(agreeing.length).toBeGreaterThanOrEqual(71);
    expect(searched.filter(Number.isFinite).length).toBeGreaterThan(36);
  });

  it('gives shares by area that match its cells, hour by hour', () => {
    const shareBy = (rows, hours) => {
      const areas = rows.map((_, row) => Math.cos(((87.5 - 5 * row) * Math.PI) / 180));
      const sum = (count) => rows.reduce((total, cells, row) => total + areas[row] * count(cells), 0);
      return sum((cells) => cells.filter((time) => time !== null && time <= hours).length) / sum(() => 72);
    };
    expect(json.share.map(({ hours }) => hours)).toEqual([...Array(73).keys()]);
    for (const { hours, natural, withThrust } of [0, 30, 72].map((k) => json.share[k])) {
      expect(natural).toBeCloseTo(shareBy(json.naturalHours, hours), 5);
      expect(withThrust).toBeCloseTo(shareBy(json.soonestHours, hours), 5);
    }
  });

  it('says what it rounds, skips and leaves out', () => {
    const { asides, map } = answer(
      {
        ...SCENARIO,
        satellites: [...SCENARIO.satellites, { name: 'High', orbit: circular(30000, 0) }],
        targets: [{ ...targets[0], filters: { pass: 'ascending' } }],
      },
      { cell: 7 },
    );
    expect([map.grid.rows, map.grid.columns]).toEqual([26, 52]);
    expect(asides).toMatchObject({
      skipped: [{ satellite: 'High' }],
      warnings: [expect.stringContaining("not a target's own"), expect.stringContaining('6.9231°')],
    });
  });

  it('refuses a bad cell, and too much work, before it starts', () => {
    for (const cell of [0, -1, 0.01, 91, NaN, '1', null])
      expect(() => answer(SCENARIO, { cell })).toThrow('cell must be a number of degrees from 0.1 to 90');
    const satellites = Array.from({ length: 900 }, (_, k) => ({ name: `${k}`, orbit: circular(550, 53) }));
    const fleet = request({ ...SCENARIO, satellites, search: { ...SCENARIO.search, days: 10 } });
    expect(() => answerReach(fleet, { cell: 0.1 }).next()).toThrow('or larger cells');
  });
});

describe.each([
  ['soonest', 'Hours', ({ soonestHours }, row, column) => soonestHours[row][column]],
  ['delta-v', 'DeltaVMps', ({ leastDeltaVMps }, row, column) => leastDeltaVMps[row][column]],
])('contours by %s', (measure, unit, valueAt) => {
  const whole = answer(SCENARIO, { cell: 3 });
  const { features } = JSON.parse(writeReachGeoJson(whole, measure));
  const edgesOf = (ring) => ring.slice(1).map((to, k) => [ring[k], to]);

  it('hold each cell in the one band that has its value', () => {
    const json = reachJson(whole);
    const edges = features.map(({ geometry }) => geometry.coordinates.flat().flatMap(edgesOf));
    for (let row = 1; row < 60; row += 5) {
      const y = 88.5 - 3 * row + 1e-3;
      const crossings = edges.map((all) =>
        all
          .filter(([a, b]) => a[1] > y !== b[1] > y)
          .map(([a, b]) => a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])),
      );
      for (let column = 0; column < 120; column++) {
        const value = valueAt(json, row, column);
        const holding = features
          .filter((_, k) => crossings[k].filter((x) => x > -178.5 + 3 * column).length % 2)
          .map(({ properties }) => value >= properties[`from${unit}`] && value <= properties[`to${unit}`]);
        expect(holding).toEqual(value === null ? [] : [true]);
      }
    }
  });

  it('are closed, on the map, and wound as RFC 7946 asks', () => {
    const polygons = features.flatMap(({ geometry }) => geometry.coordinates);
    const areaOf = (ring) => edgesOf(ring).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0);
    for (const rings of polygons) {
      expect(rings.map((ring) => areaOf(ring) > 0)).toEqual(rings.map((_, k) => k === 0));
      expect(rings.map((ring) => ring.at(-1))).toEqual(rings.map(([first]) => first));
    }
    expect(polygons.flat(2).filter(([x, y]) => Math.abs(x) > 180 || Math.abs(y) > 90)).toEqual([]);
    expect(polygons.length).toBeGreaterThan(100);
  });
});

it('never rounds a share to all or nothing', () => {
  expect([0, 1e-5, 0.004, 0.364, 0.9962, 0.9998, 1].map(shareText)).toEqual([
    '0%',
    'under 0.1%',
    '0.4%',
    '36%',
    '99.6%',
    'over 99.9%',
    '100%',
  ]);
});
