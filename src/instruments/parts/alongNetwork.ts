import { max } from 'd3-array';
import { clamp, evenly } from '../../physics/arithmetic';
import { isInPath, type Cable } from '../../physics/chain';
import { distanceTo } from '../../physics/runs';
import type { Analysis } from '../../scene/analysis';
import type { Table } from '../../scene/tables';
import type { Axis } from '../kit/Plot';
import { distanceAxis, isStepped } from './units';

/** A place on a cable: `x` is in metres from the junction, or under a step from the generator. */
export interface Place {
  readonly along: number;
  readonly x: number;
}

const MOST_PLACES = 480;
/** In wavelengths: the least that an axis shows to each side of the junction. */
const LEAST_REACH = 0.02;

/** Whether a stub or a part meets the input at its end. A transformer or a bare line makes no junction there. */
export function hasJunction({ chain: { parts } }: Analysis): boolean {
  return parts.length > 0 && !isInPath(parts[0]);
}

/** What a cable is called. The input is just the cable when there is nothing else. */
export function cableName(analysis: Analysis, cable: Cable): string {
  return analysis.chain.parts.length > 0 ? analysis.called(cable) : 'cable';
}

/** The junction's `x`. */
export function junctionAt(analysis: Analysis): number {
  return isStepped(analysis) ? analysis.chain.input : 0;
}

function startOf(analysis: Analysis, cable: Cable): number {
  return distanceTo(analysis.cables, cable) - analysis.chain.input + junctionAt(analysis);
}

export function placesOn(analysis: Analysis, cable: Cable, perWavelength: number): Place[] {
  const start = startOf(analysis, cable);
  const steps = Math.ceil(clamp((cable.metres / analysis.wavelength) * perWavelength, 2, MOST_PLACES));
  return evenly(0, 1, steps).map((along) => ({ along, x: start + along * cable.metres }));
}

/** Metres from the generator to the furthest end. */
export function reachOf({ cables }: Pick<Analysis, 'cables'>): number {
  return max(cables, (cable) => distanceTo(cables, cable) + cable.metres) ?? 0;
}

/** From the generator to the furthest end. */
export function networkAxis(analysis: Analysis): Axis {
  const from = startOf(analysis, analysis.cables[0]);
  const least = LEAST_REACH * analysis.wavelength;
  const to = Math.max(least, from + reachOf(analysis));
  return distanceAxis(analysis, isStepped(analysis) ? 0 : Math.min(-least, from), to);
}

/** A table holds only numbers, so a cable appears as its number: the main path's in order, and then the stubs. */
export function numbered({ cables }: Analysis): { heading: string; cables: Cable[] } {
  const ordered = cables.toSorted((a, b) => a.column - b.column);
  return {
    heading: `cable (${ordered.map(({ name }, index) => `${index} ${name}`).join('; ')})`,
    cables: ordered,
  };
}

export function tableAlong(
  analysis: Analysis,
  columns: readonly string[],
  valuesAt: (cable: Cable, along: number) => number[],
): Table {
  const { heading, cables } = numbered(analysis);
  const [unit, size] = isStepped(analysis) ? ['m', 1] : ['wavelengths', analysis.wavelength];
  return {
    columns: [heading, `x (${unit})`, ...columns],
    rows: cables.flatMap((cable, index) =>
      placesOn(analysis, cable, 64).map(({ along, x }) => [index, x / size, ...valuesAt(cable, along)]),
    ),
  };
}
