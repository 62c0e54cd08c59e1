import { expect, onTestFinished, test, vi } from 'vitest';
import { Player } from '../../src/app/player/Player';
import { followPlayer, HELD_REFRESH } from '../../src/app/ui/followPlayer';
import { DEFAULT_SCENE } from '../../src/scene/scene';

test('the panel hears of a drag on the picture once in a while, with its last value, and of all else at once', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const page = { player: new Player(DEFAULT_SCENE), screen: { holding: true } };
  const heard = [];
  followPlayer(page, () => heard.push(page.player.scene.stub));
  for (const stub of [0.1, 0.2, 0.3]) page.player.edit({ stub }, page);
  page.screen.holding = false;
  expect(heard).toEqual([]);
  vi.advanceTimersByTime(HELD_REFRESH);
  expect(heard).toEqual([0.3]);
  page.player.edit({ stub: 0.4 }, page);
  expect(heard).toEqual([0.3, 0.4]);
});
