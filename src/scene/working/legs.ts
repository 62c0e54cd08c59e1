import Complex from 'complex.js';
import { cableOfPart, type Cable, type Part } from '../../physics/chain';
import { propagation } from '../../physics/network';
import { admittanceOf, reflectionOf, renormalise, travel } from '../../physics/reflection';
import type { Analysis } from '../analysis';
import { ELEMENT_SYMBOLS } from '../notation/parts';

/** The strokes with which every construction opens. Each part then has two of its own. */
export const OPENING = { normalise: 1, plot: 2, circle: 3, cross: 4 } as const;

/** What one part does to the point on the Smith chart. */
export interface Leg {
  readonly part: Part;
  /** Such as "line", "nearer stub", "stub 2" or "series L". */
  readonly name: string;
  /** Its place among the parts, from the generator's side. */
  readonly index: number;
  /** A lumped part has none. */
  readonly cable?: Cable;
  /** Γ on the load's side of the part, and on the generator's, both on the input's Z0. */
  readonly from: Complex;
  readonly to: Complex;
  /** The first of its two strokes. A line is turned and then read; a stub is sized and then added. */
  readonly stroke: number;
}

/** From the load to the generator, the order in which a chart is worked. */
export function legsOf(analysis: Analysis): Leg[] {
  const { chain, cables, steady } = analysis;
  return chain.parts
    .map((part, index) => ({
      part,
      index,
      ...(part.kind === 'lumped'
        ? { name: `${part.way} ${ELEMENT_SYMBOLS[part.element]}` }
        : { name: analysis.called(cableOfPart(cables, index)), cable: cableOfPart(cables, index) }),
      from: steady.reflections[index + 1],
      to: steady.reflections[index],
      stroke: OPENING.cross + 2 * (chain.parts.length - index) - 1,
    }))
    .reverse();
}

export function lastStroke({ chain }: Analysis): number {
  return OPENING.cross + 2 * chain.parts.length;
}

export function loadReflection({ chain }: Analysis): Complex {
  return reflectionOf(chain.load, chain.z0);
}

/** Γ on a uniform cable's own Z0, `metres` from its far end. */
export function ownReflection({ chain }: Analysis, { part, from }: Leg, z0: number, metres: number): Complex {
  const end = part.kind === 'stub' ? reflectionOf(part.end, z0) : renormalise(from, chain.z0, z0);
  return end.mul(travel(propagation(chain), 2 * metres));
}

/** What the grid is read as: admittance or impedance, over the chart's Z0. */
export type Reading = 'y' | 'z';

/** y = (1 − Γ)/(1 + Γ), and z is the same of −Γ. */
export function gridValue(gamma: Complex, as: Reading): Complex {
  return admittanceOf(as === 'y' ? gamma : gamma.neg());
}

/** Wavelengths towards the generator, from 0 to 0.5. The scale starts where y, or z, is 0. */
export function rimReading(gamma: Complex, as: Reading): number {
  const turns = (as === 'y' ? 0 : 0.5) - gamma.arg() / (2 * Math.PI);
  return Math.max(0, turns - Math.floor(turns + 1e-9)) / 2;
}

/** Admittances add in shunt, and impedances in series. */
export function addedAs(way: 'shunt' | 'series'): Reading {
  return way === 'shunt' ? 'y' : 'z';
}
