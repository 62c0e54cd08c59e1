// Whatever an instrument writes is read back from its card, and checked against the solver.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../src/api/index';
import { overlap } from '../../src/instruments/kit/geometry';
import { analyse } from '../../src/scene/analysis';
import { INSTRUMENT_NAMES } from '../../src/scene/parameters';
import { sceneFrom } from '../../src/scene/scene';
import {
  enlargedView,
  offeredInstruments,
  refusals,
  shownInstruments,
  whyNotOffered,
} from '../../src/scene/shown';
import { between, SEEDED } from '../physics/networks';
import { chainSettings, RESISTIVE } from './chains';
import { CARDS, numbersIn, painted, THEME } from './easel';

const NETWORKS = [
  'stub',
  'series-stub',
  'double-stub',
  'quarter-wave',
  'multi-section',
  'taper',
  'l-section',
];
const designed = fc.record({
  network: fc.constantFrom(...NETWORKS),
  load: fc.constantFrom('open', 'short', 50, 10, 100, '60-80j', '15+20j', '37j'),
  loss: fc.constantFrom(0, 0.8),
});
const stubs = fc.record({
  line: between(0, 1).map((size) => `${size}λ`),
  stub: between(0, 1).map((size) => `${size}λ`),
  end: fc.constantFrom('open', 'short', 'none'),
  'stub-z0': fc.constantFrom(50, 80),
  load: fc.constantFrom('open', 'short', 50, '60-80j'),
});
const anyNetwork = fc.oneof(chainSettings(), designed, stubs) as fc.Arbitrary<any>;
const runs = (numRuns) => ({ ...SEEDED, numRuns });
const sizeOf = (settings) => Math.hypot(...solve(settings).gamma);

test('every offered instrument paints any scene, with no NaN and no text cut, off its card or over other text', () => {
  const drives = fc.constantFrom('steady', 'steady', 'pulse', 'step', 'switch-on');
  fc.assert(
    fc.property(anyNetwork, drives, fc.constantFrom(...Object.values(CARDS)), (network, drive, size) => {
      const scene = sceneFrom({ ...network, drive });
      for (const name of offeredInstruments(scene)) {
        const still = painted(name, scene, size);
        const moving = still.at(1.7);
        const written = [...still.written, ...moving.written];
        const isOff = ({ x, y, width, height }) =>
          x < 0 || y < 0 || x + width > size[0] || y + height > size[1];
        const isOver = (text, index) => written.slice(0, index).some((other) => overlap(other, text));
        const faulty = written.filter(
          (text, index) => text.cut || /NaN|undefined/.test(text.text) || isOff(text) || isOver(text, index),
        );
        expect(faulty.map(({ text }) => `${name}: ${text}`)).toEqual([]);
        const points = [...still.paths, ...moving.paths].flatMap((path) => path.points);
        expect([name, points.flat().every(Number.isFinite)]).toEqual([name, true]);
      }
    }),
    runs(25),
  );
}, 60_000);

test('the arrows’ gap is |Γ|, and they say that nothing comes back only at a match', () => {
  fc.assert(
    fc.property(anyNetwork, (settings) => {
      const gap = painted('arrows', settings).texts.at(-1);
      if (gap.startsWith('no gap')) expect(sizeOf(settings) ** 2).toBeLessThan(0.0005);
      else expect(numbersIn(gap)[0]).toBeCloseTo(sizeOf(settings), 1.99);
    }),
    runs(120),
  );
});

test('the dashboard’s sum is the input’s y or z, its parts add up to it, and it is ticked only near a match', () => {
  fc.assert(
    fc.property(anyNetwork, (network) => {
      const settings = { ...network, source: 'z0' };
      const readings = painted('dashboard', settings).texts.filter((text) => text.includes(' = '));
      expect(readings[2].includes('✓')).toBe(sizeOf(settings) < 0.025);
      const values = readings.map(numbersIn);
      if (values.flat().some((value) => Math.abs(value) > 50)) return;
      const through = readings[0].startsWith('r');
      const [re, im] = through ? [values[0][0], values[1][0]] : values[2];
      const [x, y] = solve(settings).gamma.map((part) => (readings[0].startsWith('y') ? -part : part));
      const across = (1 - x) ** 2 + y ** 2;
      expect([re, im]).toEqual(
        [(1 - x * x - y * y) / across, (2 * y) / across].map((part) => expect.closeTo(part, 1.99)),
      );
      if (!through)
        expect([0, 1].map((k) => values[0][k] + values[1][k])).toEqual(
          [re, im].map((part) => expect.closeTo(part, 1.5)),
        );
    }),
    runs(120),
  );
});

