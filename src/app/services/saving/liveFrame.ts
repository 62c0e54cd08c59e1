import type { Frame } from '../../../picture/frame';
import { momentOf } from '../../../scene/analysis';
import type { Player } from '../../player/Player';

/** What the screen is showing. */
export function frameOn({ scene, store, time }: Player): Frame {
  return { scene, dressing: store.getState().dressing, time: momentOf(scene, time) };
}
