import { weatherCsv } from '../test/support/files';
import { expect, test } from './support/app';

const scenarioOf = async (user) =>
  JSON.parse((await user.download(() => user.menu('Export', 'Scenario'))).bytes);
const menu = (page, name) => page.getByRole('combobox', { name });
const unfold = (page, title) => page.locator('summary', { hasText: title }).click();

test('a spacecraft is kept by name, and given to one satellite of a fleet', async ({ page, user }) => {
  await user.open();
  await unfold(page, 'Spacecraft');
  await user.field('Longest firing').fill('20');
  await user.field('Duty cycle').fill('130');
  await expect(page.getByRole('alert')).toContainText('Duty cycle must be a number from 0.1 to 100');
  await user.field('Duty cycle').fill('30');
  await user.field('A name for this spacecraft').fill('<b>Ours</b>');
  await user.button('Keep').click();
  await page.reload();
  await user.solved();
  await user.menu('Examples', 'Who reaches Suva first?');
  await unfold(page, 'Spacecraft');
  await menu(page, 'Set for').selectOption({ label: 'Scout 2' });
  await menu(page, 'Preset').selectOption({ label: '<b>Ours</b>' });
  const { satellites } = await scenarioOf(user);
  expect(satellites[1].spacecraft).toMatchObject({ maxBurnS: 1200, dutyCycle: 0.3 });
  expect(satellites[0].spacecraft.dutyCycle).toBe(0.5);
});

test('spacecraft kept in the first layout of storage open', async ({ page, user }) => {
  const stored =
    '[{"name":"Old","spacecraft":{"massKg":7,"thrustN":0.001,"specificImpulseS":900,"dragAreaM2":0.05,"dragCoefficient":2.2,"dutyCycle":0.3}}]';
  await page.addInitScript((text) => localStorage.setItem('overfly-spacecraft', text), stored);
  await user.open();
  await unfold(page, 'Spacecraft');
  await menu(page, 'Preset').selectOption({ label: 'Old' });
  await expect(user.field('Mass')).toHaveValue('7');
});

test('space weather is chosen, dropped in, or fetched once on request', async ({ page, user, faults }) => {
  const days = (flux) =>
    weatherCsv(...['2026-12-01', '2027-02-01'].map((date) => `${date},4,9,${flux},1,OBS,${flux}`));
  await page.route('https://celestrak.org/**', (route) =>
    route.fulfill({ body: days(90), headers: { 'access-control-allow-origin': '*' } }),
  );
  await user.open();
  await unfold(page, 'Operations and air');
  await menu(page, 'Solar activity').selectOption('High');
  await expect(user.field('F10.7')).toHaveValue('250');
  await user.drop('weather.csv', days(200));
  await expect(user.notices).toContainText('space weather from 2026-12-01 to 2027-02-01');
  expect((await scenarioOf(user)).spaceWeather.days[0].f107).toBe(200);
  expect(faults).toEqual([]);
  for (let asked = 0; asked < 2; asked++) await user.button('Fetch from CelesTrak').click();
  await expect(user.notices).toContainText('CelesTrak, fetched');
  expect((await scenarioOf(user)).spaceWeather.days[0].f107).toBe(90);
  expect(faults.splice(0)).toEqual(['https://celestrak.org/SpaceData/SW-Last5Years.csv']);
});
