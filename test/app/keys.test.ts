import { afterEach, expect, test, vi } from 'vitest';
import { SCENE_KEYS } from '../../src/app/player/keys';
import { Player } from '../../src/app/player/Player';
import { partsOf } from '../../src/scene/chainOf';
import { sceneFrom } from '../../src/scene/scene';

function press(player, key) {
  const binding = SCENE_KEYS.find(({ keys }) => keys.includes(key));
  binding.run(player, binding.keys.indexOf(key), false);
}

const ends = ({ settled }) => partsOf(settled).flatMap((part) => (part.kind === 'stub' ? [part.end] : []));

afterEach(() => vi.unstubAllGlobals());

test.each([
  [{ end: 'none' }, ['open']],
  [{ end: 'open' }, ['short']],
  [{ network: 'double-stub', end: 'short' }, ['open', 'open']],
  [{ parts: 'shunt open 0.1m; line 0.1m; series short 0.2m' }, ['short', 'open']],
])('O flips the stubs of %o', (settings, flipped) => {
  const player = new Player(sceneFrom(settings));
  press(player, 'o');
  expect(ends(player)).toEqual(flipped);
});

test('O changes nothing in a network that has no stub', () => {
  const scene = sceneFrom({ network: 'l-section' });
  const player = new Player(scene);
  press(player, 'o');
  expect(player.settled).toEqual(scene);
});

test('a key that trims the stub during a glide lets the line arrive at its match', () => {
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  const player = new Player(sceneFrom({ line: '0.1 m', stub: '0.1 m' }));
  press(player, '2');
  const { line, stub } = player.settled;
  player.advance(0.5);
  expect(player.scene.line).not.toBeCloseTo(line, 3);
  press(player, 's');
  expect(player.settled.line).toBe(line);
  expect(player.settled.stub - stub).toBeCloseTo(0.003, 4);
});
