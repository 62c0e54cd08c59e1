import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';

export const COMMAND = resolve('dist/cli.js');

/** A folder outside the checkout, for one file of tests. It gives a file's path, and writes any contents. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'stubwave-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '', contents?) => {
    if (contents !== undefined) writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
}

export function stubwave(words, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...words], {
    encoding: 'utf8',
    timeout: 170_000,
    maxBuffer: 1e8,
    ...options,
  });
}

export function succeeding(words, options = {}) {
  const { status, stdout, stderr } = stubwave(words, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The one line that a refusal writes. */
export function refusal(words, options = {}) {
  const { status, stdout, stderr } = stubwave(words, options);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^stubwave: .+\n$/);
  return stderr;
}

/** Runs a server on any free port for as long as `work` takes with its address. */
export async function serving(command, words, work) {
  const server = spawn(process.execPath, [command, '--no-open', '--port', '0', ...words]);
  try {
    const [line] = await once(server.stdout, 'data');
    await work(/http\S+/.exec(String(line))![0]);
  } finally {
    server.kill();
  }
}
