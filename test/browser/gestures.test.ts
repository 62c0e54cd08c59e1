import { expect, test } from 'vitest';
import { moved } from '../../src/instruments/kit/geometry';
import { gripAt, sceneOf, settle } from './browser';
import { fingersOn } from './fingers';
import { browserFixture, button, drag, frames, wordsOn } from './fixture';

const open = browserFixture();
const CAMERA = { azimuth: 0, elevation: 36, zoom: 1 };

test('the stub’s end follows the mouse, a tap shorts it, and each is one step to undo and redo', async () => {
  const page = await open('paused');
  const [end, junction] = [await gripAt(page, 'stub'), await gripAt(page, 'junction')];
  const target = moved(end, 0.3 * (junction[0] - end[0]), 0);
  await page.mouse.move(...end);
  expect(await page.locator('.picture').evaluate((host) => host.style.cursor)).toBe('grab');
  await page.mouse.down();
  await page.mouse.move(...target, { steps: 5 });
  await settle(page);
  const held = await gripAt(page, 'stub');
  expect(Math.hypot(held[0] - target[0], held[1] - target[1])).toBeLessThan(3);
  await page.mouse.up();
  await settle(page);
  const pulled = await sceneOf(page);
  expect(pulled).toMatchObject({ ...CAMERA, line: 0.216, end: 'open', stub: expect.closeTo(0.19, 1) });
  await page.mouse.click(...(await gripAt(page, 'stub')));
  expect(await sceneOf(page)).toMatchObject({ end: 'short', stub: pulled.stub });
  await page.keyboard.press('Control+z');
  expect(await sceneOf(page)).toEqual(pulled);
  await button(page, 'Undo').click();
  expect((await sceneOf(page)).stub).toBe(0.266);
  await page.keyboard.press('Control+Shift+z');
  expect(await sceneOf(page)).toEqual(pulled);
});

test('a coil is tuned by its handle, and every view has caught up once it is let go', async () => {
  const page = await open('paused&network=l-section&load=200-100j&z0=100&instruments=schematic,sweep,arrows');
  const [at, [before]] = [await gripAt(page, 'part1'), (await sceneOf(page)).parts];
  await drag(page, at, moved(at, 0, -30), moved(at, 0, -60));
  const { network, parts } = await sceneOf(page);
  expect([network, parts[0].value / before.value]).toEqual(['l-section', expect.closeTo(2, 1)]);
  await frames(page, 3);
  for (const layer of ['labels', 'schematic']) expect(await wordsOn(page, layer)).toMatch(/78(\.\d)? nH/);
});

test('a finger slides the junction along one run of cable', async () => {
  const page = await open('paused', { hasTouch: true });
  const [fingers, at, before] = [await fingersOn(page), await gripAt(page, 'junction'), await sceneOf(page)];
  await fingers.down(0, moved(at, 20, 20));
  await fingers.move({ 0: moved(at, -40, 20) });
  await fingers.up(0);
  const after = await sceneOf(page);
  expect(after.line).toBeGreaterThan(before.line + 0.03);
  expect(after.input + after.line).toBeCloseTo(before.input + before.line, 12);
  expect(after).toMatchObject(CAMERA);
});

test('on the Smith chart, the load goes where it is put and an arc’s end winds its cable', async () => {
  const page = await open('paused&load=50&line=0&stub=0.05wl');
  const centre = await gripAt(page, 'load on the chart');
  const rim = await gripAt(page, 'stub on the chart');
  const radius = Math.hypot(rim[0] - centre[0], rim[1] - centre[1]);
  await drag(page, centre, moved(centre, radius / 2, 0));
  expect((await sceneOf(page)).load).toEqual({ re: expect.closeTo(150, -1), im: expect.closeTo(0, -1) });
  await settle(page);
  await drag(page, rim, moved(centre, 0, radius), moved(centre, -radius, 0), moved(centre, 0, -radius));
  const { stub, input } = await sceneOf(page);
  expect(stub / input).toBeCloseTo(0.375, 2);

  const other = await open('paused');
  await drag(other, await gripAt(other, 'line on the chart'), moved(centre, -radius / 2, 0));
  const scene = await sceneOf(other);
  expect(scene.line).toBeGreaterThan(0.22);
  expect(scene.stub).toBe(0.266);
});

