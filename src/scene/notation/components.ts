import { prefixFor } from '../format';
import { exact, readWithUnit, spelt, tidy, type Units } from './numbers';

/** One lumped part, in ohms, henries or farads. */
export interface Component {
  readonly element: 'resistor' | 'inductor' | 'capacitor';
  readonly value: number;
}

const OHM_PREFIXES = { '': 1, m: 1e-3, ...spelt('k K', 1e3), ...spelt('M meg Meg', 1e6), G: 1e9 };
const SMALL_PREFIXES = { '': 1, m: 1e-3, ...spelt('u μ', 1e-6), n: 1e-9, p: 1e-12, f: 1e-15 };

function prefixed(prefixes: Units, ...symbols: string[]): Units {
  return Object.fromEntries(
    symbols.flatMap((symbol) => Object.entries(prefixes).map(([prefix, size]) => [prefix + symbol, size])),
  );
}

export const OHMS = prefixed(OHM_PREFIXES, '', 'Ω');
export const SIEMENS = prefixed(SMALL_PREFIXES, 'S', 's', '℧', 'mho', 'mhos');
const HENRIES = prefixed(SMALL_PREFIXES, 'h');
const FARADS = prefixed(SMALL_PREFIXES, 'f');

/** As `tidy`, with one spelling of the ohm. */
export function tidyOhms(text: string): string {
  return tidy(text).replace(/Ω|ohms?/gi, 'Ω');
}

/** `100Ω`, `38.8nH` or `0.92pF`; a bare number is ohms. Null for anything else. Its range is the caller's to check. */
export function readComponent(text: string): Component | null {
  const plain = tidyOhms(text);
  const readings: Component[] = [
    { element: 'resistor', value: readWithUnit(plain, OHMS) },
    { element: 'inductor', value: readWithUnit(plain.toLowerCase(), HENRIES) },
    { element: 'capacitor', value: readWithUnit(plain.toLowerCase(), FARADS) },
  ];
  return readings.find(({ value }) => Number.isFinite(value)) ?? null;
}

/** For a link: every digit that matters, and nothing that needs escaping. */
export function writeComponent({ element, value }: Component): string {
  if (element === 'resistor') return `${exact(value)}ohm`;
  const [prefix, size] = prefixFor(Math.min(value, 1));
  return `${exact(value / size)}${prefix.replace('µ', 'u')}${element === 'inductor' ? 'H' : 'F'}`;
}
