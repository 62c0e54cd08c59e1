import type { ViewName } from '../../../instruments/catalogue';

/** How menus name the instruments. One that is not listed goes by its parameter's value. */
export const VIEW_WORDS: Partial<Record<ViewName | 'none', string>> = {
  none: 'Nothing',
  smith: 'Smith chart',
  dashboard: 'Closeness to a match',
  arrows: 'Why a wave comes back',
  sweep: 'Power across frequency',
  schematic: 'Schematic',
  phasors: 'Admittance phasors',
  'line-admittance': 'Line admittance',
  'stub-admittance': 'Stub admittance',
  scope: 'Oscilloscope',
  checksums: 'Checksums',
  solvers: '|V| by both solvers',
  map: 'Match map',
  probe: 'Probe',
  returned: 'Returned wave',
  bounce: 'Bounce diagram',
};
