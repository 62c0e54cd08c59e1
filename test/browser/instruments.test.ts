import { expect, test } from 'vitest';
import { gripAt, sceneOf, settle } from './browser';
import { noticeOn, pageFixture, wordsOn } from './fixture';

const open = pageFixture();
const POZAR = 'drive=step&emf=12&source=50&z0=100&load=200&parts=none&input=1µs&paused';

test('the bounce diagram has Pozar’s rays, and pointing at it reads off place, time and voltage', async () => {
  const page = await open(`${POZAR}&instruments=bounce&enlarge=bounce`);
  expect(await wordsOn(page, 'bounce')).toContain('Γ = −1/3 Γ = 1/3 8 V 2.667 V −0.889 V −0.296 V');
  await page.mouse.move(...(await gripAt(page, 'time')));
  await expect
    .poll(() => wordsOn(page, 'readout'))
    .toMatch(/^150 m from the generator after [\d.]+ µs 9\.\d+ V$/);
});

test('a click on a row of the comparison builds that network', async () => {
  const page = await open('load=10&instruments=comparison&paused');
  await page.mouse.click(...(await gripAt(page, 'compare quarter-wave')));
  await settle(page);
  expect(await sceneOf(page)).toMatchObject({
    network: 'quarter-wave',
    parts: [{ z0: expect.closeTo(22.361, 3) }],
  });
});

test('a link that asks for an instrument with no meaning is told why', async () => {
  const page = await open('network=taper&load=100&instruments=map&paused');
  expect(await noticeOn(page)).toContain('The match map is for the single stub alone.');
});
