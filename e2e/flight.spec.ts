import { EXAMPLES } from '../src/scenario/examples';
import { OMM } from '../test/support/files';
import { truthOf } from '../test/support/flights';
import { scenarioWith, TLE } from '../test/support/scenarios';
import { expect, linkTo, test } from './support/app';

test('a plan is committed, survives a reload, is updated and is exported', async ({ page, user }) => {
  const { rehearsal, ...scenario } = EXAMPLES.rehearsal.scenario;
  const exported = async (item) => (await user.download(() => user.menu('Export', item))).bytes.toString();
  await page.clock.setFixedTime('2027-01-01T13:00:00Z');
  await user.open(linkTo(scenario, 'recommended'));
  await user.button('Fly this plan').click();
  await expect(user.answer).toContainText('Committed: over Lisbon');
  await expect(page).not.toHaveURL(/#s=/);
  await page.reload();
  await expect(user.answer).toContainText('Committed: over Lisbon');

  const truth = truthOf(JSON.parse(await exported(/^Scenario/)), { thrustScale: 0.85 });
  await user.drop('noon.opm', truth.opmAt(12));
  await expect(user.answer).toContainText(/giving 8[456]%.* Left alone you miss by/);
  await user.drop('dawn.opm', truth.opmAt(6));
  await expect(user.notices).toContainText(/needs a newer one. Nothing was changed/);

  const flight = JSON.parse(await exported(/^Scenario/));
  const [{ correction }, ...others] = flight.flight.updates;
  expect([correction.fromS >= 13 * 3600, others]).toEqual([true, []]);
  const opm = await exported(/OPM/);
  expect(opm).toMatch(/^EPOCH += 2027-01-01T12:00:00/m);
  const [, arrival] = /Planned for (\S+)/.exec(opm);
  expect(truthOf(flight, { thrustScale: 0.85 }).missKmAt(`${arrival}Z`)).toBeLessThan(10);

  await user.field(/^From/).fill('2027-01-01 13:00');
  await user.field(/^Until/).fill('2027-01-06 06:00');
  await user.button('Mark as missed').click();
  await expect(user.answer).toContainText('The pass is lost');
  await page.getByRole('group', { name: 'Next passes' }).getByRole('button').first().click();
  await expect(user.answer).toContainText('now aims at the pass of');
  for (let count = 0; count < 3; count++) await user.button('Undo update').click();
  await expect(user.answer).toContainText('Committed');
});

test('a flight asks CelesTrak for its own satellite, only when told to', async ({ page, user, faults }) => {
  const aRevolutionLater = { ...OMM, EPOCH: '2026-03-01T13:34:47.8', RA_OF_ASC_NODE: 130.315 };
  await page.route('https://celestrak.org/**', (route) =>
    route.fulfill({ json: [aRevolutionLater], headers: { 'Access-Control-Allow-Origin': '*' } }),
  );
  await user.open(linkTo(scenarioWith({ orbit: { kind: 'tle', ...TLE } }), 'cheapest'));
  await user.button('Fly this plan').click();
  await expect(user.answer).toContainText('Committed');
  expect(faults).toEqual([]);
  await user.button('Fetch from CelesTrak').click();
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(/Latest orbit.*2026-03-01 13:34/);
  expect(faults.splice(0)).toEqual([expect.stringContaining('CATNR=90001')]);
});

test('the example opens on a rehearsal, whose error can be changed', async ({ user }) => {
  await user.open(linkTo(EXAMPLES.rehearsal.scenario));
  await expect(user.answer).toContainText(/inside the swath.*Flown as written.*outside the swath/);
  await user.field('Real thrust (%)').fill('100');
  await expect(user.answer).toContainText(/Flown as written.*inside the swath/);
});
