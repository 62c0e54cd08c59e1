import fc from 'fast-check';
import { wavelength } from '../../src/physics/network';

export const SEEDED = { seed: 20161, numRuns: 300 };

/** The paper's cables at 500 MHz, with lengths given in wavelengths. */
export function network({ input = 1, line = 0.36, stub = 0.44, ...rest } = {} as any) {
  const z0 = rest.z0 ?? 50;
  const base = {
    f: 5e8,
    z0,
    lineZ0: z0,
    stubZ0: z0,
    vf: 1,
    loss: 0,
    load: { re: 15, im: 20 },
    end: 'open',
    ...rest,
  };
  const metres = wavelength(base);
  return { ...base, input: input * metres, line: line * metres, stub: stub * metres };
}

export const fromReference = ({ load: [re, im], ...rest }) => ({ ...rest, load: { re, im } }) as any;

export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

const length = (longest) => fc.oneof(fc.constantFrom(0, 0.25, 0.5), between(0, 1), between(0, longest));
export const absorbingLoad = fc.record({ re: between(-1, 3.3).map((x) => 10 ** x), im: between(-400, 400) });
const anyLoad = fc.oneof(
  { arbitrary: absorbingLoad, weight: 3 },
  fc.constantFrom('open', 'short', { re: 50, im: 0 }, { re: 0.01, im: 0 }),
  fc.record({ re: fc.constant(0), im: between(-400, 400) }),
);

export const networks = ({ load = anyLoad as any, longest = 20 } = {}) =>
  fc
    .record({
      f: between(3, 12).map((x) => 10 ** x),
      vf: between(0.05, 1),
      lineZ0: fc.oneof(fc.constant(50), between(20, 150)),
      stubZ0: fc.oneof(fc.constant(50), between(20, 150)),
      decibelsPerWavelength: fc.oneof(fc.constant(0), between(0, 1.5)),
      load,
      input: length(longest),
      line: length(longest),
      stub: length(longest),
      end: fc.constantFrom('open', 'short', 'none'),
    })
    .map(({ decibelsPerWavelength, ...rest }) =>
      network({ ...rest, loss: decibelsPerWavelength / wavelength(rest) }),
    );

export const gap = (a, b) => Math.hypot(a.re - (b.re ?? b[0]), a.im - (b.im ?? b[1]));

/** A single stub as a chain, from a matched generator. */
export function asChain({ line, lineZ0, stub, stubZ0, end, ...rest }): any {
  const parts = [
    ...(end === 'none' ? [] : [{ kind: 'stub', way: 'shunt', end, metres: stub, z0: stubZ0 }]),
    { kind: 'line', metres: line, z0: lineZ0 },
  ];
  return { ...rest, parts, source: { re: rest.z0, im: 0 }, emf: 2 };
}
