import fc from 'fast-check';
import { namesIn, parameter } from '../../src/scene/parameters';
import { sceneFrom } from '../../src/scene/scene';
import { between } from '../physics/networks';

const SPECIAL = {
  f: between(3, 12).map((power) => 10 ** power),
  loss: between(0, 3),
  load: fc.oneof(
    fc.constantFrom('open', 'short'),
    fc.tuple(between(0, 500), between(-500, 500)).map(([re, im]) => `${re}+${im}j`),
  ),
  source: fc.constantFrom('z0', '0', '20+30j', '50+10nH'),
  sections: fc.integer({ min: 1, max: 8 }),
  parts: fc.constantFrom('own', 'none', 'shunt short 0.1λ; line λ/8 75Ω; series 3pF; taper 1λ 75Ω 20Ω'),
  span: fc.constantFrom('auto', '±20%', '14 to 14.35 MHz'),
  time: between(0, 40),
  ...Object.fromEntries(
    ['input', 'line', 'stub', 'spacing'].map((name) => [name, between(0, 20).map((size) => `${size}λ`)]),
  ),
};

function valuesOf(name) {
  const { range, options, accepts, initial } = parameter(name);
  if (name in SPECIAL) return SPECIAL[name];
  if (range) return between(range[0], range[1]);
  if (!options) return accepts === 'on or off' ? fc.boolean() : fc.constant(initial);
  return accepts.startsWith('none, or')
    ? fc.subarray([...options], { maxLength: 3 })
    : fc.constantFrom(...options);
}

/** Any scene, drawn from the parameter table itself, so that a new parameter is covered at once. */
export const scenes = fc
  .record(Object.fromEntries(namesIn('network', 'view').map((name) => [name, valuesOf(name)])), {
    requiredKeys: [],
  })
  .map((settings) => sceneFrom(settings as any));

/** Every number within a part in 10⁷ of the other's, and everything else equal. */
export function differencesBetween(a, b, path = '') {
  if (typeof a === 'number') return Math.abs(a - b) <= 1e-7 * Math.abs(a) ? [] : [`${path}: ${a} ≠ ${b}`];
  if (!a || !b || typeof a !== 'object') return a === b ? [] : [`${path}: ${a} ≠ ${b}`];
  return Object.keys({ ...a, ...b }).flatMap((key) => differencesBetween(a[key], b[key], `${path}.${key}`));
}
