import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/scene/analysis';
import { blend } from '../../src/scene/blend';
import { partsOf, retuned, withLength, withPart } from '../../src/scene/chainOf';
import { readLink, writeLink } from '../../src/scene/link';
import { namesIn, parameter } from '../../src/scene/parameters';
import { changed, DEFAULT_SCENE, sceneFrom, withSettings } from '../../src/scene/scene';
import { suitedToStep } from '../../src/scene/stepScale';

/** λ is 1 m. */
const read = (parts) => sceneFrom({ f: 299_792_458, parts }).parts;

describe('a part', () => {
  test.each([
    ['line 0.125λ', { kind: 'line', metres: 0.125, z0: null }],
    ['Line 21 cm 75 Ω', { kind: 'line', metres: 0.21, z0: 75 }],
    ['line_λ/8_75ohm', { kind: 'line', metres: 0.125, z0: 75 }],
    ['line 3ft 6in', { kind: 'line', metres: expect.closeTo(1.0668, 9), z0: null }],
    ['line 0.3 75', { kind: 'line', metres: 0.3, z0: 75 }],
    ['shunt open 0.146λ', { kind: 'stub', way: 'shunt', end: 'open', metres: 0.146, z0: null }],
    ['series shorted 9cm 100Ω', { kind: 'stub', way: 'series', end: 'short', metres: 0.09, z0: 100 }],
    ['shunt 0.92pF', { kind: 'lumped', way: 'shunt', element: 'capacitor', value: 0.92e-12 }],
    ['series 38.8 nH', { kind: 'lumped', way: 'series', element: 'inductor', value: 38.8e-9 }],
    ['shunt 1.5kΩ', { kind: 'lumped', way: 'shunt', element: 'resistor', value: 1500 }],
    ['taper 1λ 50Ω 100Ω', { kind: 'taper', metres: 1, z0: 50, farZ0: 100 }],
  ])('“%s” is read', (text, part) => {
    expect(read(`${text};`)).toEqual([part]);
  });

  test.each([
    ['coil 3nH', 'is unknown'],
    ['line', 'has no length'],
    ['line 21λ', 'length that is out of range'],
    ['line -1cm', 'length that is out of range'],
    ['line 1cm 0Ω', 'Z0 that is out of range'],
    ['shunt 0.1λ', 'needs open or short'],
    ['series -3pF', 'out of range'],
    ['taper 1λ 50Ω', 'the Z0 of each end'],
  ])('“%s” is refused by its number', (text, cause) => {
    expect(() => read(`line 1cm; ${text}`)).toThrow(new RegExp(`part 2: .*${cause}`));
  });

  test('past the sixteenth is refused, typed or added', () => {
    const full = sceneFrom({ parts: 'line 1cm;'.repeat(16) });
    expect(() => read('line 1cm;'.repeat(17))).toThrow('17th part');
    expect(() => changed(full, { parts: [...full.parts!, full.parts![0]] })).toThrow('17th part');
  });
});

