import { expect, test } from 'vitest';
import { gripAt, sceneOf, settle, visit } from './browser';
import { fingersOn } from './fingers';
import { browserFixture, drag, wordsOn } from './fixture';

const open = browserFixture();
const PAPER = 'mode=present&paused&instruments=none&enlarge=smith&chart=paper&load=60-80j';

test('the paper chart reads out, and zooms and pans by wheel, drag and pinch', async () => {
  const page = await open(PAPER, { size: [800, 500], hasTouch: true });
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
