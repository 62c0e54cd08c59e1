import type { Part } from '../../../../physics/chain';
import { partsOf } from '../../../../scene/chainOf';
import { NETWORKS } from '../../../../scene/networks';
import { lineOf } from '../../../../scene/networks/designing';
import type { Scene } from '../../../../scene/scene';

export type PartValue = 'metres' | 'z0' | 'farZ0' | 'value';

/** One value of one part that is worth turning, under the name that the network's advice gives the part. */
export interface Dial {
  readonly part: number;
  readonly key: PartValue;
  readonly name: string;
}

/** Every value that a part has. */
export function valuesOf(part: Part): PartValue[] {
  if (part.kind === 'lumped') return ['value'];
  return part.kind === 'taper' ? ['metres', 'z0', 'farZ0'] : ['metres', 'z0'];
}

export function valueIn(part: Part, key: PartValue): number | null {
  return (part as Partial<Record<PartValue, number | null>>)[key] ?? null;
}

/** A transformer for a real load has no line. It gets one of no length here, so that there is a dial to lengthen it. */
export function tunableParts(scene: Scene): readonly Part[] {
  const parts = partsOf(scene);
  const withLine = [...parts, lineOf(scene, 0)];
  return scene.network !== 'custom' && NETWORKS[scene.network].adopt(withLine, scene) ? withLine : parts;
}

/** What tunes a named network, from the generator's side. A transformer's sections are tuned by their Z0. */
export function dialsOf(scene: Scene, parts: readonly Part[]): Dial[] {
  const network = NETWORKS[scene.network];
  const names = network.names(parts, scene);
  const sections = network.sections?.(scene) ?? 0;
  return parts.flatMap(({ kind }, part): Dial[] => {
    const name = names[part];
    if (kind === 'lumped') return [{ part, key: 'value', name }];
    const length: Dial = { part, key: 'metres', name };
    if (kind === 'taper') return [length, { part, key: 'farZ0', name: 'far Z0' }];
    if (part >= sections) return [length];
    return sections === 1 ? [length, { part, key: 'z0', name: 'its Z0' }] : [{ part, key: 'z0', name }];
  });
}

/** Those that a design sets, and not those that it is given, such as a double stub's spacing. */
export function chosenDials(scene: Scene, parts: readonly Part[]): Dial[] {
  const { parameters, chooses = [] } = NETWORKS[scene.network];
  const given: string[] = parameters.filter((name) => !chooses.includes(name));
  return dialsOf(scene, parts).filter(({ name }) => !given.includes(name));
}
