import Complex from 'complex.js';
import type { Chain } from './chain';
import { propagation } from './network';
import { reflectionOf, travel, vswrOf } from './reflection';

/** Shares of the generator's available power. They add up to 1. */
export interface Power {
  readonly load: number;
  /** What the generator has to give and the network does not take. */
  readonly returned: number;
  /** In the cables, the input too, and in any resistor on the way. */
  readonly lost: number;
}

export interface Generator {
  /** The wave that enters the input, in volts, with the EMF at phase 0. */
  readonly launched: Complex;
  readonly sourceVswr: number;
  /** The budget, if the load absorbs this share of the power incident on the junction. */
  powerFor(absorbed: number): Power;
}

/** An ideal source on a lossless resonance has no steady state. Its waves are held to 1/this. */
const LEAST_DAMPING = 1e-9;
/** A share under this is rounding. */
const NOTHING = 1e-12;

/**
 * The generator, when the junction reflects `gamma`. With Γs its own reflection and Γin the one that it sees, it
 * launches EMF·(1 − Γs)/2 ÷ (1 − Γs·Γin), and |Γin − Γs*|² ÷ |1 − Γs·Γin|² of its available power is returned.
 */
export function generatorFacing(chain: Chain, gamma: Complex): Generator {
  const own = reflectionOf(chain.source, chain.z0);
  const roundTrip = travel(propagation(chain), 2 * chain.input);
  const seen = gamma.mul(roundTrip);
  const loop = Complex.ONE.sub(own.mul(seen));
  const damping = loop.abs() < LEAST_DAMPING ? new Complex(LEAST_DAMPING, 0) : loop;
  const gain = 1 / damping.abs() ** 2;
  return {
    launched: Complex.ONE.sub(own)
      .mul(chain.emf / 2)
      .div(damping),
    sourceVswr: vswrOf(seen),
    powerFor(absorbed) {
      if (chain.source.re === 0) return { load: 0, returned: 1, lost: 0 };
      const returned = Math.min(1, seen.sub(own.conjugate()).abs() ** 2 * gain);
      const load = Math.min(1 - returned, (1 - own.abs() ** 2) * gain * roundTrip.abs() * absorbed);
      const lost = 1 - returned - load;
      return { load, returned, lost: lost < NOTHING ? 0 : lost };
    },
  };
}

/** The generator's reflection as the junction sees it, back along the input. */
export function sourceReflection(chain: Chain): Complex {
  return reflectionOf(chain.source, chain.z0).mul(travel(propagation(chain), 2 * chain.input));
}

/** Whether the generator absorbs all that comes back to it. */
export function isSourceMatched({ source, z0 }: Pick<Chain, 'source' | 'z0'>): boolean {
  return reflectionOf(source, z0).abs() < NOTHING;
}
