import { least } from 'd3-array';
import type { Span } from '../physics/band';
import { rounded } from './format';
import { refuse } from './InputError';
import { readNumber } from './notation/units';
import { frequency, type Kind } from './parameterKinds';

/** Two frequencies, or a share of `f` to either side of it. */
export type SweepSpan = Span | { readonly spread: number };

const SPANS = 'two frequencies, such as 14 to 14.35 MHz, or a share of f to each side, such as ±20%';
/** A dash between two numbers, but not an exponent's. */
const BETWEEN = /\s*(?:to|\.\.|[–—]|(?<!e)-)\s*/i;
const UNIT = /[a-z]*\s*$/i;

export const span: Kind<SweepSpan> = {
  accepts: SPANS,
  read(typed, tuning) {
    const text = typed.replaceAll('_', ' ').trim();
    if (text.endsWith('%')) {
      const spread = readNumber(text.replace(/^(±|\+\/?-)/, ''), { '%': 0.01 });
      if (Number.isNaN(spread)) refuse('cannot be read', SPANS);
      return spread >= 1e-6 && spread <= 1 ? { spread } : refuse('is not from 0.0001% to 100%', SPANS);
    }
    const ends = text.split(BETWEEN);
    if (ends.length !== 2) refuse('cannot be read', SPANS);
    // In "14 to 14.35 MHz" the one unit serves both.
    const first = /\d$/.test(ends[0]) ? ends[0] + (UNIT.exec(ends[1])?.[0] ?? '') : ends[0];
    const low = /^0+\s*[a-z]*$/i.test(first) ? 0 : frequency.read(first, tuning);
    const high = frequency.read(ends[1], tuning);
    return high > low * (1 + 1e-6) ? [low, high] : refuse('does not rise', SPANS);
  },
  write: (value) =>
    'spread' in value
      ? `${Number((100 * value.spread).toPrecision(12))}%`
      : value.map((f) => frequency.write(f)).join('-'),
};

/** The ways of stating a mismatch, each to and from |Γ|. */
export const MEASURES = {
  power: { of: (size: number) => size ** 2, size: Math.sqrt },
  gamma: { of: (size: number) => size, size: (size: number) => size },
  vswr: { of: (size: number) => (1 + size) / (1 - size), size: (vswr: number) => (vswr - 1) / (vswr + 1) },
  'return-loss': { of: (size: number) => -20 * Math.log10(size) + 0, size: (dB: number) => 10 ** (-dB / 20) },
};

export type Measure = keyof typeof MEASURES;

export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** A figure with more digits than this was not typed as such. */
const ROUND = 3;

/** A limit in the `preferred` measure, or as a VSWR, if it is a round number there; otherwise as it is roundest. */
function roundest(size: number, preferred: Measure = 'vswr'): { measure: Measure; value: number } {
  const forms = ([preferred, 'vswr', 'gamma', 'return-loss', 'power'] as const).map((measure) => ({
    measure,
    value: Number(((measure === 'power' ? 100 : 1) * MEASURES[measure].of(size)).toPrecision(12)),
  }));
  const digits = ({ value }: { value: number }): number =>
    value.toExponential().replace('.', '').indexOf('e');
  return forms.slice(0, 2).find((form) => digits(form) <= ROUND) ?? least(forms, digits) ?? forms[0];
}

/** A limit's name and its figure, such as VSWR and 2. */
export function limitWords(size: number, preferred?: Measure): [string, string] {
  const { measure, value } = roundest(size, preferred === 'power' ? 'vswr' : preferred);
  const name = { vswr: 'VSWR', gamma: '|Γ|', 'return-loss': 'RL', power: 'power' }[measure];
  return [name, rounded(value) + { vswr: '', gamma: '', 'return-loss': ' dB', power: '%' }[measure]];
}

const LIMITS = 'a VSWR such as 1.5, a |Γ| such as 0.05, a return loss such as 20 dB, or a power such as 10%';
const LEAST_LIMIT = 1e-4;
const MOST_LIMIT = 0.99;

/** The largest mismatch within a band, held as |Γ|. */
export const limit: Kind<number> = {
  accepts: LIMITS,
  read(typed) {
    const [, name = '', figure = '', unit = ''] =
      /^[\s_]*(v?swr|\|?γ\|?|gamma|rl|power)?[\s_=]*(.*?)(?::1)?[\s_]*(db|%)?\s*$/.exec(
        typed.toLowerCase(),
      ) ?? [];
    const value = readNumber(figure);
    if (Number.isNaN(value)) refuse('cannot be read', LIMITS);
    let size = value;
    if (unit === 'db' || name === 'rl') size = MEASURES['return-loss'].size(Math.abs(value));
    else if (unit === '%') size = /γ|gamma/.test(name) ? value / 100 : MEASURES.power.size(value / 100);
    else if (name === 'power') size = MEASURES.power.size(value);
    else if (name.endsWith('swr') || (name === '' && value >= 1)) size = MEASURES.vswr.size(value);
    return size >= LEAST_LIMIT && size <= MOST_LIMIT
      ? size
      : refuse(`is not a |Γ| from ${LEAST_LIMIT} to ${MOST_LIMIT}`, LIMITS);
  },
  write(size) {
    const { measure, value } = roundest(size);
    return value + { vswr: '', gamma: '', 'return-loss': 'dB', power: '%' }[measure];
  },
};
