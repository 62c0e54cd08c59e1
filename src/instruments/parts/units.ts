// Under a step the instruments speak in seconds and metres, and otherwise in periods and wavelengths.
import type { Analysis } from '../../scene/analysis';
import { metres, rounded, wavelengths, withUnit } from '../../scene/format';
import { prefixedAxis, type Axis } from '../kit/Plot';

export function isStepped({ history }: Analysis): boolean {
  return history?.drive === 'step';
}

/** Its data are periods. */
export function timeAxis(analysis: Analysis, to: number): Axis {
  return isStepped(analysis)
    ? prefixedAxis(0, to, 's', 1 / analysis.chain.f)
    : { from: 0, to, unit: 'periods' };
}

/** Its data are metres. */
export function metresAxis(from: number, to: number): Axis {
  return to - from >= 0.1 && to - from < 3000 ? { from, to, unit: 'm' } : prefixedAxis(from, to, 'm');
}

/** Its data are metres. */
export function distanceAxis(analysis: Analysis, from: number, to: number): Axis {
  return isStepped(analysis) ? metresAxis(from, to) : { from, to, unit: 'λ', per: analysis.wavelength };
}

export function voltsAxis(from: number, to: number): Axis {
  return to - from >= 0.1 && to - from < 1e4 ? { from, to, unit: 'V' } : prefixedAxis(from, to, 'V');
}

export function timeWords(analysis: Analysis, periods: number): string {
  return isStepped(analysis) ? withUnit(periods / analysis.chain.f, 's') : `${rounded(periods)} periods`;
}

export function distanceWords(analysis: Analysis, length: number): string {
  return isStepped(analysis) ? metres(length) : wavelengths(length / analysis.wavelength);
}

/** A table's heading for times, and what turns periods into its figures. */
export function timeColumn(analysis: Analysis): { heading: string; of(periods: number): number } {
  return isStepped(analysis)
    ? { heading: 'time (s)', of: (periods) => periods / analysis.chain.f }
    : { heading: 'time (periods)', of: (periods) => periods };
}

/** Volts to `digits` figures of the `peak` that they are seen beside, so that what is too small to see is 0. */
export function voltsWords(volts: number, peak: number, digits = 4): string {
  const last = 10 ** (Math.floor(Math.log10((peak > 0.1 && peak < 1 ? 1 : peak) * 1.001 || 1)) + 1 - digits);
  const near = Math.round(volts / last) * last + 0;
  return peak > 0.1 && peak < 1e4 ? `${rounded(near, digits)} V` : withUnit(near, 'V', digits);
}

/** A share as a textbook prints it: −1/3 or 0.45. */
export function shareWords(share: number): string {
  const fits = (parts: number): boolean => Math.abs(parts * share - Math.round(parts * share)) < 1e-7;
  const parts = fits(100) ? undefined : [3, 6, 7, 9].find(fits);
  return parts ? `${rounded(Math.round(parts * share))}/${parts}` : rounded(Math.round(100 * share) / 100);
}
