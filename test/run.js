// Bundles a script as the command line is bundled, and runs it: a test runner's own hooks would skew timings.
import { spawnSync } from 'node:child_process';
import { build } from 'vite';

const [entry, ...rest] = process.argv.slice(2);
const outDir = 'node_modules/.cache/overfly';
await build({
  configFile: 'vite.cli.config.ts',
  logLevel: 'warn',
  build: { rolldownOptions: { input: { overfly: entry } }, outDir, license: false },
});
const flags = ['--expose-gc', ...process.execArgv];
process.exitCode = spawnSync(process.execPath, [...flags, `${outDir}/overfly.js`, ...rest], {
  stdio: 'inherit',
}).status;
