import { expect, test } from 'vitest';
import { builtInLesson } from '../../src/scene/lesson/builtIn';
import { gripAt, sceneOf, settle, started } from './browser';
import { browserFixture, button, drag, wordsOn } from './fixture';

const openAny = browserFixture();
/** These waves run, and a small window is far quicker to draw in software. */
const open = (hash, options = {}) => openAny(hash, { size: [640, 360], ...options });
const { steps } = builtInLesson('design');
const stepOn = async (page) => (await sceneOf(page)).step;

test('a clicker alone teaches a lesson, and a reload returns to the same step', async () => {
  const page = await open('mode=present&lesson=design');
  expect(await page.locator('.side, .transport').count()).toBe(0);
  for (const key of ['PageDown', 'PageDown', 'ArrowRight', 'PageUp', 'F5', 'Escape', 'F5'])
    await page.keyboard.press(key);
  await settle(page);
  expect(await wordsOn(page, 'caption')).toBe(`${steps[2].caption} 3/${steps.length}`);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect.poll(() => page.url()).toMatch(/step=3$/);
  const scene = await sceneOf(page);
  await page.reload();
  await started(page);
  expect(await sceneOf(page)).toEqual(scene);
});

test('going back and jumping reach the scene that going on does', async () => {
  const page = await open('mode=present&lesson=nanoseconds');
  const scenes = [await sceneOf(page)];
  for (let step = 1; step < builtInLesson('nanoseconds').steps.length; step++) {
    await page.keyboard.press('PageDown');
    scenes.push(await sceneOf(page));
  }
  await page.keyboard.press('Home');
  await page.keyboard.press('End');
  for (const scene of scenes.reverse()) {
    expect(await sceneOf(page)).toEqual(scene);
    await page.keyboard.press('PageUp');
  }
});

test('the screen blanks, and the next click brings it back without losing a step', async () => {
  const page = await open('mode=present&lesson=design&step=2');
  for (const key of ['b', '.']) {
    await page.keyboard.press(key);
    await page.locator('.blank').waitFor();
    await page.keyboard.press('PageDown');
    expect([await page.locator('.blank').count(), await stepOn(page)]).toEqual([0, 2]);
  }
  await page.keyboard.press('?');
  expect(await page.getByRole('dialog').innerText()).toContain('blank the projector');
});

test('the lecturer can take the stub in mid-lesson, then carry on', async () => {
  const page = await open('mode=present&lesson=design&step=4');
  const [x, y] = await gripAt(page, 'stub');
  await drag(page, [x, y], [x - 30, y]);
  expect((await sceneOf(page)).stub).toBeLessThan(0.24);
  expect(await page.locator('.pointer').isVisible()).toBe(true);
  await page.keyboard.press('PageDown');
  expect(await sceneOf(page)).toMatchObject({ step: 5, stub: steps[4].scene.stub });
});

test('the screen is kept awake, and asked again after the page was hidden', async () => {
  const before = () =>
    (navigator.wakeLock.request = async () => void (window.locks = (window.locks ?? 0) + 1));
  const page = await open('mode=present', { before });
  await expect.poll(() => page.evaluate('window.locks')).toBe(1);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  expect(await page.evaluate('window.locks')).toBe(2);
});

async function twoScreens() {
  const laptop = await open('lesson=design', { size: [920, 520] });
  await button(laptop, 'Lesson').click();
  const [projector] = await Promise.all([
    laptop.waitForEvent('popup'),
    button(laptop, 'Second screen').click(),
  ]);
  await started(projector);
  await laptop.waitForFunction(() => window.__stubwave.secondScreen.store.getState().projecting);
  return { laptop, projector };
}

test('from file://, a second screen stays in step both ways and across reloads', async () => {
  const { laptop, projector } = await twoScreens();
  expect(await projector.locator('.side, button').count()).toBe(0);
  await laptop.keyboard.press('PageDown');
  await expect.poll(() => stepOn(projector)).toBe(2);
  expect(await laptop.locator('.prompter').innerText()).toBe(
    `${steps[1].notes}\n\nNext: ${steps[2].caption}`,
  );
  await projector.keyboard.press('PageDown');
  await expect.poll(() => laptop.evaluate(() => window.__stubwave.player.scene.stub)).toBe(0.1);
  await laptop.keyboard.press('b');
  await projector.locator('.blank').waitFor();
  expect(await laptop.locator('.blank').count()).toBe(0);
  await laptop.keyboard.press('b');
  await projector.locator('.blank').waitFor({ state: 'detached' });
  for (const [index, page] of [laptop, projector].entries()) {
    await page.reload();
    await started(page);
    await laptop.waitForFunction(() => window.__stubwave.secondScreen.store.getState().projecting);
    await laptop.waitForTimeout(1200);
    await laptop.keyboard.press('PageDown');
    await expect.poll(() => stepOn(projector)).toBe(4 + index);
  }
});

test.each(['laptop', 'projector'])('when the %s’s window closes, the other goes on', async (closing) => {
  const screens = await twoScreens();
  await screens[closing].close();
  const other = screens[closing === 'laptop' ? 'projector' : 'laptop'];
  await other.keyboard.press('PageDown');
  await settle(other);
  expect(await wordsOn(other, 'caption')).toContain(steps[1].caption);
});
