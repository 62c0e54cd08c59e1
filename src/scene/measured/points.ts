import Complex from 'complex.js';
import { pairs } from 'd3-array';
import type { Measurement } from '../../physics/network';
import { hertz, rounded } from '../format';
import { InputError } from '../InputError';

/** One row of a file: hertz, and the reflection coefficient. */
export interface Point {
  readonly line: number;
  readonly f: number;
  readonly rho: Complex;
}

/** What a file holds, in its own order. */
export interface Sweep {
  readonly points: readonly Point[];
  /** Ohms. */
  readonly reference: number;
  /** What was assumed in reading it; false stands for nothing. */
  readonly notes: readonly (string | false)[];
}

export interface Reading {
  readonly measured: Measurement;
  /** What the user should know about the file. */
  readonly warnings: readonly string[];
}

/** No error of calibration makes a magnitude this large. */
export const NO_REFLECTION = 2;
/** In the plane of Γ. Over a longer step, the way that the locus takes is a guess. */
const FAR_APART = 0.3;

export const fromDecibels = (decibels: number): number => 10 ** (decibels / 20);

/** ρ = (Z − R)/(Z + R). */
export function reflectionOn(reference: number, ohms: Complex): Complex {
  return ohms.isInfinite() ? Complex.ONE : ohms.sub(reference).div(ohms.add(reference));
}

function check(points: readonly Point[]): void {
  for (const { line, f, rho } of points) {
    if (!(f >= 0 && f < Infinity))
      throw new InputError(`line ${line}: the frequency is negative or infinite`);
    if (!(rho.abs() < 1e6)) throw new InputError(`line ${line}: no load has this reflection coefficient`);
  }
  const wild = points.filter(({ rho }) => rho.abs() > NO_REFLECTION);
  if (wild.length <= points.length / 2) return;
  throw new InputError(
    `line ${wild[0].line}: this reads as a reflection ${rounded(wild[0].rho.abs())} times what was sent; ` +
      'check that the option line or the headings say what the numbers are',
  );
}

/** The points in order, with all that is doubtful about them. */
export function readingOf({ points, reference, notes }: Sweep, name: string): Reading {
  check(points);
  const sorted = [...new Map(points.map((point) => [point.f, point])).values()].sort((a, b) => a.f - b.f);
  const active = sorted.filter(({ rho }) => rho.abs() > 1 + 1e-9);
  const gap = pairs(sorted).find(([a, b]) => a.rho.sub(b.rho).abs() > FAR_APART);
  const warnings = [
    ...notes,
    sorted.length < points.length && 'Some frequencies are repeated; the last row of each is used.',
    active.length > 0 &&
      `${active.length} of ${sorted.length} points, the first at ${hertz(active[0].f)}, have a magnitude above 1. ` +
        'Check the calibration; they are treated as lossless.',
    gap !== undefined &&
      `Some points are far apart, first at ${hertz(gap[0].f)} and ${hertz(gap[1].f)}; between them the load is an estimate.`,
  ];
  return {
    measured: {
      name,
      reference,
      f: sorted.map(({ f }) => f),
      re: sorted.map(({ rho }) => rho.re),
      im: sorted.map(({ rho }) => rho.im),
    },
    warnings: warnings.filter((warning) => warning !== false),
  };
}

/** A program's own measurement, checked and put in order of frequency. */
export function inOrder(measured: Measurement): Measurement {
  const { f, re, im, reference } = measured;
  const isColumn = (values: readonly number[]): boolean =>
    values?.length > 0 && values.length === f.length && values.every(Number.isFinite);
  if (![f, re, im].every(isColumn))
    throw new InputError('f, re and im must be lists of finite numbers, all of one length');
  if (!(reference > 0 && reference < Infinity))
    throw new InputError('reference must be a positive number of ohms');
  if (f.some((value) => value < 0)) throw new InputError('a frequency is negative');
  if (f.every((value, index) => index === 0 || value > f[index - 1])) return measured;
  const order = [...new Map(Array.from(f, (value, index) => [value, index])).values()].sort(
    (a, b) => f[a] - f[b],
  );
  const ordered = (values: readonly number[]): number[] => order.map((index) => values[index]);
  return { ...measured, f: ordered(f), re: ordered(re), im: ordered(im) };
}
