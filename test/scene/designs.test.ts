import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../src/api';
import { analyse } from '../../src/scene/analysis';
import { chainOf } from '../../src/scene/chainOf';
import { sceneFrom } from '../../src/scene/scene';
import { between, SEEDED } from '../physics/networks';
import { byMatrices, wavelengthOf } from '../physics/oracle';

const valuesOf = (settings) => solve(settings).designs.map(({ values }) => values);
const within = (share, rows) =>
  rows.map((row) => row.map((value) => expect.toSatisfy((got) => Math.abs(got - value) <= share * value)));
const built = (settings, parts) => chainOf(sceneFrom({ ...settings, parts }));
const sizeAt = (chain, share) => byMatrices({ ...chain, f: chain.f * share }).gamma.abs();

/** The share of the centre frequency over which |Γ| keeps to the limit, for a resistive load. */
function bandOf(settings, limit) {
  const chain = built(settings, solve(settings).designs[0].parts);
  let share = 1;
  while (share > 0.001 && sizeAt(chain, share - 0.0005) <= limit * (1 + 1e-6)) share -= 0.0005;
  return 2 * (1 - share);
}

describe('the textbooks’ examples', () => {
  test.each([
    [
      'stub',
      { load: '60-80j', end: 'short' },
      5e-3,
      [
        [0.11, 0.095],
        [0.259, 0.405],
      ],
    ],
    [
      'series-stub',
      { load: '100+80j' },
      1e-4,
      [
        [0.11974, 0.39763],
        [0.46337, 0.10237],
      ],
    ],
    [
      'double-stub',
      { load: '60-80j', line: 0 },
      1e-4,
      [
        [0.14647, 0.20422],
        [0.48191, 0.34978],
      ],
    ],
    [
      'quarter-wave',
      { load: 10 },
      1e-4,
      [
        [0, 22.361],
        [0.25, 111.8],
      ],
    ],
    [
      'quarter-wave',
      { load: '35+35j' },
      1e-4,
      [
        [0.12614, 77.692],
        [0.37614, 32.178],
      ],
    ],
    ['multi-section', { z0: 100, load: 50 }, 2e-3, [[91.7, 70.7, 54.5]]],
    ['multi-section', { load: 100, response: 'ripple' }, 1e-2, [[57.5, 70.7, 87]]],
    [
      'l-section',
      { z0: 100, load: '200-100j' },
      1e-4,
      [
        [38.985e-9, 0.92277e-12],
        [2.599e-12, 46.139e-9],
      ],
    ],
  ])('%s for %o', (network, settings, share, expected) => {
    expect(valuesOf({ network, ...settings })).toEqual(within(share, expected));
  });

  test('have the books’ bandwidths', () => {
    expect(bandOf({ network: 'quarter-wave', load: 10 }, 0.2)).toBeCloseTo(0.293, 2);
    expect(bandOf({ network: 'multi-section', z0: 100, load: 50 }, 0.05)).toBeCloseTo(0.7, 1);
    expect(bandOf({ network: 'multi-section', load: 100, response: 'ripple' }, 0.05)).toBeCloseTo(1, 1);
  });

  test('a double stub given as parts is matched', () => {
    const { vswr } = solve({ parts: 'shunt_open_0.20422λ;line_λ/8;shunt_open_0.14647λ', load: '60-80j' });
    expect(vswr).toBeLessThan(1.001);
  });
});

const cables = fc.record({
  load: fc
    .tuple(between(0.5, 2.7), fc.oneof(fc.constant(0), between(-200, 200)))
    .map(([power, im]) => `${10 ** power}+${im}j`),
  loss: fc.oneof(fc.constant(0), between(0.001, 0.8)),
  'line-z0': fc.oneof(fc.constant(50), between(30, 90)),
  'stub-z0': fc.oneof(fc.constant(50), between(30, 90)),
  end: fc.constantFrom('open', 'short'),
  line: between(0, 1),
  spacing: between(0.03, 0.45).map((length) => `${length}λ`),
  sections: fc.integer({ min: 1, max: 8 }),
});

describe.each([
  ['stub', 0.75],
  ['series-stub', 0.75],
  ['double-stub', 0.6],
  ['quarter-wave', 0.99],
  ['multi-section', 0.95],
  ['taper', 0.95],
  ['l-section', 0.99],
])('%s', (network, solvable) => {
  test('offers designs that match when they are solved afresh, or says why there is none', () => {
    const numRuns = network === 'taper' ? 25 : 100;
    let solved = 0;
    fc.assert(
      fc.property(cables, (given) => {
        const settings = { ...given, network };
        const { designs } = solve(settings);
        const analysis = analyse(sceneFrom(settings));
        expect(analysis.obstacle === null).toBe(designs.length > 0);
        solved += Number(designs.length > 0);
        for (const { parts } of designs) {
          expect(sizeAt(built(given, parts), 1)).toBeLessThan(network === 'taper' ? 1e-3 : 1e-7);
          expect(sceneFrom({ ...settings, parts }).network).toBe(network);
        }
        for (const { parts } of [...analysis.designs, analysis.nearest].filter((design) => design !== null))
          expect(sizeAt({ ...analysis.chain, parts }, 1)).toBeLessThan(network === 'taper' ? 1e-3 : 1e-7);
      }),
      { ...SEEDED, numRuns },
    );
    expect(solved).toBeGreaterThanOrEqual(solvable * numRuns);
  });

  test.each([
    ['short', 'absorbs nothing'],
    ['open', 'absorbs nothing'],
    ['-30j', 'absorbs nothing'],
    ['50', 'needs no'],
  ])('has nothing to offer the load %s', (load, words) => {
    expect(analyse(sceneFrom({ network, load }))).toMatchObject({
      designs: [],
      obstacle: expect.stringContaining(words),
    });
  });
});

