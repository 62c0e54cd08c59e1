import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { mean } from 'd3-array';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { browserPath } from '../browser/browser';
import { COMMAND, refusal, scratchFolder, stubwave, succeeding } from '../command';
import { decode, difference, NO_DECODER, probe } from '../decoder';

const file = scratchFolder();
const SMALL = ['--size', '640x360'];
beforeAll(async () => void (process.env.STUBWAVE_BROWSER = await browserPath()));

function rendered(name, ...flags) {
  succeeding(['render', ...flags, '--out', file(name)]);
  return file(name);
}

describe.skipIf(NO_DECODER)('by an outside decoder', () => {
  test.each([
    ['mp4', 'h264'],
    ['webm', 'vp9'],
  ])(
    'an %s has the codec, size, frames and length asked for, and its frames are the stills',
    (ending, codec) => {
      const flags = ['--size', '1280x720', '--seconds', '1', '--speed', '1'];
      const path = rendered(`loop.${ending}`, ...flags);
      expect(probe(path)).toMatchObject({
        codec_name: codec,
        pix_fmt: 'yuv420p',
        width: 1280,
        height: 720,
        frames: 30,
        seconds: expect.closeTo(1, 2),
      });
      const [frames, [still]] = [decode(path), decode(rendered('still.png', ...flags, '--at', '0.4'))];
      const differences = frames.map((frame) => difference(frame, still));
      expect(differences.indexOf(Math.min(...differences))).toBe(12);
      expect(differences[12]).toBeLessThan(6);

      // A wrong matrix or range shifts the mean of the green and the orange, and of the background.
      const kinds = [
        (r, g) => g > 200 && r < 90,
        (r, g, b) => r > 230 && b < 90,
        (r, g, b) => r === 11 && b === 32,
      ];
      for (const isKind of kinds) {
        const flat = (at) =>
          [0, 6, -6, 6 * 1280, -6 * 1280].every((by) => isKind(...still.subarray(at + by, at + by + 3)));
        const places = Array.from({ length: 1280 * 700 }, (_, pixel) => 3 * (pixel + 12800)).filter(flat);
        expect(places.length).toBeGreaterThan(20);
        for (const channel of [0, 1, 2]) {
          expect(Math.abs(mean(places, (at) => frames[12][at + channel] - still[at + channel]))).toBeLessThan(
            8,
          );
        }
      }
    },
  );

  test('a loop’s last frame leads into its first', () => {
    const frames = decode(rendered('seam.mp4', ...SMALL, '--seconds', '1.3', '--speed', '0.9'));
    const steps = frames.map((frame, index) => difference(frame, frames.at(index - 1)));
    expect(steps[0] / mean(steps.slice(1))).toBeGreaterThan(0.7);
    expect(steps[0] / mean(steps.slice(1))).toBeLessThan(1.3);
  });

  test('a lesson file runs its length at 60 fps, with WebVTT captions that need not be burnt in', () => {
    const steps = [
      { caption: 'First <b>', move: 0, hold: 0.25 },
      { caption: 'Second', set: { drive: 'pulse' }, move: 0.25, hold: 0.25 },
    ];
    const lesson = file('lesson.json', JSON.stringify({ version: 1, title: 'Two', steps }));
    const burnt = rendered('burnt.mp4', lesson, '--size', '360x640', '--fps', '60');
    expect(probe(burnt)).toMatchObject({ width: 360, height: 640, frames: 45, r_frame_rate: '60/1' });
    expect(readFileSync(file('burnt.vtt'), 'utf8')).toContain(
      '00:00:00.000 --> 00:00:00.250\nFirst &lt;b&gt;',
    );
    const clean = rendered('clean.mp4', lesson, '--size', '360x640', '--fps', '60', '--no-captions');
    expect(difference(decode(burnt)[0], decode(clean)[0])).toBeGreaterThan(10);
  });

  test('4K works, and an odd size becomes the nearest even one, with a note', () => {
    expect(probe(rendered('4k.mp4', '--size', '4k', '--seconds', '0.1'))).toMatchObject({
      width: 3840,
      height: 2160,
      frames: 3,
    });
    const { stderr } = stubwave([
      'render',
      '--size',
      '641x361',
      '--seconds',
      '0.1',
      '--out',
      file('odd.mp4'),
    ]);
    expect(stderr).toMatch(/641x361 became 640x360[^]*3\/3 frames/);
    expect(probe(file('odd.mp4'))).toMatchObject({ width: 640, height: 360 });
  });
});

test('a still may be 8K wide, and the Smith chart may be SVG', () => {
  const { width, height, data } = PNG.sync.read(readFileSync(rendered('8k.png', 'design', '--size', '8k')));
  expect([width, height]).toEqual([7680, 4320]);
  const row = data.subarray(4 * width * 2200, 4 * width * 2201);
  expect(row.some((red, at) => at % 4 === 0 && red > 200 && row[at + 2] < 100)).toBe(true);
  expect(readFileSync(rendered('chart.svg', '--stub', '0.207'), 'utf8')).toMatch(/^<svg[^]*VSWR 1\.0/);
});

test.each([
  [['--out', 'a.gif'], 'use .mp4, .webm, .png or .svg'],
  [['--out', 'a.mp4', '--size', '8k'], 'too large'],
  [['--out', 'a.mp4', '--seconds', '1e6'], 'seconds'],
  [['design', '--step', '50', '--out', 'a.png'], 'use 1 to 9'],
  [['desing', '--out', 'a.mp4'], 'neither a file nor one of'],
  [['--out', 'absent/a.mp4'], 'no such file or folder'],
  [['--out', 'a.mp4', '--browser', 'absent'], '--browser PATH, or in STUBWAVE_BROWSER'],
])('render %j is refused in one line', (flags, cause) => {
  expect(refusal(['render', ...flags], { cwd: file() })).toContain(cause);
});

test('a failed or interrupted run leaves no broken file, and an existing one unharmed', async () => {
  const [path, before] = [file('kept.mp4', 'precious'), readdirSync(file())];
  expect(refusal(['render', '--out', path, '--browser', process.execPath])).toContain('did not start');
  const command = spawn(process.execPath, [COMMAND, 'render', ...SMALL, '--seconds', '20', '--out', path]);
  await once(command.stderr, 'data');
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([130, null]);
  expect([readFileSync(path, 'utf8'), readdirSync(file())]).toEqual(['precious', before]);
});