test('the map’s point, the probe and the time cursor can be dragged', async () => {
  const page = await open('paused&drive=pulse&instruments=map,bounce&probe=input');
  await page.mouse.click(...(await gripAt(page, 'point on the map')));
  const { line, stub, input } = await sceneOf(page);
  expect([line / input, stub / input]).toEqual([expect.closeTo(0.25, 1), expect.closeTo(0.25, 1)]);
  await settle(page);
  const [junction, end] = [await gripAt(page, 'junction'), await gripAt(page, 'stub')];
  await drag(page, await gripAt(page, 'probe'), [(junction[0] + end[0]) / 2, end[1]]);
  expect(await sceneOf(page)).toMatchObject({ probe: 'stub', 'probe-at': expect.closeTo(0.55, 0.6) });
  await page.mouse.click(...(await gripAt(page, 'time')));
  expect((await sceneOf(page)).time).toBeGreaterThan(1);
});

test('an instrument’s title enlarges it and puts it back', async () => {
  const page = await open('paused');
  for (const enlarge of ['arrows', 'none']) {
    await page.mouse.click(...(await gripAt(page, 'enlarge arrows')));
    await settle(page);
    expect((await sceneOf(page)).enlarge).toBe(enlarge);
  }
});

test('the empty stage orbits, zooms and pinches, and there is a way back', async () => {
  const page = await open('paused', { hasTouch: true });
  await drag(page, [100, 130], [180, 150]);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await sceneOf(page)).zoom).toBeGreaterThan(1.1);
  const turned = await sceneOf(page);
  expect(turned).toMatchObject({ stub: 0.266, line: 0.216 });
  expect(turned.azimuth).toBeLessThan(-10);
  const fingers = await fingersOn(page);
  await fingers.down(0, [100, 130]);
  await fingers.down(1, [160, 130]);
  await fingers.move({ 0: [70, 130], 1: [190, 130] });
  await fingers.cancel();
  expect((await sceneOf(page)).zoom).toBeGreaterThan(1.5 * turned.zoom);
  await page.keyboard.down('Shift');
  await drag(page, [100, 130], [200, 130]);
  await page.keyboard.up('Shift');
  expect((await sceneOf(page))['pan-x']).toBeGreaterThan(0.1);
  await button(page, 'Default view').click();
  expect(await sceneOf(page)).toMatchObject({ ...CAMERA, 'pan-x': 0, 'pan-y': 0 });
});

test('practice’s chart reads out under a tap, until something else is pressed', async () => {
  const page = await open('mode=practice&seed=7&topic=stub', { size: [900, 560], hasTouch: true });
  await button(page, 'Chart').click();
  await settle(page);
  const { x, y, width, height } = (await page.locator('[data-layer="smith"]').boundingBox())!;
  await page.touchscreen.tap(x + 0.55 * width, y + 0.45 * height);
  await expect.poll(() => wordsOn(page, 'readout')).toMatch(/z = .*y = /);
  await button(page, 'Chart').tap();
  await expect.poll(() => wordsOn(page, 'readout')).toBe('');
});

test('every action has a key', async () => {
  const page = await open('paused');
  const keys = {
    a: 'stub',
    w: 'line',
    o: 'end',
    i: 'load',
    k: 'load',
    p: 'probe',
    ']': 'probe-at',
    v: 'quantity',
    n: 'enlarge',
    t: 'theme',
    '+': 'zoom',
    'Shift+ArrowLeft': 'azimuth',
    x: 'time',
    h: 'helix',
    1: 'line',
    f: 'drive',
  };
  for (const [key, name] of Object.entries(keys)) {
    const before = await sceneOf(page);
    await page.keyboard.press(key);
    expect((await sceneOf(page))[name], key).not.toEqual(before[name]);
  }
  await settle(page);
  expect(await wordsOn(page)).toContain('Smith');
});
