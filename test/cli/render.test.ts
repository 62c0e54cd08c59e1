import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { mean } from 'd3-array';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { cableColour, channels, THEMES } from '../../src/scene/theme';
import { browserPath } from '../browser/browser';
import { COMMAND, refusal, scratchFolder, stubwave, succeeding } from '../command';
import { decode, difference, NO_DECODER, probe } from '../decoder';

const file = scratchFolder();
const SMALL = ['--size', '320x180'];
const BARE = ['--words', 'off', '--smith', 'off', '--instruments', 'none'];
beforeAll(async () => void (process.env.STUBWAVE_BROWSER = await browserPath()));

function rendered(name, ...flags) {
  succeeding(['render', ...flags, '--out', file(name)]);
  return file(name);
}

describe.skipIf(NO_DECODER)('by an outside decoder', () => {
  const flags = ['--size', '640x360', '--seconds', '0.3', '--speed', '3', ...BARE];
  let still;
  beforeAll(() => void ([still] = decode(rendered('still.png', ...flags, '--at', '0.2'))));

  test.each([
    ['mp4', 'h264'],
    ['webm', 'vp9'],
  ])(
    'an %s has the codec, size, frames and length asked for, its frames are the stills, and it loops',
    (ending, codec) => {
      const path = rendered(`loop.${ending}`, ...flags);
      expect(probe(path)).toMatchObject({
        codec_name: codec,
        pix_fmt: 'yuv420p',
        width: 640,
        height: 360,
        frames: 9,
        seconds: expect.closeTo(0.3, 2),
      });
      const frames = decode(path);
      const differences = frames.map((frame) => difference(frame, still));
      expect(differences.indexOf(Math.min(...differences))).toBe(6);
      expect(differences[6]).toBeLessThan(0.5 * differences[5]);
      const steps = frames.map((frame, index) => difference(frame, frames.at(index - 1)));
      expect(Math.abs(steps[0] / mean(steps.slice(1)) - 1), 'the seam is a step like any other').toBeLessThan(
        0.3,
      );
    },
  );

  test('a lesson file runs its length at 60 fps, with WebVTT captions that need not be burnt in', () => {
    const steps = [
      { caption: 'First <b>', move: 0, hold: 0.05 },
      { caption: 'Second', set: { drive: 'pulse' }, move: 0.05, hold: 0.05 },
    ];
    const lesson = file('lesson.json', JSON.stringify({ version: 1, title: 'Two', steps }));
    const burnt = rendered('burnt.mp4', lesson, '--size', '180x320', '--fps', '60');
    expect(probe(burnt)).toMatchObject({ width: 180, height: 320, frames: 9, r_frame_rate: '60/1' });
    expect(readFileSync(file('burnt.vtt'), 'utf8')).toContain(
      '00:00:00.000 --> 00:00:00.050\nFirst &lt;b&gt;',
    );
    const clean = rendered('clean.mp4', lesson, '--size', '180x320', '--seconds', '0.01', '--no-captions');
    expect(difference(decode(burnt)[0], decode(clean)[0])).toBeGreaterThan(10);
  });

  test('a GIF is a seamless loop of modest size, in the picture’s own colours', () => {
    const flags = ['--size', '480x270', '--speed', '2.5', '--fps', '25'];
    const path = rendered('loop.gif', ...flags);
    expect(probe(path)).toMatchObject({ codec_name: 'gif', frames: 10, seconds: expect.closeTo(0.4, 2) });
    const bytes = readFileSync(path);
    expect(bytes.includes('NETSCAPE2.0\x03\x01\x00\x00', 0, 'latin1'), 'it loops for ever').toBe(true);
    expect(bytes.length).toBeLessThan(0.12 * 10 * 480 * 270);
    const frames = decode(path);
    const [last] = decode(rendered('last.png', ...flags, '--at', '0.36'));
    expect(difference(frames[9], last)).toBeLessThan(2);
    expect(frames[9].subarray(0, 3)).toEqual(last.subarray(0, 3));
    const steps = frames.map((frame, index) => difference(frame, frames.at(index - 1)));
    expect(steps[0] / mean(steps.slice(1))).toBeCloseTo(1, 0);
  });

  test('4K works, and an odd size becomes the nearest even one, with a note', () => {
    const { stderr } = stubwave([
      'render',
      '--size',
      '3841x2161',
      '--seconds',
      '0.03',
      ...BARE,
      '--out',
      file('4k.mp4'),
    ]);
    expect(stderr).toMatch(/3841x2161 became 3840x2160[^]*1\/1 frames/);
    expect(probe(file('4k.mp4'))).toMatchObject({ width: 3840, height: 2160, frames: 1 });
  });
});

test('any chain is drawn: a double stub has each of its cables in its own colour', () => {
  const parts = 'shunt_open_0.20422λ;line_λ/8;shunt_open_0.14647λ';
  const { data } = PNG.sync.read(
    readFileSync(rendered('double.png', '--parts', parts, '--load', '60-80j', ...BARE, '--size', '640x360')),
  );
  const pixelsIn = (name) => {
    const colour = channels(cableColour(THEMES.dark, name));
    const isNear = (at) => colour.every((share, channel) => Math.abs(data[at + channel] - 255 * share) < 24);
    return data.filter((_, at) => at % 4 === 0 && isNear(at)).length;
  };
  for (const name of ['input', 'stub', 'line', 'stub2']) expect(pixelsIn(name), name).toBeGreaterThan(40);
});

test('a still may be 8K wide, and the Smith chart may be SVG', () => {
  const { width, height, data } = PNG.sync.read(
    readFileSync(rendered('8k.png', '--size', '7680x360', ...BARE)),
  );
  expect([width, height]).toEqual([7680, 360]);
  expect(data.some((red, at) => at % 4 === 0 && red > 200 && data[at + 2] < 100)).toBe(true);
  expect(readFileSync(rendered('chart.svg', '--stub', '0.207'), 'utf8')).toMatch(/^<svg[^]*VSWR 1\.0/);
});

test('a transparent still, laid on the theme’s background, is the ordinary one', () => {
  const read = (...words) => PNG.sync.read(readFileSync(rendered(...words, '--size', '480x270'))).data;
  const plain = read('plain.png');
  const clear = read('clear.png', '--transparent');
  const laid = clear.map((value, at) => {
    const alpha = clear[at | 3] / 255;
    return at % 4 === 3 ? 255 : Math.round(alpha * value + (1 - alpha) * plain[at % 4]);
  });
  expect(difference(laid, plain)).toBeLessThan(1);
  const alphas = clear.filter((_, at) => at % 4 === 3);
  const share = (is) => alphas.filter(is).length / alphas.length;
  expect(share((alpha) => alpha === 0)).toBeGreaterThan(0.4);
  expect(share((alpha) => alpha === 255)).toBeGreaterThan(0.01);
  expect(share((alpha) => alpha > 0 && alpha < 255)).toBeGreaterThan(0.01);
});

test.each([
  [['--out', 'a.avi'], 'use .mp4, .webm, .gif, .png, .svg or .pdf'],
  [['--out', 'a.mp4', '--transparent'], '--transparent does nothing for .mp4; it is for .png or .svg'],
  [['--out', 'a.gif', '--fps', '60'], 'from 1 to 50'],
  [['--out', 'a.mp4', '--size', '8k'], 'too large'],
  [['--out', 'a.mp4', '--seconds', '1e6'], 'seconds'],
  [['design', '--step', '50', '--out', 'a.png'], 'out of range; use 1 to'],
  [['design', '--lesson', 'cost', '--out', 'a.png'], 'a second lesson'],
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
