import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PARAMETER_NAMES } from '../../src/scene/parameters';
import { refusal, scratchFolder, stubwave, succeeding } from '../command';

const file = scratchFolder();
const solved = (...flags) => JSON.parse(succeeding(['solve', '--json', ...flags]));
const near = (value, places = 5) => expect.closeTo(value, places);

test('solve prints the paper’s dashboard and both matches', () => {
  expect(succeeding(['solve'])).toMatch(
    /^23% of the power comes back[^]*Match 2 +line 0\.2161 m \(0\.360423 λ\)/,
  );
  expect(
    solved('--f', '610 MHz', '--load', '300+j250', '--end', 'short', '--line', '0.214927wl'),
  ).toMatchObject({
    load: [300, 250],
    yLine: [near(1, 3), near(2.88675, 3)],
    input: { forward: [1, 0] },
    matches: [
      { line: near(0.214927), stub: near(0.053074) },
      { line: near(0.311357), stub: near(0.446926) },
    ],
  });
});

test('an infinite value is null, and a value may start with a minus', () => {
  expect(solved('--load', 'open', '--end', 'short', '--stub', '0')).toMatchObject({
    load: null,
    vswr: null,
    yStub: null,
    matches: [],
  });
  expect(solved('--load', '-j50').load).toEqual([0, -50]);
});

test('trace prints 16 rows a period, and the junction passes two thirds of a pulse', () => {
  const [header, ...rows] = succeeding(['trace', '--drive', 'pulse', '--periods', '3']).trim().split('\n');
  expect([header, rows.length]).toEqual(['time,source,junction,load,stubEnd', 49]);
  expect(rows[20].split(',').map(Number)).toEqual([1.25, near(0), near(2 / 3), 0, 0]);
});

test('--load-file gives the load, and says what it has assumed', () => {
  const path = file('load.s1p', '# MHz S RI R 75\n100 0 0\n');
  expect(solved('--load-file', path, '--end', 'none', '--line', '0')).toMatchObject({
    f: 1e8,
    load: [75, 0],
    gamma: [near(0.2), near(0)],
  });
  expect(stubwave(['trace', '--load-file', path, '--drive', 'pulse', '--periods', '1']).stderr).toContain(
    'stand-in',
  );
  expect(refusal(['solve', '--load-file', path, '--f', '1GHz'])).toContain('use 100 MHz');
});

test.each([
  [['solve', '--f', '1,500 MHz'], 'f: “1,500 MHz” is ambiguous'],
  [['solve', '--stub', '21wl'], 'stub: “21wl” is out of range; use 0 to 20 λ'],
  [['solve', '--stubb', '1'], '--stubb'],
  [['sovle'], 'sovle'],
  [['trace'], '--periods'],
  [['trace', '--periods', '1e9'], 'periods: “1e9” is out of range'],
  [['solve', '--load-file', 'absent.s1p'], 'no such file'],
])('%j is refused in one line', (words, cause) => expect(refusal(words)).toContain(cause));

test('--help lists every parameter, and --version is the package’s', () => {
  const help = succeeding(['--help']);
  for (const name of PARAMETER_NAMES) expect(help).toContain(`--${name} `);
  expect(succeeding(['--version']).trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
