import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { startServer } from '../test/support/server';
import { expect, findColour, test } from './support/app';

test.use({ serviceWorkers: 'allow' });

const stored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test.describe('with WebGL', () => {
  test.use({ webgl: true });

  test('after one visit the app is installable, and whole with the server gone', async ({
    page,
    context,
    user,
  }) => {
    const server = await startServer();
    await page.goto(server.address);
    await stored(page);
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    // A test's browser profile is a private one.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    await user.globeDrawn();
    await page.goto('about:blank');
    await session.send('Network.clearBrowserCache');
    server.stop();

    await page.goto(server.address);
    await page.getByRole('combobox', { name: 'Find a town' }).fill('Nairobi');
    await page.keyboard.press('Enter');
    await expect(user.answer).toContainText('Over Nairobi');
    await user.globeDrawn();
    expect((await user.download(() => user.menu('Export', 'OPM'))).bytes.toString()).toContain(
      'CCSDS_OPM_VERS',
    );
    await page.getByRole('tab', { name: '3D surface' }).click();
    await expect(page.getByRole('figure').locator('canvas').first()).toBeVisible();
    await page.getByRole('link', { name: 'Constellation' }).click();
    await expect(user.answer).toContainText('4 observations');
    await page.getByRole('link', { name: 'Deploy' }).click();
    await expect(user.answer).toContainText('4 planes');
    await page.goto(`${server.address}?kiosk`);
    await expect(page.locator('.pilot-map .land')).toHaveAttribute('d', /^M/);
    await user.button('Challenge').click();
    await user.button('Start').click();
    await expect(user.button(/points/).first()).toBeVisible();
  });

  test.describe('detailed imagery', () => {
    test.use({ serviceWorkers: 'block' });
    const HOST = 'https://gibs.earthdata.nasa.gov/';
    const BUTTON = 'Detailed imagery, fetched from NASA';

    test('is fetched only when asked for, with its credit, and gives way if it fails', async ({
      page,
      user,
      faults,
    }) => {
      let tile = { path: 'public/icon-512.png' };
      await page.route(`${HOST}**`, (route) =>
        route.fulfill({ ...tile, headers: { 'Access-Control-Allow-Origin': '*' } }),
      );
      await user.open();
      await user.globeDrawn();
      expect(faults).toEqual([]);
      const blue = async () => (await findColour(user.globe, '#19314a')).count;
      const before = await blue();
      await user.button(BUTTON).click();
      await expect(page.getByText('Blue Marble: NASA EOSDIS GIBS').first()).toBeVisible();
      await expect.poll(blue).not.toBe(before);
      await user.globeDrawn();
      await user.button(BUTTON).click();

      tile = { status: 503 };
      await user.button(BUTTON).click();
      await expect(user.notices).toContainText('could not be reached');
      await expect(user.button(BUTTON)).toHaveAttribute('aria-pressed', 'false');
      await page.close();
      expect(faults.splice(0).filter((fault) => !fault.startsWith(HOST) && !fault.includes('503'))).toEqual(
        [],
      );
    });
  });
});

test('an update waits for the last tab to close, and the work is still there', async ({
  page,
  context,
  user,
}, info) => {
  const folder = info.outputPath('dist');
  cpSync('dist', folder, { recursive: true });
  const server = await startServer(`${folder}/cli/overfly.js`);
  const rewrite = (file, change) =>
    writeFileSync(`${folder}/app/${file}`, change(readFileSync(`${folder}/app/${file}`, 'utf8')));
  await page.goto(server.address);
  await stored(page);
  await user.field('Latitude').fill('12');

  server.stop();
  rewrite('index.html', (html) => html.replace('<title>Overfly', '<title>Newer'));
  rewrite('sw.js', (script) => script.replace(/(url:"index.html",revision:")/, '$1newer'));
  const newer = await startServer(`${folder}/cli/overfly.js`, new URL(server.address).port);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(user.notices).toContainText('A new version of Overfly is ready');
  await expect(user.field('Latitude')).toHaveValue('12');
  await page.reload();
  await expect(page).toHaveTitle('Overfly');
  await page.close();

  await expect(async () => {
    const next = await context.newPage();
    try {
      await next.goto(server.address);
      expect(await next.title()).toBe('Newer');
      await expect(next.getByRole('textbox', { name: 'Latitude' })).toHaveValue('12');
    } finally {
      await next.close();
    }
  }).toPass({ timeout: 30_000 });
  newer.stop();
});
