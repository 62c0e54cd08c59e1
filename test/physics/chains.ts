import fc from 'fast-check';
import { between } from './networks';
import { wavelengthOf } from './oracle';

const F = 3e8;
const OMEGA = 2 * Math.PI * F;
const LAMBDA = wavelengthOf({ f: F, vf: 0.8 });
const decades = (least, most) => between(least, most).map((power) => 10 ** power);
const way = fc.constantFrom('shunt', 'series');
const ownZ0 = fc.option(between(20, 150));

/** With `degenerate`, lengths and values also fall exactly on shorts, opens and resonances. */
export function chains({ degenerate = false, tapers = true, most = 6 } = {}) {
  const orExactly = (general, ...exact) =>
    degenerate ? fc.oneof(general, fc.constantFrom(...exact)) : general;
  const metres = orExactly(between(0.0013, 0.7377), 0, 0.25, 0.5).map((length) => length * LAMBDA);
  const lumped = fc
    .tuple(
      way,
      fc.constantFrom('resistor', 'inductor', 'capacitor'),
      orExactly(decades(0.5, 2.7), 0, 50, 1e12),
    )
    .map(([way, element, ohms]) => ({
      kind: 'lumped',
      way,
      element,
      value: { resistor: ohms, inductor: ohms / OMEGA, capacitor: ohms && 1 / (OMEGA * ohms) }[element],
    }));
  const part = fc.oneof(
    { arbitrary: fc.record({ kind: fc.constant('line'), metres, z0: ownZ0 }), weight: 3 },
    {
      arbitrary: fc.record({
        kind: fc.constant('stub'),
        way,
        end: fc.constantFrom('open', 'short'),
        metres,
        z0: ownZ0,
      }),
      weight: 3,
    },
    { arbitrary: lumped, weight: 3 },
    {
      arbitrary: fc.record({
        kind: fc.constant('taper'),
        metres,
        z0: between(20, 150),
        farZ0: between(20, 150),
      }),
      weight: Number(tapers),
    },
  );
  const impedance = fc.record({ re: decades(0.5, 2.7), im: fc.oneof(fc.constant(0), between(-200, 200)) });
  return fc
    .record({
      loss: fc.oneof(fc.constant(0), between(0.01, 2)),
      source: fc.oneof(fc.constant({ re: 50, im: 0 }), orExactly(impedance, { re: 0, im: 0 })),
      emf: fc.constantFrom(2, 12),
      input: metres,
      parts: fc.array(part, { maxLength: most, size: 'max' }),
      load: orExactly(impedance, 'open', 'short', { re: 50, im: 0 }, { re: 0, im: 50 }),
    })
    .map((chain): any => ({ f: F, z0: 50, vf: 0.8, ...chain }));
}
