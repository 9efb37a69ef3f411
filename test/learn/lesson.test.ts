import { describe, expect, it } from 'vitest';
import { WGS84 } from '../../src/astro/earth';
import { DAY, KM } from '../../src/common/units';
import * as byHand from '../../src/learn/estimates';
import { leftAlone, movedPass } from '../../src/learn/lesson';
import { mending } from '../../src/learn/lesson-errors';
import { reachByBudget } from '../../src/learn/lesson-reach';
import {
  lessonSatellite,
  lessonScenario,
  MENDED_PLAN,
  MENDING_SCENARIO,
  REACH_SCENARIO,
  WEAKNESS,
} from '../../src/learn/scenarios';
import { problemOf, solve } from '../support/scenarios';

const alone = (change) => leftAlone(problemOf(lessonScenario({}, [lessonSatellite(change)])));
const mendedOn = (...days) =>
  mending(
    problemOf(MENDING_SCENARIO),
    WEAKNESS,
    days.map((day) => day * DAY),
  );

describe('the numbers in the lesson’s equations', () => {
  it.each([450, 1100])('give the lap at %i km', (altitudeKm) => {
    expect(byHand.periodAt(byHand.radiusAt(altitudeKm)) / alone({ altitudeKm }).revolutions[0]).toBeCloseTo(
      1,
      2,
    );
  });

  it.each([20, 130])('give the drift at %i°', (inclinationDeg) => {
    // The equation leaves out J₂² and J₄, each of which adds about 0.3% at a low tilt.
    const ratio = byHand.nodeRateAt(inclinationDeg) / alone({ inclinationDeg }).nodeRates[0];
    expect(Math.abs(ratio - 1)).toBeLessThan(0.007);
  });

  it('give the burns, the coast and the time gained', () => {
    const problem = problemOf(lessonScenario({ days: 5 }));
    const [natural, { burns, time, lowestAltitude }] = [0, -15].map((deltaV) => movedPass(problem, deltaV));
    const burn = byHand.burnTimeFor(15);
    expect((burns[0].end - burns[0].start) / burn).toBeCloseTo(1, 2);
    expect(Math.abs(byHand.coastRadiusAfter(-15) - WGS84.radius - lowestAltitude)).toBeLessThan(KM);
    // Each burn counts for half its length. The place has also moved along the track, by a few per cent.
    expect((natural.time - time) / byHand.timeGained(15, time - problem.start - burn)).toBeCloseTo(1, 1);
  });

  it('give an early correction, for the plan that is really flown', () => {
    const { plannedDeltaV, arrival, mended } = mendedOn(1);
    expect(plannedDeltaV).toBeCloseTo(MENDED_PLAN.deltaV, 1);
    expect(arrival / DAY).toBeCloseTo(MENDED_PLAN.days, 1);
    expect(mended[0].deltaV / byHand.correctionAt(WEAKNESS * plannedDeltaV, DAY, arrival)).toBeCloseTo(1, 1);
  });
});

describe('the answers to the lesson’s predictions', () => {
  it('100 km lower gains nearly 1,000 km a lap', () => {
    const [low, rival] = [650, 750].map((altitudeKm) => alone({ altitudeKm }).revolutions[0]);
    expect((2 * Math.PI * byHand.SCOUT_RADIUS * (rival / low - 1)) / (1000 * KM)).toBeCloseTo(0.97, 1);
  });

  it('30 m/s is no sooner than 15, and the cheapest flyover is on day 10.7', () => {
    const { problem, opportunities } = solve(lessonScenario());
    const plans = opportunities.map(({ cheapest }) => [
      (cheapest.time - problem.start) / DAY,
      Math.abs(cheapest.signedDeltaV),
    ]);
    expect(plans[0][0]).toBeLessThan(3);
    expect(plans[0][1]).toBeLessThan(15);
    expect(plans.toSorted((a, b) => a[1] - b[1])[0][0]).toBeCloseTo(10.7, 1);
  });

  it('reach grows from a third of the Earth to four fifths', () => {
    const { shares } = reachByBudget(problemOf(REACH_SCENARIO));
    expect(shares).toHaveLength(31);
    expect(shares[0]).toBeCloseTo(1 / 3, 1);
    expect(shares[30]).toBeCloseTo(4 / 5, 1);
  });

  it('a weak thruster misses; a later correction costs over twice as much, and then fails', () => {
    const {
      asWritten,
      mended: [early, late, last],
    } = mendedOn(1, 2.5, 3.8);
    expect(asWritten.miss).toBeGreaterThan(50 * KM);
    expect(Math.max(early.miss, late.miss)).toBeLessThan(20);
    expect(early.deltaV).toBeLessThan(3);
    expect(late.deltaV).toBeGreaterThan(2 * early.deltaV);
    expect([last.whole, last.miss > 50 * KM]).toEqual([false, true]);
  });
});