describe('a network', () => {
  const double = sceneFrom({ network: 'double-stub', load: '60-80j', line: 0 });
  const vswrOf = (scene) => analyse(scene).steady.vswr;

  test('is designed when it is chosen, and stays as it is cut when the load changes', () => {
    const moved = withSettings(double, { load: '70-80j' });
    expect(vswrOf(double)).toBeCloseTo(1, 9);
    expect(moved.parts).toBe(double.parts);
    expect(vswrOf(withSettings(moved, { parts: 'own' }))).toBeCloseTo(1, 9);
  });

  test('keeps its name while its parts keep their shape', () => {
    expect(changed(double, withLength(double, 'line', 0.1))).toMatchObject({
      network: 'double-stub',
      spacing: 0.1,
    });
    expect(changed(DEFAULT_SCENE, withLength(DEFAULT_SCENE, 'stub', 0.1))).toMatchObject({
      stub: 0.1,
      parts: null,
    });
    expect(changed(double, withPart(double, 0, { way: 'series' })).network).toBe('custom');
    expect(changed(double, { network: 'custom' }).parts).toEqual(double.parts);
  });

  test('follows its own parameters', () => {
    const { parts } = withSettings(double, { spacing: '0.2m', end: 'short' });
    expect(parts).toMatchObject([{ end: 'short' }, { metres: 0.2 }, { end: 'short' }, { metres: 0 }]);
    expect(
      withSettings(sceneFrom({ network: 'multi-section', load: 100 }), { sections: 5 }).parts,
    ).toHaveLength(5);
  });

  test('stays matched when it is cut afresh for another band', () => {
    for (const network of ['double-stub', 'taper', 'l-section']) {
      const scene = sceneFrom({ network, load: 20 });
      const tuning = { f: 1.42e7, vf: 0.66 };
      expect(vswrOf(changed(scene, { ...tuning, ...retuned(scene, tuning) }))).toBeCloseTo(1, 6);
    }
  });

  test('glides from one design to another', () => {
    const other = changed(double, { parts: analyse(double).designs[1].parts });
    const [from, middle, to] = [double, blend(double, other, 0.5), other].map(
      (scene) => partsOf(scene)[0] as any,
    );
    expect(middle.metres).toBeCloseTo((from.metres + to.metres) / 2, 12);
  });

  test('has a short link while it is as designed', () => {
    expect(writeLink(double)).toBe('load=60-80j&line=0&network=double-stub');
    expect(writeLink(sceneFrom(readLink('parts=shunt 2pF; line 10cm 75Ω')))).toBe(
      'parts=shunt_2pF;line_0.1m_75ohm',
    );
  });
});

test('each of the network’s parameters gives a fresh analysis, and a change of view does not', () => {
  const first = analyse(DEFAULT_SCENE);
  const others = {
    loss: 1,
    network: 'custom',
    parts: [],
    source: { re: 1, im: 0 },
    load: 'open',
    'line-z0': 60,
    'stub-z0': 60,
  };
  for (const name of namesIn('network')) {
    const value = others[name] ?? parameter(name).options?.[1] ?? 1.01 * (DEFAULT_SCENE[name] as number);
    expect(analyse(DEFAULT_SCENE), name).not.toBe(analyse({ ...DEFAULT_SCENE, [name]: value }));
  }
  expect(analyse({ ...DEFAULT_SCENE, zoom: 2 })).toBe(analyse(DEFAULT_SCENE));
  expect(analyse(DEFAULT_SCENE).steady.gamma).toEqual(first.steady.gamma);
});

describe('under a step', () => {
  test('a long cable chooses the frequency, and the load keeps its parts', () => {
    const scene = sceneFrom({ drive: 'step', input: '2µs', parts: 'none', load: '15+20j' });
    expect(scene.input).toBeCloseTo(599.585, 3);
    expect(scene.f * 2e-6).toBeLessThanOrEqual(5);
    expect((scene.load as any).circuit.henries).toBeCloseTo(20 / (Math.PI * 1e9), 15);
    expect(sceneFrom(readLink(writeLink(scene))).f).toBe(scene.f);
  });

  test('a short cable can be given a sharper edge', () => {
    expect(suitedToStep(sceneFrom({ drive: 'step', input: '3cm', parts: 'none' })).f).toBeGreaterThan(1e10);
  });

  test('a frequency that is given and does not suit is refused, with the way out', () => {
    expect(() => sceneFrom({ drive: 'step', f: '1GHz', input: '168m' })).toThrow('leave f out');
  });
});

test('a length that is not in use is never in the way', () => {
  const slow = sceneFrom({ f: '5MHz', end: 'none' });
  expect(withSettings(slow, { f: '2.5GHz', input: '30cm', line: 0 }).f).toBe(2.5e9);
});

test('a mistyped key is told the nearest', () => {
  expect(() => sceneFrom({ laod: 50 })).toThrow('did you mean load?');
});
