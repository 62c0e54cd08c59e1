import Complex from 'complex.js';
import type { Circuit, Impedance, Load } from './network';

/** A circuit that passes no current, such as a parallel L-C at resonance, counts as this many ohms. */
export const MOST_OHMS = 1e18;

/** R + jωL + 1/jωC in series, or the inverse of 1/R + 1/jωL + jωC in parallel. */
export function impedanceAt(circuit: Circuit, f: number): Impedance {
  const { joined, ohms, henries, farads } = circuit;
  const omega = 2 * Math.PI * f;
  const elements = [
    ohms === undefined ? [] : [new Complex(ohms, 0)],
    henries === undefined ? [] : [new Complex(0, omega * henries)],
    farads === undefined ? [] : [new Complex(0, omega * farads).inverse()],
  ].flat();
  const sum = (terms: Complex[]): Complex =>
    terms.some((term) => term.isInfinite())
      ? Complex.INFINITY
      : terms.reduce((a, b) => a.add(b), Complex.ZERO);
  const total = joined === 'series' ? sum(elements) : sum(elements.map((z) => z.inverse())).inverse();
  return total.abs() < MOST_OHMS
    ? { re: total.re + 0, im: total.im + 0, circuit }
    : { re: MOST_OHMS, im: 0, circuit };
}

/** An impedance's own circuit, or else the series R-L or R-C that has it at `f`. */
export function circuitOf({ re, im, circuit }: Impedance, f: number): Circuit {
  const omega = 2 * Math.PI * f;
  const reactive = im > 0 ? { henries: im / omega } : im < 0 ? { farads: -1 / (omega * im) } : {};
  return circuit ?? { joined: 'series', ohms: re, ...reactive };
}

/** Whether it echoes a wavefront unchanged in shape. A circuit at resonance does not. */
export function isResistive(load: Load): boolean {
  if (typeof load === 'string') return true;
  return load.im === 0 && load.circuit?.henries === undefined && load.circuit?.farads === undefined;
}

/** The same parts at another frequency. */
export function retunedImpedance(impedance: Impedance, from: number, to: number): Impedance {
  const { re, im, circuit } = impedance;
  if (circuit) return impedanceAt(circuit, to);
  return { re, im: im > 0 ? im * (to / from) : im / (to / from) };
}
