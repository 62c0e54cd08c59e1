import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/scene/lesson/read';
import { scratchFolder } from '../command';
import { sceneOf, settle, started } from './browser';
import { browserFixture, button, drop, noticeOn, saved, textBox, wordsOn } from './fixture';

const [open, file] = [browserFixture(), scratchFolder()];
const MARKUP = '</script><img src=x> & λ';
const captionsOn = (page) => page.locator('.steps li').allInnerTexts();

/** Three steps, each with its own stub. */
async function written() {
  const page = await open('paused');
  await button(page, 'Lesson').click();
  for (const [index, caption] of ['One', MARKUP, 'Three'].entries()) {
    await page.evaluate((stub) => window.__stubwave.player.edit({ stub }), (index + 1) / 10);
    await button(page, index ? 'Add this scene as a step' : 'Start a lesson with this scene').click();
    await page.keyboard.type(caption);
  }
  return page;
}

test('a lesson is written, reordered and cut with no text editor, and outlives a reload', async () => {
  const page = await written();
  await button(page, '↑ Earlier').click();
  await button(page, '1. One').click();
  await button(page, 'Delete step').click();
  expect(await captionsOn(page)).toEqual(['1. Three', `2. ${MARKUP}`]);
  await button(page, 'Put it back').click();
  await textBox(page, 'Title').fill('Week 3: stubs');
  await page.reload();
  await started(page);
  await expect.poll(() => captionsOn(page)).toEqual(['1. One', '2. Three', `3. ${MARKUP}`]);
  const { name, bytes } = await saved(page, () => button(page, 'Save lesson').click());
  expect(name).toBe('week-3-stubs.json');
  expect(readLesson(bytes, name).steps.map(({ scene }) => scene.stub)).toEqual([0.1, 0.3, 0.2]);
});

test('a lesson saved as a page opens straight into itself, with its text as text', async () => {
  const author = await written();
  const { name, bytes } = await saved(author, () => button(author, 'Save as a page').click());

  const page = await open('', { url: pathToFileURL(file(name, bytes)).href });
  expect(await sceneOf(page)).toMatchObject({ mode: 'present', stub: 0.1 });
  await page.keyboard.press('PageDown');
  await settle(page);
  expect(await wordsOn(page, 'caption')).toBe(`${MARKUP} 2/3`);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.locator('#notices').textContent()).toContain('three');
});

test('a lesson opens by picker or by drop, and a faulty one changes nothing', async () => {
  const page = await open('paused');
  const lesson = (steps, version = 1) => JSON.stringify({ version, title: 'Mine', steps });
  await button(page, 'Lesson').click();
  const [picker] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open a lesson file…').click(),
  ]);
  await picker.setFiles({
    name: 'a.json',
    mimeType: 'application/json',
    buffer: Buffer.from(lesson([{ caption: 'Picked' }])),
  });
  await expect.poll(() => captionsOn(page)).toEqual(['1. Picked']);
  await drop(page, 'b.json', lesson([{ caption: 'Dropped', set: { load: 75 } }]));
  await expect.poll(() => captionsOn(page)).toEqual(['1. Dropped']);
  const scene = await sceneOf(page);
  const faults = [
    [lesson([{ caption: '' }, { caption: '', set: { stub: 'long' } }]), /step 2: stub: “long”/],
    [lesson([{ caption: '' }], 2), /version 2.*newer Stubwave/],
    [17e6, /17 MB; a lesson may be 16 MB at most/],
  ];
  for (const [contents, message] of faults) {
    await drop(page, 'c.json', contents);
    await expect.poll(() => noticeOn(page)).toMatch(message);
  }
  expect([await sceneOf(page), await captionsOn(page)]).toEqual([scene, ['1. Dropped']]);
});
