import { expect, test } from 'vitest';
import { distance, moved } from '../../src/instruments/kit/geometry';
import { handlesOf } from '../../src/picture/handles';
import { placeOn, setOut } from '../../src/picture/staging';
import { analyse } from '../../src/scene/analysis';
import { partsOf } from '../../src/scene/chainOf';
import { NETWORK_NAMES } from '../../src/scene/networks';
import { changed, sceneFrom } from '../../src/scene/scene';
import { randomChain, seeds } from './chains';
import { SCREENS, staged } from './staged';

/** The scene after a handle has been dragged by so many layout units. */
function dragged(scene, name, dx, dy) {
  const { at, grab } = staged(scene).grips.find((grip) => grip.name === name)!;
  return changed(scene, grab!(at, scene)(moved(at, dx, dy), scene));
}

test.each(NETWORK_NAMES)(
  'each handle of the %s network changes one part, and leaves it that network',
  (network) => {
    const scene = sceneFrom({ network, load: '60-80j' });
    const { grips } = staged(scene);
    expect(grips.length).toBeGreaterThan(0);
    for (const { name } of grips) {
      const after = dragged(scene, name, -2, -2);
      const altered = partsOf(after).filter(
        (part, at) => JSON.stringify(part) !== JSON.stringify(partsOf(scene)[at]),
      );
      expect([name, after.network, altered.length]).toEqual([name, network, 1]);
    }
  },
);

test.each(['stub', 'stub2', 'junction', 'junction2'])(
  'while the fit is held, %s stays under the finger',
  (name) => {
    const scene = sceneFrom({ parts: 'shunt open 0.2λ;line 0.3λ;shunt short 0.25λ;line 0.2λ', load: 30 });
    const { staging, grips } = staged(scene);
    const after = dragged(scene, name, 3, 0);
    const held = handlesOf(setOut(after, analyse(after), {}, staging.fit));
    const [was, is] = [grips, held].map((all) => all.find((grip) => grip.name === name)!.at);
    expect(distance(is, moved(was, 3, 0))).toBeLessThan(0.1);
  },
);

test('dragging a coil up makes it larger, and it settles on its match', () => {
  const scene = sceneFrom({ network: 'l-section', load: '200-100j', z0: 100 });
  const values = (of) => partsOf(of).map((part: any) => part.value);
  const away = dragged(scene, 'part1', 0, -6);
  expect(values(away)[0] / values(scene)[0]).toBeCloseTo(Math.exp(0.5), 2);
  expect(values(dragged(away, 'part1', 0, 5.8))).toEqual(values(scene));
});

test('no magnet gives a match away while the answer is hidden', () => {
  const near = { line: '0.36042λ', stub: '0.343λ' };
  const vswr = (answers) => analyse(dragged(sceneFrom({ ...near, answers }), 'stub', 0.01, 0)).steady.vswr;
  expect(vswr('on')).toBeLessThan(1.005);
  expect(vswr('off')).toBeGreaterThan(1.02);
});

test('however short the cables are, each has a handle of its own on the stage', () => {
  const none = sceneFrom({ parts: 'shunt open 0;line 0;shunt short 0;series open 0;line 0' });
  for (const scene of [none, ...seeds(60).map((seed) => sceneFrom(randomChain(seed)))]) {
    const { grips, staging } = staged(scene, SCREENS.controls);
    const names = staging.analysis.cables.slice(1).map(({ name }) => name.replace('line', 'junction'));
    expect(grips.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    const gaps = grips.flatMap((grip, index) => grips.slice(0, index).map(({ at }) => distance(at, grip.at)));
    expect(Math.min(...gaps)).toBeGreaterThan(1.5);
  }
});

test.each([SCREENS.wide, [100, 177.8]])(
  'at %i×%i the exhibit’s rings have a hand’s room, and its fit stays still',
  (...screen) => {
    const extremes = [0.12, 0.75].map((line) => ({
      input: `${1.6 - line}λ`,
      line: `${line}λ`,
      stub: '0.62λ',
    }));
    const reach = extremes
      .map((each) => sceneFrom(each))
      .map(({ input, line, stub }) => ({ input, line, stub }));
    const stages = [...extremes, { input: '1.3λ', line: '0.3λ', stub: '0.1λ' }].map((lengths) =>
      staged(sceneFrom({ ...lengths, words: 'off', instruments: 'none', smith: 'off' }), screen, {
        exhibit: true,
        reach,
      }),
    );
    for (const { staging } of stages) {
      expect(distance(placeOn(staging, 'input', 1, 0)!, placeOn(staging, 'stub', 1, 0)!)).toBeGreaterThan(15);
      expect([staging.fit, staging.gain]).toEqual([stages[0].staging.fit, stages[0].staging.gain]);
    }
  },
);
