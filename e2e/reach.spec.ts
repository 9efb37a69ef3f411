import { expect, findColour, test } from './support/app';

const SENTENCE = /^In 4 days: (\d+)% of the Earth, against (\d+)% without thrust$/;
const FIRST_DAY = '#fff29a';

async function openReach(page, user) {
  const sentence = page.getByRole('status', { name: 'Reach' });
  await user.button('Reach').click();
  await page.getByRole('slider', { name: 'Time allowed' }).fill('96');
  await expect(sentence).toHaveText(SENTENCE);
  return sentence;
}

test('without WebGL, the flat reach map reads, picks a target, follows the limits and exports', async ({
  page,
  user,
}) => {
  await user.open();
  const sentence = await openReach(page, user);
  const [, withThrust, natural] = SENTENCE.exec(await sentence.textContent());
  expect(+withThrust).toBeGreaterThan(+natural + 10);

  // The map's reading of a place is what the search then finds there.
  const map = page.getByRole('img', { name: 'Reach over the whole Earth' });
  const { points } = await findColour(map, FIRST_DAY);
  // A pixel at a ribbon's edge covers several cells, so one well inside is taken.
  const lit = new Set(points.map(({ x, y }) => `${x} ${y}`));
  const inner = points.filter(({ x, y }) =>
    [-1, 0, 1].every((across) => [-1, 0, 1].every((down) => lit.has(`${x + across} ${y + down}`))),
  );
  const { x, y } = inner.reduce((a, b) => (b.x > a.x ? b : a));
  await page.mouse.move(x + 0.5, y + 0.5);
  await expect(page.locator('.tip')).toContainText(/^In \d+\s(h|min)/);
  const [hours] = /\d+\s(h|min)/.exec(await page.locator('.tip').textContent());
  await page.mouse.click(x + 0.5, y + 0.5);
  await expect(user.answer).not.toContainText('Los Angeles');
  await expect(user.answer).toContainText(hours);

  await page.getByLabel('Colour the reach map by').selectOption('How little ΔV');
  await expect(page.locator('.tip')).toHaveText('No thrust needed within 4 days');
  const contours = JSON.parse((await user.download(() => user.menu('Save the map', 'Contours'))).bytes);
  expect(contours).toMatchObject({ withinHours: 96, cellDeg: 0.25 });
  expect(contours.features[0].properties.name).toBe('Without thrust');
  const picture = await user.download(() => user.menu('Save the map', 'Picture'));
  expect(picture.bytes.length).toBeGreaterThan(100_000);

  await user.field('Most ΔV').fill('0');
  await expect(sentence).toContainText(`${natural}% of the Earth, against ${natural}%`);
});

test.describe('on a phone, with WebGL', () => {
  test.use({ webgl: true, viewport: { width: 390, height: 844 } });

  test('nothing covers the Earth, and a close-up is fetched only when zoomed to', async ({ page, user }) => {
    const fetched = [];
    page.on('request', (request) => request.url().includes('countries-10m') && fetched.push(request));
    await user.open();
    await user.globeDrawn();
    await openReach(page, user);
    await expect.poll(async () => (await findColour(user.globe, FIRST_DAY)).count).toBeGreaterThan(100);
    const [key, earth, tools] = await Promise.all(
      [page.locator('.globe-key'), user.globe, page.locator('.globe-tools')].map((part) =>
        part.boundingBox(),
      ),
    );
    expect(key.y + key.height).toBeLessThanOrEqual(earth.y);
    expect(earth.y + earth.height).toBeLessThanOrEqual(tools.y);
    expect(fetched).toEqual([]);

    await user.button('Track').click();
    for (let times = 0; times < 4; times++) await user.button('Zoom the globe in').click();
    await expect(page.locator('.towns').getByText('San Diego')).toBeVisible();
    await expect(page.locator('.scale-bar')).toHaveText('100 km');
    expect(fetched).toHaveLength(1);
  });
});
