import { MOST_OHMS } from '../physics/circuit';
import type { Drive } from '../physics/drive';
import { MAX_WAVELENGTHS, wavelength, type End, type Impedance, type Load } from '../physics/network';
import { alternatives, metres, prefixFor, rounded } from './format';
import { refuse } from './InputError';
import { readEnd, readLoad, writeLoad } from './notation/loads';
import { exact } from './notation/numbers';
import {
  readFrequency,
  readLength,
  readLoss,
  readNumber,
  readResistance,
  readVelocityFactor,
} from './notation/units';

/** What a typed value may depend on: a length in λ on the frequency, or a normalised load on Z0. */
export interface Tuning {
  readonly f: number;
  readonly vf: number;
  readonly z0: number;
  /** Under a step, a length has no limit in wavelengths. */
  readonly drive?: Drive;
}

/** How one kind of value is read from text, checked, and written back. */
export interface Kind<T> {
  /** What would do, as the end of a sentence that starts "use". */
  readonly accepts: string;
  /** Throws an InputError whose message follows the quoted text, such as "is out of range". */
  read(text: string, tuning: Tuning): T;
  write(value: T): string;
  readonly range?: readonly [number, number];
  readonly options?: readonly string[];
  /** The most characters that its text may have, if that is more than usual. */
  readonly longest?: number;
}

function checked(value: number, [least, most]: readonly [number, number], accepts: string): number {
  if (Number.isNaN(value)) refuse('cannot be read', accepts);
  if (value < least || value > most) refuse('is out of range', accepts);
  return value + 0;
}

export function number(
  range: readonly [number, number],
  accepts = `a number from ${rounded(range[0])} to ${rounded(range[1])}`,
  read: (text: string) => number = readNumber,
): Kind<number> & { read(text: string): number } {
  return { accepts, range, read: (text: string) => checked(read(text), range, accepts), write: exact };
}

export const frequency: Kind<number> = {
  ...number([1e3, 1e12], '1 kHz to 1 THz, such as 500 MHz; a bare number is Hz', readFrequency),
  write: (f) => `${exact(f / prefixFor(f)[1])}${prefixFor(f)[0]}Hz`,
};

export const impedance = number([1, 2000], '1 to 2000 Ω', readResistance);

export const velocityFactor = number(
  [0.05, 1],
  '0.05 to 1, such as 0.66, 66% or 0.8c, or a permittivity such as er=2.25',
  readVelocityFactor,
);

const LOSSES = number([0, 1e6], '0 to 1e6 dB/m, or dB or Np over any length, such as 2.1 dB/100 ft');

export const loss: Kind<number> = {
  ...LOSSES,
  read: (text, tuning) => checked(readLoss(text, wavelength(tuning)), [0, 1e6], LOSSES.accepts),
};

/** The slack lets a written length of exactly 20 λ be read back. */
export const LONGEST = MAX_WAVELENGTHS * (1 + 1e-9);
const LENGTHS = '0 to 20 λ, in m (a bare number), cm, mm, in, ft, λ (wl, lambda), ° (deg) or ns';
/** In metres. Even the slowest cable of this length is under 20 λ at the lowest frequency. */
export const LONGEST_UNDER_STEP = 2e5;
const LONGER = '. For a longer cable, first lower the frequency or choose the step drive';
const STEP_LENGTHS = '0 to 200 km, in m (a bare number), cm, mm, km, in or ft, or as a delay such as 2µs';

export const length: Kind<number> = {
  accepts: LENGTHS,
  read(text, tuning) {
    const lambda = wavelength(tuning);
    const value = readLength(text, lambda, tuning.vf);
    return tuning.drive === 'step'
      ? checked(value, [0, Math.max(LONGEST_UNDER_STEP, LONGEST * lambda)], STEP_LENGTHS)
      : checked(value, [0, LONGEST * lambda], `${LENGTHS}; λ is ${metres(lambda)}${value > 0 ? LONGER : ''}`);
  },
  write: exact,
};

