import { MAX_WAVELENGTHS, SEGMENT_NAMES, wavelength } from '../../physics/network';
import { cableAt, cableTypeOf } from '../../scene/cableTypes';
import { hertz } from '../../scene/format';
import { rescaledLengths, type Scene } from '../../scene/scene';
import type { App } from './app';

/** A network with no cable of this many wavelengths has no wave to show. */
const LEAST_WAVELENGTHS = 0.25;
/** A frequency that moves by more than this ratio has gone to another band, and is not being detuned. */
const BAND = 2;

/** Whether the cables, as they are cut, would be a blob or past the limit in another band. */
function losesNetwork(scene: Scene, f: number): boolean {
  const longest = Math.max(...SEGMENT_NAMES.map((name) => scene[name])) / wavelength({ ...scene, f });
  return f < scene.f / BAND ? longest < LEAST_WAVELENGTHS : f > scene.f * BAND && longest > MAX_WAVELENGTHS;
}

/**
 * An edit from the panel. A new wavelength cuts the cables afresh if the user has asked for that, or they need
 * it. A named type of cable takes its typical loss at the new frequency.
 */
export function retune(
  { player, chrome }: Pick<App, 'player' | 'chrome'>,
  changes: Partial<Scene>,
  gesture?: object,
): void {
  const before = player.settled;
  const { f = before.f, vf = before.vf } = changes;
  const asked = chrome.getState().keeps === 'wavelengths' && (f !== before.f || vf !== before.vf);
  const needed = !asked && !gesture && losesNetwork(before, f);
  const recut = (asked || needed) && rescaledLengths(before, wavelength({ f, vf }));
  const type = f === before.f ? undefined : cableTypeOf(before);
  player.edit({ ...recut, ...(type && cableAt(type, f)), ...changes }, gesture);
  if (!needed) return;
  const keepMetres = (): void => player.edit(rescaledLengths(before, wavelength(before)));
  player.notify({
    text: `The cables are cut afresh for ${hertz(f)}, to the same lengths in wavelengths.`,
    fault: false,
    action: f < before.f ? { label: 'Keep the metres', run: keepMetres } : undefined,
  });
}
