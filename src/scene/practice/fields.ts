import Complex from 'complex.js';
import { halfWave } from '../../physics/matching/lengths';
import { reflectionOf } from '../../physics/reflection';
import { fixed, rounded, wavelengths } from '../format';
import { readLength, readNumber, readResistance } from '../notation/units';
import { number } from '../parameterKinds';
import type { Answer, Field } from './problem';

/** What careful work on a paper chart may be out by. */
const ALLOWANCE = {
  wavelengths: 0.01,
  degrees: 4,
  /** In the size of Γ, and between two points, as shares of the chart's radius. */
  size: 0.03,
  point: 0.04,
  /** Of a transformer's impedance. */
  share: 0.04,
};
/** All small impedances lie close together on the chart, so two must also agree within this share. */
const LOOSEST_SHARE = 0.2;
const MOST_OHMS = 10_000;

/** How far apart two values are on a scale that repeats. */
function apart(a: number, b: number, period: number): number {
  const ahead = (((a - b) % period) + period) % period;
  return Math.min(ahead, period - ahead);
}

/** A bare number is in wavelengths. */
export function lengthField(name: string, label: string, wavelength: number): Field {
  const read = (text: string): number =>
    Number.isNaN(readNumber(text)) ? readLength(text, wavelength, 1) / wavelength : readNumber(text);
  return {
    name,
    label,
    unit: 'λ',
    read: number([0, 10], '0 to 10 wavelengths, such as 0.125', read).read,
    write: (value) => wavelengths(halfWave(value)),
    gap: (value, answer) => apart(value, answer[name], 0.5) / ALLOWANCE.wavelengths,
  };
}

export function cableImpedanceField(name: string, label: string): Field {
  return {
    name,
    label,
    unit: 'Ω',
    read: number([0.1, 2000], 'up to 2000 Ω, such as 70.7', readResistance).read,
    write: (value) => `${rounded(value)} Ω`,
    gap: (value, answer) => Math.abs(value / answer[name] - 1) / ALLOWANCE.share,
  };
}

export function impedanceIn({ r, x }: Answer): Complex {
  return new Complex(r, x);
}

export function asAnswer({ re, im }: Complex): Answer {
  return { r: re, x: im };
}

/** R and X, marked by how far apart they put two points on a chart for `z0`. */
export function impedanceFields(z0: number): Field[] {
  const part = (name: 'r' | 'x'): Pick<Field, 'name' | 'unit' | 'write' | 'gap'> => ({
    name,
    unit: 'Ω',
    write: (value) => `${fixed(value, 1)} Ω`,
    gap(value, answer) {
      const [right, given] = [impedanceIn(answer), impedanceIn({ ...answer, [name]: value })];
      return Math.max(
        reflectionOf(given, z0).sub(reflectionOf(right, z0)).abs() / ALLOWANCE.point,
        given.sub(right).abs() / right.abs() / LOOSEST_SHARE,
      );
    },
  });
  const readReactance = (text: string): number => readResistance(text.replace(/j/i, ''));
  return [
    {
      ...part('r'),
      label: 'Resistance',
      read: number([0, MOST_OHMS], `0 to ${MOST_OHMS} Ω, such as 35`, readResistance).read,
    },
    {
      ...part('x'),
      label: 'Reactance',
      signed: true,
      read: number([-MOST_OHMS, MOST_OHMS], `up to ±${MOST_OHMS} Ω, such as −22`, readReactance).read,
    },
  ];
}

const sizeFor = (vswr: number): number => (vswr - 1) / (vswr + 1);

export const REFLECTION_FIELDS: readonly Field[] = [
  {
    name: 'size',
    label: '|Γ|',
    unit: '',
    read: number([0, 1], '0 to 1, such as 0.45', (text) => readNumber(text, { '%': 0.01 })).read,
    write: (value) => fixed(value, 2),
    gap: (value, { size }) => Math.abs(value - size) / ALLOWANCE.size,
  },
  {
    name: 'angle',
    label: 'Angle of Γ',
    unit: '°',
    signed: true,
    read: number([-360, 360], '−360 to 360 degrees', (text) =>
      readNumber(text, { '°': 1, deg: 1, degrees: 1, rad: 180 / Math.PI }),
    ).read,
    write: (value) => `${fixed(value, 0)}°`,
    gap: (value, { angle }) => apart(value, angle, 360) / ALLOWANCE.degrees,
  },
  {
    name: 'vswr',
    label: 'VSWR',
    unit: '',
    read: number([0, 1000], 'a ratio such as 2.6', (text) => readNumber(text.replace(/:\s*1\s*$/, ''))).read,
    write: (value) => fixed(value, 2),
    gap: (value, { vswr }) => Math.abs(sizeFor(value) - sizeFor(vswr)) / ALLOWANCE.size,
  },
];

export function distanceField(name: string, label: string, allowance: number): Field {
  return {
    name,
    label,
    unit: 'm',
    read: number([0.1, 10_000], '0.1 m to 10 km, such as 168', (text) => readLength(text, NaN)).read,
    write: (value) => `${rounded(value)} m`,
    gap: (value, answer) => Math.abs(value - answer[name]) / allowance,
  };
}

/** Its text is the choice's place in the list. */
export function choiceField(name: string, label: string, choices: readonly string[]): Field {
  return {
    name,
    label,
    unit: '',
    choices,
    read: number([0, choices.length - 1], 'one of the choices', (text) =>
      /^\d$/.test(text) ? Number(text) : NaN,
    ).read,
    write: (value) => choices[value],
    gap: (value, answer) => (value === answer[name] ? 0 : Infinity),
  };
}
