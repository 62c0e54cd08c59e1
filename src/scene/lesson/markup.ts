/** A stretch of text that is all on the baseline, all below it or all above it. */
export interface Run {
  readonly text: string;
  readonly script: 'base' | 'sub' | 'super';
}

const GREEK_NAMES = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau ' +
  'upsilon phi chi psi omega'
).split(' ');
const GREEK_LETTERS = 'αβγδεζηθικλμνξοπρστυφχψω';
const GREEK = new Map(
  GREEK_NAMES.flatMap((name, index) => [
    [name, GREEK_LETTERS[index]],
    [name[0].toUpperCase() + name.slice(1), GREEK_LETTERS[index].toUpperCase()],
  ]),
);

const SYMBOL = String.raw`\\(?:[\\_^]|${[...GREEK.keys()].join('|')})`;
const SYMBOLS = new RegExp(SYMBOL, 'g');
/** A symbol is matched too, so that an escaped mark is passed over. */
const SCRIPTS = new RegExp(String.raw`${SYMBOL}|([_^])(?:\{([^{}]+)\}|(${SYMBOL}|\d+|[^\s{}\\_^]))`, 'gu');

function withSymbols(source: string): string {
  return source.replace(SYMBOLS, (symbol) => GREEK.get(symbol.slice(1)) ?? symbol.slice(1));
}

/** Reads `Z_0`, `y_{in}`, `e^{−jβl}` and `\lambda`. It never fails: whatever is not markup is text. */
export function readMarkup(source: string): Run[] {
  const runs: Run[] = [];
  let from = 0;
  for (const { 0: whole, 1: mark, 2: group, 3: single, index } of source.matchAll(SCRIPTS)) {
    if (!mark) continue;
    runs.push({ text: withSymbols(source.slice(from, index)), script: 'base' });
    runs.push({ text: withSymbols(group ?? single), script: mark === '_' ? 'sub' : 'super' });
    from = index + whole.length;
  }
  runs.push({ text: withSymbols(source.slice(from)), script: 'base' });
  return runs.filter(({ text }) => text !== '');
}

/** The markup that reads as exactly this text. */
export function escapeMarkup(text: string): string {
  return text.replace(/[\\_^]/g, '\\$&');
}

/** Unicode has every figure in both scripts, but few letters, and players' fonts have fewer. */
const FIGURES = { base: '0123456789+−-', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋', super: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻' };

function plainRun({ text, script }: Run): string {
  if (script === 'base') return text;
  const figures = [...text].map((character) => FIGURES[script][FIGURES.base.indexOf(character)]);
  if (figures.every(Boolean)) return figures.join('');
  if (script === 'sub') return text;
  return text.length === 1 ? `^${text}` : `^(${text})`;
}

/** As it would be typed where there are no scripts: Z₀, yin, x² and e^(−jβl). */
export function plainText(source: string): string {
  return readMarkup(source).map(plainRun).join('');
}

export function hasScripts(source: string): boolean {
  return readMarkup(source).some(({ script }) => script !== 'base');
}
