import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sceneOf, started, visit } from './browser';
import { browserFixture, noticeOn } from './fixture';

const open = browserFixture();
const SMALL = { size: [640, 480] };
const captionOn = (page) =>
  page.evaluate(() => window.__stubwave.player.store.getState().dressing.caption?.text);

test('a slip in an exhibit’s or a lecture’s link keeps the mode, names the key, and stays to be mended', async () => {
  const page = await open('mode=kiosk&idel=90', SMALL);
  expect((await sceneOf(page)).mode).toBe('kiosk');
  expect(await noticeOn(page)).toMatch(/“idel”.*idle/);
  expect(page.url()).toContain('idel=90');
  await visit(page, 'mode=present&lesson=design&step=3&theme=lihgt');
  expect(await sceneOf(page)).toMatchObject({ mode: 'present', lesson: 'design', step: 3 });
  expect(await noticeOn(page)).toContain('“lihgt”');
  expect(page.url()).toContain('lihgt');
});

test('a handout’s caption outlives a reload, and goes with a link to anything else', async () => {
  const app = readFileSync('dist/stubwave.html', 'utf8');
  const lesson = { version: 1, title: 'Mine', steps: [{ caption: 'One' }, { caption: 'Two' }] };
  const holder = `<script type="application/json" id="stubwave-lesson">${JSON.stringify(lesson)}</script>`;
  const page = await open('paused', SMALL);
  // The browser is answered from here, so nothing leaves the machine.
  await page.route('**/*', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: route.request().url().includes('handout') ? app + holder : app,
    }),
  );
  const go = async (path) => {
    await page.goto(`https://theatre.example/${path}`);
    await started(page);
  };
  await go('handout.html');
  await visit(page, 'step=2&paused');
  await page.reload();
  await started(page);
  expect(await captionOn(page)).toBe('Two');
  await go('stubwave.html#load=75&paused');
  expect(await captionOn(page)).toBeUndefined();
  await go('handout.html');
  expect(await captionOn(page)).toBe('One');
  await visit(page, 'load=75&paused');
  expect(await captionOn(page)).toBeUndefined();
});

test('a link is followed even if the scene changes before the browser announces it', async () => {
  const page = await open('paused', SMALL);
  await page.evaluate(() => {
    location.hash = 'paused&z0=75';
    window.__stubwave.player.edit({ theme: 'light' });
  });
  await expect.poll(async () => (await sceneOf(page)).z0).toBe(75);
  await page.evaluate(() => window.__stubwave.player.edit({ z0: 93 }));
  await expect.poll(() => page.url()).toContain('z0=93');
});
