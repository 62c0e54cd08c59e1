import axe from 'axe-core';
import { expect, test } from 'vitest';
import { problemAt } from '../../src/scene/practice';
import { given, STUDENT } from '../scene/student';
import { sceneOf, settle, visit } from './browser';
import { browserFixture, button, textBox, wordsOn } from './fixture';

const open = browserFixture();
const PHONE = { size: [360, 640], hasTouch: true, isMobile: true, reducedMotion: 'reduce' };
const feedbackOn = (page) => page.locator('.feedback').innerText();

async function answer(page, { fields }, values) {
  for (const { name, label, choices } of fields) {
    if (choices) await page.getByLabel(label).selectOption(String(values[name]));
    else await textBox(page, label).fill(values[name].toPrecision(3));
  }
  await button(page, 'Check').tap();
  await settle(page);
}

test('on a phone a wrong stub is seen to reflect, its slip is named, and the working is drawn', async () => {
  const page = await open('mode=practice&seed=7&problem=3', PHONE);
  const problem = problemAt({ seed: 7, problem: 3, topic: 'all' });
  await button(page, 'Check').tap();
  expect(await page.locator('form [role=alert]').innerText()).toBe('Distance: give a number');
  expect(await page.locator('footer').innerText()).toContain('For practice, not assessment');

  await answer(page, problem, STUDENT.stub(problem, 'open for short')[0]);
  expect(await feedbackOn(page)).toContain('the other kind of end');
  expect(await wordsOn(page)).toContain(`${/returns (\d+%)/.exec(await feedbackOn(page))![1]} of the power`);
  const [, right] = STUDENT.stub(problem);
  await answer(page, problem, right);
  expect(await feedbackOn(page)).toMatch(/^Right/);

  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ runOnly: ['wcag2a', 'wcag2aa'] }));
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await button(page, 'Show the working').tap();
  await button(page, 'Draw it step by step').tap();
  await button(page, 'Next step').tap();
  const { steps } = await page.evaluate(() => window.__stubwave.player.store.getState().lesson);
  expect((await sceneOf(page)).step).toBe(2);
  expect(steps.at(-1).caption).toContain(right.stub.toFixed(3));
  await button(page, 'Back to the problem').tap();
  await button(page, 'Next problem').tap();
  await expect.poll(() => page.url()).toMatch(/#mode=practice&seed=7&problem=4$/);
});

test('a hidden load and a hidden fault stay hidden, and practice gives back the scene that it found', async () => {
  const page = await open('load=33', PHONE);
  await page.evaluate(() => window.__stubwave.player.edit({ mode: 'practice' }));
  await expect.poll(() => page.url()).toMatch(/#mode=practice&seed=\d+$/);

  await visit(page, 'mode=practice&seed=7&topic=hidden-load');
  const hidden = problemAt({ seed: 7, problem: 1, topic: 'hidden-load' });
  const [{ r }] = hidden.solutions;
  await page.getByRole('slider').fill('1');
  await settle(page);
  const volts = hidden.trace!.volts(hidden.solutions[0], 0).toFixed(2);
  expect(await page.locator('.cursor').innerText()).toMatch(new RegExp(`0\\.0 cm[^]*${volts} V`));
  expect((await sceneOf(page)).z0).toBe(given(hidden).z0);
  const everything = [page.url(), await wordsOn(page), await page.locator('body').textContent()].join(' ');
  expect(everything).not.toMatch(new RegExp(`\\b${r}\\s?[-+−]`));

  await page.getByLabel('Topic').selectOption('fault');
  const fault = problemAt({ seed: 7, problem: 1, topic: 'fault' });
  expect(await page.locator('.picture').isVisible()).toBe(false);
  await answer(page, fault, STUDENT.fault(fault, 'round trip')[0]);
  expect(await feedbackOn(page)).toContain('twice too far');
  expect((await sceneOf(page)).input / fault.solutions[0].distance).toBeCloseTo(2, 1);

  await button(page, 'Leave practice').tap();
  expect(await sceneOf(page)).toMatchObject({
    mode: 'explore',
    load: { re: 33, im: 0 },
    seed: null,
    answers: true,
  });
});
