import fc from 'fast-check';
import { expect, test } from 'vitest';
import { historyAt, MAX_PERIODS, simulate } from '../../src/physics/history';
import { propagation, segmentNames } from '../../src/physics/network';
import { travel, turn } from '../../src/physics/reflection';
import { voltageOf, wavesAt } from '../../src/physics/segment';
import { solve } from '../../src/physics/steady';
import { trace } from '../../src/physics/trace';
import cases from '../reference/transient.json';
import { between, fromReference, gap, network, networks, SEEDED } from './networks';

test.each(cases)(
  '$drive on $name agrees with ngspice to 5e-3 V',
  ({ network: reference, drive, expected }) => {
    const rows = trace(fromReference(reference as any), drive as any, 16);
    expect(rows).toHaveLength(257);
    for (const [column, volts] of Object.entries(expected))
      expect(Math.max(...volts.map((value, row) => Math.abs(rows[row][column] - value)))).toBeLessThan(5e-3);
  },
);

test('switch-on settles to the phasor solution', () => {
  let settled = 0;
  fc.assert(
    fc.property(networks({ longest: 2 }), between(0, 1), between(0, 9), (net, along, later) => {
      const history = simulate(net, 'switch-on');
      if (history.settledAt === null) return;
      settled++;
      const time = history.periods + later;
      const arrival = travel(propagation(net), net.input).mul(turn(time));
      for (const name of segmentNames(net)) {
        const steady = wavesAt(solve(net)[name], along);
        const error = gap(voltageOf(historyAt(history, name, along, time)), voltageOf(steady).mul(arrival));
        expect(error).toBeLessThan(0.012 * Math.max(1, steady.forward.abs()));
      }
    }),
    { ...SEEDED, numRuns: 100 },
  );
  expect(settled).toBeGreaterThan(80);
});

test('no length and no load makes a pulse grow', () => {
  for (const load of ['open', 'short', { re: 0, im: 50 }, { re: 0, im: -50 }, { re: 0, im: 1e-9 }])
    for (const end of ['open', 'short', 'none'])
      for (const line of [0, 1e-3, 0.25])
        for (const stub of [0, 2e-3, 0.5]) {
          const { samples } = simulate(network({ load, end, line, stub, input: line }), 'pulse', 12);
          expect(samples.every((value) => Math.abs(value) < 2.001)).toBe(true);
        }
});

test('a third of a pulse comes straight back, inverted, even on a matched network', () => {
  const history = simulate(network({ line: 0.360423, stub: 0.344975 }), 'pulse');
  expect(historyAt(history, 'input', 1, 1.25).backward.re).toBeCloseTo(-1 / 3, 4);
});

test('loss takes its decibels from a pulse', () => {
  const net = network({ loss: 3, input: 2 });
  const volts = historyAt(simulate(net, 'pulse'), 'input', 1, 2.25).forward.re;
  expect(20 * Math.log10(volts)).toBeCloseTo(-3 * net.input, 3);
});

test('a sharp resonance stops at the limit, says so and holds its last moment', () => {
  const history = simulate(network({ load: 'short', line: 0.497, end: 'short', stub: 0.003 }), 'switch-on');
  expect([history.periods, history.settledAt]).toEqual([MAX_PERIODS, null]);
  expect(historyAt(history, 'line', 0.5, 1e6)).toEqual(historyAt(history, 'line', 0.5, MAX_PERIODS));
});

test('memory is linear in the periods', () => {
  const bytes = (periods) => simulate(network(), 'pulse', periods).samples.byteLength;
  expect(bytes(99)).toBe(10 * bytes(9));
});
