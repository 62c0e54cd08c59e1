import { expect, test } from 'vitest';
import { sceneOf } from '../browser/browser';
import { browserFixture } from '../browser/fixture';
import { COMMAND, refusal, scratchFolder, serving } from '../command';

const [open, file] = [browserFixture(), scratchFolder()];

test('it serves the app on loopback, with the flags and a measured load in the scene', async () => {
  const path = file('a.s1p', '# MHz S RI R 50\n90 0.5 0.3\n100 0.2 0\n');
  await serving(COMMAND, ['--load-file', path, '--end', 'short'], async (address) => {
    const { origin, hostname, port, hash } = new URL(address);
    expect(hostname).toBe('127.0.0.1');
    const page = await open(hash.slice(1), { url: `${origin}/` });
    expect(await sceneOf(page)).toMatchObject({
      f: 1e8,
      end: 'short',
      measured: { name: 'a.s1p', f: [9e7, 1e8] },
    });
    expect((await fetch(`${origin}/cli.js`)).status).toBe(404);
    expect(refusal(['--no-open', '--port', port])).toContain('is in use');
  });
});
