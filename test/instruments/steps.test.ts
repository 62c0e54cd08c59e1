import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { middle } from '../../src/instruments/kit/geometry';
import { emfAt } from '../../src/physics/drive';
import { historyAt, simulate } from '../../src/physics/history';
import { traceRays } from '../../src/physics/rays';
import { runsOf } from '../../src/physics/runs';
import { analyse } from '../../src/scene/analysis';
import { arrivalTimes, nextArrival } from '../../src/scene/arrivals';
import { chainOf } from '../../src/scene/chainOf';
import { FAULT_PRESETS } from '../../src/scene/faultPresets';
import { sceneFrom } from '../../src/scene/scene';
import { offeredInstruments } from '../../src/scene/shown';
import { SEEDED } from '../physics/networks';
import { chainSettings, RESISTIVE } from './chains';
import { CARDS, numbersIn, painted, THEME } from './easel';

/** Pozar's example, on a cable of 1 µs. */
const POZAR = { drive: 'step', emf: 12, source: 50, z0: 100, load: 200, parts: 'none', input: '1µs' };
const volts = (texts) => texts.filter((text) => / V$/.test(text) && !text.includes('→')).flatMap(numbersIn);

test('rays rebuild the simulated waves on any chain of cables and resistors', () => {
  fc.assert(
    fc.property(chainSettings(['line', 'stub', 'resistor'], RESISTIVE), (settings) => {
      const chain = chainOf(sceneFrom(settings));
      const runs = runsOf(chain);
      const rays = traceRays(chain, runs);
      const history = simulate(chain, 'step', 4);
      expect(runs.exact).toBe(true);
      const traced = rays.length < 400 ? 4 : Math.min(4, rays.at(-1)!.arrives - 1.3);
      for (const run of runs.runs)
        for (const time of [0.33, 0.62, 0.97].map((share) => share * traced)) {
          const leaving = rays.filter((ray) => ray.run === run && ray.side === 'near');
          const sum = leaving.reduce(
            (all, ray) => all + (time > ray.leaves ? ray.volts * emfAt('step', time - ray.leaves)[0] : 0),
            0,
          );
          expect(Math.abs(sum - historyAt(history, run.cables[0].name, 0, time).forward.re)).toBeLessThan(
            0.02,
          );
        }
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test('a ray loses what its cable loses', () => {
  const chain = chainOf(sceneFrom({ parts: 'none', load: 'open', input: 1, loss: 6 }));
  expect(traceRays(chain, runsOf(chain)).map((ray) => ray.volts)).toEqual([
    expect.closeTo(1, 6),
    expect.closeTo(10 ** (-6 / 20), 6),
  ]);
});

describe('the bounce diagram', () => {
  test.each(Object.entries(CARDS))('labels Pozar’s rays and ends on a %s card', (_, size) => {
    const { texts } = painted('bounce', POZAR, size);
    expect(volts(texts).slice(0, 3)).toEqual([8, 2.667, -0.889].map((ray) => expect.closeTo(ray, 2)));
    expect(texts.filter((text) => text.includes('/3')).map((text) => text.replace(/Γ (= )?/, ''))).toEqual([
      '−1/3',
      '1/3',
    ]);
  });

  test('has the book’s figures when it is enlarged', () => {
    expect(volts(painted('bounce', POZAR).texts).slice(0, 4)).toEqual([8, 2.667, -0.889, -0.296]);
  });

  test('draws a ray in full once it has set out, and in its own direction', () => {
    const { f } = sceneFrom(POZAR);
    const strokesAt = (seconds) =>
      painted('bounce', POZAR)
        .at(seconds * f)
        .paths.filter(({ stroke }) => stroke);
    const directions = strokesAt(2.5e-6).map(({ points: [from, to] }) => [
      Math.sign(to[0] - from[0]),
      Math.sign(to[1] - from[1]),
    ]);
    expect(directions).toEqual([
      [1, 1],
      [-1, 1],
      [1, 1],
    ]);
    expect(strokesAt(0.5e-6)).toHaveLength(1);
  });

  test('reads off place, time and voltage', () => {
    const { pointing, painting } = painted('bounce', POZAR);
    const { x, width } = painting.readout.area;
    const [, y] = middle(painting.cursor(1.75e-6 * sceneFrom(POZAR).f));
    expect(pointing([x + width / 2, y])).toEqual(['150 m from the generator', 'after 1.75 µs', '10.67 V']);
    expect(pointing([x + width / 10, y]).at(-1)).toBe('8 V');
  });

  test('has no cursor once the clock has passed its foot', () => {
    expect(painted('bounce', POZAR).painting.cursor(40e-6 * sceneFrom(POZAR).f)).toBeNull();
  });

  test('shades until the first echo is home', () => {
    const { painting } = painted('bounce', { drive: 'step', parts: 'series 1pH', load: 200, input: '10λ' });
    expect(painting.cursor(20)).not.toBeNull();
  });

  test('shades a pulse’s echo going back towards the generator, and upside down from a short', () => {
    // The coil keeps rays from being drawn, and is too small to matter.
    const { images, painting } = painted('bounce', {
      drive: 'pulse',
      parts: 'series 1pH',
      load: 'short',
      input: '2λ',
    });
    const [{ picture, box }] = images;
    const colourAt = (along, time) => {
      const row = Math.floor(((painting.cursor(time).y - box.y) / box.height) * picture.height);
      const at = 4 * (row * picture.width + Math.floor(along * picture.width));
      const hex = [...picture.data.slice(at, at + 3)].map((value) => value.toString(16).padStart(2, '0'));
      return `#${hex.join('')}`;
    };
    expect([colourAt(0.25, 0.75), colourAt(0.75, 0.75)]).toEqual([THEME.input, THEME.background]);
    expect([colourAt(0.75, 2.75), colourAt(0.25, 2.75)]).toEqual([THEME.ink, THEME.background]);
    expect([colourAt(0.25, 3.75), colourAt(0.75, 3.75)]).toEqual([THEME.ink, THEME.background]);
  });

  test('shades a chain whose rays would be too many', () => {
    const parts = 'line 7m 30Ω;line 11m 120Ω;shunt open 5m;line 9m;line 4m 75Ω';
    expect(painted('bounce', { drive: 'step', input: 10, parts }, CARDS.usual).images).toHaveLength(6);
  });
});

test('“Next bounce” stops just after each arrival, and at none under the steady drive', () => {
  const scene = sceneFrom(POZAR);
  const analysis = analyse(scene);
  const first = nextArrival(analysis, 0)!;
  const stops = [first, nextArrival(analysis, first)!, arrivalTimes(analysis)[2]];
  expect(stops.map((time) => Math.floor(1e6 * (time / scene.f)))).toEqual([1, 2, 3]);
  const ends = stops.map((time, index) => analysis.wavesAt('input', 1 - (index % 2), time));
  expect(ends.map(({ forward, backward }) => forward.re + backward.re)).toEqual(
    [10.667, 9.778, 9.481].map((level) => expect.closeTo(level, 2)),
  );
  expect([nextArrival(analysis, stops[1], -1), nextArrival(analysis, first, -1)]).toEqual([first, null]);
  expect(nextArrival(analyse(sceneFrom({})), 0)).toBeNull();
});

describe('the oscilloscope', () => {
  test('writes Pozar’s levels at the load, and what they tend to', () => {
    const { written } = painted('waveform', { ...POZAR, 'waveform-at': 'load' });
    const texts = written.filter(({ colour }) => colour === THEME.ink).map(({ text }) => text);
    expect(texts).toContain('load → 9.6 V');
    expect(volts(texts).slice(0, 3)).toEqual([10.67, 9.48, 9.61]);
  });

  test('shows the probe’s own staircase', () => {
    const { written } = painted('waveform', { ...POZAR, 'waveform-at': 'probe', 'probe-at': 0.5 });
    const texts = written.filter(({ colour }) => colour === THEME.probe).map(({ text }) => text);
    expect(volts(texts).slice(0, 4)).toEqual([8, 10.67, 9.78, 9.48]);
  });

  test.each(['short', 'open'])('claims no final level for an ideal source on a lossless %s', (load) => {
    expect(painted('waveform', { ...POZAR, source: 0, load }).texts.join()).not.toContain('→');
  });
});

describe('the reflectometer', () => {
  test('puts Blake’s echo of 1.4 µs at 168 m', () => {
    const { texts } = painted('reflectometer', { ...FAULT_PRESETS['Fault: an open'], input: '0.7µs' });
    expect(texts).toEqual(expect.arrayContaining(['open', 'at 168 m: echo after 1.4 µs']));
  });

  /** The trace just before the fault, at its furthest from that, and well after it. */
  test.each([
    ['an open', 168, [2, 2]],
    ['a short', 120, [0, 0]],
    ['a kink', 60, [expect.toSatisfy((dip) => dip < 0.8), 1]],
    ['a corroded joint', 80, [1 + 40 / 140, 1 + 40 / 140]],
    ['a loose joint', 80, [expect.toSatisfy((spike) => spike > 1.2), 1]],
    ['the wrong cable', 50, [1.2, 1.2]],
  ])('shows %s at %d m', (fault, place, [extreme, after]: any) => {
    const scene = sceneFrom(FAULT_PRESETS[`Fault: ${fault}`]);
    const { painting, pointing, texts } = painted('reflectometer', scene);
    const { x, y, width } = painting.readout.area;
    const trace = Array.from({ length: 300 }, (_, step) => pointing([x + (width * (step + 1)) / 300, y]));
    const near = trace.map(([distance, , level]) => [numbersIn(distance)[0] - place, numbersIn(level)[0]]);
    const levels = near.filter(([past]) => past > -10 && past < 30).map(([, level]) => level);
    const furthest = levels.reduce((a, b) => (Math.abs(b - 1) > Math.abs(a - 1) ? b : a));
    const close = (wanted) => (typeof wanted === 'number' ? expect.closeTo(wanted, 1.7) : wanted);
    expect([near.findLast(([past]) => past < 0)![1], furthest, levels.at(-1)]).toEqual(
      [1, extreme, after].map(close),
    );
    expect(texts.join()).toContain(`at ${place} m`);
  });

  test('draws its trace only as far as the clock while a question is open', () => {
    const asking = painted('reflectometer', { ...FAULT_PRESETS['Fault: a kink'], answers: 'off' });
    const traceIn = ({ paths }) =>
      paths.filter(({ stroke }) => stroke === THEME.input).flatMap(({ points }) => points);
    expect(traceIn(asking)).toEqual([]);
    expect(traceIn(asking.at(2)).at(-1)[0]).toBeCloseTo(middle(asking.painting.cursor(2))[0], 0);
  });

  test('names nothing beyond a short, and nothing at all while a question is open', () => {
    const settings = { drive: 'step', input: 50, parts: 'shunt 0Ω;line 30m', load: 'open' };
    expect(painted('reflectometer', settings).texts.filter((text) => text.startsWith('at '))).toHaveLength(1);
    expect(painted('reflectometer', { ...settings, answers: 'off' }).texts.join()).not.toMatch(/\bat |shunt/);
  });
});

test('under a step no instrument speaks of wavelengths, periods or hertz', () => {
  for (const settings of [POZAR, { drive: 'step', load: '50||20pF' }, FAULT_PRESETS['Fault: a kink']])
    for (const name of offeredInstruments(sceneFrom(settings))) {
      const { texts, at } = painted(name, settings);
      expect([...texts, ...at(1).texts].join(' ')).not.toMatch(/λ|period|\d T\b|Hz|j Ω|steady/);
    }
});
