import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { check, commit, exportPlan, flyover, InputError, rehearse, update } from '../../src/api/index';
import { parseScenario } from '../../src/scenario/parse';
import { packLink, unpackLink } from '../../src/scenario/share';
import { truthOf } from '../support/flights';
import { circular, scenarioWith } from '../support/scenarios';

const scenario = scenarioWith({
  satellites: [
    { name: 'Scout', objectId: '2026-001A', orbit: circular(600, 70, 40) },
    { name: 'Spare', orbit: { ...circular(600, 5, 40), epoch: '2026-02-01T00:00:00Z' } },
  ],
  search: { days: 14, swathKm: 20, maxDeltaVMps: 40, updateHours: 12 },
});
const { opportunities } = await flyover(scenario);
const number = opportunities.findIndex(({ closest }) => closest.deltaVMps > 7 && closest.deltaVMps < 14) + 1;
const { flight, plan } = await commit(scenario, { plan: `${number}:closest` });
const weak = truthOf(flight, { thrustScale: 0.85 });
const corrected = await update(flight, { orbit: weak.opmAt(18) });

it('commits to the plan that was asked for, with just its satellite', async () => {
  expect(plan).toEqual(opportunities[number - 1].closest);
  expect(flight.satellites.map(({ name }) => name)).toEqual(['Scout']);
  const standing = await update(flight);
  expect(standing).toMatchObject({ status: 'on-track', thrustScale: 1, updates: [], flight });
  expect(standing.plan.burns.map(({ start }) => start)).toEqual(plan.burns.map(({ start }) => start));
  expect(standing.plan.missErrorKm / plan.missErrorKm).toBeCloseTo(1, 1);
});

describe('an update', () => {
  it('says what it found, and its firings reach the target', () => {
    expect(corrected.summary).toMatch(
      /^The thruster is giving 85%\. Left alone you miss by [\d.]+ km; add .* of firing, [\d.]+ m\/s\.$/,
    );
    expect(weak.missKmAt(plan.time)).toBeGreaterThan(10);
    expect(truthOf(corrected.flight, { thrustScale: 0.85 }).missKmAt(corrected.plan.time)).toBeLessThan(10);
  });

  it('is the same after a link, and can be undone', async () => {
    const { scenario: shared } = unpackLink(
      packLink({ scenario: corrected.flight, selection: 'soonest', workspace: 'flyover' }),
    );
    const again = await update(shared);
    expect(again.summary).toBe(corrected.summary);
    expect(again.plan.missKm).toBeCloseTo(corrected.plan.missKm, 2);
    expect((await update(shared, { undo: true })).flight).toEqual(flight);
  });

  it('leaves what is checked and exported as the firings that remain', async () => {
    const flown = await check(corrected.flight);
    expect(Math.abs(flown.check.flown.missKm - corrected.plan.missKm)).toBeLessThan(0.3);
    const opm = await exportPlan(corrected.flight, { as: 'opm' });
    const ignitions = [...opm.matchAll(/MAN_EPOCH_IGNITION = (.*)/g)].map(([, time]) =>
      Date.parse(`${time}Z`),
    );
    expect(ignitions).toEqual(corrected.plan.burns.map(({ start }) => expect.closeTo(Date.parse(start), -1)));
    expect((await flyover(corrected.flight)).warnings[0]).toMatch(/holds a flight/);
  });

  it('changes no firing before the time that it is made at', async () => {
    const late = await update(flight, { orbit: weak.orbitAt(18), at: weak.timeAt(40) });
    expect(late.status).toBe('corrected');
    expect(late.flight.flight.updates[0].correction.fromS).toBeCloseTo(40 * 3600, 2);
  });

  it('says so if the orbit has another name', async () =>
    expect((await update(flight, { orbit: weak.opmAt(18, 'SC-1') })).warnings[0]).toMatch(
      /labelled "SC-1", not "Scout"/,
    ));

  it('is not called good once the swath has been narrowed past it', async () => {
    const narrow = {
      ...corrected.flight,
      search: { ...corrected.flight.search, swathKm: corrected.plan.missKm },
    };
    expect((await update(narrow)).warnings[0]).toMatch(/outside the swath/);
  });

  it('ends as done, with nothing to export', async () => {
    const hours = (Date.parse(plan.time) - Date.parse(weak.timeAt(0))) / 3.6e6;
    const done = await update(flight, { orbit: truthOf(flight).orbitAt(hours + 5) });
    expect(done.summary).toMatch(/^The flyover is past, inside the swath/);
    await expect(exportPlan(done.flight, { as: 'kml' })).rejects.toThrow('nothing is left to fire');
  });
});

