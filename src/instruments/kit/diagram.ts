import { extent } from 'd3-array';
import { clamp } from '../../physics/arithmetic';
import { inset, middle, rows, splitAcross, splitDown, type Box, type Point } from './geometry';
import { BODY, SMALL, type Pen, type Wording } from './Pen';

/** A drawing and the lines of text that explain it: side by side, or one above the other in a tall card. */
export function diagramAndList(area: Box): [Box, Box] {
  if (area.height > clamp(30, 0.75 * area.width, 0.95 * area.width))
    return splitDown(area, area.height - 13, 0.5);
  const list = clamp(0.5 * area.width, 16, 30);
  const [drawing, words] = splitAcross(area, area.width - list, 1);
  return [drawing, inset(words, Math.max(0, words.height - 20) / 2, 0)];
}

export function writeList(pen: Pen, area: Box, lines: readonly { words: Wording; colour: string }[]): void {
  rows(area, lines.length).forEach((row, index) => {
    const { words, colour } = lines[index];
    pen.text(words, [row.x, middle(row)[1]], {
      colour,
      size: area.width > 24 ? BODY : SMALL,
      room: row.width,
    });
  });
}

/** Places the complex plane in `box` at one scale for both axes, so that `points` fit and `least` still shows. */
export function fitPlane(
  box: Box,
  points: readonly { re: number; im: number }[],
  least: number,
): (point: { re: number; im: number }) => Point {
  const [left = 0, right = 0] = extent(points, ({ re }) => re);
  const [low = 0, high = 0] = extent(points, ({ im }) => im);
  const inner = inset(box, 1.2);
  const scale = Math.min(
    inner.width / Math.max(right - left, least),
    inner.height / Math.max(high - low, least),
  );
  const [x, y] = middle(inner);
  return ({ re, im }) => [x + scale * (re - (left + right) / 2), y - scale * (im - (low + high) / 2)];
}
