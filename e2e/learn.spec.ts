import { expect, findColour, test } from './support/app';

const readingOf = (page) => page.getByRole('status', { name: 'What happens' });

/** Holds Pilot's throttle until the screen says to let go. It watches every frame, as a player does. */
async function pushUntilTold(page, hold, letGo) {
  await hold();
  await page.waitForFunction(() => /Let go/.test(document.querySelector('.advice').textContent));
  await letGo();
}

test('Pilot is won by mouse and by keyboard, and a bad level is explained', async ({ page, user }) => {
  await page.goto('./#w=learn&step=pilot&level=9');
  await expect(user.notices).toContainText('level must be from 1 to 5');
  await page.getByText('fly lower').hover();
  await pushUntilTold(
    page,
    () => page.mouse.down(),
    () => page.mouse.up(),
  );
  await expect(page.getByText('Going lower got you there sooner')).toBeVisible();
  await expect(
    page
      .getByRole('row', { name: /Fuel used/ })
      .getByRole('cell')
      .last(),
  ).toHaveText('25% 9.8 m/s');
  await user.button('Next level').click();
  await expect(page).toHaveURL(/step=pilot&level=2$/);
  await user.button(/^4:/).click();
  await user.button('Take the next pass').press('Enter');
  await pushUntilTold(
    page,
    () => page.keyboard.down('ArrowUp'),
    () => page.keyboard.up('ArrowUp'),
  );
  await expect(page.getByRole('heading', { name: 'You got the photo!' })).toBeVisible();
});

test('each step of the lesson has a link, answers its slider, and has a table', async ({ page, user }) => {
  for (const [step, value, says] of [
    ['track', '6', /turned 90°.*25° further west/],
    ['speed', '600', /km ahead of its rival/],
    ['drift', '98', /0\.9° east every day. That keeps step with the Sun/],
    ['phases', '-15', /Lisbon is in the picture/],
    ['waiting', '30', /uses 15\.0\sm\/s. Allowing more gets it there no sooner/],
    ['map', '11.05', /below the middle.*arrives in 11\sd/],
    ['reach', '30', /82% of the Earth/],
    ['errors', '3.8', /Too late.*outside the picture/],
  ]) {
    await page.goto(`./#w=learn&step=${step}`);
    await expect(page.getByRole('group', { name: 'Your prediction' })).toBeVisible();
    await expect(readingOf(page)).toBeEmpty();
    await page.getByRole('group', { name: 'Your prediction' }).getByRole('button').first().click();
    await expect(page.getByRole('figure').getByRole('img')).toBeVisible();
    await expect(readingOf(page)).not.toHaveText(says);
    await page.getByText('The equations').click();
    const equation = page.locator('dt:has(math)').first();
    const before = await equation.textContent();
    await page.getByRole('slider').fill(value);
    await expect(readingOf(page)).toHaveText(says);
    await expect(page.getByRole('status', { name: 'Task' })).toContainText(
      step === 'phases' ? 'You were right' : 'Not quite',
    );
    await expect(equation).not.toHaveText(before);
    await user.button('Show as a table').click();
    await expect(page.getByRole('dialog').locator('tbody tr').nth(2)).toBeVisible();
    await user.button('Close').click();
    await user.button('Link').click();
    await expect(user.field('Link')).toHaveValue(page.url());
    await user.button('Close').click();
  }
});

test('a table opened before the answer fills when the answer comes', async ({ context, page, user }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route('**/solver-*.js', (route) => held.then(() => route.continue()));
  await page.goto('./#w=learn&step=waiting');
  await user.button('Show as a table').click();
  const table = page.getByRole('dialog').getByRole('table');
  await expect(table).toContainText('Days until the flyover');
  await expect(table.locator('tbody tr')).toHaveCount(0);
  release();
  await expect(table.locator('tbody tr').nth(2)).toBeVisible();
});

test('a step opens in the planner, and the work that was there is kept', async ({ page, user }) => {
  await user.open();
  await user.field('Latitude').fill('12');
  await page.getByRole('link', { name: 'Learn' }).click();
  await page.getByRole('link', { name: 'Flyover' }).click();
  await expect(user.field('Latitude')).toHaveValue('12');
  await page.getByRole('link', { name: 'Learn' }).click();
  await user.button(/^5:/).click();
  await user.button('Nothing').click();
  await expect(readingOf(page)).toContainText('6 d 17 h');
  await user.button('Open in the planner').click();
  await expect(user.answer).toContainText('Over Lisbon in 6 d 17 h');
  expect(page.url()).not.toContain('learn');
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Why waiting is cheap' })).toBeVisible();
  await page.goForward();
  await user.button('Undo').click();
  await expect(user.field('Latitude')).toHaveValue('12');
});

