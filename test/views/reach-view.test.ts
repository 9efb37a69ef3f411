import { expect, it } from 'vitest';
import { DAY, DEGREE, HOUR } from '../../src/common/units';
import { worldGrid } from '../../src/planning/reach/canvas';
import { cellAt, cellLines, extentOf, gridOver } from '../../src/views/reach-view';
import { townsIn } from '../../src/views/towns';

const FIJI = { westDeg: 170, southDeg: -25, eastDeg: -170, northDeg: -10 };

it('lays a grid over the date line, within the most cells allowed', () => {
  const grid = gridOver(FIJI, 0.001 * DEGREE, 10_000);
  expect(grid.rows * grid.columns).toBeLessThanOrEqual(10_000);
  expect(grid.rows * grid.columns).toBeGreaterThan(9500);
  expect(extentOf(grid)).toEqual({ ...FIJI, eastDeg: 190 });
  const at = (latitude, longitude) => cellAt(grid, latitude * DEGREE, longitude * DEGREE);
  expect([at(-10.01, 170.01), at(-24.99, -170.01)]).toEqual([0, grid.rows * grid.columns - 1]);
  expect([at(-9, 180), at(-26, 180), at(-20, 169), at(-20, -169)]).toEqual(Array(4).fill(undefined));
});

it('gives the whole Earth its exact edges', () => {
  expect(extentOf(worldGrid(0.25 * DEGREE))).toEqual({
    westDeg: -180,
    southDeg: -90,
    eastDeg: 180,
    northDeg: 90,
  });
});

it('reads a cell in words, and tells late from never', () => {
  const map = {
    soonest: [2 * DAY, 5 * DAY, Infinity, 3 * HOUR],
    natural: [6 * DAY, Infinity, Infinity, 3 * HOUR],
    leastDeltaV: [2.5, 9, Infinity, 0],
  };
  const read = (cell, measure) =>
    cellLines(map, cell, measure, { until: 4 * DAY, duration: 14 * DAY })
      .join('; ')
      .replace(/\s/g, ' ');
  expect(read(0, 'soonest')).toMatch(/^In 2 d.*; Without thrust: 6 d/);
  expect(read(0, 'sooner')).toMatch(/^4 d.* sooner with thrust/);
  expect(read(0, 'delta-v')).toBe('2.5 m/s to be here within 4 days');
  expect(read(1, 'soonest')).toMatch(/^Not until 5 d.*; Without thrust: not within 14 days$/);
  expect(read(2, 'soonest')).toBe('Out of reach within 14 days');
  expect(read(2, 'delta-v')).toBe('Out of reach within 4 days');
  expect(read(3, 'delta-v')).toBe('No thrust needed within 4 days');
});

it('names the largest town in each part of a view, on both sides of the date line', () => {
  const rows = [
    'Auckland\tNZ\t-36.849\t174.763',
    'Suva\tFJ\t-18.142\t178.441',
    'Lami\tFJ\t-18.117\t178.417',
    'Apia\tWS\t-13.833\t-171.767',
  ];
  expect(townsIn(rows.join('\n'), FIJI).map(({ name }) => name)).toEqual(['Suva', 'Apia']);
});
