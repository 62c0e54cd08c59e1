import type { Settings } from './scene';

/** Whole networks, each from the defaults. The first three are the paper's. */
export const PRESETS: Readonly<Record<string, Settings>> = {
  'Paper: unmatched': {},
  'Paper: matched': { stub: '0.207 m' },
  'Paper: Figure 15': { f: '610 MHz', load: '300+250j', line: '0.215 λ', stub: '0.303 λ' },
  'Matched load': { load: '50', end: 'none', line: '0.75 λ' },
  'Short circuit': { load: 'short', end: 'none', line: '0.75 λ' },
  'Open circuit': { load: 'open', end: 'none', line: '0.75 λ' },
};

/** Typical velocity factors by dielectric; a maker's data sheet has the figure for a given reel. */
export const CABLES: Readonly<Record<string, { z0: number; vf: number }>> = {
  'Air line, 50 Ω': { z0: 50, vf: 1 },
  'RG-58, RG-213 (0.66)': { z0: 50, vf: 0.66 },
  'RG-316, PTFE (0.695)': { z0: 50, vf: 0.695 },
  'LMR-400, foam (0.85)': { z0: 50, vf: 0.85 },
  'RG-59, 75 Ω (0.66)': { z0: 75, vf: 0.66 },
  'RG-6, 75 Ω foam (0.82)': { z0: 75, vf: 0.82 },
  'Twin lead, 300 Ω (0.82)': { z0: 300, vf: 0.82 },
};
