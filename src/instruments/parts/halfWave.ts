import { MAX_WAVELENGTHS, wavelength, type Network } from '../../physics/network';
import type { Branch } from '../../physics/closedForm';
import { metresOfCable } from '../../physics/sweep';
import type { Analysis } from '../../scene/analysis';
import type { Axis } from '../kit/Plot';
import { singleStubOf } from './singleStub';

/** Everything repeats each half wave, so a plot against length shows the half wave that the length is in. */
export function halfWaveAxis(network: Network, branch: Branch): Axis {
  const halfWaves = Math.floor((2 * network[branch]) / wavelength(network) + 1e-9);
  const from = Math.min(MAX_WAVELENGTHS - 0.5, halfWaves / 2);
  return { from, to: from + 0.5, ticks: [from, from + 0.25, from + 0.5], unit: 'λ' };
}

/** A dragged length in metres, kept short of the axis's end, where the plot would turn over to the next. */
export function draggedLength(network: Network, axis: Axis, wavelengths: number): number {
  return Math.min(wavelengths, axis.to - 1e-4) * wavelength(network);
}

/** The matches as they fall in the half waves shown. With loss they do not repeat, so some may lie outside. */
export function shownMatches(analysis: Analysis): Record<Branch, number>[] {
  const { network } = singleStubOf(analysis);
  return analysis.designs.map(({ parts }) => {
    const shown = (branch: Branch): number => {
      const length =
        metresOfCable({ parts: parts.filter(({ kind }) => kind === branch) }) / analysis.wavelength;
      return network.loss > 0 ? length : (length % 0.5) + halfWaveAxis(network, branch).from;
    };
    return { line: shown('line'), stub: shown('stub') };
  });
}
