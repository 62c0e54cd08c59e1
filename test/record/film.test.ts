import { expect, test } from 'vitest';
import { checkLength, frameCount, sceneFilm } from '../../src/record/film';
import { sceneFrom } from '../../src/scene/scene';
import { MAX_FILM_SECONDS, readSize } from '../../src/scene/videoFormat';

test.each([
  [0.25, 30, undefined],
  [0.37, 60, undefined],
  [0.25, 30, 10],
  [4, 30, 1.3],
])('a loop at %d periods a second and %d fps is whole periods in whole frames', (speed, fps, seconds) => {
  const film = sceneFilm(sceneFrom({ speed }), fps, seconds);
  const periods = film.frameAt(frameCount(film.seconds, fps) / fps).time - film.frameAt(0).time;
  expect(periods).toBeCloseTo(Math.max(1, Math.round(periods)), 9);
});

const lastTimeOf = (settings) => {
  const film = sceneFilm(sceneFrom(settings), 30);
  return film.frameAt(film.seconds).time;
};

test.each(['pulse', 'switch-on'])(
  'a film of a %s ends within a period of its one echo coming home',
  (drive) => {
    // The echo of the drive's first period, or half period, has come 2 × 3.25 λ.
    const home = 6.5 + (drive === 'pulse' ? 0.5 : 1);
    const end = lastTimeOf({ drive, end: 'none', input: '3λ', line: '0.25λ', load: 150 });
    expect(end).toBeGreaterThan(home);
    expect(end).toBeLessThan(home + 1);
  },
);

test('the opening network’s pulse is filmed for under half of its 52 s history, and a ringing one for as long as it rings', () => {
  expect(sceneFilm(sceneFrom({ drive: 'pulse' }), 30).seconds).toSatisfy(
    (seconds) => seconds > 17 && seconds < 26,
  );
  // 1.8 V gets into the line, and each round trip of 2 periods keeps 0.8 of it: 0.19 V is left after 20.
  expect(
    lastTimeOf({ drive: 'pulse', end: 'none', 'line-z0': 450, line: '1λ', load: 'open' }),
  ).toBeGreaterThan(20);
});

test('a film of over an hour is refused', () => {
  expect(() => checkLength({ seconds: 3601 } as any, MAX_FILM_SECONDS, 'A video')).toThrow('may last 3600 s');
});

test('an odd video size becomes the nearest even one, with a note, and a still’s stays', () => {
  expect(readSize('1281x721', 'video')).toEqual({
    width: 1280,
    height: 720,
    note: expect.stringContaining('1280x720'),
  });
  expect(readSize('1281 × 721', 'still')).toEqual({ width: 1281, height: 721 });
  expect(readSize('8K', 'still').width).toBe(7680);
  expect(() => readSize('8k', 'video')).toThrow('up to 4096x2304');
  expect(() => readSize('big', 'video')).toThrow('such as 1920x1080');
});
