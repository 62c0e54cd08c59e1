import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveAbcd } from './abcd';

import { findMatches, withMatch } from '../../src/physics/match';
import { solve } from '../../src/physics/closedForm';
import { atFrequency } from '../../src/physics/sweep';
import { absorbingLoad, gap, network, networks, SEEDED } from './networks';

test.each([
  [15, 20, 0, 0.009445, -1.47196, 0.155025, 0.405025],
  [15, 20, 1, 0.360423, 1.47196, 0.344975, 0.094975],
  [300, 250, 0, 0.214927, 2.88675, 0.303074, 0.053074],
  [300, 250, 1, 0.311357, -2.88675, 0.196926, 0.446926],
])('%d + %dj Ω has the worked match %d', (re, im, index, line, susceptance, open, short) => {
  for (const [end, stub] of Object.entries({ open, short })) {
    const net = network({ load: { re, im }, end });
    const match = findMatches(net).matches[index];
    expect(match.line).toBeCloseTo(line, 6);
    expect(match.stub).toBeCloseTo(stub, 6);
    expect(gap(solve(withMatch(net, match)).yLine, [1, susceptance])).toBeLessThan(1e-5);
  }
});

test('a returned match gives |Γ| < 1e-9, by the other solver too', () => {
  fc.assert(
    fc.property(networks(), (net) => {
      const { matches, obstacle } = findMatches(net);
      expect(matches.length === 0).toBe(obstacle !== null);
      for (const match of matches) {
        expect(solve(withMatch(net, match)).gamma.abs()).toBeLessThan(1e-9);
        expect(gap(solveAbcd(withMatch(net, match))('input', 1).voltage, [1, 0])).toBeLessThan(2e-9);
      }
    }),
    SEEDED,
  );
});

test('on equal cables every absorbing load has two matches, and slight loss barely moves them', () => {
  fc.assert(
    fc.property(absorbingLoad, fc.constantFrom('open', 'short'), (load, end) => {
      const [exact, lossy] = [0, 1e-7].map((loss) => findMatches(network({ load, end, loss })).matches);
      expect([exact.length, lossy.length]).toEqual([2, 2]);
      lossy.forEach((match, index) => expect(match.line).toBeCloseTo(exact[index].line, 3));
    }),
    SEEDED,
  );
});

test.each([0, 1e-4, 0.5])('0.01 Ω can be matched with a loss of %d dB/m', (loss) => {
  expect(findMatches(network({ load: { re: 0.01, im: 0 }, loss })).matches).toHaveLength(2);
});

test.each([
  ['lossless-load', { load: 'open' }],
  ['lossless-load', { load: { re: 0, im: -50 }, loss: 1 }],
  ['needless', { load: { re: 50, im: 0 } }],
  ['no-stub', { end: 'none' }],
  ['out-of-reach', { load: { re: 100, im: 0 }, lineZ0: 100 }],
])('the obstacle is %s for %o', (obstacle, changes) => {
  expect(findMatches(network(changes))).toEqual({ matches: [], obstacle });
});

test('a quarter-wave transformer is the one match of its load', () => {
  const { matches } = findMatches(network({ load: { re: 200, im: 0 }, lineZ0: 100 }));
  expect(matches[0].line).toBeCloseTo(0.25, 6);
});

test('across frequency a load acts as a series inductor or capacitor', () => {
  expect(atFrequency(network(), 1e9).load).toEqual({ re: 15, im: 40 });
  expect(atFrequency(network({ load: { re: 15, im: -20 } }), 1e9).load).toEqual({ re: 15, im: -10 });
});
