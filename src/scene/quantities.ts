import type { Load } from '../physics/network';
import { InputError } from './InputError';

/** Each reader returns NaN or null for text that it cannot read, and throws for text that is ambiguous. */
const DIGITS = String.raw`(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?`;
const WITH_UNIT = new RegExp(`^([+-]?${DIGITS})(.*)$`);

const HERTZ = { '': 1, k: 1e3, m: 1e6, g: 1e9, t: 1e12 };
const OHMS = { '': 1, m: 1e-3, k: 1e3, K: 1e3, M: 1e6 };
const METRES = { '': 1, m: 1, km: 1e3, cm: 1e-2, mm: 1e-3, um: 1e-6, μm: 1e-6, in: 0.0254, ft: 0.3048 };
const WAVELENGTHS = { λ: 1, wl: 1, lambda: 1, '°': 1 / 360, deg: 1 / 360 };
const PER_METRE = { '': 1, 'db/m': 1, 'db/cm': 100, 'db/100m': 0.01, 'db/km': 1e-3, 'db/ft': 1 / 0.3048 };

/** One spelling for each sign, with spaces gone except between digits, where only thousands may have one. */
function tidy(text: string): string {
  return text
    .replace(/º/g, '°')
    .normalize('NFKC')
    .replace(/[−–—‐]/g, '-')
    .replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '')
    .replace(/(?<=\d)\s+(?=[\d.,])|(?<=[.,])\s+(?=\d)/g, '_')
    .replace(/\s+/g, '');
}

/** A decimal point or a decimal comma, with the other one allowed between thousands. */
function decimal(text: string): number {
  if (/^[+-]?[1-9]\d{0,2},\d{3}(e.*)?$/i.test(text)) {
    throw new InputError(`is ambiguous; write ${text.replace(',', '')} or ${text.replace(',', '.')}`);
  }
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) return Number(text.replaceAll(',', ''));
  if (/^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(text)) text = text.replaceAll('.', '');
  return Number(text.replace(',', '.'));
}

function measure(text: string, units: Readonly<Record<string, number>>): number {
  const [, digits, unit] = WITH_UNIT.exec(text) ?? [];
  if (digits === undefined || !Object.hasOwn(units, unit)) return NaN;
  // Rounding to 15 digits makes 21.6 cm the same double as 0.216 m.
  return units[unit] === 1 ? decimal(digits) : Number((decimal(digits) * units[unit]).toPrecision(15));
}

export function readNumber(text: string, units: Readonly<Record<string, number>> = {}): number {
  return measure(tidy(text).toLowerCase(), { '': 1, ...units });
}

/** No frequency in range is in millihertz, so `mhz` is megahertz. */
export function readFrequency(text: string): number {
  return measure(tidy(text).toLowerCase().replace(/hz$/, ''), HERTZ);
}

export function readLoss(text: string): number {
  return readNumber(text, PER_METRE);
}

/** Metres, from a length in any unit, or from a fraction such as λ/4 or 3/8 λ. */
export function readLength(text: string, wavelength: number): number {
  const plain = tidy(text).toLowerCase();
  const [, times, parts] =
    /^(\d*)(?:λ|wl|lambda)\/(\d+)$/.exec(plain) ?? /^(\d)[/\u2044](\d+)(?:λ|wl|lambda)$/.exec(plain) ?? [];
  if (parts) return (Number(times || 1) / Number(parts)) * wavelength;
  const metres = measure(plain, METRES);
  return Number.isNaN(metres) ? measure(plain, WAVELENGTHS) * wavelength : metres;
}

function withoutOhms(text: string): string {
  return tidy(text).replace(/Ω|ohms?/gi, '');
}

export function readResistance(text: string): number {
  return measure(withoutOhms(text), OHMS);
}

export function readLoad(text: string): Load | null {
  const plain = withoutOhms(text).replace(/^\((.*)\)$/, '$1');
  if (/^(open|inf|infinity|∞)$/i.test(plain)) return 'open';
  if (/^short$/i.test(plain)) return 'short';

  const parts: { re?: number; im?: number } = {};
  for (const term of plain.replace('+-', '-').split(/(?<![eE]|^)(?=[+-])/)) {
    const [, sign, before, size, after] = /^([+-]?)([ij]\*?)?(.*?)(\*?[ij])?$/i.exec(term) ?? [];
    const part = before || after ? 'im' : 're';
    const value = part === 'im' && size === '' ? 1 : measure(size ?? '', OHMS);
    if (part in parts || (before && after) || !Number.isFinite(value)) return null;
    parts[part] = sign === '-' ? 0 - value : value;
  }
  return { re: parts.re ?? 0, im: parts.im ?? 0 };
}