export function wholeNumber(least: number, most: number): Kind<number> {
  const accepts = `a whole number from ${least} to ${most}`;
  return number([least, most], accepts, (text) =>
    Number.isInteger(readNumber(text)) ? readNumber(text) : NaN,
  );
}

export const volts = number([1e-6, 1e6], '1 µV to 1 MV, such as 12 V', (text) =>
  readNumber(text.replace('M', 'mega'), { v: 1, mv: 1e-3, uv: 1e-6, μv: 1e-6, kv: 1e3, megav: 1e6 }),
);

const LOADS = 'ohms with R ≥ 0, such as 15+20j, parts such as 200+80nH, Γ=0.5∠30°, or open or short';

function checkedLoad(text: string, tuning: Tuning, accepts: string): Load {
  const value = readLoad(text, tuning) ?? refuse('cannot be read', accepts);
  if (typeof value === 'string') return value;
  if (value.re < 0) refuse('has a negative resistance', accepts);
  if (!(Math.hypot(value.re, value.im) <= MOST_OHMS)) refuse('is over 1e18 Ω', accepts);
  return value;
}

export const load: Kind<Load> = {
  accepts: LOADS,
  read: (text, tuning) => checkedLoad(text, tuning, LOADS),
  write: writeLoad,
};

const SOURCES = 'ohms with R ≥ 0, such as 0, 75 or 20+30j, or parts such as 50+10nH';

export const source: Kind<Impedance> = {
  accepts: SOURCES,
  read(text, tuning) {
    const value = checkedLoad(text, tuning, SOURCES);
    if (value === 'open') refuse('would send nothing', SOURCES);
    return value === 'short' ? { re: 0, im: 0 } : value;
  },
  write: writeLoad,
};

export function choice<const T extends string>(options: readonly T[]): Kind<T> {
  const accepts = alternatives(options);
  return {
    accepts,
    options,
    read: (text) =>
      options.find((option) => option === text.trim().toLowerCase()) ?? refuse('is unknown', accepts),
    write: (value) => value,
  };
}

const ENDS = choice(['open', 'short', 'none']);

export const end: Kind<End> = { ...ENDS, read: (text, tuning) => readEnd(text) ?? ENDS.read(text, tuning) };

/** Some of `options`, in the order given, between commas. */
export function selection<const T extends string>(
  options: readonly T[],
  most = options.length,
): Kind<readonly T[]> {
  const accepts = `none, or ${most < options.length ? `up to ${most}` : 'any'} of ${options.join(', ')}`;
  return {
    accepts,
    options,
    read(text) {
      const words = new Set(
        text
          .toLowerCase()
          .split(/[\s,]+/)
          .filter((word) => word && word !== 'none'),
      );
      if (words.size > most) refuse('names too many', accepts);
      return [...words].map(
        (word) => options.find((option) => option === word) ?? refuse('is unknown', accepts),
      );
    },
    write: (value) => value.join(',') || 'none',
  };
}

const ON = /^\s*(on|true|yes|1|)\s*$/i;
const OFF = /^\s*(off|false|no|0)\s*$/i;

export const toggle: Kind<boolean> = {
  accepts: 'on or off',
  read: (text) => ON.test(text) || (OFF.test(text) ? false : refuse('is unknown', 'on or off')),
  write: (value) => (value ? 'on' : 'off'),
};

/** A switch that can stand part of the way, so that it can glide. */
export const fade = number([0, 1], 'on, off, or a number from 0 to 1', (text) =>
  ON.test(text) ? 1 : OFF.test(text) ? 0 : readNumber(text),
);

/** `kind`, or `word` for a value that follows from other parameters. */
export function orElse<T>(word: string, kind: Kind<T>): Kind<T | null> {
  return {
    ...kind,
    accepts: `${kind.accepts}, or ${word}`,
    read: (text, tuning) => (text.trim().toLowerCase() === word ? null : kind.read(text, tuning)),
    write: (value) => (value === null ? word : kind.write(value)),
  };
}
