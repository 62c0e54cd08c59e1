import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch, openApp, visit } from './browser';

/** One browser for a file of tests. A test fails if a page that it opened logs an error or asks a network. */
export function browserFixture(flags: string[] = []) {
  let browser;
  const pages: any[] = [];
  beforeAll(async () => void (browser = await launch(flags)));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const faults = pages.splice(0).flatMap((page) => page.faults);
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults).toEqual([]);
  });
  return async (hash = '', options = {}) => {
    const page = await openApp(browser, hash, options);
    pages.push(page);
    page.setDefaultTimeout(20_000);
    return page;
  };
}

/** One page for a file of tests, which costs far less. Each visit starts with fresh controls and nothing to undo. */
export function pageFixture(options = {}) {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launch();
    page = await openApp(browser, 'paused', options);
    page.setDefaultTimeout(20_000);
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(page.faults.splice(0)).toEqual([]));
  return async (hash = '') => {
    await page.evaluate(() => {
      const { chrome } = window.__stubwave;
      document.activeElement.blur();
      chrome.setState(chrome.getInitialState());
    });
    await visit(page, hash);
    await page.evaluate(() => window.__stubwave.player.undoStack.clear());
    return page;
  };
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const textBox = (page, name) => page.getByRole('textbox', { name, exact: true });
export const noticeOn = (page) => page.getByRole('alert').innerText();

export async function type(page, name, text) {
  await textBox(page, name).fill(text);
  await textBox(page, name).press('Enter');
}

/** Everything written on one layer of the picture, or on all of them. */
export const wordsOn = (page, name?) =>
  page.evaluate(
    (wanted) =>
      [...window.__stubwave.screen.picture.panels.layers]
        .filter(([layer]) => !wanted || layer === wanted)
        .flatMap(([, { pen }]) => pen.written.map(({ text }) => text))
        .join(' ')
        .replaceAll('\u00a0', ' '),
    name,
  );

export const frames = (page, count) =>
  page.evaluate(async (wanted) => {
    for (let frame = 0; frame < wanted; frame++) await new Promise(requestAnimationFrame);
  }, count);

export async function drag(page, from, ...path) {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (const to of path) await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

export const drop = (page, name, contents) =>
  page.evaluate(
    ([fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([typeof bytes === 'number' ? new Uint8Array(bytes) : bytes], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, contents],
  );

/** The file that `action` makes the page save. */
export async function saved(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 150_000 }), action()]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
}
