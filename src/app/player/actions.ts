import { findMatches, withMatch } from '../../physics/match';
import { MAX_WAVELENGTHS, wavelength, type Impedance, type Load } from '../../physics/network';
import { analyse, momentOf } from '../../scene/analysis';
import { clamp, wrapAngle } from '../../scene/blend';
import { OBSTACLES } from '../../scene/headline';
import { InputError } from '../../scene/InputError';
import { CAMERA_NAMES, namesIn, parameter, type ParameterName } from '../../scene/parameters';
import { DEFAULT_SCENE, networkOf, pick, sceneFrom, type Scene, type Settings } from '../../scene/scene';
import type { Player } from './Player';

/** What both a control and a key can do. */
const TIME_STEP = 1 / 32;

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
  const [azimuth, elevation] = [wrapAngle(scene.azimuth + round), limited('elevation', scene.elevation + up)];
  return { azimuth: Number(azimuth.toFixed(1)), elevation: Number(elevation.toFixed(1)) };
}

export function lengthened(scene: Scene, name: 'line' | 'stub', wavelengths: number): Partial<Scene> {
  return {
    [name]: clamp(scene[name] + wavelengths * wavelength(scene), 0, MAX_WAVELENGTHS * wavelength(scene)),
  };
}

export function resetView(player: Player): void {
  player.glide(pick(DEFAULT_SCENE, CAMERA_NAMES), 0.6);
}

export function toggleHelix(player: Player): void {
  player.glide({ helix: player.settled.helix > 0 ? 0 : 1 });
}

/** Without a stub, asking for a match adds an open one. */
export function glideToMatch(player: Player, index: number): void {
  const { settled } = player;
  if (!settled.answers) throw new InputError('The matches are hidden until the answer is shown.');
  const network = { ...networkOf(settled), end: settled.end === 'none' ? 'open' : settled.end } as const;
  const { matches, obstacle } = findMatches(network);
  if (!matches[index]) throw new InputError(obstacle ? OBSTACLES[obstacle] : 'This load has only one match.');
  const { line, stub, end } = withMatch(network, matches[index]);
  player.glide({ line, stub, end });
}

/** Another network, under the same drive and in the same view. */
export function glideToPreset(player: Player, preset: Settings): void {
  player.glide(
    pick(
      sceneFrom(preset),
      namesIn('network').filter((name) => name !== 'drive'),
    ),
  );
}

export function togglePause(player: Player): void {
  player.edit({ paused: !player.scene.paused });
}

export function stepTime(player: Player, direction: -1 | 1): void {
  const { scene } = player;
  const time = (Math.round(momentOf(scene, player.time) / TIME_STEP) + direction) * TIME_STEP;
  player.edit({ paused: true, time: analyse(scene).history ? Math.max(0, time) : (time + 1) % 1 });
}

/** Starts a pulse or a switch-on again. From the steady drive it fires a pulse. */
export function fire(player: Player): void {
  const { drive } = player.scene;
  player.edit({ drive: drive === 'steady' ? 'pulse' : drive, time: 0, paused: false });
}

/** The option after the present one. */
export function cycled(
  scene: Scene,
  name: ParameterName,
  options = parameter(name).options ?? [],
): Partial<Scene> {
  return { [name]: options[(options.indexOf(scene[name] as string) + 1) % options.length] };
}
