import { expect, test } from 'vitest';
import { WORDS } from '../../src/app/modes/kiosk/words';
import { moved } from '../../src/instruments/kit/geometry';
import { gripAt, sceneOf, settle } from './browser';
import { fingersOn } from './fingers';
import { browserFixture, frames, wordsOn } from './fixture';

const open = browserFixture();
const { buttons } = WORDS;
const headlineOn = (page) => page.locator('h1').innerText();

/** The lower gauge's reading: all that the scripted visitor knows of the physics. */
const gauge = (page) =>
  page.evaluate(() =>
    Math.min(...[...document.querySelectorAll('[role=meter]')].map((meter) => Number(meter.ariaValueNow))),
  );

async function arrive(size = [960, 540], hash = '') {
  const before = () => {
    let seed = 7;
    Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  };
  const page = await open(`mode=kiosk${hash}`, { size, hasTouch: true, before });
  const fingers = await fingersOn(page);
  await fingers.tap([size[0] / 2, size[1] / 2]);
  await page.getByText('Level 1 of 4').waitFor();
  await settle(page);
  return { page, fingers };
}

test('a visitor finishes every level by touch alone, following the hints and the gauge', async () => {
  const { page, fingers } = await arrive();
  const moves = {
    [WORDS.hints.stubLonger]: ['stub', 1],
    [WORDS.hints.stubShorter]: ['stub', -1],
    [WORDS.hints.lineLonger]: ['junction', -1],
    [WORDS.hints.lineShorter]: ['junction', 1],
  };
  for (const [index, { explanation }] of WORDS.levels.entries()) {
    expect(await gauge(page)).toBeLessThan(50);
    await page.locator('.hint').waitFor();
    const last = { stub: { way: 0, pixels: 20 }, junction: { way: 0, pixels: 20 } };
    for (let tries = 0; (await gauge(page)) < 95; tries++) {
      expect(tries).toBeLessThan(150);
      const [handle, way] = moves[await page.locator('.story p').innerText()];
      // Having gone too far, a visitor comes back more gently.
      const pixels = Math.max(2, last[handle].pixels / (way === -last[handle].way ? 2 : 1));
      last[handle] = { way, pixels };
      const at = await gripAt(page, handle);
      await fingers.down(0, at);
      await fingers.move({ 0: moved(at, 20, 0) });
      await fingers.move({ 0: moved(at, way * pixels, 0) });
      await fingers.up(0);
      // The hint is renewed five times a second, by the page's clock.
      await page.evaluate(() => new Promise((done) => setTimeout(done, 250)));
    }
    await page.getByText(explanation).waitFor();
    expect(await headlineOn(page)).toBe(index < 3 ? WORDS.won : WORDS.finished);
    await fingers.press(index < 3 ? buttons.next : buttons.free);
    await settle(page);
  }
  await page.getByText(WORDS.freeTask).waitFor();
}, 400_000);

test('“show me” glides to the answer, and the engineering can be shown', async () => {
  const { page, fingers } = await arrive();
  expect(await wordsOn(page)).not.toMatch(/Ω|Γ|λ|VSWR/);
  await fingers.press(buttons.showMe);
  await expect.poll(() => headlineOn(page)).toBe(WORDS.shown);
  expect(await gauge(page)).toBe(100);
  await fingers.press(buttons.showEngineering);
  await expect.poll(() => wordsOn(page)).toContain('VSWR 1.00');
});

test('two people drag two handles at once, while a palm rests on the glass', async () => {
  const { page, fingers } = await arrive();
  await fingers.press(buttons.free);
  await settle(page);
  const [before, stub, junction] = [
    await sceneOf(page),
    await gripAt(page, 'stub'),
    await gripAt(page, 'junction'),
  ];
  await fingers.down(2, moved(stub, 10, 0), 60);
  await fingers.move({ 2: moved(stub, -50, 0) });
  expect(await sceneOf(page)).toEqual(before);
  await fingers.down(0, stub);
  await fingers.down(1, junction);
  await fingers.move({ 0: moved(stub, -25, -12), 1: moved(junction, 30, 0) });
  const both = await sceneOf(page);
  expect(both.stub).toBeLessThan(before.stub - 0.01);
  expect(both.line).toBeLessThan(before.line - 0.01);
  await fingers.up(1);
  await fingers.move({ 0: stub });
  expect(await sceneOf(page)).toMatchObject({ line: both.line, stub: expect.closeTo(before.stub, 3) });
});

test('a cancelled touch, or Reset in mid-drag, corrupts nothing', async () => {
  const { page, fingers } = await arrive();
  const [start, stub] = [await sceneOf(page), await gripAt(page, 'stub')];
  await fingers.down(0, stub);
  await fingers.cancel();
  expect(await sceneOf(page)).toEqual(start);
  await fingers.down(0, stub);
  await fingers.move({ 0: moved(stub, -30, -15) });
  expect((await sceneOf(page)).stub).toBeLessThan(start.stub);
  await fingers.press(buttons.reset);
  await fingers.move({ 0: moved(stub, -60, -30) });
  await fingers.up(0);
  expect(await sceneOf(page)).toEqual(start);
});

test('nothing zooms, selects, turns the camera or leads out, until staff tap the corners', async () => {
  const { page, fingers } = await arrive();
  const start = await sceneOf(page);
  await fingers.down(0, [200, 200]);
  await fingers.down(1, [240, 200]);
  await fingers.move({ 0: [80, 180], 1: [330, 170] });
  await fingers.cancel();
  await page.locator('h1').dblclick();
  for (const key of ['c', 'Escape', 'F5', '+', 'Control+a']) await page.keyboard.press(key);
  expect(await sceneOf(page)).toEqual(start);
  const state = await page.evaluate(() => [
    visualViewport.scale,
    String(getSelection()),
    document.querySelectorAll('a, input, .side').length,
    document.body.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
  ]);
  expect(state).toEqual([1, '', 0, false]);
  for (const x of [10, 950, 10, 950]) await fingers.tap([x, 10]);
  await page.locator('.side').waitFor();
});

test('left alone, it forgets the visitor and invites the next', async () => {
  const { page, fingers } = await arrive([960, 540], '&idle=5');
  await fingers.press(buttons.showEngineering);
  await expect.poll(() => headlineOn(page)).toBe(WORDS.invitation);
  await fingers.press(WORDS.start);
  await page.getByText('Level 1 of 4').waitFor();
  await frames(page, 2);
  expect(await sceneOf(page)).toMatchObject({ smith: false, idle: 5 });
});

test('on a tall screen, the targets are large and within a child’s reach', async () => {
  const { page, fingers } = await arrive([540, 960]);
  await fingers.press(buttons.free);
  for (const engineering of [false, true]) {
    if (engineering) await fingers.press(buttons.showEngineering);
    await frames(page, 3);
    await settle(page);
    for (const each of await page.getByRole('button').all()) {
      const { y, width, height } = await each.boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(0.05 * 540);
      expect(y).toBeGreaterThan(0.8 * 960);
    }
    for (const handle of ['stub', 'junction'])
      expect((await gripAt(page, handle))[1]).toBeGreaterThan(960 / 2);
  }
});
