import Complex from 'complex.js';
import { InputError } from '../InputError';
import { DIGITS, readWithUnit, readFraction, scaled, spelt, type Units } from './numbers';

const DEGREES = spelt('° deg degree degrees', 1);
const RADIANS = { ...spelt('rad radian radians', 180 / Math.PI), ...spelt('π pi', 180) };

const TERM = new RegExp(`^([+-]?)([ij][*·×]?)?(${DIGITS})?([^ij*·×]*)([*·×]?[ij])?(.*)$`, 'i');
const POLAR = /^(.+?)(?:[∠∡<@]|angle)([+-]?)(.+)$/i;
const EXPONENTIAL = /^(.+?)[*·×]?(?:e\^|exp)[({]?([+-]?)[ij][*·×]?(.+?)[)}]?$/i;

/** One of the two halves of `a + jb`, with the unit that follows it. */
interface Term {
  readonly part: 're' | 'im';
  readonly value: number;
  readonly unit: string;
}

/** Splits before each sign that does not belong to an exponent. */
export function termsOf(text: string): string[] {
  return text.replace('+-', '-').split(/(?<!\d[eE]|\.[eE]|^)(?=[+-])/);
}

function readTerm(text: string, units: Units): Term | null {
  const [, sign, before, digits, inner = '', after, outer = ''] = TERM.exec(text) ?? [];
  const part = before || after ? 'im' : 're';
  const size = digits === undefined && part === 'im' && !inner ? 1 : readWithUnit(digits ?? '');
  const unit = inner + outer;
  if ((before && after) || !Number.isFinite(size) || (unit && !Object.hasOwn(units, unit))) return null;
  return { part, value: sign === '-' ? 0 - size : size, unit };
}

/** A unit after the last term is the whole number's, as books print it. A bare prefix (`50+j1.2k`) is its own term's. */
function sharesUnit([first, last]: readonly Term[], units: Units, setApart: boolean): boolean {
  if (!last?.unit || first.unit) return false;
  if (setApart || !/^[kKM]/.test(last.unit)) return setApart || last.unit !== 'm';
  if (!last.unit.endsWith('Ω')) return false;
  if (Math.abs(first.value / last.value) < Math.sqrt(units[last.unit])) return true;
  throw new InputError(
    `is ambiguous; put brackets round both parts if both are in ${last.unit}, or give each its unit`,
  );
}

function readRectangular(text: string, units: Units, setApart: boolean): Complex | null {
  const terms = termsOf(text).map((term) => readTerm(term, units));
  if (!terms.every((term) => term !== null)) return null;
  if (new Set(terms.map(({ part }) => part)).size < terms.length) return null;
  const shared = sharesUnit(terms, units, setApart) ? terms[1].unit : '';
  const valueOf = (wanted: Term['part']): number => {
    const term = terms.find(({ part }) => part === wanted);
    return term ? scaled(term.value, units[term.unit || shared] ?? 1) : 0;
  };
  return new Complex(valueOf('re'), valueOf('im'));
}

/** Exact at each quarter turn, so that 50∠90° has no resistance of either sign. */
export function fromPolar(size: number, degrees: number): Complex {
  const snapped = (part: number): number => (Math.abs(part) < 1e-15 ? 0 : size * part);
  const radians = ((degrees % 360) * Math.PI) / 180;
  return new Complex(snapped(Math.cos(radians)), snapped(Math.sin(radians)));
}

/** A bare angle is in degrees after ∠, and in radians in an exponent. */
function readPolar(text: string, units: Units): Complex | null {
  const exponential = EXPONENTIAL.exec(text);
  const [, magnitude, sign, rest] = exponential ?? POLAR.exec(text) ?? [];
  if (magnitude === undefined) return null;
  const unit = Object.keys(units)
    .filter((name) => rest.endsWith(name) && !/(degree|radian)s$/.test(rest))
    .reduce((longest, name) => (name.length > longest.length ? name : longest), '');
  const angle = rest
    .slice(0, rest.length - unit.length)
    .toLowerCase()
    .replace(/[)}]$/, '')
    .replace(/(?<=(π|pi).*)rad$/, '')
    .replace(/^(π|pi)$/, '1π');
  if (exponential && Math.abs(readWithUnit(angle)) > 2 * Math.PI)
    throw new InputError('is ambiguous; put ° or rad after the angle');
  const degrees = readFraction(angle, { '': exponential ? RADIANS.rad : 1, ...DEGREES, ...RADIANS });
  const size = readWithUnit(magnitude + unit, { '': 1, ...units });
  return size >= 0 && Number.isFinite(size + degrees)
    ? fromPolar(size, sign === '-' ? -degrees : degrees)
    : null;
}

export function isPolar(text: string): boolean {
  return POLAR.test(text) || EXPONENTIAL.test(text);
}

/**
 * `a+jb`, `r∠θ` or `r·e^jθ` from tidy text, in any of `units` or none.
 * `setApart` says that a space stood before the last unit.
 */
export function readComplex(text: string, units: Units = {}, setApart = false): Complex | null {
  const [, inside, unit] = /^\((.*)\)([^()]*)$/.exec(text) ?? [];
  if (inside === undefined)
    return isPolar(text) ? readPolar(text, units) : readRectangular(text, units, setApart);
  if (!unit) return readComplex(inside, units, setApart);
  const value = Object.hasOwn(units, unit) ? readComplex(inside) : null;
  return value && new Complex(scaled(value.re, units[unit]), scaled(value.im, units[unit]));
}
