import { cablesOf } from '../../physics/chain';
import { MAX_WAVELENGTHS, wavelength } from '../../physics/network';
import { cableAt, cableTypeOf } from '../../scene/cableTypes';
import { chainOf, hasWavelengths, retuned } from '../../scene/chainOf';
import { hertz } from '../../scene/format';
import { changed, type Scene } from '../../scene/scene';
import { suitedToStep } from '../../scene/stepScale';
import { mindingInstruments } from '../player/choosing';
import type { App } from './app';

/** A network with no cable of this many wavelengths has no wave to show. */
const LEAST_WAVELENGTHS = 0.25;
/** A frequency that moves by more than this ratio has gone to another band, and is not being detuned. */
const BAND = 2;

/** Whether the cables, as they are cut, would be a blob or past the limit in another band. */
function losesNetwork(scene: Scene, f: number): boolean {
  const longest =
    Math.max(...cablesOf(chainOf(scene)).map(({ metres }) => metres)) / wavelength({ ...scene, f });
  return f < scene.f / BAND ? longest < LEAST_WAVELENGTHS : f > scene.f * BAND && longest > MAX_WAVELENGTHS;
}

/** `changes`, with a step's edge suited to the cables that they leave. */
function withStepSuited(before: Scene, changes: Partial<Scene>): Partial<Scene> {
  const after = changed(before, changes);
  const { f, load, source } = changed(after, suitedToStep(after));
  return f === before.f ? changes : { ...changes, f, load, source };
}

/**
 * An edit from the panel. A new wavelength cuts the cables afresh if the user has asked for that, or they need
 * it. A named type of cable takes its typical loss at the new frequency.
 */
export function editFromPanel(
  { player, chrome }: Pick<App, 'player' | 'chrome'>,
  given: Partial<Scene>,
  gesture?: object,
): void {
  const before = player.settled;
  const changes = 'drive' in given || 'end' in given ? mindingInstruments(before, given) : given;
  if (!hasWavelengths({ ...before, ...changes }))
    return player.edit(gesture ? changes : withStepSuited(before, changes), gesture);

  const { f = before.f, vf = before.vf } = changes;
  const asked = chrome.getState().keeps === 'wavelengths' && (f !== before.f || vf !== before.vf);
  const needed = !asked && !gesture && losesNetwork(before, f);
  const recut = (asked || needed) && retuned(before, { f, vf });
  const type = f === before.f ? undefined : cableTypeOf(before);
  player.edit({ ...recut, ...(type && cableAt(type, f)), ...changes }, gesture);
  if (!needed) return;
  const keepMetres = (): void => player.edit(retuned(before, before));
  player.notify({
    text: `The network is cut afresh for ${hertz(f)}, to the same lengths in wavelengths.`,
    fault: false,
    action: f < before.f ? { label: 'Keep the metres', run: keepMetres } : undefined,
  });
}
