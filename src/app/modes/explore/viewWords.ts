import { INSTRUMENT_NAMES, INSTRUMENTS } from '../../../scene/instrumentList';

/** How menus name what can be shown. */
export const VIEW_WORDS: Readonly<Record<string, string>> = {
  none: 'Nothing',
  smith: 'Smith chart',
  ...Object.fromEntries(INSTRUMENT_NAMES.map((name) => [name, INSTRUMENTS[name].title])),
};
