import { expect, test } from 'vitest';
import { gripAt, sceneOf, settle } from './browser';
import { browserFixture, button, drop, type, wordsOn } from './fixture';

const open = browserFixture();
const STEPS = [
  {
    caption: 'Is Z_{in} = Z_0?',
    question: { kind: 'choice', choices: ['Yes', 'No'], answer: 'B' },
    set: { line: '0.360423 λ', paused: true },
  },
  { caption: 'The stub is wrong.', set: { highlight: 'stub' } },
  { caption: 'How much returns?', question: { kind: 'number', answer: 23, tolerance: 2, unit: '%' } },
  { caption: 'Square the echo.', set: { highlight: 'none' } },
  { caption: 'Match it.', question: { kind: 'match', vswr: 1.5 } },
  { caption: 'So.' },
];
const TELLTALE = /\d%|VSWR \d|Γ =|too (long|short)|gap/;

async function asked() {
  const page = await open('paused', { size: [920, 520] });
  await drop(page, 'questions.json', JSON.stringify({ version: 2, title: 'Questions', steps: STEPS }));
  await button(page, 'A: Yes').waitFor();
  return page;
}

async function captionOn(page) {
  await settle(page);
  return wordsOn(page, 'caption');
}

test('nothing gives the answer away until the next click reveals it, or the lesson is closed', async () => {
  const page = await asked();
  const summary = () => page.locator('.picture [role=status]').textContent();
  await button(page, 'Network').click();
  expect(await captionOn(page)).toBe('Is Zin = Z0? A Yes B No 1/6');
  expect(await wordsOn(page)).not.toMatch(TELLTALE);
  await expect.poll(summary).toContain('Is Zin = Z₀? A: Yes. B: No.');
  expect(await summary()).not.toMatch(TELLTALE);
  expect(await page.getByRole('button', { name: /^Match/ }).count()).toBe(0);
  await page.keyboard.press('1');
  expect((await sceneOf(page)).stub).toBe(0.266);

  await page.keyboard.press('PageDown');
  expect(await captionOn(page)).toBe('The answer is B: No The stub is wrong. 2/6');
  expect(await wordsOn(page, 'headline')).toMatch(TELLTALE);
  await expect.poll(summary).toMatch(TELLTALE);
  expect(await page.getByRole('button', { name: /^Match/ }).count()).toBe(2);

  await page.keyboard.press('PageDown');
  await button(page, 'Lesson').click();
  await page.getByRole('complementary').getByRole('button', { name: 'Close the lesson' }).click();
  expect(await sceneOf(page)).toMatchObject({ answers: true, highlight: [] });
});

test('alone, a student chooses, types and drags, and is told each time', async () => {
  const page = await asked();
  await button(page, 'A: Yes').click();
  expect(await captionOn(page)).toBe('You said A. The answer is B: No The stub is wrong. 2/6');
  await page.keyboard.press('PageDown');
  await settle(page);
  await type(page, 'Your answer', '24 %');
  expect(await captionOn(page)).toBe('✓ Right. The answer is 23% Square the echo. 4/6');

  await page.keyboard.press('PageDown');
  await settle(page);
  const [start, y] = await gripAt(page, 'stub');
  let x = start;
  await page.mouse.move(x, y);
  await page.mouse.down();
  while ((await sceneOf(page)).stub > 0.212 && x > 0) await page.mouse.move((x -= 4), y);
  expect((await sceneOf(page)).step).toBe(5);
  await page.mouse.up();
  await expect
    .poll(() => captionOn(page), { timeout: 20_000 })
    .toMatch(/^✓ You reached a VSWR of 1\.\d\d So\. 6\/6/);
});
