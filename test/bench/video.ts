import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cumsum, max, median, range } from 'd3-array';
import { browserPath, launch, openApp } from '../browser/browser';
import { beepsAndFlips, embedded, flippingSteps, wav } from '../sounds';
import { builtPage, FOLDER, report } from './measure';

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
  const page = await browser.newPage();
  await page.goto(await builtPage('export.html'));
  const sound = embedded(wav(FRAMES / SETTINGS.fps, { beep: Infinity }));
  const runs: any[] = [];
  for (let run = 0; run < 3; run++)
    runs.push(await page.evaluate((given) => window.compareExport(...given), [SETTINGS, FRAMES, sound]));
  const exporting = median(runs, (run) => run.exporting);
  report(
    'exporting a 1080p frame with sound, against drawing alone plus encoding alone',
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

const FILM = join(FOLDER, 'film.mp4');

/** Renders a lesson to FILM, and returns the most memory that it took. */
async function peakRendering(steps, ...flags) {
  const lesson = join(FOLDER, 'lesson.json');
  writeFileSync(lesson, JSON.stringify({ version: 2, title: 'Narrated', steps }));
  const words = ['render', lesson, ...flags, '--browser', await browserPath(), '--out', FILM];
  const command = spawn(process.execPath, ['dist/cli.js', ...words], { stdio: 'ignore' });
  let most = 0;
  const timer = setInterval(() => (most = Math.max(most, megabytesOf(command.pid))), 250);
  const [code] = await once(command, 'exit');
  clearInterval(timer);
  if (code !== 0) throw new Error('stubwave render failed');
  return most;
}

function soundFile(name, ...shape) {
  writeFileSync(join(FOLDER, name), wav(...shape));
  return name;
}

export async function memory() {
  const peak = (seconds, ...flags) => {
    const audio = soundFile('long.wav', seconds, { rate: 48000, channels: 2, beep: Infinity });
    return peakRendering([{ caption: 'One long sound', audio, move: 0, hold: 0 }], ...flags);
  };
  const measure = 'peak memory of `stubwave render` and its browser, with sound, 60 s against 6 s';
  report(measure, await peak(60), await peak(6), 1.2, 'MB');
  const tiny = ['--size', '180x180', '--fps', '1'];
  report(
    'the same at 180 × 180 and 1 fps, 600 s against 6 s',
    await peak(600, ...tiny),
    await peak(6, ...tiny),
    1.2,
    'MB',
  );
}

/** Ten minutes in forty steps, each as long as its sound, none of which is a whole number of frames. */
export async function sync() {
  const rates = [44100, 48000, 22050, 16000];
  const lengths = range(40).map((index) => 14.14 + 0.44 * (index % 5));
  const sounds = lengths.map((seconds, index) =>
    soundFile(`${index}.wav`, seconds, { rate: rates[index % 4] }),
  );
  await peakRendering(flippingSteps(sounds), '--size', '180x180', '--fps', '1');
  const starts = [0, ...cumsum(lengths)].slice(0, -1);
  const { beeps, flips } = beepsAndFlips(FILM);
  const firstFrames = starts.map((start) => Math.ceil(start - 1e-9));
  if (beeps.length !== starts.length || String(flips) !== String(firstFrames))
    throw new Error('a sound is missing, or a step’s picture is not on the first frame of its time');
  const worst = max(beeps, (beep, index) => Math.abs(beep - starts[index]))!;
  report(
    'over ten minutes, a sound’s furthest from its step, against a frame at 60 fps',
    1000 * worst,
    1000 / 60,
    1,
  );
}
