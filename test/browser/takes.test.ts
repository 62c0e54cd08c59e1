import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode, decodeSound, NO_DECODER, probe } from '../decoder';
import { gripAt } from './browser';
import { browserFixture, button, drop, noticeOn, saved, type } from './fixture';

const open = browserFixture(['--use-fake-device-for-media-stream']);
const WIDTH = 320;

/** The take's clock is the test's, so that a busy machine makes no longer a video. */
function stepped() {
  const now = performance.now.bind(performance);
  Object.assign(window, { second: null });
  performance.now = () => (window.second === null ? now() : 1e6 + 1000 * window.second);
}
const at = (page, second) => page.evaluate((wanted) => (window.second = wanted), second);

async function saving(options = {}, lesson?) {
  const page = await open('paused&instruments=none', { size: [920, 600], before: stepped, ...options });
  if (lesson)
    await drop(page, 'a.json', JSON.stringify(lesson)).then(() => page.getByText('1. One').waitFor());
  await button(page, 'Save').click();
  await type(page, 'Pixels', `${WIDTH}x180`);
  return page;
}

async function start(page) {
  await at(page, 0);
  await button(page, 'Record what I do').click();
  await page.getByText('Recording 0:00').waitFor();
}

const warnsOfLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

function downloadsOn(page) {
  const files = new Map();
  page.on('download', async (download) => files.set(download.suggestedFilename(), await download.path()));
  return files;
}

describe.skipIf(NO_DECODER)('by an outside decoder', () => {
  test('a take of a lesson holds what was done, the pointer, the captions and the microphone’s sound', async () => {
    const steps = [
      { caption: 'One', set: { paused: true, instruments: 'none' } },
      { caption: 'Two', set: { theme: 'light' }, move: 0 },
    ];
    const page = await saving({ permissions: ['microphone'] }, { version: 1, title: '', steps });
    await button(page, 'microphone').click();
    const advice = await page.getByText(/MP4 gets (AAC|Opus) sound/).innerText();
    await start(page);
    await at(page, 0.5);
    await page.mouse.move(...(await gripAt(page, 'stub')));
    await at(page, 1);
    await page.keyboard.press('PageDown');
    await page.evaluate(() => window.__stubwave.screen.draw(0));
    await at(page, 1.2);
    // The stand-in microphone beeps twice a second.
    await page.waitForTimeout(600);
    const files = downloadsOn(page);
    await button(page, 'Stop and save').click();
    await expect.poll(() => files.has('stubwave-take.vtt'), { timeout: 150_000 }).toBe(true);

    const path = files.get('stubwave-take.mp4');
    expect(probe(path).sound).toBe(/AAC sound/.test(advice) ? 'aac' : 'opus');
    expect(decodeSound(path).some((value) => Math.abs(value) > 0.05)).toBe(true);
    const frames = decode(path);
    expect([frames.length, frames[29][0] < 30, frames[30][0] > 230]).toEqual([36, true, true]);
    const changed = [...frames[20].keys()].filter(
      (place) => Math.abs(frames[20][place] - frames[10][place]) > 70,
    );
    const columns = changed.map((place) => Math.floor(place / 3) % WIDTH);
    expect(changed.length, 'the pointer').toBeGreaterThan(10);
    expect(Math.max(...columns) - Math.min(...columns)).toBeLessThan(14);
    expect(readFileSync(files.get('stubwave-take.vtt'), 'utf8')).toContain(
      '00:00:01.000 --> 00:00:01.200\nTwo',
    );
    expect(await warnsOfLeaving(page)).toBe(false);
  });

  test('a refused microphone gives a silent take, and says so', async () => {
    const page = await saving();
    await button(page, 'microphone').click();
    await start(page);
    expect(await noticeOn(page)).toContain('this take is silent');
    const { path } = await saved(page, () => button(page, 'Stop and save').click());
    expect(probe(path)).toMatchObject({ codec_name: 'h264', sound: undefined });
  });

  test('a browser that cannot encode sound says so first, and saves the sound beside the take', async () => {
    const page = await saving({
      permissions: ['microphone'],
      before: `(${stepped})(); delete window.AudioEncoder`,
    });
    await button(page, 'microphone').click();
    await page.getByText(/cannot put sound into MP4.*saved beside it/).waitFor();
    await start(page);
    await page.waitForTimeout(600);
    const files = downloadsOn(page);
    await button(page, 'Stop and save').click();
    await expect.poll(() => [...files.keys()]).toEqual(['stubwave-take.mp4', 'stubwave-take-sound.webm']);
    expect(decodeSound(files.get('stubwave-take-sound.webm')).length).toBeGreaterThan(4800);
  });
});

test('a take is not lost to its limit, to Cancel, to another take or to closing the page without a word', async () => {
  const page = await saving({ before: `(${stepped})(); delete window.showSaveFilePicker` });
  await page.getByLabel('Size').selectOption('1080p');
  expect(await warnsOfLeaving(page)).toBe(false);
  await start(page);
  expect(await page.locator('.take').innerText()).toContain('of 10:33');
  expect(await warnsOfLeaving(page)).toBe(true);
  await at(page, 640);
  expect(await noticeOn(page)).toMatch(/stopped at its limit, 10:33.*is kept/);

  await at(page, null);
  await button(page, 'Save the take').click();
  await page.getByText(/Frame \d+ of 18990/).waitFor({ timeout: 90_000 });
  await button(page, 'Cancel').click();
  await expect.poll(() => noticeOn(page)).toMatch(/cancelled.*is kept/);
  expect(await warnsOfLeaving(page)).toBe(true);

  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message()));
  await button(page, 'Record what I do').click();
  expect(await asked).toContain('has not been saved');
  expect([await page.locator('.take').count(), await button(page, 'Save the last take').count()]).toEqual([
    0, 1,
  ]);
});
