import { afterAll, beforeAll, vi } from 'vitest';
import { APP } from '../browser/browser';
import { startDisplay } from './processes';

const PATIENCE = 120_000;

/** The built app in one engine, for a group of tests. `evaluate` is as Playwright's, so its helpers serve. */
export function pageIn(engine) {
  const closers: (() => unknown)[] = [];
  let send;
  const page = {
    async evaluate(run, argument: unknown = null) {
      const script = `const [argument, done] = arguments;
        (async () => (${run})(argument))().then((value) => done({ value }), (error) => done({ fault: String(error) }));`;
      const { value, fault } = await send('execute/async', { script, args: [argument] });
      if (fault) throw new Error(fault);
      return value;
    },
    drag(from, to) {
      const move = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [move(from), down, move(to), up];
      return send('actions', {
        actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }],
      });
    },
    press(value) {
      const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value }));
      return send('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
  };

  beforeAll(async () => {
    const display = await startDisplay();
    closers.push(display.stop);
    send = await engine.open(display.env, (close) => closers.push(close));
    await send('timeouts', { script: PATIENCE });
    await send('url', { url: `${APP}#mode=present&paused&quality=full` });
    const started = () => {
      const failure = document.querySelector('.failure');
      if (failure) throw new Error(failure.textContent);
      return Boolean(window.__stubwave && document.querySelector('.shell > *'));
    };
    await vi.waitUntil(() => page.evaluate(started), { timeout: PATIENCE, interval: 250 });
  });
  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });
  return page;
}