describe('several sections', () => {
  const ratios = between(0.3, 3).chain((power) => fc.constantFrom(10 ** power, 10 ** -power));

  test('ripple exactly as stated, over Chebyshev’s whole band, at large ratios too', () =>
    fc.assert(
      fc.property(ratios, fc.integer({ min: 2, max: 8 }), between(0.005, 0.2), (ratio, sections, ripple) => {
        const settings = { network: 'multi-section', response: 'ripple', load: 50 * ratio, sections, ripple };
        const chain = chainOf(sceneFrom(settings));
        const overRipple = (Math.abs(ratio - 1) / (2 * Math.sqrt(ratio))) * Math.sqrt(1 / ripple ** 2 - 1);
        const edge = (2 / Math.PI) * Math.acos(1 / Math.cosh(Math.acosh(overRipple) / sections));
        const sizes = Array.from({ length: 101 }, (_, step) =>
          sizeAt(chain, edge + ((1 - edge) * step) / 100),
        );
        expect(sizes[0] / ripple).toBeCloseTo(1, 4);
        expect(Math.max(...sizes.slice(3)) / ripple).toBeCloseTo(1, 1);
        expect(Math.max(...sizes) / ripple).toBeLessThan(1.0001);
      }),
      { ...SEEDED, numRuns: 30 },
    ));

  test('are maximally flat when asked', () =>
    fc.assert(
      fc.property(ratios, fc.integer({ min: 1, max: 8 }), between(0.1, 0.9), (ratio, sections, share) => {
        const size = sizeAt(
          chainOf(sceneFrom({ network: 'multi-section', load: 50 * ratio, sections })),
          share,
        );
        const wanted =
          (Math.abs(ratio - 1) / (2 * Math.sqrt(ratio))) * Math.cos((share * Math.PI) / 2) ** sections;
        expect(size / Math.sqrt(1 - size ** 2)).toBeCloseTo(wanted, 6);
      }),
      { ...SEEDED, numRuns: 60 },
    ));

  test.each([2, 3, 4, 7])('keep to the ripple with loss, for %d of them', (sections) => {
    const settings = { network: 'multi-section', response: 'ripple', load: 400, sections, loss: 1 };
    const lossless = bandOf({ ...settings, loss: 0 }, 0.05);
    expect(bandOf(settings, 0.05)).toBeGreaterThan(0.8 * lossless);
  });
});

test('an L section gives a complex generator all its power, through any input', () =>
  fc.assert(
    fc.property(cables, between(5, 200), between(-150, 150), between(0, 1), ({ load }, re, im, input) => {
      const given = { load, source: `${re}+${im}j`, input };
      const { designs } = solve({ ...given, network: 'l-section' });
      expect(designs.length).toBeGreaterThanOrEqual(2);
      for (const { parts } of designs) expect(byMatrices(built(given, parts)).power.load).toBeCloseTo(1, 8);
    }),
    { ...SEEDED, numRuns: 100 },
  ));

test('a load that either topology can reach has four L sections', () => {
  expect(valuesOf({ network: 'l-section', load: '20+60j' })).toHaveLength(4);
});

test('stubs λ/8 apart match nothing past g = 2, and the move that is advised brings a match', () =>
  fc.assert(
    fc.property(between(0.1, 8), between(-3, 3), (g, b) => {
      const load = `${(50 * g) / (g * g + b * b)}+${(-50 * b) / (g * g + b * b)}j`;
      const { obstacle } = analyse(sceneFrom({ network: 'double-stub', line: 0, load }));
      expect(obstacle !== null).toBe(g > 2);
      if (!obstacle) return;
      const [, move] = /over 2\. Move both stubs ([\d.]+) λ/.exec(obstacle)!;
      expect(valuesOf({ network: 'double-stub', line: `${move}λ`, load })).not.toEqual([]);
      expect(
        valuesOf({ network: 'double-stub', line: `${Math.max(0, Number(move) - 0.005)}λ`, load }),
      ).toEqual([]);
    }),
    { ...SEEDED, numRuns: 60 },
  ));

describe('a match keeps a long cable long', () => {
  test('with loss', () => {
    const feeder = {
      f: '14.2MHz',
      vf: 0.66,
      loss: 0.024,
      load: '25-40j',
      input: 1,
      line: 30,
      stub: 2,
      end: 'short',
    };
    const { designs, nearest } = analyse(sceneFrom(feeder));
    const metres = ({ values }) => values.map((length) => length * wavelengthOf({ f: 14.2e6, vf: 0.66 }));
    expect(designs.map(metres)).toContainEqual([expect.closeTo(30.77, 1), expect.closeTo(5.27, 1)]);
    expect(Math.abs(metres(nearest!)[0] - 30)).toBeLessThan(2);
  });

  test('without it', () => {
    const { nearest } = analyse(sceneFrom({ line: '2.37λ', stub: '0.8λ' }));
    expect(nearest!.values).toEqual([expect.closeTo(2.360423, 6), expect.closeTo(0.844975, 6)]);
  });
});

test('a length that is really 0 is offered as 0', () => {
  expect(valuesOf({ z0: 75, 'line-z0': 50, 'stub-z0': 300, load: 75 })[0][0]).toBe(0);
});
