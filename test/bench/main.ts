import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { browser } from './browser';
import { catalogue } from './catalogue';
import { kiosk } from './kiosk';
import { missions } from './missions';
import { flights, reach } from './reach';
import { real } from './real';
import { answer, models, scaling, search } from './search';
import { sizes } from './sizes';
import { tours } from './tours';

const SECTIONS = {
  search,
  answer,
  scaling,
  models,
  real,
  reach,
  flights,
  catalogue,
  missions,
  tours,
  sizes,
  browser,
  kiosk,
};

const names = process.argv.slice(2);
const unknown = names.find((name) => !(name in SECTIONS));
if (unknown) throw new Error(`No section "${unknown}". They are ${Object.keys(SECTIONS).join(', ')}.`);

if (names.length === 1) await SECTIONS[names[0]]();
else {
  console.log(`\nNode ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log('| Case | Measured | Result | Goal |\n| --- | --- | --- | --- |');
  // A process for each, so that one's memory and compiled code do not colour the next.
  for (const name of names.length ? names : Object.keys(SECTIONS)) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], name], {
      stdio: 'inherit',
    });
    process.exitCode ||= status;
  }
}
