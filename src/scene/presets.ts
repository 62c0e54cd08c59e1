import type { Settings } from './scene';

/** Whole networks, each from the defaults. The first three are the paper's. */
export const PRESETS: Readonly<Record<string, Settings>> = {
  'Paper: unmatched': {},
  'Paper: matched': { stub: '0.207 m' },
  'Paper: Figure 15': { f: '610 MHz', load: '300+250j', line: '0.215 λ', stub: '0.303 λ' },
  'Matched load': { load: '50', end: 'none', line: '0.75 λ' },
  'Short circuit': { load: 'short', end: 'none', line: '0.75 λ' },
  'Open circuit': { load: 'open', end: 'none', line: '0.75 λ' },
  'Battery and switch': {
    drive: 'step',
    emf: 12,
    source: 50,
    z0: 100,
    load: 200,
    parts: 'none',
    input: '2 µs',
  },
};
