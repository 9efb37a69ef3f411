import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { BulkPropagator, createSingleThreadRuntime, EciBaseCalculator, twoline2satrec } from 'satellite.js';
import { solvePacked } from '../../src/api/transport/solve-batch';
import { unpackResult } from '../../src/api/transport/packing';
import { splitProblem } from '../../src/api/transport/batches';
import { readOrbits } from '../../src/formats/read/recognise';
import { hasReferenceData, NO_REFERENCE_DATA, referencePath, referenceText } from '../support/reference-data';
import { problemOf, scenarioWith } from '../support/scenarios';
import { CLI } from '../support/server';
import { compare, megabytes, report } from './measure';

export const CATALOGUE = 'orbits/celestrak-active-2026-08-22.tle';
export const CATALOGUE_SEARCH = { days: 7, maxDeltaVMps: 20, swathKm: 100 };

/** Small enough for its output to stay in the processor's cache, which is when it is fastest. */
const BATCH = 8;
const ROUNDS = 4;

/** Every plannable orbit stepped each minute for the week, with nothing done with the positions. */
async function stepAll(orbits, start) {
  const dates = Array.from({ length: 7 * 1440 }, (_, minute) => new Date((start + 60 * minute) * 1000));
  const satrecs = orbits.map(({ line1, line2 }) => twoline2satrec(line1, line2));
  const runtime = await createSingleThreadRuntime();
  const propagator = new BulkPropagator({
    runtime,
    calculators: [new EciBaseCalculator()],
    satRecsCount: BATCH,
    datesCount: dates.length,
  });
  propagator.setDates(dates);
  const began = performance.now();
  for (let first = 0; first < satrecs.length; first += BATCH) {
    propagator.setSatRecs(satrecs.slice(first, first + BATCH));
    propagator.run();
  }
  const time = performance.now() - began;
  propagator.dispose();
  return time;
}

function catalogueProblem() {
  const { records } = readOrbits(referenceText(CATALOGUE));
  const satellites = records.map(({ name, orbit }) => ({ name, orbit }));
  return {
    records,
    problem: problemOf({
      ...scenarioWith({ search: CATALOGUE_SEARCH }),
      satellites,
    }),
  };
}

/** The command as a user types it, from the start of its process to the end, with its output thrown away. */
function command(...flags) {
  const tellPeak = 'process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const given = ['--target', '34.05, -118.24', '--days', '7', '--max-delta-v', '20', '--csv', ...flags];
  const began = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${tellPeak}`, CLI, 'flyover', referencePath(CATALOGUE), ...given],
    { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  );
  strictEqual(status, 0);
  return { time: performance.now() - began, peak: 1024 * stderr.trim().split('\n').at(-1) };
}

/** A batch at a time, packed as the app's workers hand it over. */
function core(batches) {
  const began = performance.now();
  for (const batch of batches) solvePacked(batch);
  return { time: performance.now() - began };
}

function tally(batches) {
  const left = new Set();
  let count = 0;
  for (const batch of batches) {
    const { skipped, opportunities } = unpackResult(solvePacked(batch));
    for (const { satellite } of skipped) left.add(satellite);
    count += opportunities.length;
  }
  return { left, count };
}

export async function catalogue() {
  if (!hasReferenceData) return report('Active catalogue', NO_REFERENCE_DATA, 'skipped');
  const { records, problem } = catalogueProblem();
  const batches = splitProblem(problem);
  const { left, count } = tally(batches);
  const orbits = records.filter((_, k) => !left.has(k)).map(({ orbit }) => orbit);
  // The peer does a share of the orbits in each round, so that a slow spell falls on both sides alike.
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const share = orbits.filter((_, k) => k % ROUNDS === round);
    rounds.push({
      peer: { time: ROUNDS * (await stepAll(share, problem.start)) },
      core: core(batches),
      week: command(),
      first: command('--first', '20'),
    });
  }
  const against = (key) => ['peer', key].map((each) => Math.min(...rounds.map((round) => round[each].time)));
  const what = `Active catalogue, ${orbits.length} orbits: the peer against the core on one thread, finding ${count} opportunities`;
  compare(what, against('core'), 'at least 25×');
  compare('The peer against `flyover --csv` on that file', against('week'), 'at least 12×');
  const [week, fortnight] = [Math.max(...rounds.map(({ week }) => week.peak)), command('--days', '14').peak];
  report(
    'Its peak memory, over 7 and 14 days',
    `${megabytes(week)} and ${megabytes(fortnight)}`,
    `${(fortnight / week).toFixed(2)}×`,
    'level, and under 600 MB',
  );
  compare('The peer against the same with `--first 20`', against('first'), 'at least 30×');
}
