import { expect, test } from 'vitest';
import { CARDS, painted, THEME } from './easel';

const rings = ({ circles }) => circles.filter(({ stroke, fill }) => stroke === THEME.target && !fill);

/** How far each needle stands to the right of its meter's middle: the line's, then the sum's. */
function needles(settings) {
  const { circles } = painted('dashboard', settings, CARDS.usual);
  return circles.map(({ at }) => Math.sign(Math.round(at[0] - CARDS.usual[0] / 2)) + 0);
}

test('the line’s needle is right of centre for g > 1, and the sum’s for b > 0', () => {
  // With no line, y is 50/ZL; an open stub of λ/8 adds +j and a shorted one −j.
  expect(needles({ load: 25, line: 0, stub: 'λ/8', end: 'open' })).toEqual([1, 1]);
  expect(needles({ load: 25, line: 0, stub: 'λ/8', end: 'short' })).toEqual([1, -1]);
  expect(needles({ load: 100, line: 0, stub: 'λ/8', end: 'open' })).toEqual([-1, 1]);
  expect(needles({ load: '25+25j', line: 0, stub: 'λ/8', end: 'open' })).toEqual([0, 0]);
});

test('the line’s reading is ticked at g = 1, and the sum’s only at a match', () => {
  const ticks = (settings) => painted('dashboard', settings).texts.filter((text) => text.includes('✓'));
  expect([ticks({ line: 0.15 }), ticks({}), ticks({ stub: 0.207 })].map(({ length }) => length)).toEqual([
    0, 1, 2,
  ]);
});

test('the stub’s plot never rings a match that belongs to another length of line', () => {
  const otherLines = painted('stub-admittance', { line: 0.216, stub: 0.1 });
  const present = otherLines.circles.at(-1).at;
  expect(rings(otherLines)).toHaveLength(1);
  expect(Math.abs(rings(otherLines)[0].at[0] - present[0])).toBeGreaterThan(10);
  expect(otherLines.texts).toContain('matches');
  expect(painted('stub-admittance', { line: 0.15 }).texts).not.toContain('matches');
});
