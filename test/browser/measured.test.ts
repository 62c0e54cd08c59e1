import { expect, test } from 'vitest';
import { readTouchstone } from '../../src/api/index';
import { readLesson } from '../../src/scene/lesson/read';
import { sceneOf, settle } from './browser';
import { browserFixture, button, drop, noticeOn, saved, type, wordsOn } from './fixture';

const open = browserFixture();
const ANTENNA = '# MHz S RI R 75\n90 0.5 0.3\n100 0 0\n110 0.4 -0.5\n';

async function measuring() {
  const page = await open('paused');
  await drop(page, 'whip.s1p', ANTENNA);
  expect(await noticeOn(page)).toMatch(
    /“whip.s1p”, at 100 MHz. A link keeps it only at the present frequency/,
  );
  return page;
}

test('a dropped file becomes the load, which follows the frequency within the file’s range', async () => {
  const page = await measuring();
  expect((await sceneOf(page)).load).toEqual({ re: 75, im: 0 });
  await expect.poll(() => page.url()).toContain('f=100MHz&load=75');
  await type(page, 'Frequency', '105 MHz');
  const scene = await sceneOf(page);
  expect(scene.load.im).toBeCloseTo(-37.5 / 0.7025, 6);
  await type(page, 'Frequency', '120 MHz');
  expect(await noticeOn(page)).toContain('use 90 MHz to 110 MHz');
  await drop(page, 'cut.s1p', `${ANTENNA}120 0.1`);
  await expect.poll(() => noticeOn(page)).toContain('line 5');
  expect(await sceneOf(page)).toEqual(scene);
  await page.getByLabel('Drive').selectOption('pulse');
  await settle(page);
  expect(await wordsOn(page, 'labels')).toContain('stand-in');

  // iOS greys out endings that `accept` does not know, and may collect an input that is not in the page.
  const [picker] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: /measured/i }).click(),
  ]);
  expect(await picker.element().evaluate(({ accept, isConnected }) => [accept, isConnected])).toEqual([
    '',
    true,
  ]);
  await picker.setFiles({
    name: 'dipole.asd',
    mimeType: 'text/plain',
    buffer: Buffer.from('MHz;R;X\r\n14,1;35;-22'),
  });
  await expect.poll(() => noticeOn(page)).toContain('“dipole.asd”, at 14.1 MHz');
  expect((await sceneOf(page)).load).toMatchObject({ re: expect.closeTo(35), im: expect.closeTo(-22) });
});

test('a match gives lengths to cut in the chosen cable; it saves as .s1p, and a lesson keeps the measurement', async () => {
  const page = await measuring();
  await button(page, 'Cable').click();
  await page.getByLabel('Type').selectOption('RG-58, 50 Ω');
  // Data sheets give RG-58 about 4.5 dB in 100 ft at 100 MHz.
  expect(await sceneOf(page)).toMatchObject({ vf: 0.66, loss: expect.closeTo(4.5 / 30.48, 2) });
  expect(await page.getByText('Typical figures').isVisible()).toBe(true);
  await page.getByRole('button', { name: 'Match 1' }).click();
  await expect.poll(() => page.evaluate(() => window.__stubwave.player.running)).toBe(false);
  await button(page, 'Save').click();
  const { measured } = readTouchstone(
    (await saved(page, () => button(page, 'The network’s S11, as .s1p').click())).bytes,
  );
  expect(measured.f).toEqual([9e7, 1e8, 1.1e8]);
  expect(Math.hypot(measured.re[1], measured.im[1])).toBeLessThan(1e-9);
  const { name, bytes } = await saved(page, () => page.getByLabel('CSV of').selectOption('sweep'));
  expect([
    name,
    ...String(bytes)
      .split('\n')
      .slice(0, 2)
      .map((row) => row.split(',')[0]),
  ]).toEqual(['sweep.csv', 'frequency (Hz)', '90000000']);

  await button(page, 'Lesson').click();
  await button(page, 'Start a lesson with this scene').click();
  const lesson = await saved(page, () => button(page, 'Save lesson').click());
  expect(readLesson(lesson.bytes, lesson.name).steps[0].scene.measured).toEqual(
    readTouchstone(ANTENNA, 'whip.s1p').measured,
  );
});
