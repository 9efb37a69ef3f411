import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { OMM, tleText } from '../test/support/files';
import { scenarioWith } from '../test/support/scenarios';
import { expect, linkTo, test, userOf } from './support/app';

test('a dropped file keeps its good records and lists the bad; a bad one changes nothing', async ({
  user,
}) => {
  await user.open();
  await user.drop(
    'fleet.txt',
    [
      tleText('ALPHA', '00001'),
      tleText('BROKEN', '00002').replace('97.45', '97.46'),
      tleText('GAMMA', '00003'),
    ].join('\n'),
  );
  await expect(user.notices).toContainText('fleet.txt: 2 satellites. 1 record could not be read.');
  await user.notices.getByText('Which, and why').click();
  await expect(user.notices).toContainText(/Line 6: "BROKEN".*checksum/);
  await user.drop('sites.csv', 'Name;Lat;Lon\nQuito;-0,22;-78,51\nOslo;59,91;10,75');
  await expect(user.answer).toContainText(/ALPHA over (Quito|Oslo)/);
  await user.solved();
  const before = await user.answer.innerText();
  await user.drop('active.tle', 'Invalid query: "GROUP=x"');
  await expect(user.notices.getByRole('alert')).toContainText(/server's message.*Nothing was changed/);
  expect(await user.answer.innerText()).toBe(before);
});

test('markup in a name shows as text', async ({ page, user }) => {
  const name = '<img src=x onerror=alert(1)><b>bold</b>';
  await user.open();
  await user.drop(`${name}.tle`, `${tleText(name)}\n${tleText('B', '00002')}`);
  await expect(user.notices).toContainText(name);
  await user.drop('t.csv', `name,lat,lon\n${name},10,10`);
  await expect(user.answer).toContainText(`${name} over ${name}`);
  await user.button(/Choose satellites/).click();
  await expect(page.getByRole('dialog')).toContainText(name);
  await expect(page.locator('b, img[src=x]')).toHaveCount(0);
});

test('a plan exports in every format, and prints on one page', async ({ page, user }) => {
  await user.open();
  const exported = async (item) => (await user.download(() => user.menu('Export', item))).bytes.toString();
  const openings = {
    'CSV: every plan': /^\ufeffkind,opportunity/,
    'CSV: firings': /^\ufefffiring,start/,
    OPM: /^CCSDS_OPM_VERS[^]*MAN_DV_1/,
    OEM: /^CCSDS_OEM_VERS/,
    CZML: /^\[\{"id":"document"/,
    KML: /<kml/,
    GeoJSON: /^\{"type":"FeatureCollection"/,
  };
  for (const [item, opening] of Object.entries(openings)) expect(await exported(item)).toMatch(opening);
  await user.menu('Export', 'For screening');
  await user.field('Length').fill('0.1');
  const screened = await user.download(() => user.button('Save').click());
  expect(screened.bytes.toString().match(/^COV_REF_FRAME/gm)).toHaveLength(145);
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('article')).toContainText(
    /Over Los Angeles.*Miss.*±.*Thrust to.*Inputs.*Precise/,
  );
  await expect(user.answer).toBeHidden();
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test.describe('CelesTrak', () => {
  const catalogue = Array.from({ length: 30_000 }, (_, k) => ({
    ...OMM,
    OBJECT_NAME: `${k % 2 ? 'FLOCK' : 'LEMUR'}-${k}`,
    NORAD_CAT_ID: 100_000 + k,
    MEAN_ANOMALY: k % 360,
  }));

  async function ask(page, user) {
    await user.button(/Choose satellites/).click();
    await page.getByRole('tab', { name: 'CelesTrak' }).click();
    await user.button('Load current orbits').click();
  }

  test('is asked once, only on request, and its 30,000 objects can be searched and raced', async ({
    page,
    user,
    faults,
  }) => {
    await page.route('https://celestrak.org/**', (route) =>
      route.fulfill({ json: catalogue, headers: { 'Access-Control-Allow-Origin': '*' } }),
    );
    await user.open();
    expect(faults).toEqual([]);
    await ask(page, user);
    await page.getByRole('searchbox').fill('lemmur 2999');
    await user.button(/Which of these 5 satellites/).click();
    await expect(user.answer).toContainText(/LEMUR-2999\d over Los Angeles/);
    await page.reload();
    await ask(page, user);
    await page.getByRole('searchbox').fill('112345');
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/FLOCK-12345/]);
    expect(faults.splice(0)).toEqual([
      'https://celestrak.org/NORAD/elements/gp.php?GROUP=resource&FORMAT=json',
    ]);
  });

  const FAILURES = {
    'refused (403): "Too soon"': (route) =>
      route.fulfill({ status: 403, body: 'Too soon', headers: { 'Access-Control-Allow-Origin': '*' } }),
    'in place of data: "Invalid query"': (route) =>
      route.fulfill({ body: 'Invalid query', headers: { 'Access-Control-Allow-Origin': '*' } }),
    'could not be reached': (route) => route.abort(),
  };
  for (const [message, reply] of Object.entries(FAILURES)) {
    test(`failing keeps what is loaded and offers the link: ${message}`, async ({ page, user, faults }) => {
      await page.route('https://celestrak.org/**', reply);
      await user.open();
      await ask(page, user);
      await expect(page.getByRole('alert')).toContainText(message);
      await expect(page.getByRole('link', { name: 'open the data yourself' })).toHaveAttribute(
        'href',
        /GROUP=resource&FORMAT=json/,
      );
      await user.button('Close').click();
      await expect(user.answer).toContainText('Over Los Angeles');
      expect(faults.splice(0).filter((fault) => !fault.startsWith('Failed to load'))).toHaveLength(1);
    });
  }
});

test.describe('keeping work', () => {
  const savedTitles = async (page, user) => {
    await user.menu('Open', 'Saved work');
    await expect(page.getByRole('dialog').getByRole('listitem').first()).toBeVisible();
    const titles = await page.getByRole('dialog').locator('.name').allInnerTexts();
    await user.button('Close').click();
    return titles.map((title) => title.split(' over ')[1]).sort();
  };
  const aimAt = async (user, latitude) => {
    await user.field('Latitude').fill(String(latitude));
    await expect(user.answer).toContainText(`${latitude}.00° N`);
    await user.solved();
  };

  test('a scenario saves, opens, undoes and redoes, and survives a reload', async ({ page, user }) => {
    await user.open();
    await aimAt(user, 40);
    const { bytes } = await user.download(() => user.menu('Export', 'Scenario'));
    await user.menu('Examples', 'Etna');
    await expect(user.answer).toContainText('Etna');
    await user.drop('mine.json', bytes.toString());
    await expect(user.answer).toContainText('40.00° N');
    await page.keyboard.press('Control+z');
    await expect(user.answer).toContainText('Etna');
    await user.button('Redo').click();
    await expect(user.answer).toContainText('40.00° N');
    await user.solved();
    await user.button(/^Closest \d/).click();
    const sentence = await user.answer.innerText();
    await page.waitForTimeout(800);
    await page.reload();
    await user.solved();
    await expect(user.answer).toHaveText(sentence, { useInnerText: true });
  });

  test('a file of 2,500 satellites is read, saved and reloaded whole and in order', async ({
    page,
    user,
  }) => {
    const names = Array.from({ length: 2500 }, (_, k) => `SAT-${k}`);
    const saved = async () =>
      JSON.parse((await user.download(() => user.menu('Export', 'Scenario'))).bytes).satellites;
    await user.open(linkTo(scenarioWith({ search: { days: 3, maxDeltaVMps: 1, swathKm: 100 } })));
    await user.drop('fleet.tle', names.map((name, k) => tleText(name, String(10_000 + k))).join('\n'));
    await expect(user.notices).toContainText('2,500 satellites');
    await expect(page).not.toHaveURL(/#s=/);
    await user.solved();
    const before = await saved();
    expect(before.map(({ name }) => name)).toEqual(names);
    await page.reload();
    await user.solved();
    expect(await saved()).toEqual(before);
  });

  test('a link restores the scenario and the selection; neither it nor a second tab destroys saved work', async ({
    page,
    user,
    context,
  }) => {
    await user.open();
    await aimAt(user, 41);
    await user.rows.nth(5).click();
    const sentence = await user.answer.innerText();
    await user.button('Share').click();
    const link = await user.field('Link').inputValue();
    await user.button('Close').click();

    const linked = await context.newPage();
    await linked.goto(link);
    await userOf(linked).solved();
    await expect(userOf(linked).answer).toHaveText(sentence, { useInnerText: true });
    await aimAt(userOf(linked), 42);
    await expect(linked).not.toHaveURL(/#s=/);
    const second = await context.newPage();
    await userOf(second).open();
    await aimAt(userOf(second), 43);
    await expect
      .poll(() => savedTitles(page, user))
      .toEqual([41, 42, 43].map((latitude) => `${latitude}.00° N, 118.24° W`));
    await page.reload();
    await expect(user.answer).toContainText('41.00° N');
  });

  test('a damaged link or one from a newer release is refused by name', async ({ page, user }) => {
    await user.open(linkTo(scenarioWith()).slice(0, 90));
    await expect(user.notices).toContainText('damaged or cut short');
    await page.goto(`./${linkTo({ ...scenarioWith(), version: 7 })}`);
    await expect(user.notices).toContainText('version 7, from a newer Overfly');
    await expect(user.answer).toContainText('Over Los Angeles');
  });

  test('work saved by version 1 opens whole', async ({ page, user }) => {
    const scenario = JSON.parse(readFileSync('test/fixtures/scenario-v1.json', 'utf8'));
    // A page of the app's origin on which the app does not run. It names an icon, or Chrome would ask for one.
    await page.route('**/blank.html', (route) =>
      route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="icon.svg">' }),
    );
    await page.goto('./blank.html');
    await page.evaluate(async (scenario) => {
      for (const [name, value] of [
        ['work', { scenario, selection: 'closest' }],
        ['index', { title: 'Old', savedAt: 1 }],
      ]) {
        const request = indexedDB.open(`overfly-${name}`);
        request.onupgradeneeded = () => request.result.createObjectStore(name).put(value, 'slot');
        await new Promise((resolve) => (request.onsuccess = resolve));
      }
    }, scenario);
    await user.open();
    expect(JSON.parse((await user.download(() => user.menu('Export', 'Scenario'))).bytes)).toEqual(scenario);
    await expect(user.button(/^Closest \d/)).toHaveAttribute('aria-pressed', 'true');
  });

  const BROKEN_STORAGE = {
    blocked: () =>
      Object.defineProperty(window, 'indexedDB', {
        get: () => {
          throw new DOMException('no', 'SecurityError');
        },
      }),
    full: () =>
      (IDBObjectStore.prototype.put = () => {
        throw new DOMException('no', 'QuotaExceededError');
      }),
  };
  for (const [cause, breakIt] of Object.entries(BROKEN_STORAGE)) {
    test(`${cause} storage gives a notice, and the app goes on`, async ({ page, user }) => {
      await page.addInitScript(breakIt);
      await user.open();
      await aimAt(user, 40);
      await expect(user.notices).toContainText(`storage is ${cause}`);
      await aimAt(user, 41);
    });
  }
});

test.describe('the built page', () => {
  test.use({ webgl: true });

  test('works under a sub-path of a plain static host, with its content security policy', async ({
    page,
    user,
    faults,
  }) => {
    const files = sirv('dist/app');
    const server = createServer((request, response) => {
      if (!request.url.startsWith('/some/where/')) return response.writeHead(404).end();
      request.url = request.url.slice('/some/where'.length);
      files(request, response);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/some/where/`);
      await expect(user.answer).toContainText('Over Los Angeles');
      await user.globeDrawn();
      expect(faults).toEqual([]);
      await page.evaluate(() =>
        document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
      );
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
      expect(faults.splice(0)).toEqual([expect.stringContaining('Content Security Policy')]);
    } finally {
      server.close();
      server.closeAllConnections();
    }
  });
});
