import { statSync } from 'node:fs';
import { sum } from 'd3-array';
import { APP, drawnDuring, gripAt, launch, openApp, visit } from '../browser/browser';
import { builtPage, inTurns, report } from './measure';

/** Plays or drags for some frames. */
function runFrames({ doing, at, frames }) {
  const { screen } = window.__stubwave;
  const slider = document.querySelector('[aria-label="Stub slider"]');
  const pointer = (type, shift) =>
    screen.host.dispatchEvent(
      new PointerEvent(type, { clientX: at[0] + shift, clientY: at[1] + shift, pointerType: 'mouse' }),
    );
  const move = {
    handle: (frame) => pointer('pointermove', -25 + 15 * Math.sin(frame / 7)),
    slider(frame) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(
        slider,
        0.4 + 0.04 * Math.sin(frame / 7),
      );
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    },
  }[doing];
  const alone = doing === 'stage alone';
  for (const each of document.querySelectorAll('[data-layer], .side, .transport'))
    each.style.visibility = alone ? 'hidden' : '';
  const followers = [...screen.followers];
  if (alone) screen.followers.clear();
  if (doing === 'handle') pointer('pointerdown', 0);
  return new Promise((done) => {
    let frame = 0;
    const follow = () => {
      if (++frame < frames) return move?.(frame);
      done(frames);
      screen.followers.delete(follow);
      pointer('pointerup', 0);
      followers.forEach((each) => screen.followers.add(each));
    };
    screen.followers.add(follow);
  });
}

const MOST_FOR_A_DRAG = 1.35;
/** A network, and the handle that is dragged on it. */
const HANDLES = {
  'series-stub&load=100+80j': 'stub',
  'double-stub&load=60-80j': 'stub2',
  'quarter-wave&load=35+35j': 'line Z0',
  'multi-section&load=100': 'line2 Z0',
  'taper&load=100': 'junction',
  'l-section&load=200-100j': 'part1',
};
/** A timed drive, and the steady scene with the same network on a stage of the same size. A step has no chart. */
const TIMED = {
  'a pulse': ['drive=pulse&repeat', ''],
  'switch-on': ['drive=switch-on&repeat', ''],
  'a step': ['drive=step&repeat&source=25', 'source=25&smith=off&instruments=dashboard,sweep'],
};

export async function screen({ rounds = 5, frames = 100 } = {}) {
  const browser = await launch();
  const page = await openApp(browser, 'quality=full', {
    size: [1920, 1080],
    before: 'window.__name = (named) => named',
  });
  const session = await browser.newBrowserCDPSession();
  const busy = async () =>
    1000 * sum((await session.send('SystemInfo.getProcessInfo')).processInfo, ({ cpuTime }) => cpuTime);

  // The display's rate hides any time to spare, so a frame's cost is the processor time of the whole browser.
  const cost =
    (doing, hash = '', grip = 'stub') =>
    async () => {
      await visit(page, `quality=full${hash}`);
      const job = { doing, at: await gripAt(page, grip) };
      await page.evaluate(runFrames, { ...job, frames: 8 });
      const before = await busy();
      await page.evaluate(runFrames, { ...job, frames });
      return ((await busy()) - before) / frames;
    };
  const [alone, playing, handle, slider] = await inTurns(
    rounds,
    ...['stage alone', 'playing', 'handle', 'slider'].map((doing) => cost(doing)),
  );
  report('the whole lecture screen, against its stage alone', playing, alone, 1.15);
  report('dragging the stub’s end, against playing', handle, playing, MOST_FOR_A_DRAG);
  report('dragging the stub’s slider, against playing', slider, playing, MOST_FOR_A_DRAG);
  for (const [network, grip] of Object.entries(HANDLES)) {
    const costs = ['playing', 'handle'].map((doing) => cost(doing, `&network=${network}`, grip));
    const [still, dragged] = await inTurns(rounds, ...costs);
    report(
      `dragging a handle of the ${network.split('&')[0]}, against playing`,
      dragged,
      still,
      MOST_FOR_A_DRAG,
    );
  }
  for (const [drive, [hash, alike]] of Object.entries(TIMED)) {
    const costs = ['playing', 'handle'].map((doing) => cost(doing, `&${hash}`, 'junction'));
    const [steady, timed, dragged] = await inTurns(rounds, cost('playing', `&${alike}`), ...costs);
    report(`playing ${drive}, against the steady drive`, timed, steady, 1.15);
    report(`dragging under ${drive}, against playing it`, dragged, timed, MOST_FOR_A_DRAG);
  }

  await visit(page, 'paused');
  await page.waitForTimeout(500);
  console.log(
    `| frames drawn in 120 of the display’s, paused and untouched | ${await drawnDuring(page, 120)} | | 0 |`,
  );
  await browser.close();
}

/** Notes when the task that first draws has finished, and its pixels can be read. */
const FIRST_FRAME = `
  const draw = WebGL2RenderingContext.prototype.drawElements;
  window.firstFrame = new Promise((done) => {
    WebGL2RenderingContext.prototype.drawElements = function (...all) {
      WebGL2RenderingContext.prototype.drawElements = draw;
      queueMicrotask(() => [this.readPixels(0, 0, 1, 1, this.RGBA, this.UNSIGNED_BYTE, new Uint8Array(4)), done(performance.now())]);
      return draw.apply(this, all);
    };
  });`;

export async function start() {
  const firstFrame = (url) => async () => {
    const browser = await launch();
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.addInitScript(FIRST_FRAME);
    await page.goto(url, { waitUntil: 'commit' });
    const time = await page.evaluate('window.firstFrame');
    await browser.close();
    return time;
  };
  const [ours, bare] = await inTurns(7, firstFrame(APP), firstFrame(await builtPage('bare.html')));
  report('the first frame in a new browser, against a bare fiber page', ours, bare, 1.6);
  console.log(
    `| the single file | ${(statSync('dist/stubwave.html').size / 1e6).toFixed(2)} MB | | 2.5 MB |`,
  );
}
