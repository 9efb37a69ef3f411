import { unzipSync } from 'fflate';
import { walker } from '../src/scenario/walker';
import { CAIRNGORMS_ONLY, FOUR_FIRES } from '../test/support/fleets';
import { expect, findColour, linkTo, test } from './support/app';

test('the four fires run unaided; weights, pins and events change the answer', async ({ page, user }) => {
  await user.open('#w=constellation');
  await expect(user.answer).toContainText(/4 observations in 73.6\sdays, for 987\sm\/s/);
  const slots = page.getByRole('table', { name: 'Assignments' }).locator('tbody');
  await user.menu('Exclude', 'this satellite');
  await expect(slots).not.toContainText('Satellite 5');
  await user.button(/^Undo: Satellite 5/).click();
  await expect(slots).toContainText('Satellite 5');
  const before = await slots.innerText();
  await page.getByRole('slider', { name: 'Small miss' }).fill('5');
  await expect(slots).not.toHaveText(before, { useInnerText: true });

  await page.getByText('8 events').click();
  await user.button('Remove event 8').click();
  await expect(user.answer).toContainText('3 observations');
  await page.getByRole('tab', { name: 'Gains' }).click();
  await expect(page.getByRole('table', { name: 'Coverage' }).locator('tbody tr')).toHaveCount(6);
  await page.getByRole('combobox', { name: 'Manoeuvre' }).selectOption({ index: 3 });
  await user.button('Check this plan').click();
  await expect(user.card).toContainText('km sideways');
  expect((await user.download(() => user.menu('Export', 'mission sections'))).bytes.toString()).toContain(
    'Manoeuvre to Agulhas',
  );

  await page.getByRole('link', { name: 'Flyover' }).click();
  await expect(user.answer).toContainText('Over Los Angeles');
  await page.getByRole('link', { name: 'Constellation' }).click();
  await expect(user.answer).toContainText('3 observations');
});

test('a Walker fleet is built, a slot says why it is empty, and every plan exports', async ({
  page,
  user,
}) => {
  await user.open(linkTo({ ...FOUR_FIRES, mission: CAIRNGORMS_ONLY }));
  await page.getByText('Build a Walker fleet').click();
  await user.field(/^Planes$/).fill('1');
  await expect(user.button(/Choose satellites/)).toContainText('6 satellitesin 1 plane');
  await user.solved();
  const { bytes } = await user.download(() => user.menu('Export', 'Zip'));
  expect(Object.keys(unzipSync(bytes))).toEqual([
    expect.stringMatching(/^0001-satellite-\d-to-cairngorms.opm$/),
    expect.any(String),
  ]);
  await user.field('Inclination').fill('50');
  await expect(page.getByText('Plane 1, ascending: This plane never passes beyond 50.0°')).toBeVisible();
});

test('a large mission shows progress and can be cancelled', async ({ page, user }) => {
  const satellites = walker({ ...FOUR_FIRES.satellites[0].orbit, satellites: 1200, planes: 60, phasing: 1 });
  await page.goto(`./${linkTo({ ...FOUR_FIRES, model: 'precise', satellites })}`);
  await expect(page.getByRole('progressbar', { name: 'Flying the mission' })).toHaveAttribute('value');
  await user.button('Cancel').click();
  await expect(page.getByRole('alert')).toContainText('Cancelled');
});

test('Deploy answers its sliders, says why it cannot, and exports its schedule', async ({ page, user }) => {
  await user.open('#w=deploy');
  await expect(user.answer).toContainText(/4 planes in 1,341\sd/);
  await page.getByRole('slider', { name: 'ΔV budget' }).fill('60');
  await expect(page.getByText(/−270°: Drag eats the budget/)).toBeVisible();
  await user.field('Inclination').fill('90');
  await expect(page.getByText("A polar orbit's node does not drift")).toBeVisible();
  await user.menu('Examples', 'FORMOSAT');
  await user.button(/^Cheapest/).click();
  await expect(page.getByRole('table', { name: 'Planes' }).locator('tbody tr').nth(2)).toHaveText(
    /−60193202/,
  );
  for (const tab of ['Directions', 'Phasing', 'Launch map']) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(page.getByRole('figure').getByRole('img')).toBeVisible();
  }
  expect(
    (await user.download(() => user.menu('Export', 'the schedules'))).bytes.toString().split('\n'),
  ).toHaveLength(20);
  await user.field('Offsets').fill('0, -2');
  await user.button('Check this drift').click();
  await expect(page.getByText(/Flown numerically: −(1\.9|2\.0)/)).toBeVisible();
});

test.describe('on the globe', () => {
  test.use({ webgl: true });

  test('a region is drawn, and coverage is mapped', async ({ page, user }) => {
    await user.open(linkTo({ ...FOUR_FIRES, mission: CAIRNGORMS_ONLY }));
    await user.globeDrawn();
    await user.button('Draw').click();
    const { width, height } = await user.globe.boundingBox();
    await user.globe.click({ position: { x: width / 2 + 45, y: height / 2 + 70 } });
    await expect(page.getByText('Click the opposite corner')).toBeVisible();
    await user.globe.click({ position: { x: width / 2 + 60, y: height / 2 + 80 } });
    await expect(user.answer).toContainText('2 observations');
    await page.getByRole('tab', { name: 'Coverage' }).click();
    await expect
      .poll(async () => (await findColour(user.globe, '#fde725', { left: 200, top: 90 })).count)
      .toBeGreaterThan(100);
  });
});
