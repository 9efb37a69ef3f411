import AxeBuilder from '@axe-core/playwright';
import { EXAMPLES } from '../src/scenario/examples';
import { IDEAL_WILDFIRE } from '../test/support/ideal';
import { expect, linkTo, test } from './support/app';

async function audit(page, where) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
      where,
    )
    .toEqual([]);
}

const WORKSPACES = {
  Flyover: '',
  Tour: linkTo(EXAMPLES.storm.scenario),
  Constellation: '#w=constellation',
  Deploy: '#w=deploy',
};

for (const [name, address] of Object.entries(WORKSPACES)) {
  test(`${name}: axe finds nothing serious, and every plot has a table`, async ({ page, user }) => {
    await user.open(address);
    await page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    for (const tab of await page.getByRole('tablist', { name: 'Plots' }).getByRole('tab').all()) {
      await tab.click();
      const panel = page.getByRole('tabpanel');
      await expect(
        panel
          .getByRole('table')
          .or(panel.getByRole('button', { name: 'Show as a table' }))
          .or(panel.getByText('needs WebGL'))
          .first(),
      ).toBeVisible();
      await audit(page, await tab.textContent());
    }
  });
}

test('axe finds nothing serious in the menus and dialogs', async ({ page, user }) => {
  await user.open();
  for (const opener of [
    /Choose satellites/,
    'Import…',
    'Share',
    'About',
    'Examples',
    'Export',
    'Show as a table',
  ]) {
    await user.button(opener).first().click();
    await expect(page.getByRole('dialog').or(page.getByRole('menu')).first()).toBeVisible();
    await audit(page, String(opener));
    await page.keyboard.press('Escape');
  }
  await user.menu('Open', 'Saved work');
  await expect(page.getByRole('dialog', { name: 'Saved work' })).toBeVisible();
  await audit(page, 'Saved work');
});

test.describe('with the globe', () => {
  test.use({ webgl: true, contextOptions: { reducedMotion: 'reduce' } });

  test('Learn and the kiosk pass axe, and a round is played by keyboard', async ({ page, user }) => {
    await page.goto('./#w=learn');
    await user.globeDrawn();
    for (let step = 1; step <= 8; step++) {
      if (step === 1) await audit(page, 'A prediction');
      await page.getByRole('group', { name: 'Your prediction' }).getByRole('button').first().click();
      await page.getByText('The equations').click();
      await expect(page.getByRole('status', { name: 'What happens' })).not.toBeEmpty();
      await audit(page, `Step ${step}`);
      await user.button(/^(Next|Play the challenge)$/).click();
    }
    await page.goto('./?kiosk&idle=600');
    await expect(page.getByRole('slider', { name: 'Throttle' })).toBeVisible();
    await audit(page, 'Pilot');
    await page.keyboard.down('ArrowUp');
    await expect(page.getByRole('heading', { name: 'Missed!' })).toBeVisible({ timeout: 60_000 });
    await page.keyboard.up('ArrowUp');
    await audit(page, 'Pilot’s ending');
    await user.button('Challenge').press('Enter');
    for (const name of [
      'Start',
      ...Array(5)
        .fill([/points|Skip/, /Next emergency|See the score/])
        .flat(),
    ]) {
      const button = user.button(name).first();
      await expect(button).toBeVisible();
      if (!(await button.evaluate((element) => element === document.activeElement)))
        await page.keyboard.press('Tab');
      await expect(button).toBeFocused();
      if (name === 'Start' || (await page.getByText('1 of 5').isVisible())) await audit(page, String(name));
      await page.keyboard.press('Enter');
    }
    await expect(page.getByText('You scored')).toBeVisible();
    await audit(page, 'Score');
  });
});

for (const [name, address] of Object.entries({ ...WORKSPACES, Learn: '#w=learn' })) {
  test(`${name}: Tab reaches every control, and it fits a phone, a tablet and a projector`, async ({
    page,
    user,
  }) => {
    if (name === 'Learn') await page.goto(`./${address}`);
    else await user.open(address);
    await expect(user.button('Show as a table')).toBeVisible();
    await page.evaluate(() => addEventListener('focusin', ({ target }) => (target.dataset.reached = '')));
    const controls =
      'a, input, select, summary, button:not(.term), .table-frame, [role=tab][aria-selected=true]';
    for (let count = (await page.locator(controls).count()) + 10; count > 0; count--)
      await page.keyboard.press('Tab');
    const missed = page.locator(`:is(${controls}):not([data-reached], :disabled):visible`);
    expect(await missed.evaluateAll((list) => list.map(({ outerHTML }) => outerHTML))).toEqual([]);

    for (const [width, height, scrolls] of [
      [360, 740, true],
      [820, 1180, true],
      [1024, 768, true],
      [1280, 720, false],
      [1920, 1080, false],
    ]) {
      await page.setViewportSize({ width, height });
      const size = () =>
        page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]);
      await expect.poll(size).toEqual([width, scrolls ? expect.any(Number) : height]);
    }
  });
}

test('a plan is chosen, played and checked by keyboard', async ({ page, user }) => {
  await user.open(linkTo(IDEAL_WILDFIRE));
  const before = await user.answer.textContent();
  await page.getByRole('group', { name: /Plans. Arrow keys/ }).press('ArrowDown');
  await expect(user.answer).not.toHaveText(before);
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect(page.getByRole('slider', { name: 'Time' })).toHaveValue('0');
  await page.getByRole('tab', { name: 'Solution map' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { name: 'Orbit' })).toHaveAttribute('aria-selected', 'true');
  await user.button('Check this plan').press('Enter');
  await expect(user.card).toContainText(/When flown, the target is 0\.\d+ km inside the swath/);
});
