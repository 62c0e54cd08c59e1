import { cross, least, sum } from 'd3-array';
import { evenedUp, sameShape, type Part } from '../../physics/chain';
import { wholeHalfWaves } from '../../physics/matching/lengths';
import { wavelength } from '../../physics/network';
import { namesIn, type ParameterName } from '../parameters';
import { remember } from '../remember';
import type { Scene } from '../scene';
import { NETWORK_NAMES, NETWORKS, type NetworkName } from './catalogue';
import type { Design, Designing } from './kind';

export { NETWORK_NAMES, NETWORKS, type NetworkName };
export type { Design, Designing, NetworkKind } from './kind';

/** No design depends on these. Any other parameter of the network counts, so a new one cannot be forgotten. */
const BESIDE_THE_POINT: readonly ParameterName[] = ['network', 'parts', 'drive', 'emf'];
/** An error in a line's length spoils a match about this many times as fast as one in a stub's. */
const LINE_WEIGHT = 3;

/** For each network, what has been worked out for a scene, by the half waves that were asked for. */
const workedOut = new Map(
  NETWORK_NAMES.map((name) => {
    const ignored = [...BESIDE_THE_POINT, ...(NETWORKS[name].chooses ?? [])];
    const names = namesIn('network').filter((each) => !ignored.includes(each));
    const keyOf = (scene: Scene): unknown[] => [scene.measured, ...names.map((each) => scene[each])];
    return [name, remember(keyOf, () => new Map<string, Designing>())];
  }),
);

function designsFrom(scene: Scene, name: NetworkName, from: readonly number[]): Designing {
  const known = workedOut.get(name)?.(scene);
  const key = from.some(Boolean) ? from.join() : '';
  const designing = known?.get(key) ?? NETWORKS[name].designs(scene, from);
  known?.set(key, designing);
  return designing;
}

/** The shortest designs of a network for this scene's load and cables. */
export function designsOf(scene: Scene, name = scene.network): Designing {
  return designsFrom(scene, name, []);
}

function repeatingWavelengths(scene: Scene, parts: readonly Part[]): number[] {
  return NETWORKS[scene.network].repeating(parts, scene).map((metres) => metres / wavelength(scene));
}

/** The designs that keep the whole half waves of these parts, so that a long feeder stays long. */
export function designsLike(scene: Scene, parts: readonly Part[]): Designing {
  const alike = designsFrom(scene, scene.network, repeatingWavelengths(scene, parts).map(wholeHalfWaves));
  return alike.obstacle ? designsOf(scene) : alike;
}

/** How much must change, in wavelengths and nepers. */
function distance(scene: Scene, present: readonly Part[], design: readonly Part[]): number {
  const [from, to] = evenedUp(present, design);
  if (!sameShape(from, to)) return Number.MAX_VALUE;
  const measures = (part: Part): number[] => {
    if (part.kind === 'lumped') return [Math.log(part.value || Number.MIN_VALUE)];
    const length = ((part.kind === 'stub' ? 1 : LINE_WEIGHT) * part.metres) / wavelength(scene);
    return [length, Math.log(part.z0 ?? scene.z0), part.kind === 'taper' ? Math.log(part.farZ0) : 0];
  };
  const wanted = to.flatMap(measures);
  return sum(from.flatMap(measures), (measure, index) => Math.abs(measure - wanted[index]));
}

/** The one that is least cutting away from these parts. */
export function nearestAmong(
  designs: readonly Design[],
  scene: Scene,
  parts: readonly Part[],
): Design | null {
  return least(designs, (design) => distance(scene, parts, design.parts)) ?? null;
}

/** The nearest of all designs, even one in the next half wave. */
export function nearestDesign(scene: Scene, parts: readonly Part[]): Design | null {
  const starts = repeatingWavelengths(scene, parts).reduce<number[][]>(
    (lists, length) =>
      cross(lists, new Set([length - 0.25, length + 0.25].map(wholeHalfWaves)), (list, start) => [
        ...list,
        start,
      ]),
    [[]],
  );
  const designs = [[], ...starts].flatMap((from) => designsFrom(scene, scene.network, from).designs);
  return nearestAmong(designs, scene, parts);
}

/** The changes that build a design. */
export function withDesign(network: NetworkName, { parts }: Design): Partial<Scene> {
  return { network, parts };
}
