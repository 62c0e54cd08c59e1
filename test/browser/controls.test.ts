import { expect, test } from 'vitest';
import { sceneOf, settle, started, visit } from './browser';
import { button, drag, frames, noticeOn, pageFixture, textBox, type, wordsOn } from './fixture';

const open = pageFixture({ size: [960, 540] });
const timeOn = (page) => page.evaluate(() => window.__stubwave.player.time);

test('it opens on the paper’s network, and a stub of 0.207 m matches it', async () => {
  const page = await open();
  expect(await sceneOf(page)).toMatchObject({
    f: 5e8,
    load: { re: 15, im: 20 },
    line: 0.216,
    stub: 0.266,
    paused: false,
  });
  await page.keyboard.press('Space');
  expect(await wordsOn(page, 'headline')).toContain('23% of the power comes back');
  await type(page, 'Stub', '20,7 cm');
  await settle(page);
  expect(await wordsOn(page, 'headline')).toContain('Matched');
  expect(await wordsOn(page, 'smith')).toContain('VSWR 1.0');
  await expect.poll(() => page.getByRole('status').innerText()).toContain('Matched');
});

test('the link holds the scene, and a reload restores it', async () => {
  const page = await open('paused&time=0.25');
  await type(page, 'Frequency', '610 mhz');
  await type(page, 'Load', '300 + j250 Ω');
  await page.getByLabel('Stub end').selectOption('short');
  const scene = await sceneOf(page);
  expect(scene).toMatchObject({ f: 6.1e8, line: 0.216, load: { re: 300, im: 250 }, end: 'short' });
  await expect.poll(() => page.url()).toContain('end=short');
  await page.reload();
  await started(page);
  expect(await sceneOf(page)).toEqual({ ...scene, input: expect.closeTo(scene.input, 10) });
});

test('bad text names the cause, keeps the scene, and stays to be mended', async () => {
  const page = await open('paused');
  await type(page, 'Frequency', '1,500 MHz');
  expect(await noticeOn(page)).toMatch(/f: “1,500 MHz” is ambiguous/);
  expect((await sceneOf(page)).f).toBe(5e8);
  expect(await textBox(page, 'Frequency').inputValue()).toBe('1,500 MHz');
  await type(page, 'Frequency', '1500 MHz');
  expect(await page.getByRole('alert').count()).toBe(0);
  await visit(page, 'load=<img src=x>');
  expect(await noticeOn(page)).toContain('load: “<img src=x>”');
  expect((await sceneOf(page)).f).toBe(1.5e9);
});

test('a match’s button glides there, and looking at a rounded length does not detune it', async () => {
  const page = await open('paused');
  await page.getByRole('button', { name: 'Match 2' }).click();
  await settle(page);
  for (const name of ['Stub', 'Line', 'Input']) await textBox(page, name).focus();
  const { line, stub, input } = await sceneOf(page);
  expect([line / input, stub / input]).toEqual([expect.closeTo(0.360423, 6), expect.closeTo(0.344975, 6)]);
});

test('a preset loads its network, and a load that cannot be matched says why', async () => {
  const page = await open('paused');
  await page.getByLabel('Preset').selectOption('Paper: Figure 15');
  expect(await sceneOf(page)).toMatchObject({ f: 6.1e8, load: { re: 300, im: 250 } });
  await page.getByLabel('Preset').selectOption('Short circuit');
  await settle(page);
  await page.locator('.side').getByText('This load absorbs nothing').waitFor();
});

test('no control restarts the wave, and speed does not follow the frame rate', async () => {
  const page = await open('time=100&speed=0.01&instruments=none&smith=off');
  await type(page, 'Load', '75');
  await page.getByLabel('Preset').selectOption('Paper: matched');
  await button(page, 'View').click();
  await page.getByRole('checkbox', { name: 'Helix' }).check();
  await type(page, 'Speed', '2');
  expect(await timeOn(page)).toBeGreaterThan(100);
  const gains = await page.evaluate(() =>
    [4, 64].map((rate) => {
      const { player } = window.__stubwave;
      const before = player.time;
      for (let frame = 0; frame < rate; frame++) player.advance(1 / rate);
      return player.time - before;
    }),
  );
  expect(gains).toEqual([expect.closeTo(2, 9), expect.closeTo(2, 9)]);
});

test('time can be paused, stepped and scrubbed, and a pulse fired again', async () => {
  const page = await open('paused');
  await page.getByRole('slider', { name: 'Time in periods' }).fill('0.5');
  await button(page, 'Step on in time').click();
  await frames(page, 3);
  expect(await timeOn(page)).toBe(0.5 + 1 / 32);
  await button(page, 'Fire a pulse').click();
  await page.getByRole('slider', { name: 'Time in periods' }).fill('5');
  await settle(page);
  expect(await wordsOn(page, 'headline')).toContain('Echoes return');
  await button(page, 'Fire again').click();
  expect(await timeOn(page)).toBeLessThan(4);
  expect(await sceneOf(page)).toMatchObject({ drive: 'pulse', paused: false });
});

