import type { SegmentName } from '../physics/network';
import { MAX_INSTRUMENTS, type InstrumentName } from './parameters';
import type { Scene } from './scene';

const STEADY: readonly InstrumentName[] = ['dashboard', 'arrows', 'sweep'];
const TIMED: readonly InstrumentName[] = ['bounce', 'arrows', 'returned'];

/** The instruments beside the stage. A probe that is switched on always gets one place. */
export function shownInstruments(scene: Scene): readonly InstrumentName[] {
  const chosen = scene.instruments ?? (scene.drive === 'steady' ? STEADY : TIMED);
  if (scene.probe === 'off' || chosen.includes('probe')) return chosen;
  return [...chosen.slice(0, MAX_INSTRUMENTS - 1), 'probe'];
}

/** The cable that the probe is on. Showing its instrument puts it on the line, as does a missing stub. */
export function probedCable(scene: Scene): SegmentName | null {
  if (scene.probe === 'off')
    return scene.enlarge === 'probe' || scene.instruments?.includes('probe') ? 'line' : null;
  return scene.probe === 'stub' && scene.end === 'none' ? 'line' : scene.probe;
}
