import Complex from 'complex.js';
import { bisectRight } from 'd3-array';
import type { Load, Measurement } from './network';
import { loadOf } from './reflection';

/** The lowest and highest frequency at which the load is known. */
export function knownRange(measured: Measurement | null | undefined): [number, number] {
  return measured ? [measured.f[0], measured.f[measured.f.length - 1]] : [0, Infinity];
}

/** Linear in the reflection coefficient, which has no poles. `f` must lie within the known range. */
export function measuredReflection({ f: points, re, im }: Measurement, f: number): Complex {
  const below = Math.max(0, bisectRight(points, f) - 1);
  const above = Math.min(below + 1, points.length - 1);
  const part = above === below ? 0 : (f - points[below]) / (points[above] - points[below]);
  return new Complex(re[below] + part * (re[above] - re[below]), im[below] + part * (im[above] - im[below]));
}

export function measuredLoad(measured: Measurement, f: number): Load {
  return loadOf(measuredReflection(measured, f), measured.reference);
}
