import { expect, test } from 'vitest';
import { checkLength, frameCount, sceneFilm } from '../../src/record/film';
import { analyse } from '../../src/scene/analysis';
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

test('a switch-on is recorded until it has settled', () => {
  const scene = sceneFrom({ drive: 'switch-on' });
  const film = sceneFilm(scene, 30);
  expect(film.frameAt(film.seconds).time).toBeGreaterThan(analyse(scene).history!.settledAt!);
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
