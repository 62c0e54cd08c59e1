import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findMatches, withMatch } from '../../src/physics/match';
import { solve } from '../../src/physics/closedForm';
import { solveChain } from '../../src/physics/steadyState';
import { analyse } from '../../src/scene/analysis';
import { chainOf } from '../../src/scene/chainOf';
import { blend } from '../../src/scene/blend';
import { readLink, writeLink } from '../../src/scene/link';
import { changed, DEFAULT_SCENE, sceneFrom } from '../../src/scene/scene';
import { networkOf } from '../../src/scene/networks/singleStub';
import { between, SEEDED } from '../physics/networks';
import { differencesBetween, scenes } from './scenes';

const opened = (hash) => sceneFrom(readLink(hash));

test('a plus in a link is a plus, escaped or not', () => {
  for (const hash of [
    '#f=610MHz&load=300+250j&line=0.215λ',
    '#F=610%20MHz&load=300%2B250j&line=0.215%CE%BB&',
  ]) {
    expect(opened(hash)).toMatchObject({
      f: 610e6,
      load: { re: 300, im: 250 },
      line: expect.closeTo(0.105665, 6),
    });
  }
});

test('the default scene has an empty link', () => {
  expect(writeLink(DEFAULT_SCENE)).toBe('');
});

test('a link holds any scene, and needs no escaping', () => {
  fc.assert(
    fc.property(scenes, (scene) => {
      const link = writeLink(scene);
      expect(new URL(`https://example.org/#${link}`).hash.slice(1)).toBe(link);
      expect(differencesBetween({ ...scene, time: scene.paused ? scene.time : 0 }, opened(link))).toEqual([]);
    }),
    SEEDED,
  );
});

test('a match is still a match after a trip through a link', () => {
  const network = networkOf(DEFAULT_SCENE);
  const { line, stub } = withMatch(network, findMatches(network).matches[1]);
  expect(solve(networkOf(opened(writeLink({ ...DEFAULT_SCENE, line, stub })))).gamma.abs()).toBeLessThan(
    1e-9,
  );
});

test('an unknown key and an overlong link are refused', () => {
  expect(() => opened('#freq=1GHz')).toThrow('“freq” is not a parameter');
  expect(() => opened('#__proto__=1')).toThrow('is not a parameter');
  expect(() => opened(`#load=${'1'.repeat(5000)}`)).toThrow('over 4000 characters');
});

test('a glide between any two scenes passes only through valid ones, and ends exactly', () => {
  fc.assert(
    fc.property(scenes, scenes, between(0, 1), (from, to, part) => {
      const scene = changed(blend(from, to, part), {});
      expect(solveChain(chainOf(scene)).gamma.abs()).toBeLessThan(1 + 1e-6);
      expect(blend(from, to, 1)).toBe(to);
    }),
    SEEDED,
  );
});

test('a link to a series stub opens matched, unless it gives a length', () => {
  const vswrOf = (link) => analyse(sceneFrom(readLink(link))).steady.vswr;
  expect(vswrOf('network=series-stub&f=2GHz&load=100+80j')).toBeCloseTo(1, 6);
  expect(vswrOf('network=series-stub&f=2GHz&load=100+80j&line=0.3λ')).toBeGreaterThan(2);
});

test('a series stub that happens to have the default lengths keeps them in its link', () => {
  const scene = sceneFrom({ network: 'series-stub', line: '0.216 m' });
  expect(sceneFrom(readLink(writeLink(scene)))).toEqual(scene);
});
