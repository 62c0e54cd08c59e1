import fc from 'fast-check';
import { create } from 'fontkit';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { escapeMarkup, plainText, readMarkup } from '../../src/scene/lesson/markup';
import { SEEDED } from '../physics/networks';

const spelt = (source) => readMarkup(source).map(({ script, text }) => `${script} ${text}`);

test.each([
  ['Z_0 = 50', ['base Z', 'sub 0', 'base  = 50'], 'Z₀ = 50'],
  ['S_11, Z_L', ['base S', 'sub 11', 'base , Z', 'sub L'], 'S₁₁, ZL'],
  ['y_{in}', ['base y', 'sub in'], 'yin'],
  ['|\\Gamma|^2', ['base |Γ|', 'super 2'], '|Γ|²'],
  ['e^{−j\\betal}', ['base e', 'super −jβl'], 'e^(−jβl)'],
  ['V_0^+', ['base V', 'sub 0', 'super +'], 'V₀⁺'],
  ['10^{-3} x_\\mu', ['base 10', 'super -3', 'base  x', 'sub μ'], '10⁻³ xμ'],
  ['a\\_b \\^ \\\\pi', ['base a_b ^ \\pi'], 'a_b ^ \\pi'],
  ['a_ b^ \\frac x_{y', ['base a_ b^ \\frac x_{y'], 'a_ b^ \\frac x_{y'],
])('%s is typeset, and has a plain form', (source, runs, plain) => {
  expect(spelt(source)).toEqual(runs);
  expect(plainText(source)).toBe(plain);
});

test('any text, once escaped, reads as itself', () => {
  const pieces = fc.constantFrom('\\', '_', '^', '{', '}', 'pi', 'Z', '0', ' ', 'λ', '😀');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => plainText(escapeMarkup(text)) === text),
    SEEDED,
  );
});

test('every Greek name gives its letter, and both bundled faces have them all', () => {
  const names =
    'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega';
  const small = names.replace(/(\w+) ?/g, '\\$1');
  const letters = plainText(small + small.replace(/\\\w/g, (start) => start.toUpperCase()));
  expect(letters).toBe('αβγδεζηθικλμνξοπρστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ');
  for (const face of ['text-regular', 'text-semibold']) {
    const font = create(readFileSync(`assets/font/${face}.woff2`)) as any;
    expect([...letters].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0)))).toEqual([]);
  }
});
