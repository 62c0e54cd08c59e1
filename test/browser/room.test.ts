import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { APP, launch, sceneOf, started, visit } from './browser';
import { button, frames, noticeOn, pageFixture, type } from './fixture';

const SMALL = { width: 640, height: 480 };
const visiting = pageFixture({ hasTouch: true, permissions: ['clipboard-read', 'clipboard-write'] });

async function open(hash, size = SMALL) {
  const page = await visiting(hash);
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await page.setViewportSize(size);
  return page;
}

async function seriousFaults(page) {
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  // Words that are still fading in have not yet their contrast.
  await page.evaluate(() => {
    for (const each of document.getAnimations())
      if (each.effect.getComputedTiming().endTime < Infinity) each.finish();
  });
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

test.each(['dark', 'light'])('axe finds no serious fault in the %s theme', async (theme) => {
  const page = await open(`paused&theme=${theme}&lesson=design`, { width: 960, height: 540 });
  for (const tab of ['Network', 'View', 'Lesson', 'Save']) {
    await button(page, tab).click();
    expect(await seriousFaults(page), tab).toEqual([]);
  }
  await page.keyboard.press('?');
  expect(await seriousFaults(page), 'the keys').toEqual([]);
  await button(page, 'Close').click();
  await button(page, 'Network').click();
  for (const link of ['parts=line_1m;shunt_1pF&drive=step', 'mode=check', 'mode=present', 'mode=kiosk']) {
    await visit(page, `paused&theme=${theme}&${link}`);
    expect(await seriousFaults(page), link).toEqual([]);
  }
  await button(page, 'Touch to play').click();
  expect(await seriousFaults(page), 'a level').toEqual([]);
});

test('with reduced motion the waves start still, and nothing glides', async () => {
  const page = await open('');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  await started(page);
  await page.keyboard.press('2');
  expect(await page.evaluate(() => window.__stubwave.player.running)).toBe(false);
  expect((await sceneOf(page)).stub).toBeCloseTo(0.207, 3);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
});

test.each([
  [390, 844],
  [844, 390],
  [1024, 768],
  [2560, 1080],
])('at %i×%i nothing scrolls, and the controls work', async (...size) => {
  const page = await open('paused', { width: size[0], height: size[1] });
  if (await page.locator('.side').isHidden()) await button(page, 'Controls').tap();
  await type(page, 'Stub', '0.207');
  await frames(page, 2);
  expect((await sceneOf(page)).stub).toBe(0.207);
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual(size);
  await visit(page, 'lesson=design&drive=pulse&paused');
  const timeline = await page.getByRole('slider', { name: 'Time in periods' }).boundingBox();
  expect(timeline.width).toBeGreaterThan(60);
});

test('a browser without WebGL 2 gets a plain explanation', async () => {
  const browser = await launch(['--disable-webgl2', '--disable-3d-apis']);
  try {
    const page = await browser.newPage();
    await page.goto(APP);
    expect(await noticeOn(page)).toMatch(/WebGL 2, which this browser does not offer/);
  } finally {
    await browser.close();
  }
});

test('a wake lock that was refused is asked for at the next gesture, and a lack of one is told', async () => {
  const page = await open('paused');
  await page.evaluate(() => {
    window.asked = 0;
    navigator.wakeLock.request = async () => {
      if (++window.asked === 1) throw new DOMException('No gesture yet', 'NotAllowedError');
    };
  });
  await visit(page, 'mode=present&paused');
  await expect.poll(() => page.evaluate('asked')).toBe(1);
  for (const key of 'tt') await page.keyboard.press(key);
  expect(await page.evaluate('asked')).toBe(2);

  await visit(page, 'paused');
  await page.evaluate(() => delete Navigator.prototype.wakeLock);
  await visit(page, 'mode=present&paused');
  expect(await noticeOn(page)).toContain('cannot keep the display awake');
});

test('a covered projector takes the laptop’s time, and a covered laptop finishes its glide', async () => {
  const laptop = await open('speed=0.01&instruments=none&smith=off', { width: 480, height: 360 });
  const [projector] = await Promise.all([
    laptop.waitForEvent('popup'),
    laptop.evaluate(() => window.__stubwave.secondScreen.open()),
  ]);
  await started(projector);
  await laptop.waitForFunction(() => window.__stubwave.secondScreen.store.getState().projecting);
  const cover = (page) => page.evaluate(() => window.__stubwave.screen.pause('covered', true));
  const timeOn = (page) => page.evaluate(() => window.__stubwave.player.time);
  await cover(projector);
  const stoppedAt = await timeOn(projector);
  // That is two seconds on: four calls from the projector, any of which might have set the laptop back.
  await expect.poll(() => timeOn(projector)).toBeGreaterThan(stoppedAt + 0.02);
  expect(await timeOn(laptop)).toBeGreaterThan(stoppedAt + 0.02);

  await cover(laptop);
  await laptop.evaluate(() => window.__stubwave.player.glide({ stub: 0.1 }));
  await expect.poll(async () => (await sceneOf(projector)).stub).toBe(0.1);
  await projector.close();
  await laptop.evaluate(() => window.__stubwave.screen.pause('covered', false));
});

test('the room check hears a clicker and a finger, measures, reports, and leaves the scene as it was', async () => {
  const page = await open('mode=check&load=75&paused');
  for (const key of ['PageDown', 'F5', 'PageUp']) await page.keyboard.press(key);
  await button(page, 'No').first().tap();
  await button(page, 'Fill the screen and measure').click();
  await button(page, 'Measure again').waitFor({ timeout: 60_000 });
  await button(page, 'Copy the report').click();
  const report = await page.evaluate(() => navigator.clipboard.readText());
  for (const line of [
    /Edges \(poor\).*overscan/,
    /Contrast \(untried\)/,
    /Clicker \(good\)/,
    /Touch \(good\)/,
    /Frame rate \((good|poor)\)/,
    /Recording \(good\).*WebM works \(VP9\)/,
  ])
    expect(report).toMatch(line);
  await button(page, 'Done').click();
  expect(await sceneOf(page)).toMatchObject({
    mode: 'explore',
    load: { re: 75 },
    quality: 'auto',
    paused: true,
  });
});

// It leaves the page at another address, so it comes last.
test('a QR code holds the link where others can reach it, and is not offered where they cannot', async () => {
  const page = await open('paused&stub=0.1', { width: 960, height: 720 });
  if (await page.locator('.side').isHidden()) await button(page, 'Controls').click();
  await button(page, 'Save').click();
  expect(await button(page, 'QR code').count()).toBe(0);
  await button(page, 'Copy the link').click();
  expect(await noticeOn(page)).toContain('copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('#stub=0.1');

  // The browser is answered from here, so nothing leaves the machine.
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', body: readFileSync('dist/stubwave.html') }),
  );
  await page.goto('http://theatre.example/#load=300+250j&paused');
  await button(page, 'Save').click();
  await button(page, 'QR code').click();
  const { data, width, height } = PNG.sync.read(await page.screenshot());
  expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(
    'http://theatre.example/#load=300+250j&paused=on',
  );
  expect((await page.locator('.code').boundingBox()).height).toBeGreaterThan(0.7 * height);
});
