import Complex from 'complex.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { echoesAt, echoesOf, steadyEchoes } from '../../src/physics/echoes';
import { historyAt, simulate } from '../../src/physics/history';
import { solveChain } from '../../src/physics/steadyState';
import { chainOf } from '../../src/scene/chainOf';
import { sceneFrom } from '../../src/scene/scene';
import { SEEDED } from '../physics/networks';
import { chainSettings, RESISTIVE } from './chains';
import { CARDS, painted, THEME } from './easel';

const total = (waves) => waves.reduce((sum, wave) => sum.add(wave), Complex.ZERO);

function echoes(settings) {
  const chain = chainOf(sceneFrom(settings));
  const places = echoesOf(chain);
  const steady = solveChain(chain);
  return { chain, places, steady, waves: steadyEchoes(chain, places, steady) };
}

test('the echoes of any chain add up to Γ', () => {
  fc.assert(
    fc.property(chainSettings(['line', 'stub', 'resistor', 'reactance']), (settings) => {
      const { waves, steady } = echoes(settings);
      expect(total(waves).sub(steady.gamma).abs()).toBeLessThan(1e-7);
    }),
    SEEDED,
  );
});

test('at every moment the echoes add up to the wave that leaves the junction', () => {
  const settings = chainSettings(['line', 'stub', 'resistor', 'taper'], { source: RESISTIVE.source });
  fc.assert(
    fc.property(settings, (given) => {
      const chain = chainOf(sceneFrom(given));
      const history = simulate(chain, 'pulse', 6);
      for (const time of [1.3, 1.9, 2.7, 4.1, 5.6]) {
        const returned = historyAt(history, 'input', 1, time).backward;
        expect(
          total(echoesAt(history, echoesOf(chain), time))
            .sub(returned)
            .abs(),
        ).toBeLessThan(5e-3);
      }
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('a quarter wave’s two echoes are equal and opposite, and are drawn apart', () => {
  const settings = { network: 'quarter-wave', load: 10 };
  const step = (Math.sqrt(500) - 50) / (Math.sqrt(500) + 50);
  expect(echoes(settings).waves.map(({ re, im }) => [re, im])).toEqual([
    [expect.closeTo(step, 9), expect.closeTo(0, 9)],
    [expect.closeTo(-step, 9), expect.closeTo(0, 9)],
  ]);
  const { texts, paths } = painted('arrows', settings, CARDS.usual);
  expect(texts.slice(1)).toEqual([
    'joint’s echo, 0.38',
    'load’s echo, 0.38',
    expect.stringMatching(/^no gap/),
  ]);
  const heightOf = (colour) => paths.find(({ stroke }) => stroke === colour).points[0][1];
  expect(Math.abs(heightOf(THEME.input) - heightOf(THEME.line))).toBeGreaterThan(2);
});

test('two opposite arrows get a row each at any angle', () => {
  const { paths } = painted('arrows', { load: '35+35j', network: 'l-section' }, CARDS.usual);
  const [[tail, tip], [other]] = paths.filter(({ width }) => width > 0.5).map(({ points }) => points);
  const [dx, dy] = [tip[0] - tail[0], tip[1] - tail[1]];
  const apart = (dx * (other[1] - tail[1]) - dy * (other[0] - tail[0])) / Math.hypot(dx, dy);
  expect(Math.abs(dy / dx)).toBeGreaterThan(0.2);
  expect(Math.abs(apart)).toBeGreaterThan(2);
});

test('a taper’s echoes are as long as ½·ln(Z₂/Z₁), and curl shut after each half wave', () => {
  const curl = (length) => echoes({ parts: `taper ${length}λ 50Ω 60Ω`, load: 60 }).waves;
  const arc = Math.log(60 / 50) / 2;
  for (const length of [0.25, 0.5, 1]) {
    expect(curl(length).reduce((sum, wave) => sum + wave.abs(), 0)).toBeCloseTo(arc, 2);
    // Pozar: |Γ| = ½·ln(Z₂/Z₁)·|sin βL / βL|.
    const angle = 2 * Math.PI * length;
    expect(total(curl(length)).abs()).toBeCloseTo(arc * Math.abs(Math.sin(angle) / angle), 3);
  }
});
