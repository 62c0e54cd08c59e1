import { SEGMENT_NAMES, segmentNames, type SegmentName } from '../../physics/network';
import type { Analysis } from '../../scene/analysis';
import { clamp } from '../../scene/blend';
import { evenly } from '../../scene/tables';
import type { Axis } from '../kit/Plot';

/** A place on a cable: `x` is in wavelengths from the junction, and negative on the input. */
export interface Place {
  readonly along: number;
  readonly x: number;
}

export function placesOn(
  { network, wavelength }: Analysis,
  name: SegmentName,
  perWavelength: number,
): Place[] {
  const length = network[name] / wavelength;
  return evenly(0, 1, Math.ceil(clamp(length * perWavelength, 2, 480))).map((along) => ({
    along,
    x: (name === 'input' ? along - 1 : along) * length,
  }));
}

/** From the generator to the end of the longer branch. */
export function distanceAxis({ network, wavelength }: Analysis): Axis {
  const longer = Math.max(
    ...segmentNames(network)
      .slice(1)
      .map((name) => network[name]),
  );
  return {
    from: -Math.max(0.02, network.input / wavelength),
    to: Math.max(0.02, longer / wavelength),
    unit: 'λ',
  };
}

/** A table holds only numbers, so a cable appears as its number. */
export const CABLE_COLUMN = `cable (${SEGMENT_NAMES.map((name, index) => `${index} ${name}`).join('; ')})`;

export function tableAlong(
  analysis: Analysis,
  valuesAt: (name: SegmentName, along: number) => number[],
): number[][] {
  return segmentNames(analysis.network).flatMap((name, index) =>
    placesOn(analysis, name, 64).map(({ along, x }) => [index, x, ...valuesAt(name, along)]),
  );
}
