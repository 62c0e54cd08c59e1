import { clamp } from '../../physics/arithmetic';
import { bottom, inset, middle, right, rows, type Point } from './geometry';
import { SMALL, type Pen } from './Pen';

const LINE_HEIGHT = 1.3 * SMALL;
const PADDING = 0.7;
/** From the point to its tag: enough that a fingertip does not hide the words. */
const OFFSET = 2.6;
const MARGIN = 0.3;

/** Marks a point and writes its readings beside it, above it where there is room, and always on the card. */
export function paintTag(pen: Pen, at: Point, lines: readonly string[]): void {
  const { theme } = pen;
  const card = inset(pen.area, MARGIN);
  const width = Math.min(card.width, Math.max(...lines.map((line) => pen.measure(line))) + 2 * PADDING);
  const height = lines.length * LINE_HEIGHT + PADDING;
  const x = at[0] + OFFSET + width <= right(card) ? at[0] + OFFSET : at[0] - OFFSET - width;
  const y = at[1] - OFFSET - height >= card.y ? at[1] - OFFSET - height : at[1] + OFFSET;
  const tag = {
    x: clamp(x, card.x, right(card) - width),
    y: clamp(y, card.y, bottom(card) - height),
    width,
    height,
  };
  pen.ring(at, theme.ink, 0.7);
  pen.surface.box(tag, 0.7, { fill: pen.ground, stroke: theme.muted, width: 0.14 });
  rows(inset(tag, PADDING / 2, PADDING), lines.length).forEach((row, index) =>
    pen.text(lines[index], [row.x, middle(row)[1]], { room: row.width }),
  );
}
