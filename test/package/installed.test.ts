import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { publint } from 'publint';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/scenario/examples';
import { tleText } from '../support/files';

// A stranger's project, with nothing in it but the file that `npm pack` writes.
const project = mkdtempSync(join(tmpdir(), 'overfly-'));
afterAll(() => rmSync(project, { recursive: true }));

const run = (command, args, cwd = project) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    shell: command === 'npm' && process.platform === 'win32',
  });

const recipes = [
  ...readFileSync('docs/library.md', 'utf8').matchAll(/### (.+)\n[^#]*?```ts\n([\s\S]+?)```/g),
].map(([, title, code], k) => ({ title, code, name: `recipe${k}` }));

let tarball;
beforeAll(() => {
  // From a copy with no scripts: npm 10 would build again, under the tests that are running beside this one.
  const source = join(project, 'source');
  cpSync('dist', join(source, 'dist'), { recursive: true });
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  const packed = run('npm', ['pack', '--silent', '--pack-destination', project], source);
  tarball = join(project, packed.trim().split('\n').at(-1));
  const files = {
    'package.json': JSON.stringify({ type: 'module' }),
    'fleet.tle': tleText('PATHFINDER'),
    'wildfire.json': JSON.stringify(EXAMPLES.wildfire.scenario),
    'four-fires.json': JSON.stringify(EXAMPLES['four-fires'].scenario),
    ...Object.fromEntries(recipes.map(({ name, code }) => [`${name}.ts`, code])),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run('npm', ['install', '--offline', '--no-audit', '--silent', tarball]);
  // This fails on any type error, the library's own declarations included.
  run(process.execPath, [
    resolve('node_modules/typescript/bin/tsc'),
    ...'--strict --module nodenext --target es2023 --types node --typeRoots'.split(' '),
    resolve('node_modules/@types'),
    ...recipes.map(({ name }) => `${name}.ts`),
  ]);
}, 120_000);

it('has nine recipes', () => expect(recipes).toHaveLength(9));

it.each(recipes)('the recipe "$title" prints what its comments say', ({ name, code }) => {
  const said = [...code.matchAll(/console\.log.*\/\/ (.+)/g)].map(([, line]) => line);
  expect(
    run(process.execPath, [`${name}.js`])
      .trim()
      .split('\n'),
  ).toEqual(said);
});

it('is packaged as tools expect', async () => {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  expect((await publint({ pack, level: 'warning' })).messages).toEqual([]);
});

it('imports nothing, in its code or its types, and holds no React or Cesium', () => {
  for (const file of ['index.js', 'index.d.ts'])
    expect(readFileSync(`dist/library/${file}`, 'utf8')).not.toMatch(/^import .*['"]|\bz\.infer/m);
  expect(readFileSync('dist/library/licences.md', 'utf8')).not.toMatch(/^## .*(react|cesium)/im);
});
