import { expect, test } from 'vitest';
import { drawnDuring, sceneOf, settle, visit } from './browser';
import { browserFixture, frames } from './fixture';

const open = browserFixture();
const HELD = 'paused&drive=pulse&time=2&load=300+250j';

const MISHAPS = {
  'a lost context': ({ stage }) => stage.renderer.forceContextLoss(),
  'a lost context that is restored': ({ stage }) => {
    stage.canvas.addEventListener('webglcontextlost', () =>
      setTimeout(() => stage.renderer.forceContextRestore()),
    );
    stage.renderer.forceContextLoss();
  },
  'a drawing error': ({ stage }) => {
    stage.draw = () => {
      throw new Error('The driver failed.');
    };
    window.__stubwave.screen.wake();
  },
};

async function suffer(page, mishap) {
  const broken = await page.evaluateHandle(() => window.__stubwave.screen.picture);
  await page.evaluate(MISHAPS[mishap], broken);
  await page.waitForFunction((old) => ![old, null].includes(window.__stubwave.screen.picture), broken);
}

test.each(Object.keys(MISHAPS))('after %s, every mode draws again with its scene intact', async (mishap) => {
  const page = await open(HELD, { size: [800, 500] });
  for (const mode of ['explore', 'present']) {
    await visit(page, `${HELD}&mode=${mode}`);
    await frames(page, 3);
    const [scene, picture] = [await sceneOf(page), await page.screenshot()];
    await suffer(page, mishap);
    expect(await sceneOf(page)).toEqual(scene);
    expect((await page.screenshot()).equals(picture), mode).toBe(true);
  }
  await visit(page, 'mode=kiosk');
  await page.getByText('Touch to play').click();
  const level = await sceneOf(page);
  await suffer(page, mishap);
  expect(await drawnDuring(page, 5)).toBeGreaterThan(2);
  expect(await sceneOf(page)).toEqual(level);
});

test('after a sleep, the waves carry on from where they were', async () => {
  const before = () => {
    const request = requestAnimationFrame;
    window.slept = 0;
    window.requestAnimationFrame = (callback) => request((now) => callback(now + window.slept));
  };
  const page = await open('drive=switch-on&speed=0.01', { before });
  await page.evaluate(() => (window.slept = 8 * 3600e3));
  expect(await drawnDuring(page, 5)).toBeGreaterThan(2);
  expect(await page.evaluate(() => window.__stubwave.player.time)).toBeLessThan(1);
});

test('rotation and a change of display lay the picture out afresh', async () => {
  const page = await open('paused&mode=present', { size: [900, 500] });
  const session = await page.context().newCDPSession(page);
  const scene = await sceneOf(page);
  for (const [width, height, deviceScaleFactor] of [
    [500, 900, 1],
    [600, 900, 2],
    [1000, 700, 1],
  ]) {
    await session.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor,
      mobile: false,
    });
    await expect
      .poll(() => page.evaluate(() => window.__stubwave.screen.size))
      .toMatchObject({ width, height, pixelRatio: deviceScaleFactor });
  }
  await settle(page);
  expect(await sceneOf(page)).toEqual(scene);
});
