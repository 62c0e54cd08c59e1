import type { Chain } from '../../physics/chain';
import type { Aim } from '../../physics/sweep';
import { NETWORKS, type NetworkName } from '../../scene/networks';

/** A network that aims at some Γ other than 0 is designed for its generator. The others are designed for the input. */
export function aimOf(network: NetworkName, chain: Chain): Aim {
  return NETWORKS[network].target?.(chain).isZero() === false ? 'conjugate' : 'z0';
}
