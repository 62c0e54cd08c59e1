// A scene's network as a chain, and changes to it.
import { cablesOf, pathLength, type CableName, type Chain, type Part } from '../physics/chain';
import { MAX_WAVELENGTHS, wavelength } from '../physics/network';
import { designsOf, NETWORKS } from './networks';
import { chainWith } from './networks/designing';
import type { Scene } from './scene';

/** The parameters that are lengths. */
export const LENGTH_NAMES = ['input', 'line', 'stub', 'spacing'] as const;

/** Those that this scene's network is cut to. */
export function lengthsInUse({ network }: Scene): (typeof LENGTH_NAMES)[number][] {
  return LENGTH_NAMES.filter((name) => name === 'input' || NETWORKS[network].parameters.includes(name));
}

/** A length that the network was not using keeps its size in wavelengths, so that it is never in the way. */
export function withIdleLengthsKept(before: Scene, next: Scene, changes: Partial<Scene>): Scene {
  const stretch = wavelength(next) / wavelength(before);
  if (stretch === 1) return next;
  // A stub that is only taken off keeps its metres, for as long as they are allowed.
  const isInTheWay = next.end === 'none' && next.stub > MAX_WAVELENGTHS * wavelength(next);
  const used = lengthsInUse(before).filter((name) => name !== 'stub' || !isInTheWay);
  const idle = LENGTH_NAMES.filter((name) => !(name in changes) && !used.includes(name));
  return { ...next, ...Object.fromEntries(idle.map((name) => [name, next[name] * stretch])) };
}

export function partsOf(scene: Scene): readonly Part[] {
  return scene.parts ?? NETWORKS[scene.network].parts(scene, null);
}

export function chainOf(scene: Scene): Chain {
  return chainWith(scene, partsOf(scene));
}

/** The parts that a network has when it is chosen: its first design, or else some that change nothing. */
export function ownParts(scene: Scene): readonly Part[] {
  return designsOf(scene).designs[0]?.parts ?? NETWORKS[scene.network].parts(scene, null);
}

/**
 * `next` with its network and its parts in agreement. Given parts keep the network if they have its shape, and
 * otherwise make it custom. A network that is newly chosen or specified is designed; any other stays as it is cut.
 */
export function withNetworkSettled(before: Scene, next: Scene, given: Scene['parts'] | undefined): Scene {
  const kind = NETWORKS[next.network];
  const withParts = (parts: readonly Part[]): Scene => {
    const implied = kind.adopt(parts, next);
    return implied
      ? { ...next, ...implied, parts: kind.chooses ? null : parts }
      : { ...next, network: 'custom', parts };
  };
  if (given) return withParts(given);
  if (kind.chooses) return next.parts ? { ...next, parts: null } : next;
  if (next.network === 'custom')
    return next.parts
      ? next
      : { ...next, parts: partsOf({ ...next, network: before.network, parts: before.parts }) };
  const isNew =
    next.network !== before.network || kind.specifies?.some((name) => next[name] !== before[name]);
  if (isNew || !next.parts) return withParts(ownParts(next));
  const isRecut = kind.parameters.some((name) => next[name] !== before[name]);
  return isRecut ? withParts(kind.parts(next, next.parts)) : next;
}

/** The changes that alter one part. */
export function withPart(scene: Scene, index: number, changes: Partial<Part>): Partial<Scene> {
  return {
    parts: partsOf(scene).map((part, at) => (at === index ? ({ ...part, ...changes } as Part) : part)),
  };
}

/** The changes that cut one cable to a new length. */
export function withLength(scene: Scene, name: CableName, metres: number): Partial<Scene> {
  if (name === 'input') return { input: metres };
  const cable = cablesOf(chainOf(scene)).find((each) => each.name === name);
  return cable ? withPart(scene, cable.part, { metres }) : {};
}

/** The changes that keep each length's size in wavelengths, and each part's reactance, at a new tuning. */
export function retuned(scene: Scene, tuning: Pick<Scene, 'f' | 'vf'>): Partial<Scene> {
  const stretch = wavelength(tuning) / wavelength(scene);
  const slowing = scene.f / tuning.f;
  const parts = scene.parts?.map((part): Part => {
    if (part.kind !== 'lumped') return { ...part, metres: part.metres * stretch };
    return part.element === 'resistor' ? part : { ...part, value: part.value * slowing };
  });
  const lengths = Object.fromEntries(LENGTH_NAMES.map((name) => [name, scene[name] * stretch]));
  return parts ? { ...lengths, parts } : lengths;
}

/** A step has no frequency to speak of, so nothing is said in wavelengths under it. */
export function hasWavelengths({ drive }: Pick<Scene, 'drive'>): boolean {
  return drive !== 'step';
}

/** Periods a second. A step takes the same time to reach the load however far that is. */
export function paceOf(scene: Scene): number {
  if (hasWavelengths(scene)) return scene.speed;
  return scene.speed * Math.max(1, pathLength(chainOf(scene)) / wavelength(scene));
}
