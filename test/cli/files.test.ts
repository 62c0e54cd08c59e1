import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findBrowser } from '../../src/cli/browser';
import { PendingFile } from '../../src/cli/PendingFile';
import { scratchFolder } from '../command';

const file = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

test('a finished render that cannot replace the old file is kept under a free name', async () => {
  mkdirSync(file('held'));
  file('held/film-2.mp4', 'older');
  const listeners = process.listenerCount('exit');
  const pending = new PendingFile(file('held/film.mp4'));
  pending.write(Buffer.from('finished'));
  // No system renames a file over a folder, which stands in for a player's hold on Windows.
  mkdirSync(file('held/film.mp4'));
  await expect(pending.commit()).rejects.toThrow(/film\.mp4.*the new file is kept as .*film-3\.mp4$/);
  expect(readdirSync(file('held')).sort()).toEqual(['film-2.mp4', 'film-3.mp4', 'film.mp4']);
  expect(readFileSync(file('held/film-3.mp4'), 'utf8')).toBe('finished');
  expect(process.listenerCount('exit')).toBe(listeners);
});

test.skipIf(process.platform === 'win32')('nothing odd in PATH stops the search for a browser', () => {
  for (const folder of ['idle', 'folders/google-chrome', 'good'])
    mkdirSync(file(folder), { recursive: true });
  file('idle/google-chrome', 'not executable');
  symlinkSync(file('loop'), file('loop'));
  chmodSync(file('good/chromium', ''), 0o755);
  const entries = [
    file('plain', ''),
    file('loop'),
    'x'.repeat(5000),
    file('idle'),
    file('folders'),
    file('good'),
  ];
  vi.stubEnv('PATH', entries.join(delimiter));
  expect(findBrowser('')).toBe(file('good/chromium'));
  expect(findBrowser('chromium')).toBe(file('good/chromium'));
});
