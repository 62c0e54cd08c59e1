// What the controls and the screen reader's summary both say. Under a step, neither speaks of a frequency.
import { circuitOf } from '../../physics/circuit';
import { SPEED_OF_LIGHT, wavelength, type Load } from '../../physics/network';
import { hasWavelengths } from '../../scene/chainOf';
import { wavelengths, withUnit } from '../../scene/format';
import type { Scene } from '../../scene/scene';

/** A length in wavelengths, or under a step as its delay. */
export function electricalLength(length: number, scene: Scene): string {
  return hasWavelengths(scene)
    ? wavelengths(length / wavelength(scene))
    : withUnit(length / (scene.vf * SPEED_OF_LIGHT), 's');
}

/** Under a step, a reactance is the coil or the capacitor that the solver takes it for. */
export function asShown(end: Load, scene: Scene): Load {
  if (hasWavelengths(scene) || typeof end === 'string' || end.im === 0) return end;
  return { ...end, circuit: circuitOf(end, scene.f) };
}