test('the probe’s Z is its V over its I', () => {
  fc.assert(
    fc.property(
      anyNetwork,
      fc.constantFrom('input', 'line', 'stub', 'line2'),
      between(0, 1),
      (network, probe, along) => {
        const { texts } = painted('probe', { ...network, probe, 'probe-at': along });
        const [volts, amps, ohms] = ['V', 'I', 'Z'].map((symbol) =>
          texts.find((text) => text.startsWith(`${symbol} =`)),
        );
        const [[size], [current]] = [volts, amps].map(numbersIn);
        if (!/ V ∠/.test(volts) || !/ mA ∠/.test(amps) || size < 0.3 || current < 3) return;
        expect(Math.hypot(...numbersIn(ohms)) / ((1e3 * size) / current)).toBeCloseTo(1, 1);
      },
    ),
    runs(100),
  );
});

test('the sweep’s band is as wide as it says, and its labels stay off its curves', () => {
  const kinds = fc.constantFrom('power', 'gamma', 'vswr', 'return-loss');
  fc.assert(
    fc.property(designed, kinds, fc.constantFrom(...Object.values(CARDS)), (network, sweep, size) => {
      const settings = { ...network, sweep, limit: 1.5 };
      const { written, paths, pointing, circles } = painted('sweep', settings, size);
      const points = paths.filter(({ points }) => points.length > 20).flatMap((path) => path.points);
      const crossed = written.filter((box) =>
        points.some(([x, y]) => overlap(box, { x, y, width: 0, height: 0 })),
      );
      expect(crossed).toEqual([]);
      const edges = circles.filter(({ fill }) => fill === THEME.ink).map(({ at }) => pointing(at));
      const wanted = { power: 4, gamma: 0.2, vswr: 1.5, 'return-loss': 14 }[sweep];
      for (const [, reading] of edges) expect(numbersIn(reading)).toEqual([wanted]);
      const claim = written.find(({ text, colour }) => colour === THEME.input && /(^| )\d+ MHz/.test(text));
      if (claim && edges.length === 2 && edges[0][0].endsWith('MHz'))
        expect(numbersIn(edges[1][0])[0] - numbersIn(edges[0][0])[0]).toBeCloseTo(
          Number(claim.text.match(/(\d+) MHz/)[1]),
          -0.6,
        );
    }),
    runs(60),
  );
});

test('each level that the oscilloscope writes is the voltage under it', () => {
  fc.assert(
    fc.property(chainSettings(['line', 'resistor'], RESISTIVE), (network) => {
      const scene = sceneFrom({ ...network, drive: 'step', 'waveform-at': 'generator' });
      const { written, painting } = painted('waveform', scene);
      const scrub = painting.grips.find(({ name }) => name === 'time').grab();
      const levels = written.filter(({ colour, text }) => colour === THEME.input && !text.startsWith('gen'));
      for (const { text, x, width } of levels) {
        const under = [0.3, 0.5, 0.7].map((share) =>
          analyse(scene).wavesAt('input', 0, scrub([x + share * width, 0]).time),
        );
        const misses = under.map(({ forward, backward }) =>
          Math.abs(forward.re + backward.re - numbersIn(text)[0]),
        );
        expect(Math.min(...misses)).toBeLessThan(0.006);
      }
    }),
    runs(40),
  );
});

test('the schematic names each part of a chain', () => {
  const settings = {
    parts: 'series short 9cm 100Ω;line 21cm 75Ω;shunt 2.2pF;series 38.8nH',
    load: '60-80j',
  };
  expect(painted('schematic', settings).texts).toEqual(
    expect.arrayContaining([
      'short 90 mm, 0.150 λ, 100 Ω',
      '75 Ω',
      '0.210 m, 0.350 λ',
      '2.2 pF',
      '38.8 nH',
      '60 − 80j Ω',
    ]),
  );
});

test('an instrument that means nothing here is left out, and the link is told why', () => {
  const scene = sceneFrom({
    network: 'taper',
    load: 100,
    instruments: 'map,sweep',
    enlarge: 'reflectometer',
  });
  expect([shownInstruments(scene), enlargedView(scene)]).toEqual([['sweep'], 'none']);
  expect(refusals(scene)).toEqual([
    'The match map is for the single stub alone.',
    'The reflectometer needs a step or a pulse to send.',
  ]);
  expect(whyNotOffered('sweep', sceneFrom({ drive: 'step' }))).toBe(
    'The sweep needs a frequency, and a step has none.',
  );
  expect(offeredInstruments(sceneFrom({ drive: 'pulse' }))).toEqual(INSTRUMENT_NAMES);
});

test('while a question is open the telltale instruments hide, and the probe reads only the size of V', () => {
  const asking = { answers: 'off', instruments: 'dashboard,probe,bounce', enlarge: 'sweep' };
  expect([shownInstruments(sceneFrom(asking)), enlargedView(sceneFrom(asking))]).toEqual([['probe'], 'none']);
  expect(painted('probe', asking).texts.filter((text) => text.includes('='))).toEqual([
    expect.stringMatching(/^V = [\d.]+ V$/),
  ]);
});

test('a load that is the generator’s conjugate already ticks each line of the dashboard', () => {
  const settings = { network: 'l-section', source: '25+40j', load: '25-40j', input: 0 };
  const { texts } = painted('dashboard', settings);
  expect(texts.filter((text) => text.endsWith('✓'))).toHaveLength(3);
  expect(texts).not.toContain('At the junction');
});
