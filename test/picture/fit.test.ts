import { expect, test } from 'vitest';
import { contains, distance, inset, middle, overlap } from '../../src/instruments/kit/geometry';
import { nodesOf } from '../../src/picture/beads';
import { onTheWay } from '../../src/picture/frame';
import { layOut } from '../../src/picture/layout';
import { stageModel } from '../../src/picture/stageModel';
import { placeOn } from '../../src/picture/staging';
import { sceneFrom, withSettings } from '../../src/scene/scene';
import { glideAt } from '../../src/scene/transition';
import { randomChain, seeds } from './chains';
import { SCREENS, staged } from './staged';

const stagingOf = (settings) => staged(sceneFrom(settings)).staging;
const drawnInput = (settings) => {
  const [{ wavelengths, drawnFrom }] = stagingOf(settings).lanes.cables;
  return Number((wavelengths * (1 - drawnFrom)).toFixed(9));
};

test('a steady input is cut to half a wave, with a break mark, and nothing else is cut', () => {
  expect([{}, { input: '7λ' }, { input: '0.3λ' }].map(drawnInput)).toEqual([0.5, 0.5, 0.3]);
  const whole = [
    { drive: 'pulse' },
    { drive: 'switch-on' },
    { shorten: 'off' },
    { end: 'none' },
    { aim: 'input' },
  ];
  expect(whole.map(drawnInput)).toEqual([1, 1, 1, 1, 1]);
  expect(drawnInput({ probe: 'input', 'probe-at': 0.2 })).toBeGreaterThan(0.8);
  expect([{}, { drive: 'pulse' }].map((each) => stagingOf(each).lanes.broken)).toEqual([1, 0]);
});

test('any chain, from any side and in any form, has all its waves on the stage', () => {
  for (const seed of seeds(60)) {
    const view = {
      azimuth: [0, 0, 35, -120][seed % 4],
      elevation: [36, 0, 85][seed % 3],
      fork: (seed % 5) / 4,
    };
    const { staging, area } = staged(
      sceneFrom({ ...randomChain(seed, 16), ...view }),
      Object.values(SCREENS)[seed % 4],
    );
    for (const { cable, drawnFrom } of staging.lanes.cables) {
      for (const along of seeds(9).map((step) => drawnFrom + ((1 - drawnFrom) * step) / 8)) {
        const { forward, backward } = staging.analysis.wavesAt(cable.name, along, 0);
        const volts = forward.add(backward).abs();
        for (const each of [volts, -volts])
          expect(contains(area, placeOn(staging, cable.name, along, each)!), `seed ${seed}`).toBe(true);
      }
    }
  }
});

test('beads are tied only where the voltage is one', () => {
  let tied = 0;
  for (const seed of seeds(60)) {
    const { lanes, analysis } = stagingOf(randomChain(seed));
    for (const node of nodesOf(lanes)) {
      const [first, ...others] = node.map(({ cable, along }) => {
        const { forward, backward } = analysis.wavesAt(analysis.cables[cable].name, along, 0.1);
        return forward.add(backward);
      });
      for (const volts of others) expect(volts.sub(first).abs()).toBeLessThan(0.01);
      tied += others.length;
    }
  }
  expect(tied).toBeGreaterThan(60);
});

test.each(['input', 'line', 'stub'] as const)('aiming at the %s puts it in the middle, large', (aim) => {
  const { staging, area } = staged(sceneFrom({ aim, line: '0.11λ', stub: '0.095λ' }));
  const [start, centre, end] = [0, 0.5, 1].map((along) => placeOn(staging, aim, along, 0)!);
  expect(distance(centre, middle(area))).toBeLessThan(3);
  expect(distance(start, end) / area.width).toBeGreaterThan(0.55);
});

