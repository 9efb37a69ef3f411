import { readFileSync } from 'node:fs';
import { inBrowser } from './browser';
import { megabytes, report } from './measure';

const [WARM_UP, ROUNDS, STEP] = [20, 200, 50];

/** In the page: plays whole rounds by pressing buttons, a different way each time, and resets for the next visitor. */
async function play(rounds) {
  const press = async (wanted, nth = 0) => {
    for (;;) {
      await new Promise(requestAnimationFrame);
      const found = [...document.querySelectorAll('button')].filter((each) => wanted.test(each.textContent));
      if (found.length > 0) return found[nth % found.length].click();
    }
  };
  const until = async (text) => {
    while (!text.test(document.querySelector('.page').textContent)) await new Promise(requestAnimationFrame);
  };
  for (let round = 0; round < rounds; round++) {
    await press(/Touch to play/);
    await press(/^Start$/);
    for (let turn = 1; turn <= 5; turn++) {
      await until(new RegExp(`${turn} of 5`));
      const movable = document.querySelector('.moves button');
      await press(movable ? /points/ : /Skip/, round + turn);
      if (!movable) continue;
      await until(/has the picture/);
      await press(/Next emergency|See the score/);
    }
    await until(/You scored/);
    await press(/Start again/);
  }
}

/** The page's heap and nodes after collection, and all the browser's processes, which hold the workers and textures. */
async function measure(page, inPage, inBrowserItself) {
  await page.getByRole('button', { name: 'Touch to play' }).click();
  await page.waitForTimeout(3000);
  for (let count = 0; count < 2; count++) await inPage.send('HeapProfiler.collectGarbage');
  const { usedSize } = await inPage.send('Runtime.getHeapUsage');
  const { nodes } = await inPage.send('Memory.getDOMCounters');
  const { processInfo } = await inBrowserItself.send('SystemInfo.getProcessInfo');
  const residentOf = ({ id }) => 1024 * readFileSync(`/proc/${id}/status`, 'utf8').match(/VmRSS:\s*(\d+)/)[1];
  const resident =
    process.platform === 'linux' ? processInfo.reduce((sum, each) => sum + residentOf(each), 0) : NaN;
  await page.getByRole('button', { name: 'Start again' }).click();
  return { usedSize, nodes, resident };
}

export async function kiosk() {
  const options = { webgl: true, reducedMotion: 'reduce', viewport: { width: 900, height: 560 } };
  await inBrowser(async (page, address) => {
    await page.goto(`${address}?kiosk&idle=3600`);
    await page.locator('canvas[data-ready=true]').waitFor();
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
        `Kiosk, every ${STEP} of ${ROUNDS} rounds: ${what}`,
        samples.map((sample) => text(sample[key])).join(', '),
        `${(samples.at(-1)[key] / samples[0][key]).toFixed(2)}×`,
        'flat',
      );
    row("the page's heap", 'usedSize', megabytes);
    row('its DOM nodes', 'nodes', String);
    row('the whole browser, resident', 'resident', megabytes);
  }, options);
}
