import type { Player } from './Player';
import type { Screen } from './Screen';

/** The live picture, which every mode is built round. */
export interface Page {
  readonly player: Player;
  readonly screen: Screen;
}
