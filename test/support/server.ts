import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const CLI = 'dist/cli/overfly.js';

/** Starts a built `overfly` by default on any free port. */
export async function startServer(program = CLI, port = '0') {
  const child = spawn(process.execPath, [program, '--port', port], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [output] = await once(child.stdout, 'data');
  return { address: String(output).match(/http:\S+/)[0], stop: () => child.kill() };
}
