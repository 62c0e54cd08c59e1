import Complex from 'complex.js';
import type { Chain, Lumped, Way } from '../../physics/chain';
import { sourceReflection } from '../../physics/generator';
import type { Impedance } from '../../physics/network';
import { reflectionOf } from '../../physics/reflection';
import { withUnit } from '../format';
import { ELEMENT_UNITS } from '../notation/parts';
import type { Scene } from '../scene';
import { absorbsNothing, chainWith, LOSSLESS_LOAD, NEEDLESS, none, offered } from './designing';
import type { Design, NetworkKind } from './kind';

/** A normalised reactance or susceptance under this needs no part. */
const NEGLIGIBLE = 1e-10;

/** The conjugate of the generator as the junction sees it. One with no resistance has no such match. */
function target(chain: Chain): Complex {
  return chain.source.re > 0 ? sourceReflection(chain).conjugate() : Complex.ZERO;
}

/** The part with this normalised reactance, in series, or susceptance, in shunt. */
function partFor({ f, z0 }: Scene, way: Way, size: number): Lumped[] {
  if (Math.abs(size) < NEGLIGIBLE) return [];
  const ohms = way === 'series' ? size * z0 : -z0 / size;
  const omega = 2 * Math.PI * f;
  return ohms > 0
    ? [{ kind: 'lumped', way, element: 'inductor', value: ohms / omega }]
    : [{ kind: 'lumped', way, element: 'capacitor', value: -1 / (omega * ohms) }];
}

/**
 * With the part at the load in shunt, `load` is an admittance and `wanted` an impedance; in series, the reverse.
 * That part makes Re[1/(load + j·added)] what is wanted, and the other one supplies the imaginary part.
 */
function designsFor(scene: Scene, atLoad: Way, load: Complex, wanted: Complex): Design[] {
  const square = load.re / wanted.re - load.re ** 2;
  if (square < -1e-12 * load.re ** 2) return [];
  return [1, -1].map((sign) => {
    const total = square < 1e-12 * load.re ** 2 ? 0 : sign * Math.sqrt(square);
    const rest = wanted.im - new Complex(load.re, total).inverse().im;
    const parts = [
      ...partFor(scene, atLoad === 'shunt' ? 'series' : 'shunt', rest),
      ...partFor(scene, atLoad, total - load.im),
    ];
    const label = parts.map(({ way, element, value }) => `${way} ${withUnit(value, ELEMENT_UNITS[element])}`);
    return { label: label.join(', '), parts, values: parts.map(({ value }) => value) };
  });
}

export const lSection: NetworkKind = {
  title: 'L section',
  parameters: [],
  grid: 'impedance',
  target,
  parts: (_, kept) => kept ?? [],
  adopt(parts) {
    const ways = parts.flatMap((part) =>
      part.kind === 'lumped' && part.element !== 'resistor' ? [part.way] : [],
    );
    return new Set(ways).size === parts.length ? {} : null;
  },
  names: (parts) => parts.map((part) => (part.kind === 'lumped' ? `${part.way} ${part.element}` : part.kind)),
  repeating: () => [],
  designs(scene) {
    if (absorbsNothing(scene)) return none(LOSSLESS_LOAD);
    const aim = target(chainWith(scene, []));
    if (reflectionOf(scene.load, scene.z0).sub(aim).abs() < NEGLIGIBLE)
      return none(
        aim.abs() < NEGLIGIBLE ? NEEDLESS : 'The load is the generator’s conjugate, so it needs no matching.',
      );
    const { re, im } = scene.load as Impedance;
    const load = new Complex(re, im).div(scene.z0);
    const wanted = aim.add(1).div(aim.neg().add(1));
    const designs = [
      ...designsFor(scene, 'shunt', load.inverse(), wanted),
      ...designsFor(scene, 'series', load, wanted.inverse()),
    ];
    return offered(scene, designs, 'No coil and capacitor were found to match this load.');
  },
};
