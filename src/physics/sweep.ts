import type Complex from 'complex.js';
import { boundary } from './bisect';
import { retunedImpedance } from './circuit';
import { knownRange, measuredLoad } from './load';
import { wavelength, type Network } from './network';
import { junctionWaves } from './steady';

/** |Γ| at VSWR 2. */
export const BAND_EDGE = 1 / 3;

export interface Band {
  readonly low: number;
  readonly high: number;
  /** False if the band runs past the range searched, so that it is at least this wide. */
  readonly closed: boolean;
}

/** The same cables and the same physical load at another frequency. */
export function retune(network: Network, f: number): Network {
  const { load, measured } = network;
  if (measured) return { ...network, f, load: measuredLoad(measured, f) };
  return { ...network, f, load: typeof load === 'string' ? load : retunedImpedance(load, network.f, f) };
}

/** Γ at another frequency, with the cables cut as they are. */
export function reflectionAt(network: Network, f: number): Complex {
  return junctionWaves(retune(network, f)).gamma;
}

/** From `spread` below the network's frequency to `spread` above it, as far as the load is known. */
export function sweepRange(network: Network, spread: number): [number, number] {
  const [lowest, highest] = knownRange(network.measured);
  return [Math.max(lowest, network.f * (1 - spread)), Math.min(highest, network.f * (1 + spread))];
}

/** The unbroken band round the network's frequency with VSWR under 2, if that frequency is in one. */
export function bandwidth(network: Network): Band | null {
  const inside = (f: number): boolean => reflectionAt(network, f).abs() <= BAND_EDGE;
  if (!inside(network.f)) return null;
  const stride = network.f / (200 * Math.max(1, (network.line + network.stub) / wavelength(network)));
  const edge = (limit: number): { f: number; found: boolean } => {
    for (let f = network.f; f !== limit;) {
      const next = limit > f ? Math.min(limit, f + stride) : Math.max(limit, f - stride);
      if (!inside(next)) return { f: boundary(inside, f, next, 30), found: true };
      f = next;
    }
    return { f: limit, found: false };
  };
  const [low, high] = sweepRange(network, 0.99).map(edge);
  return { low: low.f, high: high.f, closed: low.found && high.found };
}
