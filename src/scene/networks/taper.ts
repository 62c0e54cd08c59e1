import type { Part } from '../../physics/chain';
import { refine, type Pair } from '../../physics/matching/refine';
import { propagation, wavelength } from '../../physics/network';
import { wavelengths, withUnit } from '../format';
import type { Scene } from '../scene';
import { loadObstacle, none, offered, reflectionWith } from './designing';
import type { Design, NetworkKind } from './kind';
import { labelWithLine, lineAfter, resistivePlaces, withLine, type Resistive } from './transformer';

/** A taper has a null for each half wave. The longest is offered first, since it is the gentlest. */
const HALF_WAVES = [4, 2, 1];

function taperOf(scene: Scene, length: number, farZ0: number): Part {
  return { kind: 'taper', metres: length * wavelength(scene), z0: scene.z0, farZ0 };
}

/**
 * With h = ln(R/Z0)/2, a lossless taper returns nothing when (βl)² = (nπ)² + h². With loss its far half echoes too
 * weakly to cancel its near half, and a small step at the far end makes up the difference, in quadrature.
 */
function designFor(scene: Scene, { line, ohms }: Resistive, halfWaves: number): Design | null {
  const h = Math.log(ohms / scene.z0) / 2;
  const length = Math.hypot(halfWaves * Math.PI, h) / (2 * Math.PI);
  const lag = Math.acos(Math.exp(-2 * propagation(scene).re * length * wavelength(scene)));
  const step = (h * Math.tan(lag)) / (4 * Math.PI * length);
  const cut = ([taper, nepers]: Pair): Part[] =>
    withLine(scene, [taperOf(scene, taper, ohms * Math.exp(nepers))], line);
  const from = (sign: number): Pair | null =>
    refine(
      (values) => reflectionWith(scene, cut(values)),
      [length + (sign * lag) / (4 * Math.PI), 2 * sign * step],
    );
  const found = from(1) ?? from(-1);
  if (!found) return null;
  const values = [found[0], ohms * Math.exp(found[1])];
  return {
    label: labelWithLine(`${wavelengths(values[0])} to ${withUnit(values[1], 'Ω')}`, line),
    parts: cut(found),
    values: line === 0 ? values : [line, ...values],
  };
}

export const taper: NetworkKind = {
  title: 'Taper',
  parameters: ['line-z0'],
  specifies: ['line-z0'],
  grid: 'impedance',
  parts: (scene, kept) => kept ?? [taperOf(scene, 1, scene.z0)],
  adopt: (parts) => (/^taper(,line)?$/.test(parts.map(({ kind }) => kind).join()) ? {} : null),
  names: () => ['taper', 'line'],
  repeating: (parts) => lineAfter(parts, 1),
  designs(scene, [from = 0]) {
    const obstacle = loadObstacle(scene);
    if (obstacle) return none(obstacle);
    const [place] = resistivePlaces(scene, from);
    const designs = HALF_WAVES.map((halfWaves) => designFor(scene, place, halfWaves));
    return offered(scene, designs, 'No taper of this cable was found to match this load.');
  },
};
