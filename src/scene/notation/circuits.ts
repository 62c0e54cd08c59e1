import type { Circuit } from '../../physics/network';
import { InputError } from '../InputError';
import { readComplex, termsOf } from './complex';
import { OHMS, readComponent, writeComponent, type Component } from './components';
import { exact } from './numbers';

const PARALLEL = /\|\||\/\/|[∥‖]/;
const FIELDS = { resistor: 'ohms', inductor: 'henries', capacitor: 'farads' } as const;
/** In ohms, henries or farads: wider than any real part, and narrow enough that nothing overflows. */
const LEAST_VALUE = 1e-21;
const MOST_VALUE = 1e18;

export function isCircuit(text: string): boolean {
  return PARALLEL.test(text) || /[\d.][mμunpf]?[hf](?![a-z])/i.test(text);
}

/** A reactance stands for the inductor or capacitor that has it at `f`. */
function readPart(text: string, f: number): Component | null {
  const impedance = readComplex(text, OHMS);
  if (impedance?.re !== 0 || impedance.im === 0) return readComponent(text);
  const omega = 2 * Math.PI * f;
  return impedance.im > 0
    ? { element: 'inductor', value: impedance.im / omega }
    : { element: 'capacitor', value: -1 / (omega * impedance.im) };
}

/** `200+79.6nH` or `50||20pF`, from tidy text. */
export function readCircuit(text: string, f: number): Circuit | null {
  const joined = PARALLEL.test(text) ? 'parallel' : 'series';
  const pieces = joined === 'parallel' ? text.split(PARALLEL) : termsOf(text);
  if (pieces.some((piece) => termsOf(piece).length > 1))
    throw new InputError('mixes series and parallel; join all of its parts with + or all with ||');
  let circuit: Circuit = { joined };
  for (const piece of pieces) {
    const part = readPart(piece.replace(/[()]/g, ''), f);
    if (!part) return null;
    const { element, value } = part;
    if (FIELDS[element] in circuit) throw new InputError(`has two ${element}s; combine them into one`);
    const least = element === 'resistor' && joined === 'series' ? 0 : LEAST_VALUE;
    if (value < least || value > MOST_VALUE)
      throw new InputError(`has its ${element} out of range; give each part a value above 0`);
    circuit = { ...circuit, [FIELDS[element]]: value };
  }
  return circuit;
}

export function writeCircuit({ joined, ohms, henries, farads }: Circuit): string {
  const parts = [
    ohms !== undefined && exact(ohms),
    henries !== undefined && writeComponent({ element: 'inductor', value: henries }),
    farads !== undefined && writeComponent({ element: 'capacitor', value: farads }),
  ];
  return parts.filter((part) => part !== false).join(joined === 'series' ? '+' : '||');
}
