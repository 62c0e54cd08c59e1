import { constants } from 'node:os';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import type { RenderHost, RenderJob, Sidecars } from '../record/renderJob';
import { messageOf } from '../scene/InputError';
import { findBrowser, launchBrowser } from './browser';
import { APP_FILE } from './files';
import type { LessonOnDisk } from './lessonFiles';
import { PendingFile } from './PendingFile';
import { progressBar } from './progressBar';
import type { RenderFlags } from './renderFlags';
import { renderJobFor } from './renderJob';
import { warn, type Request } from './request';

/** What the page's window has during a render. */
interface RenderWindow extends RenderHost {
  readonly __stubwaveRender: Promise<typeof import('../record/renderJob')>;
}

/** The page gets the sounds as a person would give them, through a file input, and so need not hold them in memory. */
async function run(page: Page, job: RenderJob, sounds: LessonOnDisk['sounds']): Promise<Sidecars> {
  const picker = await page.evaluateHandle(() =>
    document.body.appendChild(
      Object.assign(document.createElement('input'), { type: 'file', multiple: true }),
    ),
  );
  if (sounds.size > 0) await picker.setInputFiles([...sounds.values()]);
  return picker.evaluate(
    async ({ files }, sent) => {
      const host = window as unknown as RenderWindow;
      const folder = new Map([...(files ?? [])].map((file, index) => [sent.names[index], file]));
      return (await host.__stubwaveRender).runRenderJob(sent.job, host, folder);
    },
    { job, names: [...sounds.keys()] },
  );
}

/** Lends `work` the app's page, in a browser that is always closed again. */
async function inBrowser<T>(path: string, file: PendingFile, work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launchBrowser(path);
  try {
    const page = await browser.newPage({ viewport: { width: 320, height: 200 } });
    await page.exposeFunction('write', (position: number, data: string) =>
      file.write(Buffer.from(data, 'base64'), position),
    );
    await page.exposeFunction('progress', progressBar());
    await page.exposeFunction('note', warn);
    await page.addInitScript('window.__stubwaveRender = null');
    await page.goto(pathToFileURL(APP_FILE).href, { timeout: 0 });
    return await work(page);
  } catch (error) {
    const [line] = messageOf(error).split('\n');
    throw new Error(line.replace(/^\w+\.\w+: (\w*Error: )?/, ''), { cause: error });
  } finally {
    await browser.close();
  }
}

/** Each file is kept or reported by itself, so that one that cannot be written costs no other. */
async function deliver(file: PendingFile, sidecars: Sidecars): Promise<void> {
  const stem = file.path.slice(0, -extname(file.path).length);
  const beside = sidecars.map(({ ending, text }) => () => {
    const sidecar = new PendingFile(`${stem}.${ending}`);
    sidecar.write(Buffer.from(text));
    return sidecar;
  });
  const faults: string[] = [];
  for (const open of [() => file, ...beside]) {
    try {
      const pending = open();
      await pending.commit();
      console.log(pending.path);
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
  if (faults.length > 0) throw new Error(faults.join('. '));
}

export async function render(
  request: Request,
  lesson: string | undefined,
  flags: RenderFlags,
): Promise<void> {
  const { job, sounds } = renderJobFor(request, lesson, flags);
  const browser = findBrowser(flags.browser);
  // Exiting, rather than dying, lets the unfinished file and the browser be cleared away.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  const file = new PendingFile(flags.out);
  const sidecars = await inBrowser(browser, file, async (page) => {
    const made = await run(page, job, sounds);
    if (job.format === 'pdf') file.write(await page.pdf({ format: 'A4', tagged: true }));
    return made;
  });
  await deliver(file, sidecars);
}