test.describe('by touch, on a tablet', () => {
  test.use({
    hasTouch: true,
    viewport: { width: 1024, height: 768 },
    contextOptions: { reducedMotion: 'reduce' },
  });

  test('Pilot’s throttle follows a finger, and springs back', async ({ page }) => {
    await page.goto('./#w=learn&step=pilot');
    const throttle = page.getByRole('slider', { name: 'Throttle' });
    const { x, y, width, height } = await throttle.boundingBox();
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...shares) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: shares.map((share) => ({ x: x + width / 2, y: y + share * height })),
      });
    await touch('touchStart', 0.5);
    await touch('touchMove', 0.9);
    await expect(throttle).toHaveAttribute('aria-valuenow', '-100');
    await expect(page.getByText(/\d+ min sooner/)).toBeVisible();
    await touch('touchEnd');
    await expect(throttle).toHaveAttribute('aria-valuetext', 'Off');
  });

  test('a round is played, shared, and shown beside the best', async ({ page, user }) => {
    await page.goto('./#w=learn&step=challenge&round=1');
    await user.button('Start round 1').tap();
    await expect(page.getByRole('heading', { name: /New Zealand/ })).toBeVisible();
    for (let turn = 0; turn < 5; turn++) {
      await user
        .button(/points/)
        .last()
        .tap();
      // With reduced motion there is no flight to wait for.
      await expect(page.getByRole('status', { name: 'Flight' })).toContainText('has the picture', {
        timeout: 5000,
      });
      await user.button(/Next emergency|See the score/).tap();
    }
    await expect(page.getByText(/You scored \d+\. The best possible was 382/)).toBeVisible();
    await user.button('Share').tap();
    await expect(user.field('Link')).toHaveValue(/#w=learn&step=challenge&round=1$/);
    await user.button('Close').tap();
    await user.button('Watch the best').tap();
    for (let turn = 0; turn < 4; turn++) await user.button('Next emergency').tap();
    await expect(page.getByText('382 points', { exact: true })).toBeVisible();
    await user.button('See the score').tap();
    await user.button('New round').tap();
    await expect(page).not.toHaveURL(/round=1$/);
  });
});

test('a round ends after three minutes, and a bad round number is explained', async ({ page, user }) => {
  await page.clock.install();
  await page.goto('./#w=learn&step=challenge&round=<b>');
  await expect(user.notices).toContainText('must be a whole number');
  await user.button('Start').click();
  await expect(page.getByRole('timer')).toContainText(/3:00|2:5/);
  await page.clock.fastForward(181_000);
  await expect(page.getByRole('heading', { name: 'Time is up!' })).toBeVisible();
});

test.describe('a kiosk', () => {
  test('tours when idle, resets, offers no way out, and leaves saved work alone', async ({ page, user }) => {
    await page.addInitScript(() => {
      for (const name of ['indexedDB', 'sessionStorage'])
        Object.defineProperty(window, name, { get: () => console.error(`The kiosk asked for ${name}`) });
    });
    await page.clock.install();
    await page.goto('./?kiosk&idle=30#w=deploy');
    const heading = page.getByRole('heading', { level: 2 });
    await expect(heading).toHaveText('Push it east');
    await page.clock.fastForward(31_000);
    await expect(heading).toHaveText('Why the track moves west');
    await expect(page.getByRole('slider')).not.toHaveValue('2');
    await page.clock.fastForward(17_000);
    await expect(heading).toHaveText('Why lower is faster');
    await expect(page.getByRole('link').or(user.button(/Save|Open|Link|Share|NASA/))).toHaveCount(0);
    await user.drop('fleet.tle', 'anything');

    await user.button('Touch to play').click();
    await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
    await user.button(/^2:/).click();
    await expect(heading).toHaveText('Push it west');
    await user.button('Start again').click();
    await expect(heading).toHaveText('Push it east');
    await user.button('Challenge').click();
    await user.button('Start').click();
    await expect(page.getByText('1 of 5')).toBeVisible();
    await page.clock.fastForward(31_000);
    await expect(heading).toHaveText('Push it east');
  });

  test.describe('with WebGL', () => {
    test.use({ webgl: true });

    test('recovers from a lost context in the middle of a round', async ({ page, user }) => {
      await page.goto('./?kiosk&idle=600');
      await user.button('Challenge').click();
      await user.button('Start').click();
      await user.button('Skip this one').click();
      await user.globeDrawn();
      const lost = await user.globe.elementHandle();
      await lost.evaluate((canvas) =>
        canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
      );
      // While a graphics driver restarts, no new context can be had either.
      await page.evaluate(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        const until = performance.now() + 2000;
        HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
          return kind.startsWith('webgl') && performance.now() < until
            ? null
            : getContext.call(this, kind, ...rest);
        };
      });
      await lost.waitForElementState('hidden');
      await user.globeDrawn();
      expect((await findColour(user.globe, '#ff8fc7')).count).toBeGreaterThan(100);
      await expect(page.getByText('2 of 5')).toBeVisible();
    });
  });
});
