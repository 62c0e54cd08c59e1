import { expect, test } from 'vitest';
import { gripAt, sceneOf, settle, visit } from './browser';
import { fingersOn } from './fingers';
import { button, drag, pageFixture, saved, wordsOn } from './fixture';

const open = pageFixture({ size: [960, 540], hasTouch: true });
const PAPER = 'mode=present&paused&instruments=none&enlarge=smith&chart=paper&load=60-80j';

test('the paper chart reads out, and zooms and pans by wheel, drag and pinch', async () => {
  const page = await open(PAPER);
  const load = async () => (await settle(page), gripAt(page, 'load on the chart'));
  // A wheel's place comes in whole pixels, and the zoom magnifies what was cut off.
  const near = ([x, y]) => [expect.closeTo(x, -0.8), expect.closeTo(y, -0.8)];
  const [x, y] = await load();
  await page.mouse.move(x, y);
  await settle(page);
  expect(await wordsOn(page, 'readout')).toMatch(/z = 1\.[12]\d − 1\.[56]\dj y = 0\.30 \+ 0\.40j Γ = 0\.59/);

  for (let notch = 0; notch < 5; notch++) await page.mouse.wheel(0, -120);
  await expect.poll(async () => (await sceneOf(page))['chart-zoom']).toBeCloseTo(Math.E, 3);
  expect(await load()).toEqual(near([x, y]));
  await drag(page, [x - 70, y - 60], [x - 100, y - 80]);
  expect(await load()).toEqual(near([x - 30, y - 20]));
  await page.mouse.click(...(await gripAt(page, 'whole chart')));
  expect(await load()).toEqual(near([x, y]));

  await visit(page, `${PAPER}&strokes=0&answers=off`);
  const [left, level] = await gripAt(page, 'paper chart');
  const fingers = await fingersOn(page);
  await fingers.down(0, [left, level]);
  await fingers.down(1, [left + 40, level]);
  await fingers.move({ 1: [left + 120, level] });
  await fingers.up(1);
  await fingers.up(0);
  expect(await sceneOf(page)).toMatchObject({
    'chart-zoom': expect.closeTo(3, 0),
    load: { re: 60, im: -80 },
  });
  await fingers.tap([left, level]);
  await settle(page);
  expect(await wordsOn(page, 'readout')).toMatch(/z = (1\.0|0\.9)/);
});

test('one button works the homework, and the worked chart saves as an A4 page', async () => {
  const page = await open('paused&instruments=none&f=2GHz&load=60-80j&end=short&line=0.1wl&stub=0.1wl');
  await button(page, 'Show the working').click();
  await settle(page);
  expect(await wordsOn(page, 'smith')).toContain('z = 1.20 − 1.60j');
  await page.keyboard.press('End');
  await settle(page);
  expect(await wordsOn(page, 'smith')).toContain('VSWR 1.00');

  await button(page, 'Save').click();
  const { bytes } = await saved(page, () =>
    page.getByLabel('Paper chart').selectOption({ label: 'Worked, A4 SVG' }),
  );
  expect(String(bytes)).toMatch(/^<svg [^>]*width="210mm" height="297mm"[^]*>0\.110 λ<[^]*>0\.095 λ</);
});
