import { constants } from 'node:os';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RenderHost, RenderJob } from '../record/renderJob';
import { timeLeft } from '../scene/format';
import { messageOf } from '../scene/InputError';
import { findBrowser, launchBrowser } from './browser';
import { APP_FILE } from './files';
import { PendingFile } from './PendingFile';
import { renderJobFor, type RenderFlags } from './renderJob';
import type { Request } from './request';

/** What the page's window has during a render. */
interface RenderWindow extends RenderHost {
  readonly __stubwaveRender: Promise<typeof import('../record/renderJob')>;
}

const BAR = 30;

/** A bar that redraws itself in a terminal. Into a log it writes a line for each tenth. */
function progressBar(): (done: number, total: number) => void {
  const started = performance.now();
  let tenths = 0;
  return (done, total) => {
    const bar = '#'.repeat(Math.floor((BAR * done) / total)).padEnd(BAR, '-');
    const line = `[${bar}] ${done}/${total} frames, ${timeLeft({ done, total, seconds: (performance.now() - started) / 1000 })}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line}\x1b[K${done === total ? '\n' : ''}`);
    else if (Math.floor((10 * done) / total) > tenths) process.stderr.write(`${line}\n`);
    tenths = Math.floor((10 * done) / total);
  };
}

async function runInBrowser(path: string, job: RenderJob, file: PendingFile): Promise<string | undefined> {
  const browser = await launchBrowser(path);
  try {
    const page = await browser.newPage({ viewport: { width: 320, height: 200 } });
    await page.exposeFunction('write', (position: number, data: string) =>
      file.write(Buffer.from(data, 'base64'), position),
    );
    await page.exposeFunction('progress', progressBar());
    await page.addInitScript('window.__stubwaveRender = null');
    await page.goto(pathToFileURL(APP_FILE).href);
    return await page.evaluate(async (sent) => {
      const host = window as unknown as RenderWindow;
      return (await host.__stubwaveRender).runRenderJob(sent, host);
    }, job);
  } catch (error) {
    throw new Error(
      messageOf(error)
        .split('\n')[0]
        .replace(/^page\.\w+: (\w*Error: )?/, ''),
      { cause: error },
    );
  } finally {
    await browser.close();
  }
}

export async function render(
  request: Request,
  lesson: string | undefined,
  flags: RenderFlags,
): Promise<void> {
  const job = renderJobFor(request, lesson, flags);
  const browser = findBrowser(flags.browser);
  // Exiting, rather than dying, lets the unfinished file and the browser be cleared away.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  const file = new PendingFile(flags.out);
  const captions = await runInBrowser(browser, job, file);
  await file.commit();
  console.log(flags.out);
  if (!captions) return;
  const path = `${flags.out.slice(0, -extname(flags.out).length)}.vtt`;
  const beside = new PendingFile(path);
  beside.write(Buffer.from(captions), 0);
  await beside.commit();
  console.log(path);
}
