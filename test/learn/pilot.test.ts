import { describe, expect, it } from 'vitest';
import { toProblem } from '../../src/api/convert/to-problem';
import { HOUR, KM } from '../../src/common/units';
import { bestSummary } from '../../src/learn/pilot-best';
import { PilotFlight } from '../../src/learn/pilot-flight';
import { adviceFor, PilotGame } from '../../src/learn/pilot-game';
import { LEVELS } from '../../src/learn/pilot-levels';
import { flownSummary, starsForFuel } from '../../src/learn/pilot-review';
import { seeded } from '../support/statistics';

const FRAME = 0.05;

/** Plays a level to its end. `hand` gives the throttle at each frame. */
function played(level, hand) {
  const game = new PilotGame(new PilotFlight(level, toProblem));
  let seconds = 0;
  for (; !game.cockpit.outcome && seconds < 120; seconds += FRAME) game.play(hand(game), FRAME);
  return { flight: game.flight, seconds, ...game.cockpit.outcome };
}

/** Does just what the screen says, some seconds late. */
function obedient(lateness, strength = 1) {
  const queue = Array(Math.round(lateness / FRAME)).fill(0);
  let throttle = 0;
  return (game) => {
    const advice = adviceFor('it', game.cockpit);
    if (/too far/.test(advice)) game.takeNextPass();
    if (!/Keep holding/.test(advice)) throttle = /DOWN/.test(advice) ? -1 : /UP/.test(advice) ? 1 : 0;
    queue.push(strength * throttle);
    return queue.shift();
  };
}

describe.each(LEVELS)('Pilot: $title', (level) => {
  const fresh = () => new PilotFlight(level, toProblem);

  it.each([0.2, 1.2])('is won within half a minute by doing as told, %s s late', (lateness) => {
    const { won, seconds } = played(level, obedient(lateness));
    expect(won).toBe(true);
    expect(seconds).toBeLessThan(30);
  });

  it('gives three stars to a prompt player, unless the thruster misleads', () => {
    const { flight, pass } = played(level, obedient(0.4));
    const stars = starsForFuel(flownSummary(flight, pass.arrival).deltaV, bestSummary(flight).deltaV);
    expect(stars).toBeGreaterThanOrEqual(level.fault ? 2 : 3);
  });

  it('is lost by doing nothing', () => {
    const flight = fresh();
    flight.advance(0, 100 * HOUR);
    expect(flight.outcome.won).toBe(false);
  });

  it.each([-1, 1])('is lost by holding the throttle at %i', (throttle) => {
    expect(played(level, () => throttle).won).toBe(false);
  });

  it('prices the level as the solver does', () => {
    // Measured at once, so that the price is the real thruster's.
    const flight = new PilotFlight(
      { ...level, fault: level.fault && { ...level.fault, measuredAt: 0 } },
      toProblem,
    );
    flight.advance(0, 1);
    expect(flight.price(level.passes.length - 1) / bestSummary(flight).deltaV).toBeCloseTo(1, 2);
  });

  it('ends where its firings, flown in one go, end; and inside the reach that was shown', () => {
    const random = seeded(level.tank);
    const flight = fresh();
    flight.aim = level.passes.length - 1;
    const [west, east] = flight.reach();
    while (!flight.outcome) flight.advance(2 * random() - 1, 3 * HOUR * random());
    const { pass } = flight.outcome;
    expect(Math.abs(flight.passOn(flight.flown()).east - pass.east)).toBeLessThan(0.5 * KM);
    expect(pass.east).toBeLessThan(west.east);
    expect(pass.east).toBeGreaterThan(east.east);
  });
});

describe('what each level teaches', () => {
  const [east, west, early, next, weak] = LEVELS;

  it.each([
    [east, 1],
    [west, -1],
  ])('lower is sooner and east; higher is later and west', (level, side) => {
    const { flight, pass } = played(level, obedient(0.4));
    const { sooner, climbs } = flownSummary(flight, pass.arrival);
    expect([sooner, -climbs.at(-1)[1], flight.natural[0].east - pass.east].map(Math.sign)).toEqual([
      side,
      side,
      side,
    ]);
  });

  it('waiting raises the price, and then puts the place out of reach', () => {
    const flight = new PilotFlight(early, toProblem);
    const first = flight.price();
    flight.advance(0, 16 * HOUR);
    expect(flight.price()).toBeGreaterThan(1.5 * first);
    flight.advance(0, 10 * HOUR);
    expect(flight.price()).toBeUndefined();
  });

  it('the first pass is too far, and the second is not', () => {
    const game = new PilotGame(new PilotFlight(next, toProblem));
    expect(game.cockpit.situation).toBe('too-far');
    expect(game.takeNextPass().situation).toBe('off-target');
  });

  it('a weak thruster misses unless it is corrected', () => {
    const hand = obedient(0.4);
    const { won } = played(weak, (game) => (game.flight.measured ? 1e-9 : hand(game)));
    expect(won).toBe(false);
  });
});
