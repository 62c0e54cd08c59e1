import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve, trace as traceSettings } from '../../src/api';
import { directCurrent } from '../../src/physics/directCurrent';
import { historyAt, loadHistoryAt, MAX_PERIODS, simulate } from '../../src/physics/history';
import { turn } from '../../src/physics/reflection';
import { voltageOf } from '../../src/physics/segment';
import { trace } from '../../src/physics/trace';
import { chainOf } from '../../src/scene/chainOf';
import { sceneFrom } from '../../src/scene/scene';
import cases from '../reference/transient.json';
import { chains } from './chains';
import { asChain, between, fromReference, gap, network, SEEDED } from './networks';
import { byMatrices } from './oracle';

const stub = (changes?) => asChain(network(changes));
const chainFrom = (settings) => chainOf(sceneFrom(settings));

test.each(cases)(
  '$drive on $name agrees with ngspice to 5e-3 V',
  ({ network: reference, drive, expected }) => {
    const rows = trace(asChain(fromReference(reference as any)), drive as any, 16);
    expect(rows).toHaveLength(257);
    for (const [column, volts] of Object.entries(expected))
      expect(Math.max(...volts.map((value, row) => Math.abs(rows[row][column] - value)))).toBeLessThan(5e-3);
  },
);

test('switch-on settles to the phasor solution', () => {
  let settled = 0;
  fc.assert(
    fc.property(chains({ most: 4 }), between(0, 9), (chain, later) => {
      const history = simulate(chain, 'switch-on');
      if (history.settledAt === null) return;
      settled++;
      const time = history.periods + later;
      const expected = byMatrices(chain).loadVolts.mul(turn(time));
      expect(gap(voltageOf(loadHistoryAt(history, time)), expected)).toBeLessThan(
        0.02 * Math.max(chain.emf, expected.abs()),
      );
    }),
    { ...SEEDED, numRuns: 60 },
  );
  expect(settled).toBeGreaterThan(45);
});

test('a sharp match is seen to settle', () => {
  const chain = chainFrom({ load: '3-100j', end: 'short', line: '0.15889wl', stub: '0.01757wl' });
  expect(simulate(chain, 'switch-on').settledAt).toBeLessThan(200);
});

test('no chain gives back more of a pulse’s energy than it was sent', () =>
  fc.assert(
    fc.property(chains({ degenerate: true, most: 16, tapers: false }), (chain) => {
      const { samples, columns } = simulate({ ...chain, input: 0.3, source: { re: 50, im: 0 } }, 'pulse', 7);
      const energy = (offset) =>
        samples.reduce((sum, volts, at) => (at % (4 * columns) === offset ? sum + volts ** 2 : sum), 0);
      expect(samples.every(Number.isFinite)).toBe(true);
      expect(energy(2)).toBeLessThan(1.0001 * energy(0));
    }),
    { ...SEEDED, numRuns: 60 },
  ));

test('a third of a pulse comes straight back, inverted, even on a matched network', () => {
  const history = simulate(stub({ line: 0.360423, stub: 0.344975 }), 'pulse');
  expect(historyAt(history, 'input', 1, 1.25).backward.re).toBeCloseTo(-1 / 3, 4);
});

test('loss takes its decibels from a pulse', () => {
  const chain = stub({ loss: 3, input: 2 });
  const volts = historyAt(simulate(chain, 'pulse'), 'input', 1, 2.25).forward.re;
  expect(20 * Math.log10(volts)).toBeCloseTo(-3 * chain.input, 3);
});

test('a pulse doubles at an open end, and the cable’s peak allows for that', () => {
  const { peaks } = simulate(stub({ load: 'open', end: 'none' }), 'pulse');
  expect(peaks.line).toEqual({ travelling: expect.closeTo(1, 2), total: expect.closeTo(2, 2) });
});

test('a taper sends back far less of a pulse than an abrupt joint does', () => {
  const echo = (settings) => {
    const rows = traceSettings({ load: 150, drive: 'pulse', ...settings }, 8).filter(({ time }) => time > 1);
    return Math.max(...rows.map(({ source }) => Math.abs(source)));
  };
  expect(echo({ parts: 'line 2λ 150Ω' })).toBeCloseTo(0.5, 2);
  expect(echo({ network: 'taper' })).toBeLessThan(0.04);
});

test('a sharp resonance stops at the limit, says so and holds its last moment', () => {
  const history = simulate(stub({ load: 'short', line: 0.497, end: 'short', stub: 0.003 }), 'switch-on');
  expect([history.periods, history.settledAt]).toEqual([MAX_PERIODS, null]);
  expect(historyAt(history, 'line', 0.5, 1e6)).toEqual(historyAt(history, 'line', 0.5, MAX_PERIODS));
});

test('memory is linear in the periods', () => {
  const bytes = (periods) => simulate(stub(), 'pulse', periods).samples.byteLength;
  expect(bytes(79)).toBe(10 * bytes(7));
});

describe('a step', () => {
  const pozar = { drive: 'step', emf: 12, source: 50, z0: 100, load: 200, parts: 'none' };

  test('climbs Pozar’s staircase', () => {
    const rows = traceSettings(pozar, 40);
    const loadAt = (time) => rows[16 * time].load;
    expect([2, 4, 6, 40].map(loadAt)).toEqual(
      [10.667, 9.481, 9.613, 9.6].map((volts) => expect.closeTo(volts, 2)),
    );
    expect(rows[16].source).toBeCloseTo(8, 3);
  });

  test('settles to the divider that its resistors make', () =>
    fc.assert(
      fc.property(
        between(5, 300),
        between(5, 300),
        between(5, 300),
        between(5, 300),
        (source, series, shunt, load) => {
          const parts = `series ${series}Ω; shunt open 0.2λ; line 0.3λ 75Ω; series 20nH; shunt ${shunt}Ω; shunt 3pF`;
          const chain = chainFrom({ source, load, parts, emf: 5 });
          const lower = (shunt * load) / (shunt + load);
          const volts = (5 * lower) / (lower + series + source);
          expect(directCurrent(chain)!.loadVolts).toBeCloseTo(volts, 6);
          expect(voltageOf(loadHistoryAt(simulate(chain, 'step'), 1e3)).re).toBeCloseTo(volts, 2);
        },
      ),
      { ...SEEDED, numRuns: 20 },
    ));

  test('has no DC solution from an ideal source into a short', () => {
    const chain = chainFrom({ source: 0, load: 'short', parts: 'none', input: '2λ', emf: 1 });
    expect(directCurrent(chain)).toBeNull();
    // Each round trip adds a volt to the forward wave, and the first must stay in view.
    const { periods, settledAt, peaks } = simulate(chain, 'step');
    expect([periods, settledAt, peaks.input.travelling]).toEqual([16, null, expect.closeTo(5, 2)]);
  });

  test('comes back from a break 168 m away after 1.4 µs, with no frequency given', () => {
    const settings = { drive: 'step', vf: 0.8, input: '168m', load: 'open', parts: 'none' };
    const { time } = traceSettings(settings, 12).find(({ source }) => source > 1.5)!;
    expect((1e6 * time) / solve(settings).f).toBeCloseTo(1.4, 1);
  });
});