test('the controls cover nothing, and fold away', async () => {
  const page = await open('paused');
  const [picture, side] = [
    await page.locator('.picture').boundingBox(),
    await page.locator('.side').boundingBox(),
  ];
  expect(picture.x + picture.width).toBeLessThanOrEqual(side.x);
  await button(page, 'Controls').click();
  expect((await page.locator('.picture').boundingBox()).width).toBe(960);
});

test('Leva’s inputs follow the scene, and write back only what the user does', async () => {
  const page = await open('paused&stub=0.123456789');
  const chosen = (label) => page.getByLabel(label).locator('option:checked').innerText();
  await page.keyboard.press('o');
  await expect.poll(() => chosen('Stub end')).toBe('short');
  await page.keyboard.press('Control+z');
  await expect.poll(() => chosen('Stub end')).toBe('open');
  for (const tab of ['View', 'Network']) await button(page, tab).click();
  await textBox(page, 'Stub').focus();
  await page.getByRole('slider', { name: 'Line slider' }).press('ArrowRight');
  const { stub, line, input } = await sceneOf(page);
  expect([stub, line / input]).toEqual([0.123456789, expect.closeTo(0.361, 9)]);

  await button(page, 'Cable').click();
  await type(page, 'Input', '19λ');
  await type(page, 'Velocity factor', '0.5');
  expect(await noticeOn(page)).toContain('over the limit');
  await textBox(page, 'Velocity factor').press('Escape');
  expect(await textBox(page, 'Velocity factor').inputValue()).toBe('1');
});

test('a bare frequency takes the unit shown, another band keeps the picture, and a cable brings its loss', async () => {
  const page = await open('paused');
  expect(await page.getByRole('button', { name: 'Match 2' }).innerText()).toMatch(/0.216 m\s+0.360 λ/);
  await button(page, 'Cable').click();
  await page.getByLabel('Type').selectOption('RG-213, 50 Ω');
  await page.locator('.side').getByText('Typical figures').waitFor();
  await type(page, 'Frequency', '14.2');
  const lambda = (0.66 * 299.792458) / 14.2;
  // Data sheets give RG-213 about 0.74 dB per 100 ft here.
  expect(await sceneOf(page)).toMatchObject({
    f: 14.2e6,
    input: expect.closeTo(lambda, 9),
    loss: expect.closeTo(0.024, 3),
  });
  await button(page, 'Keep the metres').click();
  expect((await sceneOf(page)).line).toBeCloseTo(0.66 * 0.216, 9);
});

const chooseIn = (page, name, option) =>
  page.getByRole('combobox', { name, exact: true }).selectOption(option);
const labelsOn = (page) => page.locator('.side label').filter({ hasText: /\w/ }).allInnerTexts();

test('a network is one choice, arrives matched, and brings only its own controls', async () => {
  const page = await open('paused&load=60-80j&instruments=none');
  const common = ['Load', 'Input', 'Drive', 'Frequency'];
  expect(await labelsOn(page)).toEqual(['Network', 'Preset', 'Stub', 'Line', 'Stub end', ...common]);
  await chooseIn(page, 'Network', 'Double stub');
  await settle(page);
  expect(await wordsOn(page, 'headline')).toContain('Matched');
  expect(await labelsOn(page)).toEqual(expect.arrayContaining(['Further stub', 'Spacing', 'Nearer stub']));
  // Pozar's double stub.
  expect(await page.getByRole('button', { name: 'Match 1' }).innerText()).toMatch(/0.146 λ[^]*0.204 λ/);
  await type(page, 'Load', '10');
  await page.locator('.side').getByText('No match: g at the nearer stub').waitFor();

  await chooseIn(page, 'Network', 'Several sections');
  expect(await labelsOn(page)).not.toContain('Ripple');
  await chooseIn(page, 'Response', 'rippled (Chebyshev)');
  await type(page, 'Sections', '2');
  expect((await labelsOn(page)).slice(2, -common.length)).toEqual([
    'Sections',
    'Response',
    'Ripple',
    'Section 1',
    'Section 2',
    'Line',
  ]);
});

test('a transformer for a real load can be given a line, which undo takes away', async () => {
  const page = await open('paused&network=quarter-wave&load=200&instruments=none');
  await type(page, 'Its Z0', '90');
  expect((await sceneOf(page)).parts).toMatchObject([{ z0: 90 }]);
  const slider = page.getByRole('slider', { name: 'Line slider' });
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  await drag(page, [x + 5, y + height / 2], [x + width / 2, y + height / 2]);
  // The slider's middle is half a wavelength.
  expect(await sceneOf(page)).toMatchObject({
    network: 'quarter-wave',
    parts: [{ z0: 90 }, { kind: 'line', metres: expect.closeTo(0.3, 1) }],
  });
  await page.evaluate(() => window.__stubwave.player.undo(-1));
  await settle(page);
  expect((await sceneOf(page)).parts).toHaveLength(1);
});

