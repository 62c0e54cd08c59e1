import type Complex from 'complex.js';
import { cableAdmittances, type Network, type SegmentName } from './network';

/** The share of each arriving wave that leaves towards the generator: −1/3, 2/3 and 2/3 with equal Z0. */
export function scattering(network: Network): Record<SegmentName, number> {
  const y = cableAdmittances(network);
  const sum = y.input + y.line + y.stub;
  return { input: (2 * y.input) / sum - 1, line: (2 * y.line) / sum, stub: (2 * y.stub) / sum };
}

/** The three parts of the returned wave, from the three waves that arrive at the junction. */
export function returnedParts(
  network: Network,
  arriving: Record<SegmentName, Complex>,
): Record<SegmentName, Complex> {
  const share = scattering(network);
  return {
    input: arriving.input.mul(share.input),
    line: arriving.line.mul(share.line),
    stub: arriving.stub.mul(share.stub),
  };
}
