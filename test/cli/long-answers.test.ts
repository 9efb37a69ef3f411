import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { toProblem } from '../../src/api/convert/to-problem';
import { flyover } from '../../src/api/index';
import { splitProblem } from '../../src/api/transport/batches';
import { RunWriter, Spool } from '../../src/cli/spool';
import { writeFlyoverCsv } from '../../src/formats/write/csv';
import { solveFlyover } from '../../src/planning/flyover/solve';
import { json, overfly } from '../support/cli';
import { circular, scenarioWith } from '../support/scenarios';
import { CLI } from '../support/server';
import { seeded } from '../support/statistics';

const random = seeded(17);
/** Enough batches for a second thread, with some orbits too high to plan for, and names that need quoting. */
const FLEET = {
  ...scenarioWith({ model: 'classic', search: { days: 14, maxDeltaVMps: 30, deltaVStepMps: 15 } }),
  satellites: Array.from({ length: 1000 }, (_, k) => ({
    name: k % 7 ? `S${k}` : `="${k}", é`,
    orbit: circular(
      k % 50 ? random(400, 900) : random(3000, 9000),
      random(40, 100),
      random(0, 360),
      random(0, 360),
    ),
  })),
};

describe('a search that is shared among threads', () => {
  it('gives what one thread does, as JSON and as CSV', async () => {
    const problem = toProblem(FLEET);
    expect(splitProblem(problem).length).toBeGreaterThanOrEqual(12);
    const [printed, wanted] = [overfly(['flyover', '-', '--json'], FLEET).stdout, await flyover(FLEET)];
    expect(printed === `${JSON.stringify(wanted, null, 2)}\n`).toBe(true);
    const csv = overfly(['flyover', '-', '--csv'], FLEET).stdout;
    expect(csv === writeFlyoverCsv(solveFlyover(problem), problem)).toBe(true);
  });

  it('is whole in a pipe, and brief on a terminal', () => {
    const piped = overfly(['flyover', '-'], FLEET).stdout;
    const asTerminal = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];
    const shown = spawnSync(process.execPath, [...asTerminal, CLI, 'flyover', '-'], {
      input: JSON.stringify(FLEET),
      encoding: 'utf8',
    }).stdout;
    const [, count] = /These are the soonest 25 of ([\d,]+)\./.exec(shown);
    expect(piped.match(/^ +\d+ {2}\S/gm)).toHaveLength(+count.replace(',', ''));
    expect(piped.match(/^Skipped /gm)).toHaveLength(20);
    expect(shown).toMatch(/Skipped 20 orbits:\n {2}20 like .*Its altitude is[^]*add --all/);
    expect(shown.split('\n').length).toBeLessThan(130);
    const opening = (text) =>
      text
        .replace(/^ +| +(?= )/gm, '')
        .split('\n')
        .slice(0, 30);
    expect(opening(shown)).toEqual(opening(piped));
  });
});

it('--first gives the soonest, and says that it stops', () => {
  const { opportunities, warnings } = json(['flyover', '-', '--first', '3'], FLEET);
  expect(opportunities).toHaveLength(3);
  expect(warnings).toEqual([expect.stringContaining('stops at opportunity 3')]);
  expect(overfly(['flyover', '-', '--first', '0'], FLEET)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--first must be a whole number'),
  });
});

it('sorts more text than it holds in memory', () => {
  const [spool, all] = [new Spool(), []];
  for (let place = 39; place >= 0; place--) {
    const items = Array.from({ length: 100 }, () => ({ time: Math.floor(random(0, 500)), place })).map(
      (item, k) => ({ ...item, text: `${item.time} ${place} ${k} ${'é'.repeat(random(0, 6000))}` }),
    );
    all.unshift(...items);
    const writer = new RunWriter();
    for (const { time, text } of items) writer.add(time, text);
    spool.add(place, writer.run());
  }
  const wanted = all.sort((a, b) => a.time - b.time).map(({ text }) => text);
  expect(Buffer.byteLength(wanted.join(''))).toBeGreaterThan(20 * 2 ** 20);
  expect([...spool.texts()].join() === wanted.join()).toBe(true);
});
