import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../command';
import { embedded, wav } from '../sounds';
import { started } from './browser';
import { browserFixture, button, drop, noticeOn, saved, type } from './fixture';

const open = browserFixture(['--use-fake-device-for-media-stream']);
const file = scratchFolder();
const SIZE = [920, 600];

const STEPS = [
  { caption: 'One', notes: 'Say this', set: { paused: true, instruments: 'none' }, move: 0, hold: 0.1 },
  { caption: 'Two', move: 0, hold: 0.1 },
];

async function editing(steps = STEPS, options = {}) {
  const page = await open('paused', { size: SIZE, ...options });
  await drop(page, 'a.json', JSON.stringify({ version: 2, title: 'Spoken', steps }));
  await page.getByText('1. One').waitFor();
  return page;
}

const soundsIn = (page) =>
  page.evaluate(() => window.__stubwave.player.store.getState().lesson.steps.map(({ audio }) => audio));

async function choose(page, words, path) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, words).click()]);
  await chooser.setFiles(path);
}

test('a step’s words are recorded while its notes show, can be heard and replaced, and outlive a reload', async () => {
  const page = await editing(STEPS, { permissions: ['microphone'] });
  await page.getByText(/MP4 gets (AAC|Opus) sound/).waitFor();
  await button(page, 'Record its words').click();
  const reading = page.getByRole('dialog', { name: /Recording 0:(?!00)/ });
  expect(await reading.innerText()).toContain('Say this');
  await page.keyboard.press('PageDown');
  await button(page, 'Stop and keep').click();
  await page.getByText(/Its sound lasts [\d.]+ s, and in a video the step holds that long/).waitFor();
  const [take, none] = await soundsIn(page);
  expect([take.slice(0, 11), none]).toEqual(['data:audio/', undefined]);

  // Too large for localStorage.
  const long = wav(70);
  await choose(page, 'Sound file…', file('long.wav', long));
  await page.getByText('Its sound lasts 70.0 s').waitFor();
  await button(page, 'Listen').click();
  await button(page, 'Stop listening').click();
  await button(page, 'Put the old one back').click();
  expect((await soundsIn(page))[0]).toBe(take);
  await button(page, 'Put the old one back').click();

  await page.reload();
  await started(page);
  await page.getByText('Its sound lasts 70.0 s').waitFor();
  const { bytes } = await saved(page, () => button(page, 'Save lesson').click());
  const { version, steps } = JSON.parse(bytes.toString());
  expect([version, Buffer.from(steps[0].audio.split(',')[1], 'base64').equals(long)]).toEqual([2, true]);
});

test('what is no sound, or too large, is refused by name, and the step keeps the one it had', async () => {
  const audio = embedded(wav(0.3));
  const page = await editing([{ ...STEPS[0], audio }] as any);
  await drop(page, 'words.mp3', 'only words');
  await expect.poll(() => noticeOn(page)).toMatch(/words\.mp3.*not a sound/);
  await drop(page, 'huge.wav', 41e6);
  await expect.poll(() => noticeOn(page)).toMatch(/huge\.wav.*41 MB, and may be 40 MB/);
  await button(page, 'Record it again').click();
  await expect.poll(() => noticeOn(page)).toContain('microphone was refused');
  expect(await soundsIn(page)).toEqual([audio]);
});

test('an author typed in the Save tab gives the film its cards, and its length follows the sound', async () => {
  const page = await editing([{ ...STEPS[0], audio: embedded(wav(2)) }] as any);
  await button(page, 'Save').click();
  await type(page, 'Pixels', '180x180');
  await type(page, 'Author', 'The author');
  await choose(page, 'Logo…', file('logo.png', 'no picture'));
  await expect.poll(() => noticeOn(page)).toMatch(/logo\.png.*not a picture/);
  await page.evaluate(() => window.__stubwave.recorder.store.setState({ fps: 1 }));
  const captions = page.waitForEvent('download', (download) => download.suggestedFilename() === 'spoken.vtt');
  await button(page, 'Record the whole lesson').click();
  expect(readFileSync(await (await captions).path(), 'utf8')).toContain('00:00:04.000 --> 00:00:06.000\nOne');
});

test('a saved page speaks each step as it is reached, until it is told not to', async () => {
  const sounds = [embedded(wav(60, { rate: 8000 })), embedded(wav(61, { rate: 8000 }))];
  const editor = await editing(STEPS.map((step, index) => ({ ...step, audio: sounds[index] })));
  writeFileSync(
    file('handout.html'),
    (await saved(editor, () => button(editor, 'Save as a page').click())).bytes,
  );
  // As a browser does on a first visit, it plays nothing until someone has acted.
  const before = () => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      const first = !window.voice;
      window.voice = this;
      return first ? Promise.reject(new DOMException('', 'NotAllowedError')) : play.call(this);
    };
  };
  const page = await open('', { size: SIZE, url: pathToFileURL(file('handout.html')).href, before });
  const speaking = () => page.evaluate(() => !window.voice.paused && window.voice.duration);
  await button(page, 'Listen').click();
  await expect.poll(speaking).toBe(60);
  await page.keyboard.press('PageDown');
  await expect.poll(speaking).toBe(61);
  await button(page, 'Narration').dispatchEvent('click');
  await page.keyboard.press('PageUp');
  expect(await speaking()).toBe(false);
});
