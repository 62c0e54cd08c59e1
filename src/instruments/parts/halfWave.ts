import { MAX_WAVELENGTHS } from '../../physics/network';
import type { Match } from '../../physics/match';
import type { Branch } from '../../physics/steady';
import type { Analysis } from '../../scene/analysis';
import type { Axis } from '../kit/Plot';

/** Everything repeats each half wave, so a plot against length shows the half wave that the length is in. */
export function halfWaveAxis({ network, wavelength }: Analysis, branch: Branch): Axis {
  const from = Math.min(MAX_WAVELENGTHS - 0.5, Math.floor((2 * network[branch]) / wavelength + 1e-9) / 2);
  return { from, to: from + 0.5, ticks: [from, from + 0.25, from + 0.5], unit: 'λ' };
}

/** A dragged length in metres, kept short of the axis's end, where the plot would turn over to the next. */
export function draggedLength({ wavelength }: Analysis, axis: Axis, wavelengths: number): number {
  return Math.min(wavelengths, axis.to - 1e-4) * wavelength;
}

/** The matches as they fall in the half waves shown. With loss they do not repeat, so some may lie outside. */
export function shownMatches(analysis: Analysis): Match[] {
  const shift = (branch: Branch): number =>
    analysis.network.loss > 0 ? 0 : halfWaveAxis(analysis, branch).from;
  return analysis.matching.matches.map(({ line, stub }) => ({
    line: line + shift('line'),
    stub: stub + shift('stub'),
  }));
}

export function onAxis(value: number, { from, to }: Axis): boolean {
  return value >= from && value <= to;
}
