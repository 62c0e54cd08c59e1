import { expect, test } from 'vitest';
import { LEVEL_NAMES } from '../../src/app/modes/kiosk/game/level';
import { moved } from '../../src/instruments/kit/geometry';
import { clamp } from '../../src/physics/arithmetic';
import { sceneOf } from './browser';
import { seedRandom, visitorAt, WORDS } from './exhibit';
import { browserFixture, wordsOn } from './fixture';

const open = browserFixture();
const WIDE = [640, 360];

async function arrive({ size = WIDE, reducedMotion = 'reduce' } = {}) {
  const page = await open('mode=kiosk', { size, hasTouch: true, reducedMotion, before: seedRandom });
  const visitor = await visitorAt(page);
  await visitor.wait(0);
  return { page, visitor, fingers: visitor.fingers };
}

const opacityOf = (page, selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => {
      for (const animation of element.getAnimations())
        if (animation instanceof CSSTransition) animation.finish();
      return Number(getComputedStyle(element).opacity);
    });

const endless = (page) =>
  page.evaluate(() =>
    document
      .getAnimations()
      .map(({ effect }) => effect!.getTiming())
      .filter(({ iterations }) => iterations === Infinity),
  );

test('a visitor wins every level by touch and hints alone; with reduced motion nothing moves by itself', async () => {
  const { page, visitor, fingers } = await arrive();
  const looks = () =>
    Promise.all(['.tube canvas', '.heat', '.radiation'].map((each) => opacityOf(page, each)));
  await fingers.tap([200, 200]);
  for (const [index, name] of LEVEL_NAMES.entries()) {
    await visitor.pause();
    expect([await visitor.title(), (await visitor.gauge()) < 50]).toEqual([WORDS[`${name}.title`], true]);
    const [snow, heat, radiation] = await looks();
    expect([snow > 0.25, heat > 0.45, radiation < 0.25]).toEqual([true, true, true]);
    await visitor.wait(11);
    const last = {};
    for (let tries = 0; (await visitor.gauge()) < 95; tries++) {
      expect(tries).toBeLessThan(100);
      const sentence = await visitor.sentence();
      const [, ring, way] = Object.keys(WORDS)
        .find((phrase) => WORDS[phrase] === sentence)!
        .split('.');
      const sign = (way === 'more') === (ring !== 'line') ? 1 : -1;
      // Having gone too far, a visitor comes back more gently.
      const before = last[ring] ?? sign * 36;
      last[ring] = sign * clamp(Math.abs(before) * (sign * before < 0 ? 0.4 : 1.2), 1, 36);
      await visitor.drag(ring, last[ring]);
    }
    await visitor.wait(1.5);
    expect([await visitor.title(), await visitor.sentence()]).toEqual([WORDS.won, WORDS[`${name}.lesson`]]);
    expect((await looks()).map(Math.round)).toEqual([0, 0, 1]);
    await visitor.wait(2);
    await page.getByText(WORDS.replay).waitFor();
    expect(await page.locator('.echoes path[d*=L]').count()).toBe([2, 3, 3, 0, 3][index]);
    const time = () => page.evaluate(() => window.__stubwave.player.time);
    const before = await time();
    await visitor.wait(0.3);
    expect([await time(), await endless(page)]).toEqual([before, []]);
    await visitor.press(WORDS[index < 4 ? 'button.next' : 'button.finish']);
  }
  expect(await visitor.title()).toBe(WORDS['finale.mastered']);
  expect(await page.locator('.finale').innerText()).toMatch(/^(\d:\d\d) Your time\s+\1 Today’s best$/);
  await page.getByRole('img', { name: 'Stars: 5 of 5' }).waitFor();
});

test('a double tap presses nothing beneath; “Show me” earns no confetti; nothing flashes', async () => {
  const { page, visitor } = await arrive({ reducedMotion: 'no-preference' });
  // The events are made at once, so they are a double tap however slow the machine is.
  const doubleTap = ([clientX, clientY]) =>
    page.evaluate(
      async (place) => {
        const events = ['down', 'up', 'down', 'up'].map(
          (way) => new PointerEvent(`pointer${way}`, { ...place, bubbles: true }),
        );
        for (const event of events) {
          document.elementFromPoint(place.clientX, place.clientY)!.dispatchEvent(event);
          await new Promise(requestAnimationFrame);
        }
      },
      { clientX, clientY },
    );
  const lastButton = [580, 335];
  await doubleTap(lastButton);
  expect(await page.locator('.ripple').count()).toBeLessThanOrEqual(2);
  await visitor.wait(4);
  expect(await visitor.title()).toBe(WORDS['echo.title']);

  const timings = await endless(page);
  await visitor.press(WORDS['button.showMe']);
  await visitor.wait(3);
  expect([await visitor.title(), await visitor.gauge()]).toEqual([WORDS.shown, 100]);
  expect(await page.locator('.confetti, .stars .lit').count()).toBe(0);
  timings.push(...(await endless(page)));
  expect(timings.length).toBeGreaterThan(10);
  for (const { duration } of timings) expect(duration).toBeGreaterThan(1000 / 3);
  // The static moves more often than that, but no patch of it is brighter than another.
  const patches = await page.locator('.tube canvas').evaluate((canvas) =>
    Array.from({ length: 48 }, (_, patch) => {
      const { data } = canvas
        .getContext('2d')
        .getImageData(24 * (patch % 8), 24 * Math.floor(patch / 8), 24, 24);
      return data.filter((_, at) => at % 4 === 1).reduce((sum, green) => sum + green, 0) / (24 * 24 * 255);
    }),
  );
  expect(Math.max(...patches) - Math.min(...patches)).toBeLessThan(0.05);

  await visitor.pause();
  await doubleTap(lastButton);
  await visitor.wait(4);
  expect(await visitor.title()).toBe(WORDS['stub.title']);
});

