import { expect, test } from 'vitest';
import { cableColour, channels, THEMES } from '../../src/scene/theme';

const numbered = (kind) => Array.from({ length: 16 }, (_, index) => (index ? `${kind}${index + 1}` : kind));

function luminance(colour) {
  const [r, g, b] = channels(colour).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
}

test.each(Object.entries(THEMES))(
  'in the %s theme every cable is legible, and unlike its neighbours',
  (_, theme) => {
    const [lines, stubs] = ['line', 'stub'].map((kind) =>
      numbered(kind).map((name) => cableColour(theme, name)),
    );
    for (const colour of [cableColour(theme, 'input'), ...lines, ...stubs]) {
      for (const ground of [theme.background, theme.card]) {
        const ratio = luminance(colour) / luminance(ground);
        expect(Math.max(ratio, 1 / ratio), colour).toBeGreaterThanOrEqual(4.5);
      }
    }
    for (const colours of [lines, stubs])
      expect(colours.filter((colour, index) => colour === colours[index + 1])).toEqual([]);
    expect(lines.filter((colour) => stubs.includes(colour))).toEqual([]);
    expect([lines[0], stubs[0]]).toEqual([theme.line, theme.stub]);
  },
);
