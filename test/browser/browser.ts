import { pathToFileURL } from 'node:url';
import { findBrowser, launchBrowser } from '../../src/cli/browser';

export const APP = pathToFileURL('dist/stubwave.html').href;

/** An installed browser, or on Linux the one that comes inside an npm package. */
export async function browserPath() {
  try {
    return findBrowser();
  } catch (error) {
    if (process.platform !== 'linux') throw error;
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
}

export async function launch(flags: string[] = []) {
  return launchBrowser(await browserPath(), flags);
}

export const started = (page) =>
  page.waitForFunction(() => window.__stubwave && document.querySelector('.shell > *'));

/** The built app at `hash`. Errors and requests to any network are gathered in `page.faults`. */
export async function openApp(
  browser,
  hash = '',
  { size = [1280, 720], url = APP, before, ...options } = {} as any,
) {
  const context = await browser.newContext({ viewport: { width: size[0], height: size[1] }, ...options });
  const page = await context.newPage();
  page.faults = [];
  page.on('pageerror', (error) => page.faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && page.faults.push(message.text()));
  page.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) || request.isNavigationRequest() || page.faults.push(request.url()),
  );
  if (before) await context.addInitScript(before);
  await page.goto(`${url}#${hash}`);
  await started(page);
  return page;
}

/** Ends any glide and any easing of the camera, and draws. */
export const settle = (page) =>
  page.evaluate(() => {
    const { player, screen } = window.__stubwave;
    if (player.store.getState().destination) player.advance(1000);
    screen.draw(player.scene.paused ? 10 : 4);
    screen.draw(0);
  });

/** Follows a link within the open page. */
export async function visit(page, hash) {
  await page.evaluate((wanted) => {
    history.replaceState(null, '', `#${wanted}`);
    dispatchEvent(new HashChangeEvent('hashchange'));
  }, hash);
  await settle(page);
}

export const sceneOf = (page) => page.evaluate(() => window.__stubwave.player.settled);

/** Where a handle is, in the window's pixels. */
export const gripAt = (page, name) =>
  page.evaluate((wanted) => {
    const { picture, size, host } = window.__stubwave.screen;
    const { left, top } = host.getBoundingClientRect();
    const { at } = picture.panels.grips.find((grip) => grip.name === wanted);
    return [left + at[0] * size.unit, top + at[1] * size.unit];
  }, name);

/** How many frames the stage draws during that many of the display's. */
export const drawnDuring = (page, frames) =>
  page.evaluate(async (wanted) => {
    const gl = window.__stubwave.screen.picture.stage.renderer.getContext();
    let drawn = 0;
    gl.clear = (bits) => [drawn++, WebGL2RenderingContext.prototype.clear.call(gl, bits)];
    for (let frame = 0; frame < wanted; frame++) await new Promise(requestAnimationFrame);
    delete gl.clear;
    return drawn;
  }, frames);