test('two people drag at once beside a palm, and in both shapes each ring has a hand’s room', async () => {
  const { page, visitor, fingers } = await arrive({ size: [960, 540] });
  await visitor.press(WORDS.start);
  await visitor.press(WORDS.free);
  await visitor.pause();
  const [before, stub, line] = [await sceneOf(page), await visitor.ring('stub'), await visitor.ring('line')];
  await fingers.down(2, stub, 110);
  await fingers.move({ 2: moved(stub, -50, 0) });
  expect(await sceneOf(page)).toEqual(before);
  await fingers.down(0, stub);
  await fingers.down(1, line);
  await fingers.move({ 0: moved(stub, -25, -12), 1: moved(line, 30, 0) });
  const both = await sceneOf(page);
  expect([both.stub < before.stub, both.line < before.line]).toEqual([true, true]);
  await fingers.cancel();
  expect(await sceneOf(page)).toEqual(both);

  for (const [width, height] of [
    [960, 540],
    [540, 960],
  ]) {
    await page.setViewportSize({ width, height });
    await visitor.pause();
    const corners: any[] = [];
    for (const [ring, pixels] of [
      ['line', -400],
      ['stub', -400],
      ['line', 400],
      ['stub', 400],
    ]) {
      await visitor.drag(ring, pixels);
      corners.push({ stub: await visitor.ring('stub'), line: await visitor.ring('line') });
    }
    for (const { stub, line } of corners) {
      expect(Math.hypot(stub[0] - line[0], stub[1] - line[1])).toBeGreaterThan(0.15 * 540);
      expect(stub[0]).toBeLessThan(width - 0.05 * 540);
      expect(line[1]).toBeGreaterThan(height > width ? height / 2 : 0);
    }
    expect(corners[2].line[0] - corners[1].line[0]).toBeGreaterThan(0.22 * 540);
    expect(corners[3].stub[0] - corners[2].stub[0]).toBeGreaterThan(0.22 * 540);
  }
});

test('nothing zooms, selects or leads out; the next visitor finds no trace of the last; staff leave by the corners', async () => {
  const { page, visitor, fingers } = await arrive({ size: [800, 500] });
  await visitor.press(WORDS.start);
  const start = await sceneOf(page);
  await fingers.down(0, [200, 180]);
  await fingers.down(1, [240, 180]);
  await fingers.move({ 0: [80, 160], 1: [330, 150] });
  await fingers.cancel();
  await page.mouse.dblclick(100, 55);
  for (const key of ['c', 'Escape', 'F5', '+', 'Control+a']) await page.keyboard.press(key);
  expect(await sceneOf(page)).toEqual(start);
  const state = await page.evaluate(() => [
    visualViewport.scale,
    String(getSelection()),
    document.querySelectorAll('a, input, dialog, .side').length,
    document.body.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
  ]);
  expect(state).toEqual([1, '', 0, false]);

  await page.getByRole('slider').press('ArrowRight');
  expect((await sceneOf(page)).load.im).toBeGreaterThan(start.load.im);
  expect(await wordsOn(page)).toBe('');
  await visitor.press(WORDS['button.showEngineering']);
  expect(await wordsOn(page)).toContain('VSWR');
  await visitor.press('Français');
  expect(await visitor.title()).toBe('Fais taire l’écho');
  await visitor.wait(46);
  expect([await visitor.title(), await wordsOn(page)]).toEqual([WORDS.invitation, '']);

  await page.evaluate(() => {
    for (const clientX of [10, 790, 10, 790])
      dispatchEvent(new PointerEvent('pointerdown', { clientX, clientY: 10 }));
  });
  await page.locator('.side').waitFor({ state: 'attached' });
  expect((await sceneOf(page)).words).toBe(true);
  // The last of those presses ends in a click on whatever has come to lie in the corner.
  const tab = page.locator('.side nav button').last();
  for (const selected of ['false', 'true']) {
    await tab.dispatchEvent('click', { detail: 1 });
    expect(await tab.getAttribute('aria-current')).toBe(selected);
  }
});
