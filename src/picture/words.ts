import { bottom, inset, right, splitDown } from '../instruments/kit/geometry';
import { SMALL, type Pen } from '../instruments/kit/Pen';
import { clamp } from '../scene/blend';
import type { Headline } from '../scene/headline';
import type { Caption } from './frame';
import { captionSize } from './layout';

export function paintHeadline(pen: Pen, { title, detail }: Headline): void {
  const [upper, lower] = splitDown(inset(pen.area, 1.6, 0.6, 0, 2.6), 6.4);
  const size = clamp(upper.width / pen.measure(title, { size: 1.01, bold: true }), SMALL, 5);
  pen.text(title, [upper.x, upper.y + 3.4], { size, bold: true });
  const fitted = clamp(lower.width / pen.measure(detail, { size: 1.01 }), SMALL, 3);
  pen.paragraph(detail, lower, { size: fitted, colour: pen.theme.muted });
}

export function paintCaption(pen: Pen, { text, count }: Caption): void {
  const { area, theme } = pen;
  pen.surface.box(area, 0, { fill: pen.ground });
  pen.paragraph(text, inset(area, 1.2, 8.4), { size: captionSize(area.width), align: 'centre' });
  pen.note(count, [right(area) - 1, bottom(area) - 2], { colour: theme.muted, align: 'right' });
}
