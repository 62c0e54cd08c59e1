import { minIndex } from 'd3-array';
import { knownRange, measuredReflection } from '../physics/load';
import type { Measurement } from '../physics/network';
import { renormalise } from '../physics/reflection';
import { retuned } from './chainOf';
import { hertz } from './format';
import { InputError, quoted, within } from './InputError';
import { inOrder } from './measured/points';
import { PARAMETERS } from './parameters';
import { changed, DEFAULT_SCENE, readSettings, sceneFrom } from './scene';
import type { Scene, Settings } from './scene';

/** The id of the element in which `stubwave --load-file` hands a measurement to the page. */
export const LOAD_HOLDER = 'stubwave-load';
export const STAND_IN_NOTE = 'In time, the measured load is an R-L or R-C stand-in.';

/** Where the load takes the most power from this cable: an antenna's resonance. */
function usefulFrequency(measured: Measurement, z0: number): number {
  const [least, most] = PARAMETERS.f.range ?? [0, Infinity];
  const usable = measured.f.filter((f) => f >= least && f <= most);
  if (usable.length === 0) {
    const [lowest, highest] = knownRange(measured).map((f) => hertz(f));
    throw new InputError(
      `${quoted(measured.name)} runs from ${lowest} to ${highest}, with no point from 1 kHz to 1 THz`,
    );
  }
  return usable[
    minIndex(usable, (f) => renormalise(measuredReflection(measured, f), measured.reference, z0).abs())
  ];
}

/** The scene with a measured load, moved to a useful frequency. Its lengths keep their size in wavelengths. */
export function withMeasurement(scene: Scene, measured: Measurement): Scene {
  const f = usefulFrequency(measured, scene['line-z0'] ?? scene.z0);
  return changed(scene, { f, measured, ...retuned(scene, { f, vf: scene.vf }) });
}

/** As `sceneFrom`, for a measured load. Without `f`, the frequency is a useful one. */
export function measuredSceneFrom(settings: Settings, measured: Measurement | null | undefined): Scene {
  if (!measured) return sceneFrom(settings);
  if ('load' in settings) throw new InputError('load: there is a measured load too; give only one of them');
  const cable = { ...DEFAULT_SCENE, ...readSettings(pickCable(settings), DEFAULT_SCENE) };
  const ordered = within('the measurement', () => inOrder(measured));
  return sceneFrom(settings, withMeasurement(cable, ordered));
}

function pickCable(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => key === 'z0' || key === 'line-z0'));
}
