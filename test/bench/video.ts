import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from 'd3-array';
import { browserPath, launch, openApp } from '../browser/browser';
import { FOLDER, openParts, report } from './measure';

const SETTINGS = { width: 1920, height: 1080, fps: 30, container: 'mp4' };
const FRAMES = 90;

async function byScreenshots(browser) {
  const page = await openApp(browser, 'mode=present&paused', { size: [SETTINGS.width, SETTINGS.height] });
  const output = [
    '-c:v',
    'libx264',
    '-preset',
    'veryfast',
    '-pix_fmt',
    'yuv420p',
    join(FOLDER, 'screenshots.mp4'),
  ];
  const ffmpeg = spawn('ffmpeg', ['-v', 'error', '-f', 'image2pipe', '-r', '30', '-i', '-', ...output]);
  const start = performance.now();
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.evaluate((time) => window.__stubwave.player.edit({ time }), frame / 120);
    ffmpeg.stdin.write(await page.screenshot());
  }
  ffmpeg.stdin.end();
  await once(ffmpeg, 'exit');
  return (performance.now() - start) / FRAMES;
}

export async function video() {
  const browser = await launch();
  const page = await openParts(browser);
  const runs: any[] = [];
  for (let run = 0; run < 3; run++)
    runs.push(
      await page.evaluate(([settings, frames]) => window.compareExport(settings, frames), [SETTINGS, FRAMES]),
    );
  const exporting = median(runs, (run) => run.exporting);
  report(
    'exporting a 1080p frame, against drawing alone plus encoding alone',
    exporting,
    median(runs, (run) => run.drawing + run.encoding),
    1.25,
  );
  report('the same, against a screenshot piped to ffmpeg', exporting, await byScreenshots(browser));
  await browser.close();
}

/** The proportional set size of a process and all its descendants, in MB. Linux alone reports it. */
function megabytesOf(root) {
  const parents = execFileSync('ps', ['-eo', 'pid=,ppid='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = (pid) => [
    pid,
    ...parents.filter(([, parent]) => parent === pid).flatMap(([child]) => family(child)),
  ];
  const own = (pid) => {
    try {
      return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))![1]) / 1000;
    } catch {
      return 0;
    }
  };
  return family(root).reduce((sum, pid) => sum + own(pid), 0);
}

export async function memory() {
  const peak = async (seconds) => {
    const flags = [
      '--seconds',
      String(seconds),
      '--browser',
      await browserPath(),
      '--out',
      join(FOLDER, 'memory.mp4'),
    ];
    const command = spawn(process.execPath, ['dist/cli.js', 'render', ...flags], { stdio: 'ignore' });
    let most = 0;
    const timer = setInterval(() => (most = Math.max(most, megabytesOf(command.pid))), 250);
    const [code] = await once(command, 'exit');
    clearInterval(timer);
    if (code !== 0) throw new Error('stubwave render failed');
    return most;
  };
  report(
    'peak memory of `stubwave render` and its browser, 60 s against 6 s',
    await peak(60),
    await peak(6),
    1.2,
    'MB',
  );
}
