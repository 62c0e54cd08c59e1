// A step rises in a tenth of a period, so its hidden frequency sets how sharp its edge is beside the cables.
import { clamp } from '../physics/arithmetic';
import { pathLength } from '../physics/chain';
import { circuitOf } from '../physics/circuit';
import { SPEED_OF_LIGHT, wavelength, type Impedance } from '../physics/network';
import { chainOf } from './chainOf';
import { lengthsOf } from './limits';
import { frequency } from './parameterKinds';
import type { Scene } from './scene';

/** In wavelengths. Within these an edge is crisp, and many bounces still fit in a history. */
const SUITED = { least: 1, best: 5, most: 8 };

/** The metres from the generator to the load, or of a stub that is longer. */
function extent(scene: Scene): number {
  return Math.max(pathLength(chainOf(scene)), ...lengthsOf(scene).map(({ metres }) => metres));
}

/** The largest of 1, 2 and 5 times a power of ten that is not over `value`. */
function roundedDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([5, 2].find((factor) => factor * decade <= value) ?? 1);
}

/** The changes that suit a step's edge to the cables, if it does not already. The load and source keep their parts. */
export function suitedToStep(scene: Scene): Partial<Scene> {
  const metres = extent(scene);
  const length = metres / wavelength(scene);
  const isSuited = metres === 0 || (length >= SUITED.least && length <= SUITED.most);
  if (scene.drive !== 'step' || scene.measured || isSuited) return {};
  const [lowest, highest] = frequency.range ?? [0, Infinity];
  const f = clamp(roundedDown((SUITED.best * scene.vf * SPEED_OF_LIGHT) / metres), lowest, highest);
  const asParts = (impedance: Impedance): Impedance =>
    impedance.im === 0 ? impedance : { ...impedance, circuit: circuitOf(impedance, scene.f) };
  const { load, source } = scene;
  return { f, load: typeof load === 'string' ? load : asParts(load), source: source && asParts(source) };
}
