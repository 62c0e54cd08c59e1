import { describe, expect, test } from 'vitest';
import { CARDS, numbersIn, painted, THEME } from './easel';

const MATCHED = { line: '0.360423λ', stub: '0.344975λ' };

describe.each(Object.entries(CARDS))('on a %s card the sweep', (_, size) => {
  test('writes no bandwidth as a bare percentage, which would read as power', () => {
    for (const settings of [{}, MATCHED, { network: 'taper', load: 100 }, { network: 'l-section' }]) {
      const { texts } = painted('sweep', { ...settings, sweep: 'vswr' }, size);
      expect(texts.filter((text) => text.includes('%') && !text.includes('wide'))).toEqual([]);
      expect(texts.some((text) => text.startsWith('match'))).toBe(true);
    }
  });

  test('keys the match in use by the colour of the present curve, and draws it once', () => {
    const { written, paths } = painted('sweep', MATCHED, size);
    const curves = new Set(paths.filter(({ points }) => points.length > 20).map(({ stroke }) => stroke));
    const keyed = written.filter(({ text }) => /^(match|2:)/.test(text)).map(({ colour }) => colour);
    expect(keyed).toEqual([THEME.target, THEME.input]);
    expect(curves).toEqual(new Set(keyed));
  });
});

test('a rippled transformer on a complex load has a band on both sides of f', () => {
  const settings = { network: 'multi-section', sections: 8, response: 'ripple', load: '400+100j' };
  const { circles, pointing } = painted('sweep', { ...settings, span: '100%' });
  const edges = circles
    .filter(({ fill }) => fill === THEME.ink)
    .map(({ at }) => numbersIn(pointing(at)[0])[0]);
  expect(edges[0]).toBeLessThan(400);
  expect(edges[1]).toBeGreaterThan(600);
});

test('a long last figure stays under its own tick', () => {
  const { written, pointing } = painted('sweep', { f: '14.2MHz', span: '14-14.35MHz' });
  const { text, x, y, width } = written.find((each) => /^14.* MHz$/.test(each.text));
  expect(numbersIn(pointing([x + width / 2, y])[0])[0]).toBeCloseTo(numbersIn(text)[0], 2);
});

test.each([
  [{ parts: 'none', input: '1m', probe: 'input', 'probe-at': 0.7 }, 'the cable, 0.300 m from the load'],
  [{ line: '1m', probe: 'line', 'probe-at': 0.7 }, 'the line, 0.700 m from the junction'],
  [{ probe: 'line', 'probe-at': 0 }, 'the line, at the junction'],
  [{ parts: 'line_1m', probe: 'line', 'probe-at': 1 }, 'the line, at the load'],
])('the probe measures from a landmark that is there: %j', (settings, where) => {
  expect(painted('probe', settings).texts[0]).toBe(`Probe on ${where}`);
});
