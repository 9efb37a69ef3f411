import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { json, overfly } from '../support/cli';
import { CAIRNGORMS_ONLY, FIRE_LAUNCH, FOUR_FIRES } from '../support/fleets';
import { CAIRNGORMS } from '../support/scenarios';

it('reconfigure keeps to the grid if there is one, and reads the weights', () => {
  const { assignments } = json(['reconfigure', '-'], {
    ...CAIRNGORMS,
    reconfigure: { weights: { deltaV: 1, time: 3, distance: 0.5 } },
  });
  expect(assignments.map(({ deltaVMps }) => deltaVMps).sort()).toEqual([17, 17, 17, 17, 18, 19, 21, 23]);
  expect(assignments[0]).toMatchObject({
    satellite: 'Satellite 5',
    target: 'Cairngorms',
    direction: 'lower',
    pass: 'ascending',
    plane: 1,
  });
});

it('reconfigure builds a fleet from flags, and checks its plans', () => {
  const { assignments } = json(
    ['reconfigure', '-', '--walker', '70:4/1/0@6930', '--repeat', '15/1', '--model', 'precise', '--check'],
    FOUR_FIRES,
  );
  expect(assignments.map(({ check }) => check.missErrorKm < 1)).toEqual([true, true]);
});

it('coverage gives each region', () => {
  const { regions } = json(['coverage', '-', '--days', '7'], FOUR_FIRES);
  expect(regions[0]).toMatchObject({
    target: 'Cairngorms',
    meanMinutes: expect.closeTo(2.8, 1),
    peakMinutes: expect.closeTo(3.2, 1),
    maxRevisitHours: expect.closeTo(15.5, 1),
  });
  expect(regions).toHaveLength(4);
});

it('mission gives its sections and coverage, and writes every plan without overwriting', () => {
  const folder = mkdtempSync(join(tmpdir(), 'overfly-'));
  const scenario = {
    ...FOUR_FIRES,
    satellites: FOUR_FIRES.satellites.slice(0, 6),
    mission: [...CAIRNGORMS_ONLY, { kind: 'return' }],
  };
  const { sections, coverage } = json(['mission', '-', '--opm', folder], scenario);
  expect([sections.map(({ plans }) => plans.length), coverage.map(({ fleet }) => fleet)]).toEqual([
    [2, 0, 2],
    ['static', 'responsive'],
  ]);
  expect(readdirSync(folder)).toHaveLength(4);
  expect(overfly(['mission', '-', '--opm', folder], scenario)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
  rmSync(folder, { recursive: true });
});

it('deploy needs no targets or search, and an impossible plane is no error', () => {
  const { targets, search, ...bare } = FIRE_LAUNCH;
  const { cheapest, fastest } = json(['deploy', '-'], {
    ...bare,
    deploy: { ...bare.deploy, maxDeltaVMps: 80 },
  });
  expect(cheapest.planes[1]).toMatchObject({
    offsetDeg: -90,
    days: expect.closeTo(935, 0),
    deltaVMps: expect.closeTo(49.7, 1),
  });
  expect(fastest.planes[3]).toEqual({
    offsetDeg: -270,
    days: null,
    deltaVMps: null,
    reason: expect.stringContaining('Drag eats'),
  });
  expect(overfly(['deploy', '-'], CAIRNGORMS)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('deploy is missing'),
  });
  expect(overfly(['flyover', '-'], bare)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no target'),
  });
});
