import { expect, test } from 'vitest';
import { BUILT_IN } from '../../src/scene/lesson/builtIn';
import { randomChain, seeds } from '../picture/chains';
import { browserFixture } from './fixture';

const open = browserFixture();
const PAPER = 'stub=0.207';
const POZAR = 'f=2GHz&load=60-80j&line=0.11λ&stub=0.095λ&end=short';

/**
 * Draws each cable's envelope alone, for each link. It gives the pixels across that each covers, and the largest
 * share of any envelope that another covers too. Views that were turned on purpose are skipped.
 */
function measureEnvelopes(hashes) {
  const { screen } = window.__stubwave;
  const { stage } = screen.picture;
  const gl = stage.renderer.getContext();
  const [show, draw] = [stage.show.bind(stage), stage.draw.bind(stage)];
  let given;
  Object.assign(stage, { show: (...all) => (given = all), draw: () => undefined });
  const seen = new Set();
  const maskOf = ([model, shot, size], index) => {
    const waves = (at) => ({ total: 0, forward: 0, backward: 0, envelope: Number(at === index) });
    const cables = model.cables.map((cable, at) => ({
      ...cable,
      opacity: 0,
      waves: waves(at),
      colour: '#ffffff',
    }));
    show({ ...model, cables, solids: [], opened: 0, background: '#000000' }, shot, size);
    draw(screen.player.time);
    const pixels = new Uint32Array(size.pixels[0] * size.pixels[1]);
    gl.readPixels(0, 0, ...size.pixels, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
    const covered = new Set<number>();
    pixels.forEach((pixel, at) => (pixel & 255) > 12 && covered.add(at));
    return covered;
  };
  const results = hashes.flatMap((hash) => {
    history.replaceState(null, '', `#${hash}`);
    dispatchEvent(new HashChangeEvent('hashchange'));
    screen.draw(100);
    screen.draw(100);
    const { staging } = screen.picture;
    const key = staging && JSON.stringify([staging.analysis.chain, staging.fit, staging.scene.quantity]);
    if (!staging || seen.has(key) || staging.scene.fork || staging.scene.helix || staging.scene.azimuth)
      return [];
    seen.add(key);
    const masks = given[0].cables.map((_, index) => maskOf(given, index));
    const shares = masks.flatMap((mask) =>
      masks.map((other) =>
        other === mask ? 0 : [...mask].filter((at) => other.has(at)).length / (mask.size || 1),
      ),
    );
    const widths = masks.map((mask, index) => [
      staging.analysis.cables[index].name,
      new Set([...mask].map((at) => at % given[2].pixels[0])).size,
    ]);
    const notice = screen.player.store.getState().notice?.text;
    return [{ hash, notice, overlap: Math.max(...shares), widths: Object.fromEntries(widths) }];
  });
  Object.assign(stage, { show, draw });
  return results;
}

test('the line gets 16% of the screen for the paper’s network and 8% for Pozar’s, with or without the controls', async () => {
  const page = await open('paused');
  for (const mode of ['explore', 'present']) {
    await page.evaluate((hash) => (location.hash = hash), `paused&mode=${mode}`);
    await page.locator('.side').waitFor({ state: mode === 'explore' ? 'visible' : 'hidden' });
    const hashes = [PAPER, POZAR].map((network) => `paused&mode=${mode}&${network}`);
    const [paper, pozar] = await page.evaluate(measureEnvelopes, hashes);
    expect(paper.widths.line / 1280).toBeGreaterThanOrEqual(0.16);
    expect(pozar.widths.line / 1280).toBeGreaterThanOrEqual(0.08);
    expect(paper.overlap + pozar.overlap).toBeLessThan(0.05);
  }
});

test('no envelope covers 5% of another, in any lesson or on a random chain', async () => {
  const page = await open('paused&mode=present', { size: [800, 450] });
  const lessons = Object.entries(BUILT_IN).flatMap(([name, { steps }]) =>
    steps.map((_, index) => `lesson=${name}&step=${index + 1}`),
  );
  const chains = seeds(24).map((seed) =>
    Object.entries(randomChain(seed, seed < 20 ? 6 : 16))
      .map(([key, value]) => `${key}=${String(value).replaceAll(' ', '_')}`)
      .join('&'),
  );
  const results = await page.evaluate(
    measureEnvelopes,
    [...lessons, ...chains].map((hash) => `mode=present&paused&${hash}`),
  );
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ widths }) => widths.input > 0).length).toBeGreaterThan(40);
  expect(results.filter(({ overlap, notice }) => overlap > 0.05 || notice)).toEqual([]);
});

/** Steps through a glide. It gives how far the whole picture changes in each frame, as a share of the whole change. */
function glideSteps(changes) {
  const { screen, player } = window.__stubwave;
  const { width, height } = screen.size;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  const frame = (seconds) => {
    screen.draw(seconds);
    screen.picture.copyTo(context);
    return context.getImageData(0, 0, width, height).data;
  };
  const apart = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0);
  screen.pause('stepped', true);
  const before = frame(10);
  player.glide(changes, 1);
  const frames = [before, ...[0.002, 0.498, 0.498, 0.01].map(frame)];
  return frames.slice(1).map((each, index) => apart(each, frames[index]) / apart(before, frames[4]));
}

test('a change of stub end, instrument, layout, quantity or network starts and ends without a cut', async () => {
  const page = await open('paused&mode=present', { size: [640, 540] });
  const changes = [
    { end: 'short' },
    { instruments: ['schematic'] },
    { enlarge: 'schematic' },
    { enlarge: 'none', highlight: ['line'], words: false },
    { quantity: 'current', highlight: [], words: true },
    { network: 'double-stub' },
  ];
  for (const change of changes) {
    const [start, firstHalf, secondHalf, end] = await page.evaluate(glideSteps, change);
    expect(Math.max(start, end), JSON.stringify(change)).toBeLessThan(0.1);
    expect(Math.min(firstHalf, secondHalf), JSON.stringify(change)).toBeGreaterThan(0.25);
  }
});
