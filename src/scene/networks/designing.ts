// What the networks' files share.
import type Complex from 'complex.js';
import type { Chain, Line, Part } from '../../physics/chain';
import { MAX_WAVELENGTHS, wavelength } from '../../physics/network';
import { reflectionOf } from '../../physics/reflection';
import { reflectionOfChain } from '../../physics/steadyState';
import { PART_OHMS } from '../notation/parts';
import { impedance } from '../parameterKinds';
import type { Scene } from '../scene';
import type { Design, Designing } from './kind';

/** A reflection within this of 0 or 1 is that, but for rounding. */
const ROUNDING = 1e-12;

export const NEEDLESS = 'The load equals Z0, so it needs no matching.';
export const LOSSLESS_LOAD = 'This load absorbs nothing, so no power can be matched into it.';

export function chainWith(scene: Scene, parts: readonly Part[]): Chain {
  const { f, z0, vf, loss, source, emf, input, load, measured } = scene;
  return { f, z0, vf, loss, source: source ?? { re: z0, im: 0 }, emf, input, parts, load, measured };
}

export function reflectionWith(scene: Scene, parts: readonly Part[]): Complex {
  return reflectionOfChain(chainWith(scene, parts));
}

/** So many wavelengths of the line's cable. */
export function lineOf(scene: Scene, wavelengths: number): Line {
  return { kind: 'line', metres: wavelengths * wavelength(scene), z0: scene['line-z0'] };
}

/** Whether a part's Z0 is one that `line-z0` or `stub-z0` could hold. */
export function isCableImpedance(z0: number | null): boolean {
  const [least, most] = impedance.range ?? [0, Infinity];
  return z0 === null || (z0 >= least && z0 <= most);
}

export function none(obstacle: string): Designing {
  return { designs: [], obstacle };
}

export function absorbsNothing({ load, z0 }: Scene): boolean {
  return reflectionOf(load, z0).abs() > 1 - ROUNDING;
}

/** Why no network has anything to do for this load, on the line's cable, or null. */
export function loadObstacle(scene: Scene): string | null {
  if (absorbsNothing(scene)) return LOSSLESS_LOAD;
  const isUniform = (scene['line-z0'] ?? scene.z0) === scene.z0;
  return isUniform && reflectionOf(scene.load, scene.z0).abs() < ROUNDING ? NEEDLESS : null;
}

function canBeBuilt(part: Part, scene: Scene): boolean {
  if (part.kind === 'lumped') return Number.isFinite(part.value);
  const impedances = [part.z0 ?? scene.z0, ...(part.kind === 'taper' ? [part.farZ0] : [])];
  const fits = part.metres >= 0 && part.metres <= MAX_WAVELENGTHS * wavelength(scene);
  return fits && impedances.every((z0) => z0 >= PART_OHMS[0] && z0 <= PART_OHMS[1]);
}

/** The designs that were found and can be built, each once; or else the obstacle. */
export function offered(scene: Scene, found: readonly (Design | null)[], obstacle: string): Designing {
  const buildable = found
    .filter((design) => design !== null)
    .filter(({ parts }) => parts.every((part) => canBeBuilt(part, scene)));
  const isSame = (one: Design, other: Design): boolean =>
    one.label === other.label &&
    one.values.every((value, k) => Math.abs(value - other.values[k]) <= 1e-6 * value);
  const designs = buildable.filter(
    (design, index) => buildable.findIndex((each) => isSame(each, design)) === index,
  );
  return designs.length > 0 ? { designs, obstacle: null } : none(obstacle);
}
