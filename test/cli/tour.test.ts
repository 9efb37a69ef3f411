import { describe, expect, it } from 'vitest';
import { json, overfly } from '../support/cli';
import { seededTour } from '../support/exhaustive';
import { IDEAL_STORM as STORM } from '../support/ideal';

describe('overfly tour', () => {
  it('gives routes whose totals are their legs’', () => {
    const { routes, greedy, cutShort } = json(['tour', '-'], STORM);
    expect([routes.length, cutShort]).toEqual([2, false]);
    for (const { legs, deltaVMps, time, dataDown } of [...routes, greedy]) {
      expect(legs.map(({ target }) => target)).toEqual(STORM.targets.map(({ name }) => name));
      expect(deltaVMps).toBeCloseTo(
        legs.reduce((sum, leg) => sum + leg.deltaVMps, 0),
        9,
      );
      expect(time).toBe(legs[3].time);
      expect(Math.abs(Date.parse(dataDown) - Date.parse(time))).toBeLessThan(300_000);
    }
  });

  it('checks and exports one route', () => {
    const [{ flown, legs }] = json(['tour', '-', '--route', '1', '--check'], STORM).routes;
    flown.forEach(({ missKm }, k) => expect(Math.abs(missKm - legs[k].missKm)).toBeLessThan(3.5));
    const { stdout } = overfly(['tour', '-', '--route', '1', '--as', 'opm'], STORM);
    expect(stdout.match(/MAN_EPOCH_IGNITION/g)).toHaveLength(legs.flatMap(({ burns }) => burns).length);
    expect(overfly(['tour', '-', '--route', '2', '--csv'], STORM).stdout.trim().split('\n')[1]).toMatch(
      /^2,/,
    );
  }, 60_000);

  it('says what it prunes, and refuses what it cannot do', () => {
    expect(overfly(['tour', '-'], STORM).stdout).toMatch(/Route 1: Data down in[^]*greedy[^]*carried on/);
    expect(overfly(['tour', '-', '--route', '9'], STORM)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from 1 to 2'),
    });
    expect(overfly(['tour', '-', '--best-order'], seededTour(1, 7)).status).toBe(2);
  });
});
