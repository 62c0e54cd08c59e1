import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/scene/lesson/read';
import { scratchFolder } from '../command';
import { sceneOf, settle, started } from './browser';
import { browserFixture, button, drop, noticeOn, saved, textBox, wordsOn } from './fixture';

const openAny = browserFixture();
const file = scratchFolder();
/** Nothing but the stage is painted, in the least window that has the controls beside it. */
const BARE = 'paused&instruments=none&smith=off';
const open = (hash, options = {}) => openAny(hash, { size: [920, 520], ...options });
const MARKUP = '</script><img src=x> & λ';
const captionsOn = (page) => page.locator('.steps li').allInnerTexts();

/** Three steps, each with its own stub. */
async function written() {
  const page = await open(BARE);
  await button(page, 'Lesson').click();
  for (const [index, caption] of ['One', MARKUP, 'Three'].entries()) {
    await page.evaluate((stub) => window.__stubwave.player.edit({ stub }), (index + 1) / 10);
    await button(page, index ? 'Add this scene as a step' : 'Start a lesson with this scene').click();
    await page.keyboard.insertText(caption);
  }
  return page;
}

test('a lesson is written, reordered and cut with no text editor, and outlives a reload', async () => {
  const page = await written();
  await button(page, '↑ Earlier').click();
  await button(page, '1. One').click();
  await button(page, 'Delete step').click();
  expect(await captionsOn(page)).toEqual(['1. Three', `2. ${MARKUP}`]);
  await textBox(page, 'Title').fill('Week 3: stubs');
  await button(page, 'Put it back').click();
  await page.reload();
  await started(page);
  await expect.poll(() => captionsOn(page)).toEqual(['1. One', '2. Three', `3. ${MARKUP}`]);
  const { name, bytes } = await saved(page, () => button(page, 'Save lesson').click());
  expect(name).toBe('week-3-stubs.json');
  expect(readLesson(bytes, name).steps.map(({ scene }) => scene.stub)).toEqual([0.1, 0.3, 0.2]);
});

test('a lesson saved as a page opens straight into itself, with its text as text and no notes', async () => {
  const author = await written();
  await textBox(author, 'Notes, for you alone').fill('Question 4 of the exam');
  const { name, bytes } = await saved(author, () => button(author, 'Save as a page').click());
  expect(bytes.includes('Question 4 of the exam')).toBe(false);
  await button(author, 'Close the lesson').click();
  await drop(author, name, bytes.toString());
  await expect.poll(() => captionsOn(author)).toEqual(['1. One', `2. ${MARKUP}`, '3. Three']);
  await author.close();

  const page = await open('', { url: pathToFileURL(file(name, bytes)).href });
  expect(await sceneOf(page)).toMatchObject({ mode: 'present', stub: 0.1 });
  await page.keyboard.press('PageDown');
  await settle(page);
  expect(await wordsOn(page, 'caption')).toBe(`${MARKUP} 2/3`);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.locator('#notices').textContent()).toContain('three');
});

test('a lesson opens by picker or by drop, and a faulty one changes nothing', async () => {
  const page = await open(BARE);
  const lesson = (steps, version = 1) => JSON.stringify({ version, title: 'Mine', steps });
  await button(page, 'Lesson').click();
  const [picker] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open a lesson or a saved page…').click(),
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
    [lesson([{ caption: '' }], 3), /version 3.*newer Stubwave/],
    [65e6, /65 MB; a lesson may be 64 MB at most/],
  ];
  for (const [contents, message] of faults) {
    await drop(page, 'c.json', contents);
    await expect.poll(() => noticeOn(page)).toMatch(message);
  }
  expect([await sceneOf(page), await captionsOn(page)]).toEqual([scene, ['1. Dropped']]);
});

test('changes to a step’s scene are not dropped without a word', async () => {
  const page = await written();
  await button(page, '1. One').click();
  expect(await page.getByRole('alert').count()).toBe(0);
  await page.evaluate(() => window.__stubwave.player.edit({ stub: 0.15 }));
  await page.keyboard.press('PageDown');
  expect(await noticeOn(page)).toContain('Your changes to the scene of step 1 were not kept');
  await button(page, 'Bring them back').click();
  await button(page, 'Replace its scene').click();
  await button(page, '3. Three').click();
  await button(page, '1. One').click();
  expect([(await sceneOf(page)).stub, await page.getByRole('alert').count()]).toEqual([0.15, 0]);
});

const storedDraft = (page) => page.evaluate(() => localStorage['stubwave.draft']);

async function withStorage(stored) {
  const page = await open(BARE, { before: `Object.assign(localStorage, ${JSON.stringify(stored)})` });
  await button(page, 'Lesson').click();
  return page;
}

test('the draft that 0.1.0 stored opens whole', async () => {
  const released = (name) => JSON.parse(readFileSync(`test/released/0.1.0/${name}`, 'utf8'));
  const page = await withStorage(released('storage.json'));
  await button(page, 'Go on with “Week 3: stubs”').click();
  await settle(page);
  expect(await wordsOn(page, 'caption')).toBe(`${released('lesson.json').steps[0].caption} 1/3`);
  const { bytes } = await saved(page, () => button(page, 'Save lesson').click());
  expect(JSON.parse(bytes.toString())).toEqual(released('lesson.json'));
});

test('a stored draft that cannot be read, or that another tab wrote, is never replaced unasked', async () => {
  const text = '{ "version": 9, "title": "From a newer Stubwave" }';
  const page = await withStorage({ 'stubwave.draft': text });
  expect(await noticeOn(page)).toMatch(/draft cannot be opened.*version 9/);
  page.once('dialog', (question) => question.dismiss());
  await button(page, 'Start a lesson with this scene').click();
  expect(await storedDraft(page)).toBe(text);
  const { bytes } = await saved(page, () => button(page, 'Save the draft that cannot be opened').click());
  expect(bytes.toString()).toBe(text);
  await button(page, 'Start a lesson with this scene').click();
  expect(await storedDraft(page)).toContain('My lesson');

  const other = JSON.stringify({ version: 1, title: 'From another tab', steps: [{ caption: '' }] });
  await page.evaluate((written) => (localStorage['stubwave.draft'] = written), other);
  const asked = page
    .waitForEvent('dialog')
    .then(async (question) => (await question.dismiss(), question.message()));
  await button(page, 'Add this scene as a step').click();
  expect([await asked, await storedDraft(page)]).toEqual([
    expect.stringContaining('From another tab'),
    other,
  ]);
});

test('the editor writes a question, and gives it a step for its answer', async () => {
  const page = await withStorage({});
  await button(page, 'Start a lesson with this scene').click();
  await page.keyboard.type('Is Z_{in} = Z_0?');
  await page.getByLabel('It asks').selectOption('choice');
  await textBox(page, 'Choice A').fill('Yes');
  await textBox(page, 'Choice B').fill('No');
  await page.getByLabel('B is right').check();
  await button(page, '↓ Later').click();
  expect(await noticeOn(page)).toContain('A question cannot come last');
  const question = { kind: 'choice', choices: ['Yes', 'No'], answer: 'B' };
  expect(JSON.parse(await storedDraft(page))).toMatchObject({
    version: 2,
    steps: [{ caption: 'Is Z_{in} = Z_0?', question }, { caption: '' }],
  });
});
