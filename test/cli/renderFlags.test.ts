import { mkdirSync, symlinkSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addRenderFlags } from '../../src/cli/renderFlags';
import { renderJobFor } from '../../src/cli/renderJob';
import { addSceneFlags, requestOf } from '../../src/cli/request';
import { scratchFolder } from '../command';

const file = scratchFolder();

function jobFor(...words) {
  const command = addRenderFlags(new Command().exitOverride()).argument('[lesson]');
  addSceneFlags(command);
  command.parse(words, { from: 'user' });
  return renderJobFor(requestOf(command), command.args[0], command.opts());
}

test.each([
  '--out a.mp4 --at 2',
  '--out a.gif --transparent',
  '--out a.gif --bitrate 500',
  '--out a.png --bitrate 500',
  '--out a.png --fps 60',
  '--out a.png --seconds 3',
  '--out a.svg --size 4k',
  '--out a.pdf --size 4k',
  '--out a.mp4 --no-captions',
  '--out a.mp4 --cards',
  '--out a.mp4 --author Someone',
  '--out a.png --step 2',
  '--out a.mp4 --paused',
  '--out a.png --mode kiosk',
  '--out a.png --idle 10',
  '--out a.svg --chart paper --transparent',
  '--out a.png --quality auto',
  'design --out a.mp4 --step 2',
  'design --out a.png --at 3 --step 2',
  'design --out a.pdf --no-captions',
  'design --out a.pdf --at 3',
  'design --out a.png --institution Somewhere',
  'design --out a.mp4 --no-cards --author Someone',
])('in render %s, the last flag would do nothing, and is refused by name', (line) => {
  const words = line.split(' ');
  expect(() => jobFor(...words)).toThrow(new RegExp(`^${words.findLast((word) => word.startsWith('--'))} `));
});

test.each([
  ['--out a.gif', { width: 854, height: 480, fps: 25 }],
  ['--out a.mp4 --quality full --paused off', { width: 1920, height: 1080, fps: 30, cards: false }],
  ['--out a.png --seconds 1 --fps 60 --at 0.4 --paused', { at: 0.4, seconds: 1 }],
  ['--out a.png --size poster --transparent', { width: 4320, height: 6110, transparent: true }],
  ['design --out a.pdf --author Someone', { scene: { theme: 'light' }, lesson: { author: 'Someone' } }],
  ['design --out a.pdf --theme dark', { scene: { theme: 'dark' } }],
  ['design --out a.mp4', { cards: false }],
  ['design --out a.mp4 --cards', { cards: true }],
  ['design --out a.mp4 --institution Somewhere', { cards: true }],
])('render %s means %j', (line, job) => expect(jobFor(...line.split(' ')).job).toMatchObject(job));

function naming(audio, more = {}) {
  mkdirSync(file('course/sounds'), { recursive: true });
  return file(
    'course/a.json',
    JSON.stringify({ version: 2, title: '', steps: [{ caption: '', audio }], ...more }),
  );
}

test('a lesson’s sounds and logo are found from its own folder, and stay with it when flags change it', () => {
  const lesson = naming('sounds/one.wav', { logo: 'logo.svg', author: 'Someone' });
  file('course/sounds/one.wav', '');
  file('course/logo.svg', '<svg/>');
  const { job, sounds } = jobFor(lesson, '--out', 'a.mp4', '--helix');
  expect(sounds.get(job.lesson!.steps[0].audio!)).toMatch(/one\.wav$/);
  expect(job.lesson).toMatchObject({ logo: 'data:image/svg+xml;base64,PHN2Zy8+', author: 'Someone' });
  expect(() => jobFor(naming('absent.wav'), '--out', 'a.mp4')).toThrow(
    /step 1: audio: .*absent.*no such file/,
  );
  expect(() => jobFor(naming('sounds'), '--out', 'a.mp4')).toThrow('not a file');
});

test.skipIf(process.platform === 'win32')('a link does not lead a lesson out of its folder', () => {
  const lesson = naming('link.wav');
  symlinkSync(file('private.wav', ''), file('course/link.wav'));
  expect(() => jobFor(lesson, '--out', 'a.mp4')).toThrow('leads out of the lesson’s folder');
});
