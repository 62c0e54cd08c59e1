import { expect, test } from 'vitest';
import { Game } from '../../src/app/modes/kiosk/game/Game';
import { LEVEL_NAMES } from '../../src/app/modes/kiosk/game/level';
import { sentenceOf, titleOf } from '../../src/app/modes/kiosk/game/story';
import { readingIn } from '../../src/app/modes/kiosk/game/visit';
import { seededRandom } from '../random';

function begun(rules = {}) {
  const game = new Game({
    levels: LEVEL_NAMES,
    idle: () => 45,
    still: () => false,
    random: seededRandom(2),
    ...rules,
  });
  game.begin();
  return game;
}

function wait(game, seconds) {
  for (let passed = 0; passed < seconds; passed += 0.1) game.advance(0.1);
}

function moveTo(game, position) {
  game.touched();
  for (const ring of game.visit.level.rings) {
    game.grab(ring);
    game.drag(ring, position[ring]);
    game.release(ring, 'dragged');
  }
}

function solve(game) {
  moveTo(game, game.visit.level.solutions[0]);
  wait(game, 1);
}

test('a round solved unaided earns every star, and its time leaves out the replays', () => {
  const game = begun();
  for (const name of LEVEL_NAMES) {
    expect(titleOf(game.visit)).toBe(`${name}.title`);
    wait(game, 2);
    solve(game);
    expect([titleOf(game.visit), sentenceOf(game.visit)]).toEqual(['won', `${name}.lesson`]);
    wait(game, 4);
    expect(game.visit.replaying).toBe(true);
    wait(game, 7);
    expect(game.visit.replaying).toBe(false);
    game.next();
  }
  expect([titleOf(game.visit), game.visit.stars]).toEqual(['finale.mastered', Array(5).fill(true)]);
  expect(game.seconds).toSatisfy((seconds) => seconds > 10 && seconds < 15);
});

test('sweeping through the goal does not win, even if a frame there is slow', () => {
  const game = begun();
  moveTo(game, game.visit.level.solutions[0]);
  game.advance(2);
  expect(sentenceOf(game.visit)).toBe('hold');
  moveTo(game, game.visit.level.start);
  wait(game, 2);
  expect(game.visit.phase).toBe('playing');
});

test('“Show me” earns no star and no praise, even after Reset', () => {
  const game = begun({ levels: ['stub', 'both'] });
  game.showMe();
  wait(game, 3);
  expect([titleOf(game.visit), readingIn(game.visit).delivered[0]]).toEqual(['shown', expect.closeTo(1, 6)]);
  game.next();
  game.showMe();
  wait(game, 2);
  game.reset();
  solve(game);
  game.next();
  expect([titleOf(game.visit), game.visit.stars]).toEqual(['finale.finished', [false, false]]);
});

test('free play gives back the level, its rings, its stars and its time', () => {
  const game = begun();
  solve(game);
  game.next();
  moveTo(game, { stub: 0.25 });
  const [before, seconds] = [game.visit, game.seconds];
  game.playFreely();
  game.playFreely();
  solve(game);
  expect(game.visit.phase).toBe('free');
  game.resume();
  expect([game.visit, game.seconds]).toEqual([before, seconds]);
});

test('a fault gives nothing away until the spade is let go over it', () => {
  const game = begun({ levels: ['fault'] });
  const [{ spade }] = game.visit.level.solutions;
  moveTo(game, { spade: spade + 0.15 });
  expect([sentenceOf(game.visit), game.visit.holes]).toEqual(['fault.missed', [spade + 0.15]]);
  game.grab('spade');
  game.drag('spade', spade);
  wait(game, 3);
  expect([game.visit.phase, readingIn(game.visit).delivered[0] < 0.05]).toEqual(['playing', true]);
  game.release('spade', 'dragged');
  expect([game.visit.phase, readingIn(game.visit).delivered[0]]).toEqual(['won', expect.closeTo(1, 9)]);
});

test('a hint comes after ten seconds without progress, and a visitor who has gone is forgotten', () => {
  const game = begun();
  wait(game, 9);
  expect(game.visit.hint).toBe(null);
  wait(game, 2);
  expect(sentenceOf(game.visit)).toMatch(/^hint\.antenna/);
  game.toggleEngineering();
  wait(game, 35);
  expect(game.visit).toMatchObject({ phase: 'idle', engineering: false, stars: [] });
});

test('Reset takes a ring from the finger that holds it', () => {
  const game = begun();
  game.grab('antenna');
  game.drag('antenna', 1);
  game.reset();
  game.drag('antenna', 0);
  expect(game.visit.position).toEqual(game.visit.level.start);
});

test('the invitation says that the wave bounces only while it does', () => {
  const game = begun();
  game.rest();
  const said = new Set();
  for (let step = 0; step < 150; step++) {
    game.advance(0.1);
    const { im } = game.visit.level.sceneAt(game.visit.position).load as any;
    const returned = im ** 2 / (100 ** 2 + im ** 2);
    expect(readingIn(game.visit).returned).toBeCloseTo(returned, 9);
    expect(sentenceOf(game.visit)).toBe(returned > 0.05 ? 'invitation.bouncing' : 'invitation.flowing');
    said.add(sentenceOf(game.visit));
  }
  expect(said.size).toBe(2);
});

test('with reduced motion, nothing glides', () => {
  const game = begun({ still: () => true });
  game.showMe();
  expect(game.visit.position).toEqual(game.visit.level.solutions[0]);
});
