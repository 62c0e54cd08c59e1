import { staircase, type Chain } from './chain';
import { retunedImpedance } from './circuit';
import { propagation } from './network';
import { travel } from './reflection';
import { solveChain } from './steadyState';

/** Where a step ends up, in volts and amperes. */
export interface DirectCurrent {
  /** By column, each wave where it enters its segment. */
  readonly waves: readonly { readonly forward: number; readonly backward: number }[];
  readonly sourceVolts: number;
  readonly loadVolts: number;
  readonly loadAmperes: number;
}

/** The share of the chain's frequency that stands for DC. Taking the limit lets coils and capacitors divide as they do. */
const SLOW = 1e-11;
/** A wave of more than this many EMFs has nothing to limit it. */
const RUNAWAY = 1e5;

/** The DC solution, or null if there is none, as for an ideal source on a shorted cable. */
export function directCurrent(chain: Chain): DirectCurrent | null {
  const f = chain.f * SLOW;
  const load = typeof chain.load === 'string' ? chain.load : retunedImpedance(chain.load, chain.f, f);
  const slow = { ...staircase(chain), f, load, source: retunedImpedance(chain.source, chain.f, f) };
  // Every capacitor is nearly an open now, so only what is far nearer one than that counts as open.
  const { segments, ports, launched } = solveChain(slow, SLOW ** 2);
  if (launched.abs() > RUNAWAY * chain.emf) return null;

  const left = travel(propagation(slow), chain.input);
  const incident = launched.mul(left);
  const waves = segments.map(({ entering }, column) => ({
    forward: column === 0 ? launched.re : entering.forward.mul(incident).re,
    backward: entering.backward.mul(incident).re,
  }));
  const { voltage, current } = ports[ports.length - 1];
  return {
    waves,
    sourceVolts: waves[0].forward + waves[0].backward * left.re,
    loadVolts: voltage.mul(incident).re,
    loadAmperes: current.mul(incident).re,
  };
}
