import { FIRST_SCENARIO } from '../src/scenario/examples';
import { expect, linkTo, test } from './support/app';

const openingWith = (search) =>
  linkTo({ ...FIRST_SCENARIO, search: { ...FIRST_SCENARIO.search, ...search } }, 'recommended');

test('the app opens on the recommended plan, firing by firing, and flies it with errors', async ({
  page,
  user,
}) => {
  await user.open();
  await expect(user.answer).toContainText(/Over Los Angeles in .* 95%\ssure/);
  await expect(user.button(/^Recommended/)).toHaveAttribute('aria-pressed', 'true');
  await expect(user.rows.first()).toHaveAttribute('aria-current', 'true');
  await expect(user.card).toContainText('Largest errorThrust');
  for (const width of [1440, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    const frame = page.getByRole('group', { name: /Plans. Arrow keys/ });
    await expect
      .poll(() => frame.evaluate((box) => box.scrollWidth - box.clientWidth))
      .toBeLessThanOrEqual(1);
  }

  const fold = user.card.locator('summary', { hasText: /^\d+ firings/ });
  const count = parseInt(await fold.innerText());
  await fold.click();
  const firings = page.getByRole('table', { name: 'Firings' }).locator('tbody tr');
  await expect(firings).toHaveCount(count);
  const ignition = Date.parse(`2027-${await firings.nth(2).locator('td').nth(1).innerText()}Z`);
  const slider = page.getByRole('slider', { name: 'Time' });
  await slider.fill(String((ignition - Date.UTC(2027, 0, 1)) / 1000 + 60));
  await expect(slider).toHaveAttribute('aria-valuetext', new RegExp(`Firing 3 of ${count}$`));

  await user.button('Check this plan').click();
  await user.button(/^Fly it 40 times/).click();
  await expect(user.card).toContainText(/(3[4-9]|40) of 40 flights/, { timeout: 90_000 });
  await expect(page.getByRole('figure', { name: 'Misses when flown with errors' })).toBeVisible();
});

test('a plan that is not sure enough says so, and a ceiling that leaves none is named', async ({
  page,
  user,
}) => {
  await user.open(openingWith({ days: 6, swathKm: 15 }));
  await expect(user.answer).toContainText(/No plan is 95% sure: the likeliest is \d\d% sure/);
  await page.getByRole('tab', { name: 'Trade-off' }).click();
  await expect(page.getByRole('img', { name: 'The ΔV that each option takes' })).toBeVisible();

  await page.goto(`./${openingWith({ days: 6, maxAltitudeKm: 790, updateHours: 12 })}`);
  await expect(user.answer).toContainText('above your highest altitude of 790 km');
  await user.button(/^Allow up to \d+ km/).click();
  await expect(user.answer).toContainText(/sure\sif corrected on the way/);
  await expect(user.card).toContainText('ΔV in reserve');
});
