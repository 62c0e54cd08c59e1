import { mean, min, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { invitationAt } from '../../src/app/modes/kiosk/game/attract';
import { hintFor } from '../../src/app/modes/kiosk/game/hints';
import { gap, GOAL, LEVEL_NAMES, placed, STOPS } from '../../src/app/modes/kiosk/game/level';
import { FINGER, generateLevel, LAMBDA } from '../../src/app/modes/kiosk/game/levels';
import { BEATS, replayOf } from '../../src/app/modes/kiosk/game/replay';
import { seededRandom } from '../random';

/** The share that the worse station delivers, by the textbook's formulas and none of the solver's. */
function delivered(level, position) {
  const scene = level.sceneAt(position);
  if (level.name === 'fault') return (100 / (100 + (scene.parts?.[0].value ?? 0))) ** 2;
  const { re, im } = scene.load;
  const [g, b] = [(50 * re) / (re * re + im * im), (-50 * im) / (re * re + im * im)];
  const shares = level.stations.map((ratio) => {
    const tan = (metres) => Math.tan((2 * Math.PI * ratio * metres) / LAMBDA);
    const t = tan(scene.line);
    const size = (1 - b * t) ** 2 + (g * t) ** 2;
    const conductance = (g * (1 + t * t)) / size;
    const susceptance =
      ((b + t) * (1 - b * t) - g * g * t) / size + (scene.end === 'none' ? 0 : tan(scene.stub));
    return (4 * conductance) / ((1 + conductance) ** 2 + susceptance ** 2);
  });
  return Math.min(...shares);
}

const wins = (level, position) => delivered(level, position) >= GOAL;
const anywhere = (level, random) =>
  level.rings.reduce(
    (position, ring) => placed(position, ring, STOPS[ring][0] + random() * (STOPS[ring][1] - STOPS[ring][0])),
    level.start,
  );

describe.each(LEVEL_NAMES)('the level “%s”', (name) => {
  const levels = range(25).map((seed) => generateLevel(name, seededRandom(seed + 1)));

  test('starts far from won, and has a solution that a slipping finger still hits', () => {
    for (const level of levels) {
      expect(delivered(level, level.start)).toBeLessThan(0.5);
      const slipped = (solution, signs) =>
        level.rings.reduce(
          (position, ring, at) => placed(position, ring, position[ring] + signs[at] * FINGER),
          solution,
        );
      const forgives = (solution) =>
        [
          [1, 1],
          [1, -1],
          [-1, 1],
          [-1, -1],
        ].every((signs) => wins(level, slipped(solution, signs)));
      expect(level.solutions.some(forgives)).toBe(true);
    }
  });

  test('is never won with a ring at a stop, and seldom by a random drag', () => {
    const random = seededRandom(5);
    const drags = levels.flatMap((level) => range(200).map(() => [level, anywhere(level, random)]));
    const yanked = drags.filter(([level, position]) =>
      level.rings.some((ring) => [-9, 9].some((far) => wins(level, placed(position, ring, far)))),
    );
    expect(yanked).toEqual([]);
    expect(mean(drags, ([level, position]) => Number(wins(level, position)))).toBeLessThan(0.11);
  });

  test('leads whoever follows its hints to the nearest win, from near and far', () => {
    const random = seededRandom(9);
    for (const level of levels.slice(0, 4)) {
      const known = range(6000)
        .map(() => anywhere(level, random))
        .filter((each) => wins(level, each));
      const losing = range(400)
        .map(() => anywhere(level, random))
        .filter((each) => !wins(level, each));
      const close = losing.filter((each) => delivered(level, each) > 0.85);
      for (const start of [...losing.slice(0, 6), ...close.slice(0, 6)]) {
        let [position, hint, travelled] = [start, null as any, 0];
        for (; !wins(level, position) && travelled < 3; travelled += 0.002) {
          hint = hintFor(level, position, hint);
          position = placed(
            position,
            hint.ring,
            position[hint.ring] + (hint.way === 'more' ? 0.002 : -0.002),
          );
        }
        // Moving one ring at a time is at worst √2 times as far as going straight.
        expect(travelled).toBeLessThan(Math.SQRT2 * min(known, (win) => gap(level, start, win))! + 0.015);
      }
    }
  });
});

test('pleasing the first station need not win both', () => {
  const level = generateLevel('stations', seededRandom(3));
  const random = seededRandom(4);
  const pleasing = range(4000)
    .map(() => anywhere(level, random))
    .filter((each) => wins({ ...level, stations: [1] }, each));
  expect(mean(pleasing, (each) => Number(wins(level, each)))).toBeLessThan(0.6);
});

test.each(['stub', 'both', 'stations'] as const)(
  'in the replay of “%s”, two tall echoes add up to the true small one',
  (name) => {
    for (const seed of range(1, 9)) {
      const level = generateLevel(name, seededRandom(seed));
      const [solution] = level.solutions;
      const left = Math.sqrt(Math.abs(1 - delivered({ ...level, stations: [1] }, solution)));
      const size = (voltsAt) => Math.hypot(voltsAt(0.1), voltsAt(0.35));
      const [line, stub] = replayOf(level, solution, BEATS.abreast).echoes;
      expect(size((place) => line.voltsAt(place, true))).toBeGreaterThan(0.3);
      expect(size((place) => line.voltsAt(place, true) + stub.voltsAt(place, true))).toBeCloseTo(left, 5);
      for (const echo of replayOf(level, solution, BEATS.merged).echoes)
        expect(size((place) => echo.voltsAt(place, true))).toBeCloseTo(left, 5);
    }
  },
);

test('the invitation has no seam, even after a week', () => {
  const dial = range(1500).map((frame) => invitationAt(7 * 86400 + frame / 50).antenna);
  expect(Math.max(...dial) - Math.min(...dial)).toBeGreaterThan(0.3);
  expect(Math.max(...dial.slice(1).map((value, before) => Math.abs(value - dial[before])))).toBeLessThan(
    0.01,
  );
});
