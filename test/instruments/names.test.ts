import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { INSTRUMENT_NAMES } from '../../src/scene/instrumentList';
import { painted } from './easel';

test('the list of instruments and their files agree', () => {
  const files = readdirSync(new URL('../../src/instruments/views', import.meta.url));
  expect(files.sort()).toEqual([...INSTRUMENT_NAMES, 'smith'].map((name) => `${name}.ts`).sort());
});

test.each([
  [{ network: 'quarter-wave', probe: 'line' }, 'the transformer'],
  [{ network: 'quarter-wave', probe: 'line2' }, 'the line'],
  [{ network: 'double-stub', probe: 'stub2' }, 'the nearer stub'],
  [{ network: 'multi-section', probe: 'line2' }, 'section 2'],
  [{ parts: 'taper 1m 50Ω 75Ω; shunt open 0.1m; line 1m', probe: 'line' }, 'taper 1'],
  [{ parts: 'taper 1m 50Ω 75Ω; shunt open 0.1m; line 1m', probe: 'line2' }, 'line 2'],
  [{ parts: 'taper 1m 50Ω 75Ω; shunt open 0.1m; line 1m', probe: 'stub' }, 'the stub'],
])('in %o the probe is on %s, as the stage has it', (settings, name) => {
  expect(painted('probe', settings).texts[0]).toMatch(new RegExp(`^Probe on ${name},`));
});
