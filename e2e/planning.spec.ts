import { IDEAL_WILDFIRE } from '../test/support/ideal';
import { hasReferenceData, NO_REFERENCE_DATA, referencePath } from '../test/support/reference-data';
import { circular, LOS_ANGELES, scenarioWith } from '../test/support/scenarios';
import { expect, findColour, linkTo, test } from './support/app';

const fleet = (count) =>
  Array.from({ length: count }, (_, k) => ({ name: `Sat ${k}`, orbit: circular(500 + k / 10, 60, k % 360) }));
const SLOW = { ...scenarioWith({ search: { days: 60, maxDeltaVMps: 40 } }), satellites: fleet(700) };

test('without WebGL, everything but the 3D views works', async ({ page, user }) => {
  await user.open(linkTo(LOS_ANGELES));
  await expect(user.answer).toHaveText(
    /Over Los Angeles in 1\sd\s16\sh for 1.0\sm\/s.\s*Without thrust: 12 d 11 h./,
  );
  await expect(page.getByText('The globe needs WebGL')).toBeVisible();
  for (const tab of ['Trade-off', 'Distance', 'Orbit', 'Solution map']) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(page.getByRole('figure').getByRole('img').first()).toBeVisible();
    const { name, bytes } = await user.download(() => user.button('Save as an image').click());
    expect([name.slice(-4), bytes.subarray(1, 4).toString(), bytes.length > 20_000]).toEqual([
      '.png',
      'PNG',
      true,
    ]);
  }
});

test('edits re-solve, a bad value is explained in place, and an empty result offers its remedy', async ({
  page,
  user,
}) => {
  await user.open(linkTo({ ...LOS_ANGELES, search: { days: 3, swathKm: 200, maxDeltaVMps: 120 } }));
  await user.field('Most ΔV').fill('-5');
  await expect(page.getByRole('alert')).toHaveText('Most ΔV must be a number from 0 to 2,000, not -5.');
  await expect(user.answer).toContainText('Over Los Angeles');
  await user.field('Most ΔV').fill('0,3');
  await expect(user.answer).toContainText('The first flyover needs 0.7 m/s; your limit is 0.3 m/s.');
  await user.button('Allow 1 m/s').click();
  await expect(user.field('Most ΔV')).toHaveValue('1');
  await expect(user.answer).toContainText('Over Los Angeles');

  await page.getByRole('combobox', { name: /Find a town/ }).pressSequentially('tromso');
  await page.getByRole('option', { name: /Tromsø/ }).click();
  await expect(user.answer).toContainText('This orbit never passes north of 51.6°');
  await page.getByText('Orbit elements').click();
  await user.field('Inclination').fill('70');
  await user.field('Within').fill('10');
  await expect(user.answer).toContainText('Over Tromsø');
  await page.getByRole('combobox', { name: /Find a town/ }).fill("33°52'S 151°12'E");
  await page.keyboard.press('Enter');
  await expect(user.answer).toContainText('Over 33.87° S, 151.20° E');
});

test('one selection and one hover are shared, and filters act on the table', async ({ page, user }) => {
  await user.open(linkTo(IDEAL_WILDFIRE));
  await user.rows.nth(3).click();
  const arrival = await user.rows.nth(3).locator('td').first().innerText();
  await expect(user.answer).toContainText(arrival);
  await page.getByRole('tab', { name: 'Trade-off' }).click();
  await user.rows.nth(1).hover();
  const marker = await page.locator('.chart-marker').boundingBox();
  await page.mouse.move(marker.x + 9, marker.y + 9, { steps: 2 });
  await expect(user.rows.nth(1)).toHaveClass('marked');
  await page.mouse.click(marker.x + 9, marker.y + 9);
  await expect(user.rows.nth(1)).toHaveAttribute('aria-current');

  await user.button('ΔV m/s').click();
  await expect(user.rows.first()).toContainText('0.00');
  await page.getByText('Filters 1 on').click();
  await page.getByRole('combobox', { name: 'Pass' }).selectOption('descending');
  await user.button('Show every column').click();
  await expect(user.rows.filter({ hasText: 'descending' }).nth(5)).toBeAttached();
  await expect(user.rows.filter({ hasText: 'ascending' })).toHaveCount(0);
});

test('zooming the map brings the true surface', async ({ page, user }) => {
  await user.open();
  const map = page.locator('.map-overlay');
  const [ring] = (await findColour(map, '#f0e442')).points;
  await expect(map.locator('..')).toHaveAttribute('aria-busy', 'false');
  // From afar, each opportunity is a white band across its column.
  expect((await findColour(map, '#ffffff')).count).toBeGreaterThan(1000);
  await page.mouse.move(ring.x, ring.y + 36);
  await expect(page.locator('div.tip')).toContainText(/Nearest pass [\d,.]+ km/);
  for (let turns = 0; turns < 6; turns++) await page.mouse.wheel(0, -600);
  await expect(user.button('Show all')).toBeVisible();
  await expect(map.locator('..')).toHaveAttribute('aria-busy', 'false');
  await page.mouse.move(ring.x + 120, ring.y - 40);
  await expect(page.locator('div.tip')).toContainText(/Miss [\d,]+ km/);
});

