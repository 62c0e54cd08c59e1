import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../src/api/index';
import { attractLoop } from '../../src/app/modes/kiosk/attract';
import {
  FINGER,
  generateLevel,
  GOAL,
  LAMBDA,
  LEVEL_COUNT,
  withinLimits,
} from '../../src/app/modes/kiosk/levels';
import { WORDS } from '../../src/app/modes/kiosk/words';
import { seededRandom } from '../random';
import { SEEDED } from '../physics/networks';

/** The share delivered at the worse station, by way of the public solver. */
function delivered({ load, frequencies }, line, stub) {
  const shares = frequencies.map((f) => {
    const reactance = load.im * (f / 5e8) ** Math.sign(load.im);
    const { gamma } = solve({
      f,
      load: `${load.re}+${reactance}j`,
      line: line * LAMBDA,
      stub: stub * LAMBDA,
    });
    return 1 - Math.hypot(...gamma) ** 2;
  });
  return Math.min(...shares);
}

test.each([0, 1, 2, 3])(
  'level %i starts far from won, and has a solution that a slipping finger still hits',
  (index) => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const level = generateLevel(index, seededRandom(seed)) as any;
        expect(delivered(level, level.start.line, level.start.stub)).toBeLessThan(0.5);
        expect(level.solutions.length).toBeGreaterThan(0);
        for (const solution of level.solutions) {
          expect(withinLimits(solution)).toEqual(solution);
          if (!level.movesJunction) expect(solution.line).toBe(level.start.line);
          for (const [a, b] of [
            [1, 1],
            [1, -1],
            [-1, 1],
            [-1, -1],
          ])
            expect(
              delivered(level, solution.line + a * FINGER, solution.stub + b * FINGER),
            ).toBeGreaterThanOrEqual(GOAL);
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  },
);

test('the levels rise from the stub alone to two stations, and each has its words', () => {
  const levels = Array.from({ length: LEVEL_COUNT }, (_, index) => generateLevel(index, seededRandom(1)));
  expect(levels.map(({ movesJunction, frequencies }) => [movesJunction, frequencies.length])).toEqual([
    [false, 1],
    [true, 1],
    [true, 1],
    [true, 2],
  ]);
  expect(WORDS.levels).toHaveLength(LEVEL_COUNT);
});

test('the idle loop has no seam, even after a week', () => {
  const loop = attractLoop('dark');
  const week = 7 * 86400;
  const frames = Array.from({ length: 30 * 50 }, (_, frame) => loop(week + frame / 50));
  frames.slice(1).forEach(({ time, scene }, before) => {
    expect((time - frames[before].time + 100) % 1).toBeCloseTo(0.01, 6);
    expect(Math.abs(scene.stub - frames[before].scene.stub)).toBeLessThan(1e-3);
  });
});
