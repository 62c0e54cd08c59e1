import { expect, test } from 'vitest';
import { Quality } from '../../src/app/player/Quality';

/** The resolution at each frame, on a machine whose frame takes `cost(resolution, now)` seconds. */
function run(seconds, cost) {
  const [quality, seen] = [new Quality(), [] as number[]];
  for (let now = 0; now < seconds;) {
    const frame = Math.max(1 / 60, cost(quality.resolution, now));
    quality.record(frame);
    seen.push(quality.resolution);
    now += frame;
  }
  return seen;
}
const changesIn = (seen) => seen.filter((value, index) => index > 0 && value !== seen[index - 1]).length;

test('a machine that keeps up, at 30 Hz or with the odd hiccup, keeps full resolution', () => {
  expect(new Set(run(60, () => 1 / 30))).toEqual(new Set([1]));
  expect(new Set(run(60, (_, now) => (now % 3 < 0.02 ? 0.4 : 0)))).toEqual(new Set([1]));
});

test('late frames lower the resolution until they are on time', () => {
  expect(run(4, (resolution) => 0.09 * resolution ** 2).at(-1)).toBe(0.63);
});

test('a machine on the edge does not flicker: an hour holds few changes', () => {
  expect(changesIn(run(3600, (resolution) => 0.05 * resolution ** 2))).toBeLessThan(18);
});

test('the resolution returns to full when the load goes', () => {
  const seen = run(90, (resolution, now) => (now < 6 ? 0.2 * resolution ** 2 : 0));
  expect([Math.min(...seen), seen.at(-1)]).toEqual([0.4, 1]);
});
