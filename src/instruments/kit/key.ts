import { range, sum } from 'd3-array';
import { splitDown, type Box } from './geometry';
import type { Pen, TextOptions } from './Pen';
import type { Style } from './surface';

export interface KeyEntry {
  /** From the fullest to the shortest; an empty last one lets the entry drop out. */
  readonly words: readonly string[];
  readonly colour: string;
  /** A sample of the stroke, before the words. */
  readonly sample?: Style;
}

const SAMPLE = 3.4;
const GAP = 1.6;

/** Draws one row of entries at the top of `area`, as fully as all of them fit, and returns what is left. */
export function keyRow(pen: Pen, area: Box, entries: readonly KeyEntry[], options: TextOptions = {}): Box {
  const [row, rest] = splitDown(area, 2.9);
  const wordsAt = (level: number, { words }: KeyEntry): string => words[Math.min(level, words.length - 1)];
  const widthAt = (level: number, entry: KeyEntry): number =>
    wordsAt(level, entry)
      ? (entry.sample ? SAMPLE : 0) + pen.measure(wordsAt(level, entry), options) + GAP
      : 0;
  const shortest = Math.max(0, ...entries.map(({ words }) => words.length - 1));
  const fits = (tried: number): boolean => sum(entries, (entry) => widthAt(tried, entry)) - GAP <= row.width;
  const level = range(shortest).find(fits) ?? shortest;

  let x = row.x;
  const y = row.y + 1.2;
  for (const entry of entries.filter((candidate) => wordsAt(level, candidate))) {
    const cap = Math.max(0.4, (entry.sample?.width ?? 0) / 2);
    if (entry.sample) pen.rule([x + cap, y], [x + SAMPLE - 0.6 - cap, y], entry.colour, 0.38, entry.sample);
    pen.text(wordsAt(level, entry), [x + (entry.sample ? SAMPLE : 0), y], {
      colour: entry.colour,
      ...options,
    });
    x += widthAt(level, entry);
  }
  return rest;
}

/** How each wave is drawn in two dimensions, as in the paper. */
export const WAVE_STROKES = {
  total: { width: 0.62 },
  forward: { width: 0.24 },
  backward: { width: 0.24, dashed: true },
} satisfies Record<string, Style>;
