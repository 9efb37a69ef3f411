import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';

export { expect };

export const linkTo = (scenario, selection = 'soonest') =>
  `#s=${deflateRawSync(JSON.stringify({ scenario, selection })).toString('base64url')}`;

export function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}

/** What a user does, on one page. */
export function userOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const answer = page.getByRole('status', { name: 'Answer' });
  const globe = page.locator('.globe-canvas canvas');
  const user = {
    button,
    answer,
    globe,
    field: (name) => page.getByRole('textbox', { name }),
    notices: page.getByRole('complementary', { name: 'Notices' }),
    card: page.getByRole('region', { name: 'Chosen plan' }),
    rows: page.getByRole('table', { name: 'Plans' }).locator('tbody tr'),
    async solved() {
      await expect(answer).not.toContainText('Solving');
      await expect(answer).toHaveAttribute('aria-busy', 'false');
    },
    async open(address = '') {
      await page.goto(`./${address}`);
      await user.solved();
    },
    async globeDrawn() {
      for (let running = 0; running < 3; running++) {
        await expect(globe).toHaveAttribute('data-ready', 'true', { timeout: 90_000 });
        await page.waitForTimeout(300);
      }
    },
    async menu(name, item) {
      await button(name).click();
      await page.getByRole('menuitem', { name: item }).click();
    },
    async download(start) {
      const [file] = await Promise.all([page.waitForEvent('download'), start()]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },
    async drop(name, text) {
      await page.evaluate(
        ([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        [name, text],
      );
    },
    async pick(path) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), user.menu('Open', 'A file')]);
      await chooser.setFiles(path);
    },
  };
  return user;
}

/** How many pixels of an element are close to a colour, and where their middle is on the page. */
export async function findColour(locator, hex, except = { left: 0, top: 0 }) {
  const [box, png] = [await locator.boundingBox(), await locator.screenshot()];
  const found = await locator.page().evaluate(
    async ([base64, hex, except]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const wanted = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
      const points = [];
      for (let k = 0; k < data.length / 4; k++) {
        const [x, y] = [k % image.width, Math.floor(k / image.width)];
        if (
          (x >= except.left || y >= except.top) &&
          wanted.every((part, c) => Math.abs(data[4 * k + c] - part) < 12)
        )
          points.push([x, y]);
      }
      return points;
    },
    [png.toString('base64'), hex, except],
  );
  const points = found.map(([x, y]) => ({ x: box.x + x, y: box.y + y }));
  return { count: points.length, points };
}

/**
 * Every test fails on a console error or a request to another host, unless it lists them as expected.
 * WebGL is off unless a test asks for it: drawing in software is slow, and the rest must work without it.
 */
export const test = base.extend({
  webgl: [false, { option: true }],
  // eslint-disable-next-line no-empty-pattern
  baseURL: ({}, use) => use(process.env.OVERFLY_ADDRESS),
  faults: [
    async ({ context, webgl }, use) => {
      const faults = [];
      if (!webgl) await context.addInitScript(withoutWebGl);
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (error) => faults.push(String(error.error())));
      context.on(
        'request',
        (request) =>
          /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  user: ({ page }, use) => use(userOf(page)),
});
