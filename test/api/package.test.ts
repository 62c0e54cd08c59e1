import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { browserPath } from '../browser/browser';
import { scratchFolder, serving } from '../command';
import { example } from '../example';

const file = scratchFolder();
/** On Windows npm and npx are batch files, which only a shell can start. */
const needsShell = (command) => process.platform === 'win32' && /^np[mx]$/.test(command);
const run = (cwd, command, ...words) =>
  execFileSync(command, needsShell(command) ? words.map((word) => `"${word}"`) : words, {
    cwd,
    shell: needsShell(command),
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 500_000,
    env: { ...process.env, NODE_ENV: '' },
  });

/** The working tree as a repository of its own, with nothing built or installed. */
function bareCopy() {
  const paths = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const path of paths.filter((each) => existsSync(each))) cpSync(path, file(`source/${path}`));
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'Copy']])
    run(file('source'), 'git', ...identity, ...words);
  return `git+${pathToFileURL(file('source'))}`;
}

function packed() {
  return file(run('.', 'npm', 'pack', '--silent', '--pack-destination', file()).trim().split('\n').at(-1));
}

describe.each([
  ['packed', packed],
  ['git', bareCopy],
])('installed outside the checkout: %s', (name, source) => {
  const npx = (...words) => run(file(name), 'npx', '--no', '--', 'stubwave', ...words);
  beforeAll(() => {
    mkdirSync(file(name));
    file(`${name}/package.json`, '{ "type": "module" }');
    run(file(name), 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
  });

  test('the command serves, solves, traces and renders', async () => {
    await serving(file(`${name}/node_modules/stubwave/dist/cli.js`), [], async (address) => {
      const page = await (await fetch(address)).text();
      for (const library of ['three', 'react', 'leva', 'mediabunny', 'The font'])
        expect(page).toContain(`== ${library} `);
    });
    expect(JSON.parse(npx('solve', '--json')).matches).toHaveLength(2);
    expect(npx('trace', '--periods', '1').trim().split('\n')).toHaveLength(18);
    npx(
      'render',
      '--size',
      '320x180',
      '--seconds',
      '0.2',
      '--browser',
      await browserPath(),
      '--out',
      'clip.mp4',
    );
    expect(readFileSync(file(`${name}/clip.mp4`)).toString('latin1', 4, 8)).toBe('ftyp');
  });

  test('the documented example prints what it says, with neither React nor three to load', () => {
    const code = example('docs/package.md', 'js');
    const promised = [...code.matchAll(/\/\/ (.+)/g)].map(([, value]) => value);
    expect(
      run(file(name), 'node', file(`${name}/example.js`, code))
        .trim()
        .split('\n'),
    ).toEqual(promised);
    expect(readFileSync(file(`${name}/node_modules/stubwave/dist/index.js`), 'utf8')).not.toMatch(
      /^import |== (react|three) /m,
    );
  });

  test('its types check a right program and refuse a wrong one', () => {
    const program = `
      import { solve, type Report } from 'stubwave';
      import { mount } from 'stubwave/embed';
      const report: Report = solve({ f: 1e9 });
      mount(document.body).set({ stub: report.matches[0].stub });
      // @ts-expect-error
      report.vswr.toFixed();`;
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', file(`${name}/typed.ts`, program)];
    expect(run(file(name), 'node', resolve('node_modules/typescript/bin/tsc'), ...flags)).toBe('');
  });
});
