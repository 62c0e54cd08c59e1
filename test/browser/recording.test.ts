import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { decode, difference, NO_DECODER, probe } from '../decoder';
import { drawnDuring, sceneOf } from './browser';
import { browserFixture, button, drop, noticeOn, saved, type, wordsOn } from './fixture';

const open = browserFixture();

async function saving(hash, options = {}) {
  const page = await open(hash, { size: [920, 600], ...options });
  await button(page, 'Save').click();
  await type(page, 'Pixels', '320x180');
  return page;
}
const record = (page, words) => saved(page, () => button(page, words).click());

describe.skipIf(NO_DECODER)('by an outside decoder', () => {
  test('one button saves a loop that starts with the still, whatever the window’s size', async () => {
    const page = await saving('paused&speed=4');
    const scene = await sceneOf(page);
    const [video, still] = [await record(page, 'Record a seamless loop'), await record(page, 'Picture, PNG')];
    expect(probe(video.path)).toMatchObject({
      codec_name: 'h264',
      pix_fmt: 'yuv420p',
      width: 320,
      height: 180,
      frames: 8,
    });
    expect(difference(decode(video.path)[0], decode(still.path)[0])).toBeLessThan(12);
    expect(await sceneOf(page)).toEqual(scene);
    await page.setViewportSize({ width: 1000, height: 500 });
    expect((await record(page, 'Picture, PNG')).bytes.equals(still.bytes)).toBe(true);
  });

  test('a pulse is recorded until it has died away', async () => {
    const page = await saving('paused&drive=pulse&speed=4&load=50&end=none&instruments=none');
    const frames = decode((await record(page, 'Record the pulse')).path);
    expect(difference(frames[4], frames.at(-1))).toBeGreaterThan(5);
    expect(difference(frames.at(-2), frames.at(-1))).toBeLessThan(3);
  });

  test('a codec that is claimed and then fails gives way to one that works', async () => {
    const before = () => {
      const { configure } = VideoEncoder.prototype;
      VideoEncoder.prototype.configure = function (config) {
        if (config.codec.startsWith('avc')) throw new DOMException('No encoder.', 'NotSupportedError');
        configure.call(this, config);
      };
    };
    const page = await saving('paused&speed=4', { before });
    const { name, path } = await record(page, 'Record a seamless loop');
    expect([name, probe(path).codec_name]).toEqual(['stubwave-loop.webm', 'vp9']);
    expect(await noticeOn(page)).toContain('cannot make MP4');
  });
});

test('a lesson saves its video and its captions', async () => {
  const page = await saving('paused');
  await drop(
    page,
    'a.json',
    JSON.stringify({ version: 1, title: 'Brief', steps: [{ caption: 'Hello', move: 0, hold: 0.2 }] }),
  );
  await page.getByText('1. Hello').waitFor();
  await button(page, 'Save').click();
  const names: string[] = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  await button(page, 'Record the whole lesson').click();
  await expect.poll(() => names).toEqual(['brief.mp4', 'brief.vtt']);
  const again = await saved(page, () => page.getByLabel('Save again').selectOption('brief.mp4'));
  expect(again.bytes.toString('latin1', 4, 8)).toBe('ftyp');
});

test('progress shows the time left, and after Cancel the app is as it was', async () => {
  const page = await saving('lesson=design');
  const scene = await sceneOf(page);
  await button(page, 'Record the whole lesson').click();
  await page.getByText(/Frame \d+ of \d+; \d+:\d\d left/).waitFor();
  await button(page, 'Cancel').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await drawnDuring(page, 5)).toBeGreaterThan(2);
  expect([await sceneOf(page), await page.getByRole('alert').count()]).toEqual([scene, 0]);
});

test('a long video streams to disk, and a full disk discards it with a message', async () => {
  const before = () => {
    const stream = {
      write: () => Promise.reject(new Error('The disk is full.')),
      abort: async () => (window.discarded = true),
    };
    window.showSaveFilePicker = async () => ({ createWritable: async () => stream });
  };
  const page = await saving('paused', { before });
  await drop(
    page,
    'a.json',
    JSON.stringify({ version: 1, title: 'Long', steps: [{ caption: '', hold: 600 }] }),
  );
  await page.getByText('1. No caption').waitFor();
  await button(page, 'Save').click();
  await button(page, 'Record the whole lesson').click();
  await expect.poll(() => noticeOn(page), { timeout: 90_000 }).toContain('The disk is full.');
  expect(await page.evaluate('window.discarded')).toBe(true);

  await page.evaluate('delete window.showSaveFilePicker');
  await page.getByLabel('Size').selectOption('4k');
  await button(page, 'Record the whole lesson').click();
  await expect.poll(() => noticeOn(page)).toMatch(/cannot stream to disk.*may last \d+ s/);
});

test('with no encoder at all it says so, and a still and a GIF work', async () => {
  const page = await saving('paused&speed=4', { before: 'delete window.VideoEncoder' });
  await button(page, 'Record a seamless loop').click();
  expect(await noticeOn(page)).toContain('cannot encode video');
  await button(page, 'Dismiss').click();
  await button(page, 'Record what I do').click();
  expect(await noticeOn(page), 'before the take, not after').toContain('cannot encode video');
  await button(page, 'transparent').click();
  const { width, data } = PNG.sync.read((await record(page, 'Picture, PNG')).bytes);
  expect([width, data[3]]).toEqual([320, 0]);
  expect((await record(page, 'The same as a GIF')).bytes.toString('latin1', 0, 6)).toBe('GIF89a');
});

test('printing gives each step’s picture and caption and nothing else, and leaves the screen as it was', async () => {
  const page = await open('paused', { size: [920, 600] });
  const steps = ['One <b>', 'Two'].map((caption, index) => ({
    caption,
    notes: 'Private',
    set: { stub: 0.1 + index / 10 },
  }));
  await drop(page, 'a.json', JSON.stringify({ version: 1, title: 'Brief', steps }));
  await page.getByText('1. One').waitFor();
  const words = await wordsOn(page);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await wordsOn(page)).toBe(words);
  await page.emulateMedia({ media: 'print' });
  expect((await page.locator('body').innerText()).split(/\n+/)).toEqual(['Brief', '1. One <b>', '2. Two']);
  const pictures = await page
    .locator('.paper canvas')
    .evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  expect(new Set(pictures).size).toBe(2);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(await page.locator('.paper').count()).toBe(0);
});
