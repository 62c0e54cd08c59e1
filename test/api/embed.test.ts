import { cpSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch } from '../browser/browser';
import { frames } from '../browser/fixture';
import { scratchFolder } from '../command';
import { example } from '../example';

const file = scratchFolder();
let browser;
beforeAll(async () => {
  cpSync('dist/embed.global.js', file('node_modules/stubwave/dist/embed.global.js'));
  browser = await launch();
});
afterAll(() => browser?.close());

/** Counts each canvas's draw calls, in the order that the scenes were mounted. */
function watchContexts() {
  const { drawElements } = WebGL2RenderingContext.prototype;
  window.draws = new Map();
  WebGL2RenderingContext.prototype.drawElements = function (...all) {
    window.draws.set(this, (window.draws.get(this) ?? 0) + 1);
    drawElements.apply(this, all);
  };
  window.heard = [];
  addEventListener('keydown', ({ key, defaultPrevented }) => defaultPrevented || window.heard.push(key));
}

async function coursePage() {
  const html = `<!doctype html>${example('docs/package.md', 'html')}<p style="height: 3000px">More</p>`;
  const page = await browser.newPage({ viewport: { width: 700, height: 900 } });
  await page.addInitScript(watchContexts);
  await page.goto(`${pathToFileURL(file('course.html', html))}#slide-3`);
  await page.waitForFunction(() => window.draws.size === 2);
  return page;
}
const summaries = (page) => page.getByRole('status').allTextContents();
const draws = (page) => page.evaluate(() => [...window.draws.values()]);

test('the documented page has two scenes, which leave its keys, link and styles alone', async () => {
  const page = await coursePage();
  await page.getByText('Match it').click();
  await expect
    .poll(() => summaries(page))
    .toEqual([expect.stringMatching(/^Matched/), expect.stringMatching(/^23%/)]);
  await page.mouse.click(100, 600);
  for (const key of ['2', 'ArrowRight']) await page.keyboard.press(key);
  const state = await page.evaluate(() => [
    window.heard,
    location.hash,
    document.styleSheets.length,
    document.documentElement.attributes.length,
  ]);
  expect(state).toEqual([['2', 'ArrowRight'], '#slide-3', 0, 0]);
  await page.getByRole('group').nth(1).focus();
  await page.keyboard.press('2');
  await expect.poll(async () => (await summaries(page))[1]).toMatch(/^Matched/);
  await page.close();
});

test('the wheel scrolls the page, and a scene that is off screen stops drawing', async () => {
  const page = await coursePage();
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, 500);
  await page.waitForFunction(() => scrollY === 500);
  await frames(page, 5);
  const before = await draws(page);
  await frames(page, 10);
  expect((await draws(page)).map((count, index) => count > before[index])).toEqual([false, true]);
  await page.close();
});

test('bad settings throw, and unmounting frees the context', async () => {
  const page = await coursePage();
  await expect(page.evaluate('scene.set({ stub: "long" })')).rejects.toThrow('stub: “long” cannot be read');
  await page.evaluate('scene.unmount()');
  expect(await page.locator('#unmatched').innerHTML()).toBe('');
  await expect
    .poll(() => page.evaluate(() => [...window.draws.keys()].map((context) => context.isContextLost())))
    .toEqual([true, false]);
  await page.close();
});

test('a mounted scene runs any chain', async () => {
  const page = await coursePage();
  const parts = 'shunt open 0.20422λ; line λ/8; shunt open 0.14647λ';
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(`scene.set({ parts: '${parts}', load: '60-80j' })`);
  await expect.poll(async () => (await summaries(page))[0]).toMatch(/^Matched/);
  await page.getByRole('group').first().locator('[data-layer="stub2 ring"]').waitFor();
  await expect(page.evaluate('scene.set({ parts: "line 1λ; shunt" })')).rejects.toThrow(/part 2/i);
  await page.close();
});
