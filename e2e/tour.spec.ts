import { unzipSync } from 'fflate';
import { EXAMPLES } from '../src/scenario/examples';
import { seededTour } from '../test/support/exhaustive';
import { expect, findColour, linkTo, test } from './support/app';

const rowsOf = (page, name) => page.getByRole('table', { name }).locator('tbody tr');

test('"Add target" gives routes, which can be checked, exported and shared', async ({ page, user }) => {
  await user.open();
  await user.button('Add target').click();
  await expect(user.answer).toContainText(/2 targets in .*greedy/);
  await page.getByRole('combobox', { name: 'Find a town' }).fill('Lisbon');
  await page.keyboard.press('Enter');
  await expect(rowsOf(page, 'Legs')).toHaveText([/Los Angeles/, /Lisbon/]);
  await page.getByRole('checkbox', { name: 'Ground station' }).check();
  await user.field('Latitude').fill('40');
  await expect(page.getByRole('checkbox', { name: 'Ground station' })).toBeChecked();
  await expect(user.answer).toContainText('Data down in');
  await user.solved();

  await rowsOf(page, 'Routes').nth(1).click();
  await rowsOf(page, 'Legs').nth(1).click();
  await user.button('Check this route').click();
  await expect(page.getByText(/every miss is within 0\.\d+ km/)).toBeVisible();
  expect((await user.download(() => user.menu('Export', 'OPM'))).bytes.toString()).toContain('MAN_DURATION');
  expect((await user.download(() => user.menu('Export', 'every route'))).bytes.toString()).toMatch(
    /^\uFEFF?route,/,
  );

  const answer = await user.answer.textContent();
  await user.button('Share').click();
  const link = await user.field('Link').inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(user.answer).toHaveText(answer);
  await expect(rowsOf(page, 'Legs').nth(1)).toHaveAttribute('aria-current', 'true');
  await user.button('Remove target 2').click();
  await expect(user.answer).toContainText('Over Los Angeles');
});

test('a window that cannot be met says where the tour sticks', async ({ page, user }) => {
  await user.open(linkTo(EXAMPLES.storm.scenario));
  await page.getByText('Its window and filters').click();
  await user.field('Latest').fill('2027-01-01 00:10');
  await expect(user.answer).toContainText(/No route within your limits.*at Off Barbados/);
});

test('a shared route exports every satellite’s plan', async ({ user }) => {
  const satellites = [9, 11].map((seed) => ({ ...seededTour(seed, 1).satellites[0], name: `Sat ${seed}` }));
  await user.open(
    linkTo({
      ...seededTour(9, 2, { model: 'classic', search: { days: 5, maxDeltaVMps: 8 } }),
      satellites,
      tour: {},
    }),
  );
  const { bytes } = await user.download(() => user.menu('Export', 'OPM'));
  expect(Object.keys(unzipSync(bytes)).join()).toMatch(/^1-sat-\d+-over-t\d.opm,2-sat-\d+-over-t\d.opm$/);
});

test.describe('on the globe', () => {
  test.use({ webgl: true });

  test('the legs are drawn, and a click moves the target being edited', async ({ page, user }) => {
    await user.open(linkTo(EXAMPLES.storm.scenario));
    await user.globeDrawn();
    expect((await findColour(user.globe, '#2fbf8f', { left: 200, top: 120 })).count).toBeGreaterThan(50);
    const { width, height } = await user.globe.boundingBox();
    await user.globe.click({ position: { x: width / 2 + 110, y: height / 2 - 40 } });
    await expect(page.getByRole('region', { name: 'Targets' })).not.toContainText('Off Barbados');
    await expect(page.getByText('1 on')).toBeVisible();
  });
});