test('the ΔV handle slides the plan, and never chooses one that misses', async ({ page, user }) => {
  await user.open();
  const slider = user.card.getByRole('slider', { name: 'ΔV of this pass' });
  await slider.fill('6.5');
  await expect(user.answer).toContainText(/for 6.5\sm\/s/);
  await slider.fill('0');
  await expect(user.card).toContainText('Outside the swath. The plan stays at 6.5 m/s.');
  await expect(user.answer).toContainText(/for 6.5\sm\/s/);
  await slider.press('Escape');

  const handle = page.getByRole('slider', { name: /on the map/ });
  const { x, y } = await handle.boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await page.mouse.down();
  await page.mouse.move(x + 9, y + 7);
  await page.mouse.up();
  await expect(user.answer).toContainText(/for [78].\d\sm\/s/);

  const sentence = await user.answer.innerText();
  await user.button('Share').click();
  const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(user.answer).toHaveText(sentence, { useInnerText: true });
});

test('a plan is checked and refined', async ({ page, user }) => {
  await user.open(linkTo(LOS_ANGELES, 'closest'));
  await user.button('Check this plan').click();
  await expect(user.card).toContainText(/Difference\d+\.\d\d km sideways/);
  await expect(page.getByRole('tab', { name: 'Check' })).toHaveAttribute('aria-selected', 'true');
  const before = await user.card.getByRole('list').innerText();
  await user.button('Refine').click();
  await expect(user.card).toContainText(/when flown, miss by 0\.0\d km; 0.00 km was intended/);
  await expect(user.card.getByRole('list')).not.toHaveText(before, { useInnerText: true });
});

test('a long check can be cancelled', async ({ user }) => {
  const scenario = scenarioWith({
    orbit: circular(800, 53),
    search: { days: 360, maxDeltaVMps: 1, filters: { earliest: '2027-02-01' } },
  });
  await user.open(linkTo(scenario));
  await user.button('Refine').click();
  await expect(user.card.getByRole('progressbar')).toHaveAttribute('value');
  await user.button('Cancel').click();
  await expect(user.button('Refine')).toBeVisible();
  await expect(user.card).not.toContainText('Flown');
});

test('long work shows results as they come, can be cancelled, and never overwrites a newer answer', async ({
  page,
  user,
}) => {
  await page.goto(`./${linkTo(SLOW)}`);
  await expect(user.rows.first()).toBeVisible();
  await user.button('Cancel').click();
  await expect(page.getByRole('alert')).toContainText('only the plans found so far');
  await user.button('Search again').click();
  await expect(page.getByRole('progressbar', { name: 'Searching' })).toBeVisible();
  await user.menu('Examples', 'Etna');
  await expect(user.answer).toContainText('Over Etna');
  await page.waitForTimeout(1500);
  await expect(user.answer).toContainText('Over Etna');
});

for (const [how, crash] of Object.entries({
  throws: () => setTimeout(() => Worker.crash()),
  vanishes: () => self.close(),
})) {
  test(`a worker that ${how} is replaced`, async ({ page, user, faults }) => {
    await user.open();
    await expect(page.locator('.map-overlay').locator('..')).toHaveAttribute('aria-busy', 'false');
    const old = page.workers();
    await Promise.all(old.map((worker) => worker.evaluate(crash).catch(() => {})));
    await user.menu('Examples', 'Etna');
    await expect(user.answer).toContainText('Over Etna');
    expect(page.workers().filter((worker) => !old.includes(worker)).length).toBeGreaterThan(0);
    expect(faults.splice(0).filter((fault) => !fault.includes('Worker.crash'))).toEqual([]);
  });
}

test('a request past the limit on work is refused, and nothing is lost', async ({ page, user }) => {
  await user.open(linkTo(scenarioWith({ search: { deltaVStepMps: 1e-8 } })));
  await expect(page.getByRole('alert')).toContainText("times the limit on one request's work");
  await page.getByText('Advanced').click();
  await user.field('ΔV step').fill('');
  await expect(user.answer).toContainText('Over There');
});

test("CelesTrak's resource group is solved for Los Angeles, naming what is skipped", async ({
  page,
  user,
}) => {
  test.skip(!hasReferenceData, NO_REFERENCE_DATA);
  await user.open(linkTo(IDEAL_WILDFIRE));
  await user.pick(referencePath('orbits/celestrak-resource-2026-04-27.tle'));
  await expect(user.answer).toContainText('GAOFEN-10R over Los Angeles in 2');
  await page.getByText('1 orbit skipped').click();
  await expect(page.getByText('GAOFEN-4: Its altitude is 35,789 km')).toBeVisible();
});