describe('a lost pass', async () => {
  const hours = Math.floor((Date.parse(plan.burns[1].start) - Date.parse(weak.timeAt(0))) / 3.6e6) - 2;
  const outage = [2, hours];
  const lost = await update(flight, {
    orbit: truthOf(flight, { outage }).orbitAt(hours),
    missed: [{ start: weak.timeAt(2), end: weak.timeAt(hours) }],
  });

  it('is not exported', async () => {
    expect(lost).toMatchObject({ status: 'lost', plan: null });
    await expect(exportPlan(lost.flight, { as: 'opm' })).rejects.toThrow('The pass is lost');
  });

  it('gives way to a later one, which the satellite then reaches', async () => {
    const next = await update(lost.flight, { take: 2 });
    expect(Math.abs(Date.parse(next.plan.time) - Date.parse(lost.alternatives[1].time))).toBeLessThan(1000);
    expect(truthOf(next.flight, { outage }).missKmAt(next.plan.time)).toBeLessThan(10);
  });

  it('or to the way home', async () => {
    const home = await update(lost.flight, { take: 'home' });
    expect(home.summary).toMatch(/given up/);
    expect((await exportPlan(home.flight, { as: 'opm' })).match(/MAN_DURATION/g)).toHaveLength(
      lost.wayHome.length,
    );
  });
});

it.each([
  ['an older orbit', corrected.flight, { orbit: weak.opmAt(6) }, 'needs a newer one'],
  [
    "another satellite's",
    flight,
    { orbit: weak.opmAt(6, 'Scout', '2026-001B') },
    /another satellite's: "Scout" \(2026-001B\)/,
  ],
  [
    'a span with no firing',
    flight,
    { missed: [{ start: weak.timeAt(-9), end: weak.timeAt(-8) }] },
    'No firing',
  ],
  [
    'a span that is no time',
    flight,
    { missed: [{ start: 'noon', end: weak.timeAt(8) }] },
    'The start of missed',
  ],
  ['another pass while this one holds', flight, { take: 1 }, 'not lost'],
  [
    'firings that outweigh it',
    { ...flight, flight: { ...flight.flight, firings: [[0, 9e7, 1]] } },
    {},
    'whole mass',
  ],
  ['an undo of nothing', flight, { undo: true }, 'no update to undo'],
  ['a scenario with no flight', scenario, {}, 'holds no flight'],
  [
    'a target that has moved',
    { ...flight, targets: [{ name: 'A', latitudeDeg: 1, longitudeDeg: 2 }] },
    {},
    'target has changed',
  ],
])('refuses %s', async (_, input, options, message) => {
  await expect(update(input, options)).rejects.toThrow(InputError);
  await expect(update(input, options)).rejects.toThrow(message);
});

it('rehearses a flight with the error asked for', async () => {
  const rehearsal = await rehearse(flight, { thrustPercent: 85, noise: 'none' });
  expect(rehearsal.uncorrected.missKm).toBeCloseTo(weak.missKmAt(rehearsal.uncorrected.time), 1);
  expect([rehearsal.corrected.inside, rehearsal.uncorrected.inside]).toEqual([true, false]);
  expect(rehearsal.updates.at(-1).thrustScale).toBeCloseTo(0.85, 2);
});

it('still follows a flight of version 1', async () => {
  const frozen = JSON.parse(readFileSync('test/fixtures/flight-v1.json', 'utf8'));
  expect(parseScenario(frozen)).toEqual(frozen);
  const { status, thrustScale, plan: left } = await update(frozen);
  expect([status, thrustScale]).toEqual([frozen.flight.updates.at(-1).status, expect.closeTo(0.9, 1)]);
  expect(left.missKm).toBeCloseTo(Math.abs(frozen.flight.updates.at(-1).missKm), 0);
});
