import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const CLI = 'dist/cli/overfly.js';

/** Starts a built `overfly` on any free port. */
export async function startServer(program = CLI) {
  const child = spawn(process.execPath, [program, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [output] = await once(child.stdout, 'data');
  return { address: String(output).match(/http:\S+/)[0], stop: () => child.kill() };
}
