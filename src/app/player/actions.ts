// Changes that both a control and a key can make.
import { clamp, wrapAngle } from '../../physics/arithmetic';
import { cablesOf, type CableName, type Part } from '../../physics/chain';
import { MAX_WAVELENGTHS, wavelength, type Impedance, type Load } from '../../physics/network';
import { chainOf, partsOf, withPart } from '../../scene/chainOf';
import { NETWORKS } from '../../scene/networks';
import { CAMERA_NAMES, parameter, type ParameterName } from '../../scene/parameters';
import { DEFAULT_SCENE, pick, type Scene } from '../../scene/scene';
import type { Player } from './Player';

/** `value`, held within a parameter's range. */
export function limited(name: ParameterName, value: number): number {
  return clamp(value, ...(parameter(name).range ?? [-Infinity, Infinity]));
}

/** A load as a resistance and a reactance that can be nudged. An open stands as a hundred times Z0. */
export function ohmsOf(load: Load, z0: number): Impedance {
  if (typeof load === 'string') return { re: load === 'open' ? 100 * z0 : 0, im: 0 };
  return { re: load.re, im: load.im };
}

export function zoomed(scene: Scene, factor: number): Partial<Scene> {
  return { zoom: Number(limited('zoom', scene.zoom * factor).toFixed(3)) };
}

export function orbited(scene: Scene, round: number, up: number): Partial<Scene> {
  const azimuth = wrapAngle(scene.azimuth + round);
  const elevation = limited('elevation', scene.elevation + up);
  return { azimuth: Number(azimuth.toFixed(1)), elevation: Number(elevation.toFixed(1)) };
}

/** A cable longer by so many wavelengths, or a lumped part larger by four times that share. */
export function nudgedPart(scene: Scene, index: number, wavelengths: number): Partial<Scene> {
  const part = partsOf(scene)[index];
  if (!part) return {};
  if (part.kind === 'lumped')
    return withPart(scene, index, { value: part.value * Math.exp(4 * wavelengths) });
  const lambda = wavelength(scene);
  return withPart(scene, index, {
    metres: clamp(part.metres + wavelengths * lambda, 0, MAX_WAVELENGTHS * lambda),
  });
}

/** Each open stub shorted, and each shorted one opened. A stub that was taken off comes back open. */
export function withEndsFlipped(scene: Scene): Partial<Scene> {
  if (NETWORKS[scene.network].parameters.includes('end')) return cycled(scene, 'end', ['open', 'short']);
  const parts = partsOf(scene);
  const flipped = (part: Part): Part =>
    part.kind === 'stub' ? { ...part, end: part.end === 'open' ? 'short' : 'open' } : part;
  return parts.some(({ kind }) => kind === 'stub') ? { parts: parts.map(flipped) } : {};
}

/** What a lesson or a link can leave behind, and no other control undoes. */
const LEFT_BEHIND = ['highlight', 'strokes', 'chart-zoom', 'chart-x', 'chart-y'] as const;

export function resetView(player: Player): void {
  const isStaged = player.store.getState().lesson !== null || player.scene.mode !== 'explore';
  player.glide(pick(DEFAULT_SCENE, [...CAMERA_NAMES, ...(isStaged ? [] : LEFT_BEHIND)]), 0.6);
}

export function toggleHelix(player: Player): void {
  player.glide({ helix: player.settled.helix > 0 ? 0 : 1 });
}

/** Starts a timed drive again. From the steady drive it fires a pulse. */
export function fire(player: Player): void {
  const { drive } = player.scene;
  player.edit({ drive: drive === 'steady' ? 'pulse' : drive, time: 0, paused: false });
}

export function cableNames(scene: Scene): CableName[] {
  return cablesOf(chainOf(scene)).map(({ name }) => name);
}

/** The option after the present one. */
export function cycled(
  scene: Scene,
  name: ParameterName,
  options = parameter(name).options ?? [],
): Partial<Scene> {
  return { [name]: options[(options.indexOf(scene[name] as string) + 1) % options.length] };
}
