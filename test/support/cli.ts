import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { CLI } from './server';

export function overfly(args, input = '', env = {}) {
  const text = typeof input === 'string' ? input : JSON.stringify(input);
  return spawnSync(process.execPath, [CLI, ...args], {
    input: text,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
}

export function json(args, input, env) {
  const { status, stdout, stderr } = overfly([...args, '--json'], input, env);
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}
