import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { median } from 'd3-array';
import { bundlePage } from '../../scripts/bundle.js';

export const FOLDER = mkdtempSync(join(tmpdir(), 'stubwave-bench-'));
process.on('exit', () => rmSync(FOLDER, { recursive: true, force: true }));

/** Built as the app is: one minified file. */
export async function builtPage(name) {
  process.env.NODE_ENV = 'production';
  writeFileSync(join(FOLDER, name), await bundlePage(`test/bench/pages/${name}`));
  return pathToFileURL(join(FOLDER, name)).href;
}

export async function openParts(browser) {
  const page = await browser.newPage();
  // tsx names the functions that it compiles, with a function that the page lacks.
  await page.addInitScript('window.__name = (named) => named');
  await page.goto(await builtPage('parts.html'));
  return page;
}

/** The median of each measure, taken in turns so that a busy moment falls on all alike. */
export async function inTurns(rounds, ...measures) {
  const results = measures.map(() => [] as number[]);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measures.entries()) results[index].push(await measure());
  }
  return results.map((values) => median(values.slice(1))!);
}

export function report(measure, ours, theirs, most?, unit = 'ms') {
  const figure = (value) => Number(value.toPrecision(3));
  const fraction = (ratio) => (ratio < 0.2 ? `1/${Math.round(1 / ratio)}` : figure(ratio));
  const verdict = most === undefined ? '' : `${fraction(most)}${ours / theirs <= most ? '' : ', missed'}`;
  console.log(
    `| ${measure} | ${figure(ours)} against ${figure(theirs)} ${unit} | ${fraction(ours / theirs)} | ${verdict} |`,
  );
}
