import { custom } from './custom';
import { doubleStub } from './double-stub';
import type { NetworkKind } from './kind';
import { lSection } from './l-section';
import { multiSection } from './multi-section';
import { quarterWave } from './quarter-wave';
import { seriesStub } from './series-stub';
import { stub } from './stub';
import { taper } from './taper';

/** In teaching order. */
export const NETWORKS = {
  stub,
  'series-stub': seriesStub,
  'double-stub': doubleStub,
  'quarter-wave': quarterWave,
  'multi-section': multiSection,
  taper,
  'l-section': lSection,
  custom,
} satisfies Record<string, NetworkKind>;

export type NetworkName = keyof typeof NETWORKS;

export const NETWORK_NAMES = Object.keys(NETWORKS) as NetworkName[];
