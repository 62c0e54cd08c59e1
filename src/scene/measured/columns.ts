import Complex from 'complex.js';
import { fromPolar } from '../notation/complex';
import type { Heading } from './headings';
import { fromDecibels, reflectionOn } from './points';

/** A table does not say what its S11 is measured on. */
export const TABLE_REFERENCE = 50;

/** The two columns that give the load. */
export interface LoadColumns {
  readonly of: Heading['of'];
  readonly indices: readonly [number, number];
  reflection(first: number, second: number): Complex;
}

type Pairing = readonly [Heading['part'], Heading['part'], (first: number, second: number) => Complex];

const PAIRINGS: readonly Pairing[] = [
  ['re', 'im', (re, im) => new Complex(re, im)],
  ['abs', 'angle', fromPolar],
  ['db', 'angle', (decibels, degrees) => fromPolar(fromDecibels(decibels), degrees)],
  // Analysers differ on the sign of return loss.
  ['loss', 'angle', (decibels, degrees) => fromPolar(fromDecibels(-Math.abs(decibels)), degrees)],
];

/** In order of preference: ohms need no reference impedance. */
const AS_REFLECTION = {
  z: (ohms: Complex) => reflectionOn(TABLE_REFERENCE, ohms),
  y: (siemens: Complex) => reflectionOn(TABLE_REFERENCE, siemens.inverse()),
  parallel: ({ re, im }: Complex) => reflectionOn(TABLE_REFERENCE, new Complex(1 / re, -1 / im).inverse()),
  s: (rho: Complex) => rho,
};

/** A bare "Phase" belongs to the magnitude, if only one thing has a magnitude. A bare dB is S11's. */
function attributed(headings: readonly (Heading | null)[]): (Heading | null)[] {
  const named = headings.map((heading): Heading | null =>
    heading?.of === 'unnamed' && heading.part === 'db' ? { ...heading, of: 's' } : heading,
  );
  const sized = new Set(
    named.flatMap((heading) => (/abs|db|loss/.test(heading?.part ?? '') ? heading!.of : [])),
  );
  const [of] = sized;
  return named.map((heading) =>
    heading?.of === 'unnamed' && heading.part === 'angle' && sized.size === 1 ? { ...heading, of } : heading,
  );
}

export function findLoadColumns(given: readonly (Heading | null)[]): LoadColumns | null {
  const headings = attributed(given);
  for (const [firstPart, secondPart, combine] of PAIRINGS) {
    for (const [of, toReflection] of Object.entries(AS_REFLECTION)) {
      const [first, second] = [firstPart, secondPart].map((part) =>
        headings.findIndex((heading) => heading?.of === of && heading.part === part),
      );
      if (first < 0 || second < 0) continue;
      const size = (index: number): number => headings[index]?.size ?? 1;
      return {
        of: of as Heading['of'],
        indices: [first, second],
        reflection: (a, b) => toReflection(combine(a * size(first), b * size(second))),
      };
    }
  }
  return null;
}
