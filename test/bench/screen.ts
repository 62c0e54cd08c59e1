import { statSync } from 'node:fs';
import { APP, gripAt, launch, openApp, visit } from '../browser/browser';
import { builtPage, inTurns, report } from './measure';

/** Frames then come as fast as they can be made, not at the display's rate. */
const UNTHROTTLED = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];

/** Milliseconds from one whole frame to the next: script, layout, WebGL to completion, and compositing. */
export function framePeriod({ doing, at, frames }) {
  const { screen } = window.__stubwave;
  const gl = screen.picture.stage.renderer.getContext();
  const slider = document.querySelector('[aria-label="Stub slider"]');
  const pointer = (type, shift) =>
    screen.host.dispatchEvent(
      new PointerEvent(type, { clientX: at[0] + shift, clientY: at[1], pointerType: 'mouse' }),
    );
  const move = {
    handle: (frame) => pointer('pointermove', -45 + 30 * Math.sin(frame / 7)),
    slider(frame) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(
        slider,
        0.4 + 0.04 * Math.sin(frame / 7),
      );
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    },
  }[doing];
  const others = [...document.querySelectorAll('[data-layer], .side, .transport')];
  const followers = [...screen.followers];
  if (doing === 'stage alone')
    [others.forEach((each) => (each.style.visibility = 'hidden')), screen.followers.clear()];
  if (doing === 'handle') pointer('pointerdown', 0);

  return new Promise((done) => {
    let [frame, start] = [-10, 0];
    const follow = () => {
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      if (++frame === 0) start = performance.now();
      if (frame < frames) return move?.(frame);
      done((performance.now() - start) / frames);
      screen.followers.delete(follow);
      pointer('pointerup', 0);
      others.forEach((each) => (each.style.visibility = ''));
      followers.forEach((each) => screen.followers.add(each));
    };
    screen.followers.add(follow);
  });
}

export async function screen() {
  const browser = await launch(UNTHROTTLED);
  const page = await openApp(browser, 'quality=full', {
    size: [1920, 1080],
    before: 'window.__name = (named) => named',
  });
  const period =
    (doing, hash = '') =>
    async () => {
      await visit(page, `quality=full${hash}`);
      return page.evaluate(framePeriod, { doing, at: await gripAt(page, 'stub'), frames: 50 });
    };
  const [alone, playing, handle, slider] = await inTurns(
    5,
    ...['stage alone', 'playing', 'handle', 'slider'].map((doing) => period(doing)),
  );
  report('the whole lecture screen, against its stage alone', playing, alone, 1.25);
  report('dragging the stub’s end, against playing', handle, playing, 1.5);
  report('dragging the stub’s slider, against playing', slider, playing, 1.5);
  const [pulse, recomputing] = await inTurns(
    3,
    period('playing', '&drive=switch-on'),
    period('handle', '&drive=switch-on'),
  );
  report('dragging against playing, under switch-on', recomputing, pulse);

  await visit(page, 'paused');
  await page.waitForTimeout(500);
  const drawn = () => page.evaluate(() => window.__stubwave.screen.picture.stage.renderer.info.render.frame);
  const before = await drawn();
  await page.waitForTimeout(2000);
  console.log(`| frames drawn in 2 s, paused and untouched | ${(await drawn()) - before} | | 0 |`);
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
  report('the first frame in a new browser, against a bare fiber page', ours, bare, 2);
  console.log(
    `| the single file | ${(statSync('dist/stubwave.html').size / 1e6).toFixed(2)} MB | | 2.5 MB |`,
  );
}
