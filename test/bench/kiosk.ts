import { readFileSync } from 'node:fs';
import { inBrowser } from './browser';
import { megabytes, report } from './measure';

const [WARM_UP, ROUNDS, STEP] = [20, 200, 50];

/** In the page: wins each level of Pilot in turn by following its advice, and resets for the next visitor. */
async function play(rounds) {
  const frame = () => new Promise(requestAnimationFrame);
  const find = (wanted) =>
    [...document.querySelectorAll('button')].find((each) => wanted.test(each.ariaLabel ?? each.textContent));
  const key = (type, key) => key && dispatchEvent(new KeyboardEvent(type, { key }));
  for (let round = 0; round < rounds; round++) {
    find(new RegExp(`^${1 + (round % 5)}:`)).click();
    await frame();
    for (let held; !find(/Try again/); await frame()) {
      const advice = document.querySelector('.advice').textContent;
      const way = advice.includes('DOWN') ? 'ArrowDown' : advice.includes('UP') ? 'ArrowUp' : undefined;
      find(/^Take the next pass/)?.click();
      if (way ? way === held : !advice.includes('Let go')) continue;
      key('keyup', held);
      key('keydown', (held = way));
    }
    if (!find(/Next level|All done/)) throw new Error(`Level ${1 + (round % 5)} was lost.`);
    // Long enough for the ride to be drawn.
    for (let count = 0; count < 5; count++) await frame();
    find(/Start again/).click();
    await frame();
  }
}

/** In the page: Pilot's clock runs twelve times as fast. */
function hurry() {
  const now = performance.now.bind(performance);
  performance.now = () => 12 * now();
  const { setTimeout } = window;
  window.setTimeout = (run, wait = 0, ...rest) => setTimeout(run, wait / 12, ...rest);
}

/** The page's heap and nodes after collection, and all the browser's processes, which hold the workers and textures. */
async function measure(page, inPage, inBrowserItself) {
  await page.waitForTimeout(3000);
  for (let count = 0; count < 2; count++) await inPage.send('HeapProfiler.collectGarbage');
  const { usedSize } = await inPage.send('Runtime.getHeapUsage');
  const { nodes } = await inPage.send('Memory.getDOMCounters');
  const { processInfo } = await inBrowserItself.send('SystemInfo.getProcessInfo');
  const residentOf = ({ id }) => 1024 * readFileSync(`/proc/${id}/status`, 'utf8').match(/VmRSS:\s*(\d+)/)[1];
  const resident =
    process.platform === 'linux' ? processInfo.reduce((sum, each) => sum + residentOf(each), 0) : NaN;
  return { usedSize, nodes, resident };
}

export async function kiosk() {
  const options = { webgl: true, reducedMotion: 'reduce', viewport: { width: 900, height: 560 } };
  await inBrowser(async (page, address) => {
    await page.addInitScript(hurry);
    await page.goto(`${address}?kiosk&idle=36000`);
    await page.getByRole('slider', { name: 'Throttle' }).waitFor();
    const sessions = [
      await page.context().newCDPSession(page),
      await page.context().browser().newBrowserCDPSession(),
    ];
    const samples = [];
    for (const rounds of [WARM_UP, ...Array(ROUNDS / STEP).fill(STEP)]) {
      await page.evaluate(play, rounds);
      samples.push(await measure(page, ...sessions));
    }
    const row = (what, key, text) =>
      report(
        `Kiosk, every ${STEP} of ${ROUNDS} rounds of Pilot: ${what}`,
        samples.map((sample) => text(sample[key])).join(', '),
        `${(samples.at(-1)[key] / samples[0][key]).toFixed(2)}×`,
        'flat',
      );
    row("the page's heap", 'usedSize', megabytes);
    row('its DOM nodes', 'nodes', String);
    row('the whole browser, resident', 'resident', megabytes);
  }, options);
}