test('panning moves the network by shares of the stage', () => {
  const [still, panned] = [{}, { 'pan-x': 0.25, 'pan-y': 0.1 }].map((each) => staged(sceneFrom(each)));
  const [[x0, y0], [x1, y1]] = [still, panned].map(({ staging }) => placeOn(staging, 'stub', 1, 0)!);
  expect([(x1 - x0) / still.area.width, (y0 - y1) / still.area.height]).toEqual([
    expect.closeTo(0.25),
    expect.closeTo(0.1),
  ]);
});

test.each([
  { fork: 'on' },
  { drive: 'pulse' },
  { aim: 'stub' },
  { zoom: 3, 'pan-x': 0.2 },
  { helix: 'on' },
  { quantity: 'fields' },
  { enlarge: 'sweep' },
  { smith: 'off', instruments: 'none', words: 'off' },
  { end: 'none' },
])('on the way to %j, the junction and the load move without a jump', (changes) => {
  const from = sceneFrom({});
  const to = withSettings(from, changes);
  const places = (scene, dressing) => {
    const { staging } = staged(scene, SCREENS.wide, dressing);
    return [placeOn(staging, 'input', 1, 1)!, placeOn(staging, 'line', 1, 0)!];
  };
  const frames = seeds(51).map((frame) => {
    const { scene, leaving } = glideAt(from, to, frame / 50, 1);
    return places(scene, onTheWay({}, leaving, {}));
  });
  [places(from, {}), ...frames].slice(0, -1).forEach((earlier, frame) => {
    for (const at of [0, 1])
      expect(distance(earlier[at], frames[frame][at]), `frame ${frame}`).toBeLessThan(6.5);
  });
});

test('a highlight dims the other cables’ waves and hardware', () => {
  const { cables, solids } = stageModel(stagingOf({ highlight: 'stub,backward' }));
  expect(cables.map(({ waves }) => [waves.total < 0.3, waves.backward === 1])).toEqual([
    [true, false],
    [true, true],
    [true, false],
  ]);
  expect(solids.find(({ finish }) => finish === 'dial')!.opacity).toBeLessThan(0.3);
  expect(solids.find(({ finish }) => finish === 'cut')!.opacity ?? 1).toBe(1);
});

test.each(Object.entries(SCREENS))(
  'on the %s screen an enlarged view is at least as large as the stage was',
  (_, screen) => {
    const size = ({ width, height }) => width * height;
    const usual = layOut(screen[0], screen[1], sceneFrom({}), {});
    for (const enlarge of ['sweep', 'bounce', 'smith'] as const) {
      const { cards, stage, headline } = layOut(screen[0], screen[1], sceneFrom({ enlarge }), {});
      const boxes = [...cards.values(), stage!, headline!].map((box) => ({
        ...box,
        x: box.x + 1e-6,
        y: box.y + 1e-6,
        width: box.width - 2e-6,
        height: box.height - 2e-6,
      }));
      expect(size(cards.get(enlarge)!) / size(usual.stage!)).toBeGreaterThan(
        screen[0] > screen[1] ? 1.25 : 0.88,
      );
      expect(
        boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlap(box, other))),
      ).toEqual([]);
    }
  },
);

test.each(['voltage', 'current'])(
  'a step’s %s stays on the stage, which keeps less room below when none is needed',
  (quantity) => {
    const depths = ['200', 'open', 'short', '10', '50||2pF'].map((load) => {
      const { staging, area } = staged(sceneFrom({ drive: 'step', end: 'none', source: 20, load, quantity }));
      for (const time of seeds(120)) {
        const { forward, backward } = staging.analysis.wavesAt('input', 0.5, time / 8);
        const back = quantity === 'current' ? -backward.re : backward.re;
        for (const volts of [forward.re, back, forward.re + back])
          expect(contains(inset(area, 3.9, 0), placeOn(staging, 'input', 0.5, volts)!)).toBe(true);
      }
      return staging.fit.depth;
    });
    expect(Math.min(...depths)).toBe(0.3);
    expect(Math.max(...depths)).toBeGreaterThan(0.4);
  },
);
