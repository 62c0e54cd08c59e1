import { analyse } from '../../../scene/analysis';
import { INSTRUMENT_NAMES, INSTRUMENTS } from '../../../scene/instrumentList';
import type { Scene } from '../../../scene/scene';

/** How menus name what can be shown. */
export const VIEW_WORDS: Readonly<Record<string, string>> = {
  none: 'Nothing',
  smith: 'Smith chart',
  ...Object.fromEntries(INSTRUMENT_NAMES.map((name) => [name, INSTRUMENTS[name].title])),
};

/** How menus name the cables: by each one's name in a link, what the stage calls it. */
export function cableWords(scene: Scene): Record<string, string> {
  const { cables, called } = analyse(scene);
  return Object.fromEntries(cables.map((cable) => [cable.name, called(cable)]));
}
