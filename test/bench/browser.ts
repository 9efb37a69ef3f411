import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { linkTo, userOf, withoutWebGl } from '../../e2e/support/app';
import { launchOptions } from '../../e2e/support/browser';
import { hasReferenceData, NO_REFERENCE_DATA, referencePath } from '../support/reference-data';
import { scenarioWith } from '../support/scenarios';
import { startServer } from '../support/server';
import { spread } from '../support/statistics';
import { CATALOGUE, CATALOGUE_SEARCH } from './catalogue';
import { ms, report } from './measure';

/** In the page: sets a field, and times it to the first frame on which nothing is busy and the text has changed. */
async function timeEdits([label, values, watched]) {
  const input = document.querySelector(`input[aria-label^="${label}"]`);
  const type = (value) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const frame = () => new Promise(requestAnimationFrame);
  const text = () => document.querySelector(watched).textContent;
  const times = [];
  for (const value of values) {
    const [before, began] = [text(), performance.now()];
    type(value);
    do {
      await frame();
      if (performance.now() - began > 10_000) throw new Error(`${label} at ${value} changed nothing.`);
    } while (text() === before || document.querySelector('[aria-busy=true]'));
    times.push(performance.now() - began);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  // Then a drag: a new value on every frame for two seconds.
  let [answers, last] = [0, text()];
  for (let [count, end] = [0, performance.now() + 2000]; performance.now() < end; await frame()) {
    type(values[count++ % values.length] + count / 1000);
    if (text() !== last) [answers, last] = [answers + 1, text()];
  }
  return { times: times.slice(5), perSecond: answers / 2 };
}

/** Runs some measurements on the built app, by default with the globe off. */
export async function inBrowser(measure, { webgl, ...options } = {}) {
  const server = await startServer();
  const instance = await chromium.launch(launchOptions());
  try {
    const page = await instance.newPage({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: 'block',
      ...options,
    });
    if (!webgl) await page.addInitScript(withoutWebGl);
    await measure(page, server.address);
  } finally {
    await instance.close();
    server.stop();
  }
}

async function reportEdits(page, what, ...edits) {
  const { times, perSecond } = await page.evaluate(timeEdits, edits);
  const { median, p95 } = spread(times);
  report(
    what,
    `${times.length} edits; ${perSecond.toFixed(0)} answers a second in a drag`,
    `median ${ms(median)}, 95% ${ms(p95)}`,
    'within 100 ms',
  );
}

/** Times the page's tasks from when the active catalogue's file is chosen until the answer is whole. */
async function reportCatalogue(page, address) {
  const what = 'The active catalogue in the app: the longest task on the page’s thread';
  if (!hasReferenceData) return report(what, NO_REFERENCE_DATA, 'skipped');
  const user = userOf(page);
  await page.goto(address + linkTo(scenarioWith({ search: CATALOGUE_SEARCH })));
  await page.locator('.map-overlay').waitFor();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), user.menu('Open', 'A file')]);
  await page.waitForTimeout(1000);
  await page.evaluate(() => {
    window.tasks = [];
    const note = (list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: 'longtask' });
  });
  const began = performance.now();
  await chooser.setFiles(referencePath(CATALOGUE));
  // Playwright's own waiting would walk the whole page on that thread.
  await page.evaluate(async () => {
    const busy = () => document.querySelector('[aria-label=Answer]').ariaBusy === 'true';
    for (const wanted of [true, false])
      while (busy() !== wanted) await new Promise((resolve) => setTimeout(resolve, 50));
  });
  const time = performance.now() - began;
  await page.waitForTimeout(1000);
  const tasks = await page.evaluate(() => window.tasks);
  report(
    what,
    `answered in ${ms(time)}; ${tasks.length} tasks over 50 ms`,
    tasks.length ? ms(Math.max(...tasks)) : 'under 50 ms',
    'under 50 ms',
  );
}

export async function browser() {
  const entry = [...readFileSync('dist/app/index.html', 'utf8').matchAll(/"\.\/(assets\/[^"]+)"/g)].map(
    ([, file]) => file,
  );
  const bytes = entry.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/app/${file}`)).length, 0);
  report('Entry bundle', 'scripts and styles, gzip', `${(bytes / 1000).toFixed(0)} kB`, 'under 250 kB');
  await inBrowser(async (page, address) => {
    await page.goto(address);
    await page.locator('.map-overlay').waitFor();
    const latitudes = Array.from({ length: 45 }, (_, k) => 10 + k);
    await reportEdits(
      page,
      'Edit to updated table and map: one satellite, 14 days, precise',
      'Latitude',
      latitudes,
      'tbody',
    );

    await page.getByRole('link', { name: 'Deploy' }).click();
    await page.getByRole('table', { name: 'Planes' }).waitFor();
    const budgets = latitudes.map((k) => 160 + 5 * k);
    await reportEdits(
      page,
      'Deploy: the budget slider to updated table and curves',
      'ΔV budget, by slider',
      budgets,
      'tbody',
    );
    await page.getByRole('tab', { name: 'Phasing' }).click();
    await page.getByRole('img', { name: /over time and ΔV/ }).waitFor();
    await reportEdits(
      page,
      'Deploy: the phasing slider to an updated contour map',
      'Spend, by slider',
      latitudes.map((k) => 3 + (k % 30)),
      '[aria-label="Time to gain"]',
    );
  });
  await inBrowser(reportCatalogue);
}
