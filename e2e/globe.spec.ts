import { tleText } from '../test/support/files';
import { circular, scenarioWith } from '../test/support/scenarios';
import { expect, findColour, linkTo, test } from './support/app';

test.use({ webgl: true });

const LEGEND = { left: 200, top: 220 };
const [RAISE, LOWER, PIN] = ['#e69f00', '#56b4e9', '#ff8fc7'];

test('paste a TLE, click a target on the globe, pick a solution on the map, and see its track and burns', async ({
  page,
  user,
}) => {
  await user.open();
  await user.button(/Choose satellites/).click();
  await page.getByRole('tab', { name: 'Paste or file' }).click();
  await user.field('Paste here').fill(tleText('PATHFINDER'));
  await user.button('Use pasted text').click();
  await expect(user.button(/Choose satellites/)).toContainText('PATHFINDER');
  await user.button('Dismiss').click();

  await user.globeDrawn();
  const { width, height } = await user.globe.boundingBox();
  await user.globe.click({ position: { x: width / 2 + 70, y: height / 2 - 30 } });
  await expect(user.answer).toContainText(/Over (3[5-9]|4\d)\.\d\d° N, (9|10)\d\.\d\d° W in/);

  const map = page.locator('.map-overlay');
  await expect(map.locator('..')).toHaveAttribute('aria-busy', 'false');
  const { points } = await findColour(map, RAISE);
  const last = points.reduce((a, b) => (b.x > a.x ? b : a));
  await page.mouse.click(last.x - 2, last.y);
  await expect(user.card.getByRole('listitem')).toContainText([
    /Thrust to raise/,
    /Coast/,
    /Thrust to lower/,
  ]);
  await expect(user.answer).toContainText(/in 1\d\sd/);
  await expect(page.locator('tr[aria-current]')).toContainText('▲');

  // Its last revolution is the lowering burn; the time bar starts with a wait for sunlight, and then fires.
  await expect.poll(async () => (await findColour(user.globe, LOWER, LEGEND)).count).toBeGreaterThan(300);
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect(page.locator('.time-bar output')).toContainText('Coast');
  await user.button('Play').click();
  await expect(page.locator('.time-bar output')).toContainText(/Firing \d+ of/);
});

test('the answer shows before Cesium is fetched, and the page fits without scrolling', async ({
  page,
  user,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/Globe-*.js', (route) => held.then(() => route.continue()));
  await user.open();
  await expect(user.answer).toContainText('Over Los Angeles in');
  await expect(page.getByText('Loading the globe')).toBeVisible();
  release();
  await user.globeDrawn();
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
});

test('dragging the pin re-solves on the way and undoes in one step; clicking a satellite chooses it', async ({
  page,
  user,
}) => {
  await user.open();
  await user.globeDrawn();
  const { x, y, width, height } = await user.globe.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 40, y + height / 2, { steps: 3 });
  await expect(user.answer).toContainText('° W in');
  await page.mouse.up();
  await user.button('Undo').click();
  await expect(user.answer).toContainText('Los Angeles');

  await user.button('Flat map').click();
  await user.globeDrawn();
  const dots = (await findColour(user.globe, '#97a4b7', LEGEND)).points;
  const solid = dots.filter(
    (dot) =>
      dot.y < y + height - 40 &&
      dot.x < x + width - 90 &&
      dots.filter((other) => Math.hypot(other.x - dot.x, other.y - dot.y) < 2).length === 9,
  );
  await page.mouse.click(solid[0].x, solid[0].y);
  await expect(user.button(/Choose satellites/)).not.toContainText('Sentinel-2');
  await expect(user.answer).not.toContainText('° W');
});

test('a track over the date line and the pole draws no line across the flat map', async ({ user }) => {
  await user.open(
    linkTo(
      scenarioWith({ orbit: circular(550, 90), target: [-17, 179.9], search: { days: 6, swathKm: 20 } }),
      'closest',
    ),
  );
  await user.globeDrawn();
  await user.button('Flat map').click();
  await user.globeDrawn();
  const { y, height } = await user.globe.boundingBox();
  expect((await findColour(user.globe, PIN)).count).toBeGreaterThan(20);
  const track = (
    await Promise.all([RAISE, LOWER, '#e6ebf2'].map((colour) => findColour(user.globe, colour, LEGEND)))
  ).flatMap(({ points }) => points);
  expect(track.length).toBeGreaterThan(600);
  const rows = track.reduce(
    (map, point) => map.set(point.y, [...(map.get(point.y) ?? []), point]),
    new Map(),
  );
  // Only at the poles, the map's top and bottom, does a polar orbit run sideways.
  const widest = Math.max(
    ...[...rows]
      .filter(([row]) => Math.abs(row - y - height / 2) < 0.35 * height)
      .map(([, points]) => points.length),
  );
  expect(widest).toBeLessThan(60);
});

test('the 3D surface turns, and saves as an image', async ({ page, user }) => {
  await user.open();
  await page.getByRole('tab', { name: '3D surface' }).click();
  const relief = page.getByRole('img', { name: /as a surface/ });
  const chosen = async () => (await findColour(relief, '#f0e442')).points[0];
  await expect.poll(chosen).toBeDefined();
  const before = await chosen();
  for (let turns = 0; turns < 6; turns++) await relief.press('ArrowLeft');
  await expect.poll(chosen).not.toEqual(before);
  expect((await user.download(() => user.button('Save as an image').click())).bytes.length).toBeGreaterThan(
    30_000,
  );
});
