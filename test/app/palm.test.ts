import { expect, test } from 'vitest';
import { isPalm } from '../../src/app/player/palm';

const touch = (radius) => ({ width: 2 * radius, height: 2 * radius });

test.each([
  [390, 664],
  [844, 390],
  [1180, 746],
  [1024, 1366],
  [1280, 800],
])('a flat finger is no palm on a phone or tablet of %i×%i, but a hand is', (width, height) => {
  for (const radius of [8, 31, 51, 65]) expect(isPalm(touch(radius), { width, height })).toBe(false);
  expect(isPalm(touch(110), { width, height })).toBe(true);
});

test('on a monitor, whose pixels are larger, the same touch is a palm', () => {
  expect(isPalm(touch(65), { width: 1920, height: 1080 })).toBe(true);
  expect(isPalm(touch(30), { width: 1920, height: 1080 })).toBe(false);
});
