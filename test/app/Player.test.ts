import { expect, test, vi } from 'vitest';
import { orbit, pan } from '../../src/app/player/cameraMoves';
import { Player } from '../../src/app/player/Player';
import { blend } from '../../src/scene/blend';
import { momentIn } from '../../src/scene/lesson/timeline';
import { DEFAULT_SCENE, sceneFrom } from '../../src/scene/scene';

vi.stubGlobal('matchMedia', () => ({ matches: false }));

test('a change that is refused in mid-glide leaves the glide as it was', () => {
  const [refused, undisturbed] = [new Player(DEFAULT_SCENE), new Player(DEFAULT_SCENE)];
  for (const player of [refused, undisturbed]) {
    player.glide({ stub: 0.1 });
    player.advance(0.5);
  }
  expect(() => refused.glide({ f: 1e12 })).toThrow('20 λ');
  expect(() => refused.edit({ f: 1e12 })).toThrow('20 λ');
  for (const player of [refused, undisturbed]) player.advance(0.1);
  expect(refused.scene.stub).toBeGreaterThan(0.15);
  expect(refused.frame).toEqual(undisturbed.frame);
});

test('a glide that is interrupted goes on from where it had got to', () => {
  const player = new Player(DEFAULT_SCENE);
  player.glide({ stub: 0.1 });
  player.advance(0.5);
  const { stub } = player.scene;
  player.glide({ line: 0.1 });
  expect(player.scene.stub).toBeCloseTo(stub, 12);
  expect(player.settled).toMatchObject({ stub: 0.1, line: 0.1 });
});

test('a choice takes effect at once, while the old picture fades', () => {
  const player = new Player(DEFAULT_SCENE);
  player.edit({ end: 'short' });
  player.advance(0.2);
  expect(player.frame).toMatchObject({
    scene: { end: 'short' },
    dressing: { leaving: { scene: { end: 'open' }, part: 0.5 } },
  });
  player.advance(0.3);
  expect(player.frame.dressing).toEqual({});
});

test('the azimuth wraps, whether it is dragged or glides past the back', () => {
  const behind = sceneFrom({ azimuth: 170 });
  expect(orbit(behind, { from: [20, 0], to: [0, 0] }).azimuth).toBe(-158);
  const azimuths = [0.25, 0.75].map((part) => blend(behind, sceneFrom({ azimuth: -170 }), part).azimuth);
  expect(azimuths).toEqual([expect.closeTo(175), expect.closeTo(-175)]);
});

test('a pan follows the pointer', () => {
  const stage = { x: 0, y: 0, width: 100, height: 50 };
  expect(pan(DEFAULT_SCENE, stage, { from: [0, 10], to: [20, 5] })).toEqual({ 'pan-x': 0.2, 'pan-y': 0.1 });
});

test.each(['1m', '168m'])('a step crosses %s of cable in four seconds, live and in a lesson', (input) => {
  const scene = sceneFrom({ drive: 'step', parts: 'line 0', input });
  const player = new Player(scene);
  player.advance(4);
  const step: any = { scene, cue: 0, move: 0 };
  for (const periods of [player.time, momentIn(step, { scene, time: 0 }, 4).time])
    expect((periods / scene.f) * 299792458).toBeCloseTo(scene.input, 6);
});
