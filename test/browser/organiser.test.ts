import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../command';
import { visitorAt, WORDS } from './exhibit';
import { browserFixture, button, saved, type } from './fixture';

const open = browserFixture();
const file = scratchFolder();

const NAME = '</script><b>Open day</b>';
const ADDRESS = 'https://example.org/waves?a=1&b=2';
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1"/></svg>';
const WELSH = { language: 'cy', name: 'Cymraeg', words: { invitation: '<i>Croeso</i>' } };

async function choose(page, words, path) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, words).click()]);
  await chooser.setFiles(path);
}

async function openPanel(page) {
  await button(page, 'View').click();
  await page.getByText('Set up the touch exhibit').dispatchEvent('click');
}

function countTones() {
  const { start } = OscillatorNode.prototype;
  window.tones = 0;
  OscillatorNode.prototype.start = function (when) {
    window.tones++;
    start.call(this, when);
  };
}

test('an organiser’s exhibit is saved as one page, which opens into it, counts its plays and lets only staff out', async () => {
  const editor = await open('paused&instruments=none&smith=off', { size: [920, 600] });
  const fault = () => editor.getByRole('dialog').getByRole('alert').innerText();
  await openPanel(editor);
  await type(editor, 'Name', NAME);
  await type(editor, 'Take-home address', 'example.org');
  expect(await fault()).toContain('must begin with https://');
  await editor.getByRole('button', { name: 'Start the exhibit' }).click();
  await expect.poll(() => editor.getByRole('alert').innerText()).toContain('https://');
  expect(await editor.evaluate(() => document.documentElement.dataset.mode)).toBe('explore');
  await type(editor, 'Take-home address', ADDRESS);
  await type(editor, 'Idle time, in seconds', '20');
  await type(editor, 'Staff code', '2468');
  await editor.getByLabel('Sound').check();
  for (const level of ['echo', 'both', 'fault', 'stations'])
    await editor.getByLabel(WORDS[`${level}.title`]).uncheck();
  await choose(editor, 'Logo…', file('logo.svg', LOGO));
  await choose(editor, 'Add or replace one, from a file…', file('cy.json', JSON.stringify(WELSH)));
  await editor.getByLabel('Greet visitors in').selectOption('cy');
  await editor.getByLabel('Français (model-translated)').uncheck();
  await editor.getByRole('group', { name: 'English', exact: true }).getByText('Correct').click();
  await type(editor, WORDS['finale.finished'], 'The end');
  writeFileSync(
    file('exhibit.html'),
    (await saved(editor, () => button(editor, 'Save it as a page').click())).bytes,
  );
  await editor.close();

  const url = pathToFileURL(file('exhibit.html')).href;
  const page = await open('', {
    url,
    size: [920, 600],
    hasTouch: true,
    reducedMotion: 'reduce',
    before: countTones,
  });
  const visitor = await visitorAt(page);
  await visitor.wait(0);
  expect([await visitor.title(), await page.locator('.banner').innerText()]).toEqual(['<i>Croeso</i>', NAME]);
  expect(await page.locator('.banner img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await visitor.press('English');
  expect(await page.evaluate(() => window.tones)).toBe(0);
  await visitor.fingers.tap([400, 300]);
  await page.getByText('Level 1 of 1').waitFor();
  await visitor.press(WORDS['button.showMe']);
  await expect.poll(() => visitor.wait(0.1).then(() => page.evaluate(() => window.tones))).toBeGreaterThan(0);
  await visitor.press(WORDS['button.finish']);
  expect(await visitor.title()).toBe('The end');
  const { data, width, height } = PNG.sync.read(await page.locator('.code').screenshot());
  expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(ADDRESS);
  await visitor.wait(21);
  expect(await visitor.title()).toBe('<i>Croeso</i>');

  const leaveWith = async (code) => {
    await page.evaluate(() => {
      for (const clientX of [10, 910, 10, 910])
        dispatchEvent(new PointerEvent('pointerdown', { clientX, clientY: 10 }));
    });
    for (const digit of code) await button(page, digit).dispatchEvent('click');
  };
  await leaveWith('1234');
  expect(await page.locator('.keypad, .side').count()).toBe(0);
  await leaveWith('2468');
  await openPanel(page);
  const tally = await saved(page, () => button(page, 'Save by hour, as CSV').click());
  expect(tally.bytes.toString()).toMatch(/^hour,plays,levels won,wins\n[\d-]{10} \d\d:00,1,0,0\n$/);
});
