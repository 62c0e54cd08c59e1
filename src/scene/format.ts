import { clamp } from '../physics/arithmetic';
import type { Load } from '../physics/network';

/** Numbers as people read them: rounded, with a true minus. What a link holds is in parameterKinds.ts. */
interface Pair {
  readonly re: number;
  readonly im: number;
}

const minus = (text: string): string => text.replaceAll('-', '−');

export function fixed(value: number, places: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '−∞' : '∞';
  if (Math.abs(value) >= 1e5) return minus(value.toExponential(1).replace('+', ''));
  const text = value.toFixed(Math.abs(value) >= 100 ? 0 : places);
  return minus(Number(text) === 0 ? text.replace('-', '') : text);
}

/** To `digits` significant figures, without trailing zeros. */
export function rounded(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return value < 0 ? '−∞' : '∞';
  const near = Number(value.toPrecision(digits));
  const extreme = near !== 0 && (Math.abs(near) >= 1e6 || Math.abs(near) < 1e-4);
  return minus(extreme ? near.toExponential().replace('+', '') : String(near));
}

/** The prefix that suits `value`, and its size. */
export function prefixFor(value: number): [string, number] {
  const names = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
  const step = value === 0 ? 0 : clamp(Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9), -5, 4);
  return [names[step + 5], 1000 ** step];
}

/** Books print 0.92 pF rather than 920 fF, so these prefixes serve down to a hundredth of their size, and for 0. */
const USUAL: Readonly<Record<string, number>> = { F: 1e-12, H: 1e-9 };

export function withUnit(value: number, unit: string, digits = 3): string {
  if (!Number.isFinite(value)) return `∞ ${unit}`;
  const near = Number(value.toPrecision(digits));
  const usual = USUAL[unit] ?? 0;
  const [prefix, size] = prefixFor(near === 0 || (near >= usual / 100 && near < usual) ? usual : near);
  return `${rounded(value / size, digits)} ${prefix}${unit}`;
}

export function hertz(f: number, digits = 5): string {
  return withUnit(f, 'Hz', digits);
}

/** A solver's rounding leaves less than this of a length that is really 0: in metres, and in wavelengths. */
const NO_METRES = 1e-8;
const NO_WAVELENGTHS = 1e-7;

/** Give the `wavelength` for a computed length, so that what is really 0 prints as 0 at any frequency. */
export function metres(length: number, digits = 3, wavelength?: number): string {
  if (Math.abs(length) < (wavelength ? NO_WAVELENGTHS * wavelength : NO_METRES)) return '0 m';
  if (length >= 0.1 && length < 1) return `${length.toFixed(digits)} m`;
  return withUnit(length, 'm', digits);
}

export function wavelengths(length: number): string {
  return `${length.toFixed(3).replace(/^-(?=[0.]+$)/, '')} λ`;
}

/** Whole numbers, except near 0 and 100, where a tenth tells "nearly" from "all". */
export function percent(share: number): string {
  const value = 100 * share;
  return `${Number(value.toFixed(value < 1 || value > 99 ? 1 : 0))}%`;
}

export function rectangular({ re, im }: Pair, places = 2): string {
  if (!Number.isFinite(re + im)) return '∞';
  const imaginary = fixed(im, places);
  return `${fixed(re, places)} ${imaginary.startsWith('−') ? `− ${imaginary.slice(1)}` : `+ ${imaginary}`}j`;
}

export function degrees({ re, im }: Pair): string {
  return `${fixed((Math.atan2(im, re) * 180) / Math.PI, 0).replace('−180', '180')}°`;
}

export function polar(value: Pair): string {
  const size = fixed(Math.hypot(value.re, value.im), 2);
  return size === '0.00' ? size : `${size} ∠ ${degrees(value)}`;
}

export function ohms(load: Load, digits = 3): string {
  if (typeof load === 'string') return load;
  const negligible = 1e-9 * Math.max(1, Math.hypot(load.re, load.im));
  const [re, im] = [load.re, load.im].map((part) => (Math.abs(part) < negligible ? 0 : part));
  if (im === 0) return `${rounded(re, digits)} Ω`;
  if (re === 0) return `${rounded(im, digits)}j Ω`;
  return `${rounded(re, digits)} ${im < 0 ? '−' : '+'} ${rounded(Math.abs(im), digits)}j Ω`;
}

/** A load as it was given: its parts, such as "50 Ω || 20 pF", or else its ohms. It can be typed back. */
export function loadAsGiven(load: Load, digits = 3): string {
  if (typeof load === 'string' || !load.circuit) return ohms(load, digits);
  const { joined, ohms: resistance, henries, farads } = load.circuit;
  const parts = [
    resistance !== undefined && withUnit(resistance, 'Ω', digits),
    henries !== undefined && withUnit(henries, 'H', digits),
    farads !== undefined && withUnit(farads, 'F', digits),
  ];
  return parts.filter((part) => part !== false).join(joined === 'series' ? ' + ' : ' || ');
}

/** "a, b or c". */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

/** "nearer" for "nearer stub". */
export function briefName(name: string): string {
  return name.replace(/ stub$/, '');
}

/** "the line", but "line 2". */
export function withArticle(name: string): string {
  return /\d/.test(name) ? name : `the ${name}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Minutes and seconds. */
export function clock(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** For a job that has taken `seconds` so far. */
export function timeLeft({ done, total, seconds }: { done: number; total: number; seconds: number }): string {
  return `${clock((seconds * (total - done)) / Math.max(1, done))} left`;
}
