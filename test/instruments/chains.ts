import fc from 'fast-check';
import { between } from '../physics/networks';

const length = fc.oneof(fc.constantFrom(0, 0.25, 0.5), between(0.05, 1.2)).map((size) => `${size}λ`);
const z0 = fc.constantFrom('', ' 30Ω', ' 75Ω', ' 120Ω');
const way = fc.constantFrom('shunt', 'series');
const joined = (...pieces) => fc.tuple(...pieces).map((words) => words.join(' '));

const PARTS = {
  line: fc.tuple(length, z0).map(([size, ohms]) => `line ${size}${ohms}`),
  stub: fc.tuple(joined(way, fc.constantFrom('open', 'short'), length), z0).map((words) => words.join('')),
  resistor: joined(way, fc.constantFrom('10Ω', '68Ω', '330Ω')),
  reactance: joined(way, fc.constantFrom('1pF', '8pF', '5nH', '40nH')),
  taper: joined(fc.constant('taper'), length, fc.constantFrom('50Ω 100Ω', '75Ω 40Ω')),
};

export const RESISTIVE = {
  load: fc.constantFrom('open', 'short', 50, 10, 200),
  source: fc.constantFrom('z0', 10, 150),
};

/** The settings of a chain of up to five of these kinds of part. */
export const chainSettings = (kinds = Object.keys(PARTS), more = {}) =>
  fc.record({
    parts: fc
      .array(fc.oneof(...kinds.map((kind) => PARTS[kind])), { minLength: 1, maxLength: 5 })
      .map((parts) => parts.join(';')),
    input: between(0.1, 1.5).map((size) => `${size}λ`),
    loss: fc.constantFrom(0, 0.8),
    load: fc.constantFrom('open', 'short', 50, '15+20j', '120-60j'),
    source: fc.constantFrom('z0', 'z0', 10, '30+40j'),
    ...more,
  }) as fc.Arbitrary<any>;
