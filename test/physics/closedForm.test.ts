import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveAbcd } from './abcd';
import { findMatches, withMatch } from '../../src/physics/match';
import { segmentNames } from '../../src/physics/network';
import { currentOf, powerOf, voltageOf, wavesAt } from '../../src/physics/segment';
import { solve } from '../../src/physics/closedForm';
import cases from '../reference/steady.json';
import { between, fromReference, gap, network, networks, SEEDED } from './networks';

describe.each(cases)('scikit-rf case $name', ({ network: reference, expected }) => {
  const net = fromReference(reference as any);

  test('the wave solver agrees to 1e-8', () => {
    const solution = solve(net);
    for (const key of ['gamma', 'yLine', 'yStub'])
      expect(gap(solution[key], expected[key])).toBeLessThan(1e-8);
    for (const name of ['line', 'stub']) {
      expect(gap(solution[name].forward, expected[name].forward)).toBeLessThan(1e-8);
      expect(gap(solution[name].backward, expected[name].backward)).toBeLessThan(1e-8);
      expect(gap(voltageOf(wavesAt(solution[name], 1)), expected[name].farVoltage)).toBeLessThan(1e-8);
    }
  });

  test('the ABCD solver agrees to 1e-8', () => {
    const portAt = solveAbcd(net);
    expect(gap(portAt('input', 1).voltage.sub(1), expected.gamma)).toBeLessThan(1e-8);
    for (const name of ['line', 'stub'] as const) {
      const { voltage, current } = portAt(name, 0);
      const drop = current.mul(net[`${name}Z0`]);
      expect(gap(voltage.add(drop).div(2), expected[name].forward)).toBeLessThan(1e-8);
      expect(gap(voltage.sub(drop).div(2), expected[name].backward)).toBeLessThan(1e-8);
      expect(gap(portAt(name, 1).voltage, expected[name].farVoltage)).toBeLessThan(1e-8);
    }
  });
});

describe('in every network', () => {
  const always = (check) => fc.assert(fc.property(networks(), between(0, 1), check), SEEDED);

  test('voltage and current are continuous at the junction', () =>
    always((net) => {
      const { input, line, stub } = solve(net);
      const size = Math.max(1, line.forward.abs(), stub.forward.abs());
      expect(gap(voltageOf(input), voltageOf(line))).toBeLessThan(1e-8 * size);
      if (net.end !== 'none') expect(gap(voltageOf(input), voltageOf(stub))).toBeLessThan(1e-8 * size);
      const out = currentOf(line, line.z0).add(currentOf(stub, stub.z0));
      expect(gap(currentOf(input, input.z0), out)).toBeLessThan(1e-9 * size);
    }));

  test('power balances: what is not returned is absorbed, all of it by the load if there is no loss', () =>
    always((net) => {
      const solution = solve(net);
      const { line, stub, gamma } = solution;
      const accepted = 1 - gamma.abs() ** 2;
      expect((powerOf(line, line.z0) + powerOf(stub, stub.z0)) * net.z0).toBeCloseTo(accepted, 6);
      const delivered = powerOf(wavesAt(line, 1), line.z0) * net.z0;
      if (net.loss === 0) expect(delivered).toBeCloseTo(accepted, 6);
      else expect(delivered).toBeLessThan(accepted + 1e-9);
    }));

  test('both solvers give the same finite V and I everywhere', () =>
    always((net, along) => {
      const [solution, portAt] = [solve(net), solveAbcd(net)];
      expect(solution.yLine.isNaN() || solution.yStub.isNaN() || !(solution.vswr >= 1)).toBe(false);
      for (const name of segmentNames(net)) {
        const waves = wavesAt(solution[name], along);
        const tolerance = 1e-7 * Math.max(1, waves.forward.abs());
        expect(gap(voltageOf(waves), portAt(name, along).voltage)).toBeLessThan(tolerance);
        expect(gap(currentOf(waves, solution[name].z0), portAt(name, along).current)).toBeLessThan(tolerance);
      }
    }));
});

describe('hard cases', () => {
  test('at a match the echoes add to 1/2 and the forward waves to 3/2', () => {
    for (const match of findMatches(network()).matches) {
      const { line, stub } = solve(withMatch(network(), match));
      expect(gap(line.backward.add(stub.backward), [0.5, 0])).toBeLessThan(1e-12);
      expect(gap(line.forward.add(stub.forward), [1.5, 0])).toBeLessThan(1e-12);
    }
  });

  test.each([
    ['a shorted quarter-wave stub', { end: 'short', stub: 0.25 }],
    ['an open half-wave stub', { end: 'open', stub: 0.5 }],
    ['an open stub of no length', { end: 'open', stub: 0 }],
  ])('%s changes nothing', (_, stub) => {
    expect(gap(solve(network(stub)).gamma, solve(network({ end: 'none' })).gamma)).toBeLessThan(1e-12);
  });

  test.each(['open', 'short', { re: 0, im: 35 }])('the load %o returns everything', (load) => {
    expect(solve(network({ load })).gamma.abs()).toBeCloseTo(1, 12);
    expect(solve(network({ load })).vswr).toBe(Infinity);
  });

  test('two shorts at the junction give Γ = −1 and share the current as 1/Z0', () => {
    const net = network({ load: 'short', line: 0.5, stub: 0.25, stubZ0: 100 });
    const { gamma, line, stub, yLine } = solve(net);
    expect(gap(gamma, [-1, 0])).toBe(0);
    expect(yLine.isInfinite()).toBe(true);
    expect(currentOf(line, 50).re).toBeCloseTo(0.04 * (2 / 3), 12);
    expect(currentOf(stub, 100).re).toBeCloseTo(0.04 / 3, 12);
    expect(solveAbcd(net)('stub', 0).current.re).toBeCloseTo(0.04 / 3, 12);
  });

  test('near two shorts a lossless line and stub resonate', () => {
    const { line } = solve(network({ load: 'short', line: 0.499, end: 'short', stub: 0.001 }));
    expect(line.forward.abs()).toBeCloseTo(1 / Math.sin(2 * Math.PI * 0.001), 3);
  });

  test('a loss of thousands of decibels overflows nothing', () => {
    const net = network({ f: 1e3, loss: 1, input: 20 });
    expect(gap(solve(net).gamma, [-1 / 3, 0])).toBeLessThan(1e-12);
    for (const name of segmentNames(net))
      for (const along of [0, 0.5, 1]) {
        expect(voltageOf(wavesAt(solve(net)[name], along)).isFinite()).toBe(true);
        expect(solveAbcd(net)(name, along).voltage.isFinite()).toBe(true);
      }
  });
});
