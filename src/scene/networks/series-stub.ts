import Complex from 'complex.js';
import type { Network } from '../../physics/network';
import type { NetworkKind } from './kind';
import { singleStub } from './singleStub';

const OPPOSITE = { open: 'short', short: 'open', none: 'none' } as const;

/** Swapping volts and amperes turns series into shunt, open into short, and each Z into Z0²/Z. */
function dual(network: Network): Network {
  const { z0, load, lineZ0, stubZ0, end } = network;
  const inverted = (): Network['load'] => {
    if (typeof load === 'string') return OPPOSITE[load];
    const ohms = new Complex(load.re, load.im);
    return ohms.isZero() ? 'open' : ohms.inverse().mul(z0 * z0);
  };
  return {
    ...network,
    load: inverted(),
    lineZ0: z0 * (z0 / lineZ0),
    stubZ0: z0 * (z0 / stubZ0),
    end: OPPOSITE[end],
  };
}

export const seriesStub: NetworkKind = {
  title: 'Series stub',
  grid: 'impedance',
  ...singleStub('series', dual),
};
