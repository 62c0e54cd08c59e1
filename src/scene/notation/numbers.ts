import { InputError } from '../InputError';

/** The size of each spelling of a unit. */
export type Units = Readonly<Record<string, number>>;

export const DIGITS = String.raw`(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?`;
const WITH_UNIT = new RegExp(`^([+-]?${DIGITS})(.*)$`);

/** Gives one size to each of several spellings. */
export function spelt(spellings: string, size: number): Units {
  return Object.fromEntries(spellings.split(' ').map((spelling) => [spelling, size]));
}

export function plainMinus(text: string): string {
  return text.replace(/[−–—‐‑‒]/g, '-');
}

/** One spelling for each sign, with spaces gone. Between digits, unless it parts thousands, a space becomes `_`. */
export function tidy(text: string): string {
  // Raised digits and fractions are set apart first, or normalising would make 10⁸ into 108 and 1½ into 11/2.
  const apart = text
    .replace(/[º˚]/g, '°')
    .replace(/[⁺⁻⁰¹²³⁴-⁹]+/g, '^$&')
    .replace(/[¼-¾⅐-⅞]/g, ' $&');
  return plainMinus(apart.normalize('NFKC'))
    .replace(/[“”]|['′’]{2}/g, '"')
    .replace(/[′’]/g, "'")
    .replace(/\u2044/g, '/')
    .replace(/(?<=\d)\s(?=\d{3}(?![\d/]))/g, '')
    .replace(/(?<=\d)\s+(?=[\d.,])|(?<=[.,])\s+(?=\d)/g, '_')
    .replace(/\s+/g, '')
    .replace(/(?<=\d)[×x*·]10\^(?=[+-]?\d)/g, 'e');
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

/** Rounding to 15 digits makes 21.6 cm the same double as 0.216 m. */
export function scaled(value: number, size: number): number {
  return size === 1 ? value : Number((value * size).toPrecision(15));
}

/** A number and one of `units`, from tidy text; otherwise NaN. */
export function readWithUnit(text: string, units: Units = { '': 1 }): number {
  const [, digits, unit] = WITH_UNIT.exec(text) ?? [];
  if (digits === undefined || !Object.hasOwn(units, unit)) return NaN;
  return scaled(decimal(digits), units[unit]);
}

/** As `readWithUnit`, but the number may be a fraction (`3/8in`, `1_1/2in`), or lie round its unit (`3λ/8`, `λ/4`). */
export function readFraction(text: string, units: Units): number {
  const [, whole = '0', above, below, unit] = /^(?:(\d+)[_-])?(\d+)\/(\d+)(\D.*|)$/.exec(text) ?? [];
  if (above) {
    // "1 1/2" with its space lost would read as eleven halves.
    if (above.length > 1 && Number(above) > Number(below))
      throw new InputError('is ambiguous; write it as a decimal');
    return (Number(whole) + Number(above) / Number(below)) * readWithUnit(`1${unit}`, units);
  }
  const [, share, parts] = /^(.*\D0?)\/(\d+)$/.exec(text) ?? [];
  if (parts && !Object.hasOwn(units, text.replace(/^[\d.,]+/, '')))
    return readWithUnit(share.replace(/^([+-]?)(?![\d.,+-])/, '$11'), units) / Number(parts);
  return readWithUnit(text, units);
}

/** Twelve figures keep a match's |Γ| under 1e-9 and hide the noise of binary fractions. */
export function exact(value: number): string {
  return String(Number(value.toPrecision(12)));
}
