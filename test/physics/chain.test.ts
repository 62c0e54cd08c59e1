import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve, trace } from '../../src/api';
import { cablesOf } from '../../src/physics/chain';
import { currentOf, voltageOf, wavesAt } from '../../src/physics/segment';
import { solve as closedForm } from '../../src/physics/closedForm';
import { reflectionOfChain, solveChain } from '../../src/physics/steadyState';
import steadyCases from '../reference/chains-steady.json';
import transientCases from '../reference/chains-transient.json';
import { chains } from './chains';
import { asChain, gap, networks, SEEDED } from './networks';
import { byMatrices } from './oracle';

test.each(steadyCases)('$settings.parts agrees with scikit-rf to 1e-8', ({ settings, expected }) => {
  const { gamma, loadVolts } = solve(settings);
  for (const [got, wanted] of [
    [gamma, expected.gamma],
    [loadVolts, expected.loadVolts],
  ])
    expect(Math.hypot(got[0] - wanted[0], got[1] - wanted[1])).toBeLessThan(1e-8);
});

test.each(transientCases)(
  '$settings.drive on $settings.parts agrees with ngspice to 1e-2 V',
  ({ settings, expected }) => {
    const rows = trace(settings, 12);
    for (const [column, volts] of Object.entries(expected))
      expect(Math.max(...volts.map((value, row) => Math.abs(rows[row][column] - value)))).toBeLessThan(1e-2);
  },
);

describe('in every chain', () => {
  test('Γ, the load’s volts and the power budget are those of the textbook’s matrices', () =>
    fc.assert(
      fc.property(chains(), (chain) => {
        const [steady, expected] = [solveChain(chain), byMatrices(chain)];
        const tolerance = chain.parts.some(({ kind }) => kind === 'taper') ? 1e-4 : 1e-8;
        expect(gap(steady.gamma, expected.gamma)).toBeLessThan(tolerance);
        expect(gap(reflectionOfChain(chain), expected.gamma)).toBeLessThan(tolerance);
        expect(gap(steady.loadVolts, expected.loadVolts)).toBeLessThan(30 * tolerance);
        expect(Math.abs(1 / steady.sourceVswr - 1 / expected.sourceVswr)).toBeLessThan(10 * tolerance);
        for (const share of ['load', 'returned', 'lost'])
          expect(Math.abs(steady.power[share] - expected.power[share])).toBeLessThan(10 * tolerance);
      }),
      SEEDED,
    ));

  test('each joint obeys Kirchhoff’s laws, at shorts and resonances too', () =>
    fc.assert(
      fc.property(chains({ degenerate: true, tapers: false, most: 16 }), (chain) => {
        const { ports, segments } = solveChain(chain);
        for (const { kind, part, column, z0 } of cablesOf(chain)) {
          const [near, far] = [0, 1].map((along) => wavesAt(segments[column], along));
          const [before, after] = [ports[part], ports[part + 1]];
          const tolerance =
            1e-7 * Math.max(1, near.forward.abs(), after.voltage.abs(), after.current.abs() * z0);
          const agrees = (waves, voltage, current) => {
            expect(gap(voltageOf(waves), voltage)).toBeLessThan(tolerance);
            expect(gap(currentOf(waves, z0), current) * z0).toBeLessThan(tolerance);
          };
          if (kind !== 'stub') agrees(far, after.voltage, after.current);
          if (kind === 'line') agrees(near, before.voltage, before.current);
          if (kind !== 'stub') continue;
          const { way, end } = chain.parts[part];
          expect((end === 'short' ? voltageOf(far) : currentOf(far, 1)).abs()).toBeLessThan(tolerance);
          for (const { voltage, current } of [before, after]) {
            if (way === 'shunt') agrees(near, voltage, before.current.sub(after.current));
            else agrees(near, before.voltage.sub(after.voltage), current);
          }
        }
      }),
      SEEDED,
    ));

  test('nothing is NaN, and the shares of power lie from 0 to 1 and add up to 1', () =>
    fc.assert(
      fc.property(chains({ degenerate: true, most: 16 }), (chain) => {
        const { gamma, loadVolts, power, segments, vswr, sourceVswr } = solveChain(chain);
        const waves = segments.flatMap(({ entering }) => [entering.forward, entering.backward]);
        expect(
          [gamma, loadVolts, reflectionOfChain(chain), ...waves].every((value) => value.isFinite()),
        ).toBe(true);
        expect(Math.min(vswr, sourceVswr)).toBeGreaterThanOrEqual(1);
        expect(Math.min(power.load, power.returned, power.lost)).toBeGreaterThanOrEqual(0);
        expect(power.load + power.returned + power.lost).toBeCloseTo(1, 9);
        const wastes = chain.loss > 0 || chain.parts.some(({ element }) => element === 'resistor');
        if (!wastes) expect(power.lost).toBeLessThan(1e-6);
      }),
      { ...SEEDED, numRuns: 600 },
    ));
});

test('the single stub equals its closed form', () =>
  fc.assert(
    fc.property(networks(), (net) => {
      const [{ gamma, segments }, expected] = [solveChain(asChain(net)), closedForm(net)];
      expect(gap(gamma, expected.gamma)).toBeLessThan(1e-9);
      for (const { name, column } of cablesOf(asChain(net)).slice(1))
        for (const wave of ['forward', 'backward'])
          expect(gap(wavesAt(segments[column], 0)[wave], expected[name][wave])).toBeLessThan(
            1e-7 * Math.max(1, expected[name].forward.abs()),
          );
    }),
    SEEDED,
  ));

test.each([0.2, 0.5, 0.75, 1, 3.3])('a gentle taper of %d λ reflects ln(Z₂/Z₁)/2 · sin βl / βl', (length) => {
  const [re, im] = solve({ parts: `taper ${length}λ 50Ω 60Ω`, load: 60 }).gamma;
  const turn = 2 * Math.PI * length;
  const size = ((Math.log(1.2) / 2) * Math.sin(turn)) / turn;
  expect(Math.hypot(re - size * Math.cos(turn), im + size * Math.sin(turn))).toBeLessThan(1e-3);
});

test('30 m of feeder loses 15% of the power, and hides part of a mismatch from the generator', () => {
  const feeder = { f: '14.2MHz', vf: 0.66, loss: 0.024, load: '25-40j', input: 30 };
  expect(solve({ ...feeder, line: 0.5647, stub: 1.437, end: 'short' }).power.load).toBeCloseTo(0.83, 2);
  const { vswr, sourceVswr } = solve({ ...feeder, line: 0, end: 'none' });
  expect([vswr, sourceVswr]).toEqual([expect.closeTo(3.49, 2), expect.closeTo(2.77, 2)]);
  const shorted = solve({ loss: 10, input: '5λ', load: 'short', end: 'none', line: 0 });
  expect(shorted.power.returned).toBeCloseTo(1e-6, 7);
});

test('the line and the stub each have their own Z0', () => {
  const { yLine, yStub } = solve({ 'line-z0': 100, 'stub-z0': 25, load: 100, stub: 'λ/8' });
  expect([...yLine!, ...yStub!]).toEqual([0.5, 0, 0, 2].map((value) => expect.closeTo(value, 9)));
});
