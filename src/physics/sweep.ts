// A chain at other frequencies, with its cables cut and its parts built as they are.
import type Complex from 'complex.js';
import { sum } from 'd3-array';
import { bandAround, type Band, type Span } from './band';
import type { Chain } from './chain';
import { retunedImpedance } from './circuit';
import { sourceReflection } from './generator';
import { knownRange, measuredLoad } from './load';
import { wavelength } from './network';
import { against } from './reflection';
import { reflectionOfChain } from './steadyState';

/** What counts as a match: no wave back along the input, or the conjugate of the generator. */
export type Aim = 'z0' | 'conjugate';

/** |Γ| at VSWR 2. */
const BAND_EDGE = 1 / 3;
/** As a share of the chain's frequency: it stands for 0 Hz, where a capacitor has no impedance to work with. */
const SLOWEST = 1e-9;
const LEAST_TRIALS = 200;
const TRIALS_PER_RIPPLE = 24;

/** The same cables and the same physical load at another frequency. */
export function atFrequency(chain: Chain, f: number): Chain {
  const { load, measured } = chain;
  if (measured) return { ...chain, f, load: measuredLoad(measured, f) };
  return { ...chain, f, load: typeof load === 'string' ? load : retunedImpedance(load, chain.f, f) };
}

/** Γ at the junction, at another frequency. */
export function reflectionAt(chain: Chain, f: number): Complex {
  return reflectionOfChain(atFrequency(chain, Math.max(f, SLOWEST * chain.f)));
}

/** |Γ| at the junction, or against the generator's conjugate |Γ − Γs*| ÷ |1 − Γs·Γ|. */
export function mismatchAt(chain: Chain, f: number, aim: Aim = 'z0'): number {
  const tuned = atFrequency(chain, Math.max(f, SLOWEST * chain.f));
  const gamma = reflectionOfChain(tuned);
  if (aim === 'z0') return Math.min(1, gamma.abs());
  const source = sourceReflection({ ...tuned, source: retunedImpedance(chain.source, chain.f, tuned.f) });
  const size = against(gamma, source.conjugate()).abs();
  return size < 1 ? size : 1;
}

/** As much of a span as the load is known in. It may then fall, if none of it is. */
export function knownSpan({ measured }: Pick<Chain, 'measured'>, [low, high]: Span): Span {
  const [lowest, highest] = knownRange(measured);
  return [Math.max(lowest, low), Math.min(highest, high)];
}

/** From `spread` below the chain's frequency to `spread` above it, as far as the load is known. */
export function sweepRange(chain: Chain, spread: number): Span {
  return knownSpan(chain, [chain.f * (1 - spread), chain.f * (1 + spread)]);
}

/** All the cable in the parts. */
export function metresOfCable({ parts }: Pick<Chain, 'parts'>): number {
  return sum(parts, (part) => (part.kind === 'lumped' ? 0 : part.metres));
}

/** How many times the longest echo turns round while the frequency changes by `hertz`. */
export function ripplesIn(chain: Chain, hertz: number, aim: Aim = 'z0'): number {
  const metres = metresOfCable(chain) + (aim === 'z0' ? 0 : chain.input);
  return (2 * metres * hertz) / (wavelength(chain) * chain.f);
}

/** The unbroken band round the chain's frequency in which the mismatch keeps to `limit`, if that frequency is in one. */
export function bandwidth(chain: Chain, limit = BAND_EDGE, aim: Aim = 'z0'): Band | null {
  const trials = Math.max(LEAST_TRIALS, TRIALS_PER_RIPPLE * ripplesIn(chain, chain.f, aim));
  const search = { limit, within: sweepRange(chain, 1), stride: chain.f / trials };
  return bandAround((f) => mismatchAt(chain, f, aim), chain.f, search);
}
