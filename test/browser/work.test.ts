// What a frame costs, counted and never timed.
import { expect, test } from 'vitest';
import { drawnDuring, gripAt, sceneOf, settle } from './browser';
import { browserFixture, drag, frames } from './fixture';

const open = browserFixture();
const SIZE = [920, 520];

function installCounters() {
  const counts = (window.counts = {});
  const add = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  const count = (owner, method, name) => {
    const original = owner[method];
    owner[method] = function (...all) {
      add(name);
      return original.apply(this, all);
    };
  };
  const kinds = {
    draws: ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'],
    allocations: ['createBuffer', 'bufferData', 'texImage2D', 'texStorage2D'],
    uploads: ['bufferSubData', 'texSubImage2D'],
    shaders: ['compileShader', 'linkProgram'],
    frames: ['clear'],
  };
  for (const [name, methods] of Object.entries(kinds)) {
    for (const method of methods) count(WebGL2RenderingContext.prototype, method, name);
  }
  // No solver gets along a cable without an exponential.
  count(Math, 'exp', 'solving');
  count(CanvasRenderingContext2D.prototype, 'fillText', 'words');
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => add('react'),
  };
}

async function countsDuring(page, action) {
  await page.evaluate(() => Object.keys(window.counts).forEach((name) => delete window.counts[name]));
  await action();
  return page.evaluate(() => window.counts);
}

async function openCounting(hash) {
  const page = await open(`quality=full&${hash}`, { before: installCounters, size: SIZE });
  await page.getByRole('status').filter({ hasText: 'Ω' }).waitFor();
  await settle(page);
  return page;
}

test('while it plays, a frame is a few draw calls: no solving, React, upload or repainting', async () => {
  const page = await openCounting('');
  const counts = await countsDuring(page, () => frames(page, 30));
  expect(Object.keys(counts).sort()).toEqual(['draws', 'frames']);
  expect(counts.frames).toBeGreaterThan(20);
  expect(counts.draws / counts.frames).toBeLessThanOrEqual(16);
});

test('a pulse’s history is uploaded once, not on each frame', async () => {
  const page = await openCounting('drive=pulse');
  const counts = await countsDuring(page, () => frames(page, 20));
  expect(counts.frames).toBeGreaterThan(10);
  expect([counts.allocations, counts.uploads, counts.react]).toEqual([undefined, undefined, undefined]);
});

test('dragging a slider or a handle solves and renders, but allocates no buffer and compiles no shader', async () => {
  const page = await openCounting('');
  const { x, y, width, height } = await page.getByRole('slider', { name: 'Line slider' }).boundingBox();
  const end = await gripAt(page, 'stub');
  const counts = await countsDuring(page, async () => {
    await drag(page, end, [end[0] - 40, end[1] - 20]);
    await drag(page, [x + 0.36 * width, y + height / 2], [x + 0.9 * width, y + height / 2]);
    await frames(page, 2);
  });
  expect((await sceneOf(page)).line).toBeGreaterThan(0.5);
  expect(Object.keys(counts).sort()).toEqual(['draws', 'frames', 'react', 'solving', 'uploads', 'words']);
});

test('nothing is drawn while paused and untouched, or while hidden', async () => {
  const page = await openCounting('paused');
  const expectStill = async () => {
    await frames(page, 3);
    expect(await drawnDuring(page, 20)).toBe(0);
  };
  await expectStill();
  await page.keyboard.press('Space');
  expect(await drawnDuring(page, 5)).toBeGreaterThan(0);
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expectStill();
});

test('late frames lower the stage’s resolution and never the text’s', async () => {
  const page = await open('', { size: SIZE });
  const widths = () =>
    page.evaluate(() => ['canvas', '[data-layer=labels]'].map((name) => document.querySelector(name).width));
  await page.evaluate(() =>
    window.__stubwave.screen.followers.add(() => {
      for (const until = performance.now() + 60; performance.now() < until;);
    }),
  );
  await expect.poll(async () => ((all) => all[0] / all[1])(await widths())).toBeLessThan(0.7);
  await page.keyboard.press('Space');
  await expect.poll(async () => ((all) => all[0] / all[1])(await widths())).toBe(1);
});