test('only waves and cables that exist are offered, and the others keep their settings', async () => {
  const page = await open('paused&drive=step&end=none');
  await button(page, 'View').click();
  const offered = (name) => page.getByRole('group', { name }).getByRole('button').allInnerTexts();
  await expect.poll(() => offered('Waves')).toEqual(['total', 'forward', 'backward']);
  expect(await offered('Cables')).toEqual(['input', 'line']);
  await button(page, 'forward').click();
  await button(page, 'line').click();
  expect(await sceneOf(page)).toMatchObject({
    waves: ['total', 'backward', 'envelope'],
    cables: ['input', 'stub'],
  });
});

test('parts are added, changed, reordered and removed, and each of those is undone', async () => {
  const page = await open('paused&instruments=none&smith=off');
  const parts = async () => (await sceneOf(page)).parts;
  const card = (number) => page.getByRole('listitem', { name: `Part ${number}` });
  await chooseIn(page, 'Network', 'Your own parts');
  const history = [await parts()];
  expect(history[0]).toMatchObject([
    { kind: 'stub', metres: 0.266 },
    { kind: 'line', metres: 0.216 },
  ]);
  for (const change of [
    () => chooseIn(page, 'Add a part', 'Series inductor'),
    () => type(card(3), 'Inductance', '38.8'),
    () => button(page, 'Move part 3 towards the generator').click(),
    () => card(1).getByRole('combobox').selectOption('Series stub, shorted'),
    () => button(page, 'Remove part 3').click(),
  ]) {
    await change();
    history.push(await parts());
  }
  expect(history.pop()).toMatchObject([
    { kind: 'stub', way: 'series', end: 'short', metres: 0.266 },
    { element: 'inductor', value: expect.closeTo(38.8e-9, 15) },
  ]);
  await type(card(2), 'Inductance', '3 pF');
  expect(await noticeOn(page)).toContain('part 2: “3 pF” cannot be read');
  for (const earlier of history.reverse()) {
    await button(page, 'Undo').click();
    expect(await parts()).toEqual(earlier);
  }
});

test('under a step nothing speaks of wavelengths, and the clicker goes bounce by bounce', async () => {
  const page = await open('paused&end=none&line=0&load=200&z0=100');
  await chooseIn(page, 'Drive', 'step, from a battery');
  await type(page, 'EMF', '12');
  await type(page, 'Source', '50');
  await type(page, 'Input', '2µs');
  expect(await sceneOf(page)).toMatchObject({ emf: 12, input: expect.closeTo(599.585, 3) });
  await expect.poll(() => page.getByRole('status').innerText()).toContain('A step of 12 V, behind 50 Ω');
  const typed = await page.getByRole('textbox').evaluateAll((boxes) => boxes.map(({ value }) => value));
  const words = await Promise.all(
    ['.side .stack', '.transport', '[role=status]'].map((place) => page.locator(place).innerText()),
  );
  expect([...typed, ...words].join()).not.toMatch(/λ|Hz|wavelength|frequency|period/i);

  await textBox(page, 'Input').blur();
  const seconds = async () => (await sceneOf(page)).time / (await sceneOf(page)).f;
  await button(page, 'Next bounce').click();
  expect(await seconds()).toSatisfy((time) => time > 2e-6 && time < 2.2e-6);
  await page.keyboard.press('PageDown');
  expect(await seconds()).toSatisfy((time) => time > 4e-6 && time < 4.2e-6);
  await page.keyboard.press('PageUp');
  await settle(page);
  expect(await page.locator('.timeline').innerText()).toMatch(/^2\.\d+ µs$/);
});

test('an instrument with no meaning is not offered, and a link that asks for it is told why', async () => {
  const page = await open('paused&end=none&instruments=map');
  expect(await noticeOn(page)).toMatch(/stub/);
  await button(page, 'View').click();
  const offered = await page.getByLabel('First').locator('option').allInnerTexts();
  expect(offered).toContain('Schematic');
  expect(offered).not.toContain('Match map');
});

test('the sweep’s controls show with the sweep, and hold a band and a limit as they were typed', async () => {
  const page = await open('paused&f=14.2MHz&instruments=schematic&smith=off');
  await button(page, 'View').click();
  expect(await labelsOn(page)).not.toContain('Span');
  await chooseIn(page, 'First', 'Frequency sweep');
  await chooseIn(page, 'Sweep', 'VSWR');
  await type(page, 'Span', '14.0 to 14.35 MHz');
  await type(page, 'Limit', '1.5');
  expect(await sceneOf(page)).toMatchObject({
    sweep: 'vswr',
    span: [14e6, 14.35e6],
    limit: expect.closeTo(0.2, 9),
  });
  expect(await textBox(page, 'Limit').inputValue()).toBe('1.5');
});

test('Show the working opens a lesson on the paper chart, which the bar can leave', async () => {
  const page = await open('paused&load=60-80j');
  const title = () => page.evaluate(() => window.__stubwave.player.store.getState().lesson?.title);
  await button(page, 'Show the working').click();
  expect([await title(), (await sceneOf(page)).chart]).toEqual(['The working for 60 − 80j Ω', 'paper']);
  await button(page, 'Leave the lesson').click();
  expect(await title()).toBeUndefined();
});
