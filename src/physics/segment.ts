import Complex from 'complex.js';
import { travel } from './reflection';

/** A uniform piece of cable in the steady state: V(x) = F·e^{−γx} + B·e^{+γx}. */
export interface Segment {
  readonly z0: number;
  readonly metres: number;
  readonly propagation: Complex;
  /** Each wave where it enters the cable. From there it only decays, so heavy loss cannot overflow. */
  readonly entering: WavePair;
}

export interface WavePair {
  readonly forward: Complex;
  readonly backward: Complex;
}

export const NO_WAVES: WavePair = { forward: Complex.ZERO, backward: Complex.ZERO };

export function scaledWaves({ forward, backward }: WavePair, by: Complex): WavePair {
  return { forward: forward.mul(by), backward: backward.mul(by) };
}

/** The two waves at `along`, which runs from 0 at the generator's side of a cable to 1 at its far end. */
export function wavesAt({ entering, propagation, metres }: Segment, along: number): WavePair {
  return {
    forward: entering.forward.mul(travel(propagation, along * metres)),
    backward: entering.backward.mul(travel(propagation, (1 - along) * metres)),
  };
}

export function voltageOf({ forward, backward }: WavePair): Complex {
  return forward.add(backward);
}

/** Amperes, flowing away from the generator. */
export function currentOf({ forward, backward }: WavePair, z0: number): Complex {
  return forward.sub(backward).div(z0);
}

/** Re(V·I*): twice the mean power flowing away from the generator. */
export function powerOf({ forward, backward }: WavePair, z0: number): number {
  return (forward.abs() ** 2 - backward.abs() ** 2) / z0;
}
