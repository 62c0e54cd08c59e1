import { bottom, inset, middle, right, splitDown, type Box, type Point } from '../instruments/kit/geometry';
import { SMALL, type Pen } from '../instruments/kit/Pen';
import { clamp } from '../physics/arithmetic';
import type { Headline } from '../scene/headline';
import type { Caption } from '../scene/lesson/caption';
import { escapeMarkup } from '../scene/lesson/markup';
import { LETTERS, type Question } from '../scene/lesson/question';
import { captionSize, CHOICE_SIZE, layOutCaption, LETTER_WIDTH, SAFE_EDGE } from './captionLayout';
import { fittedSize, markedParagraph } from './markedText';

export function paintHeadline(pen: Pen, { title, detail }: Headline): void {
  const [upper, lower] = splitDown(inset(pen.area, 1.6, 0.6, 0, 2.6), 6.4);
  const size = clamp(upper.width / pen.measure(title, { size: 1.01, bold: true }), SMALL, 5);
  pen.text(title, [upper.x, upper.y + 3.4], { size, bold: true });
  const fitted = clamp(lower.width / pen.measure(detail, { size: 1.01 }), SMALL, 3);
  pen.paragraph(detail, lower, { size: fitted, colour: pen.theme.muted });
}

/** All are written at one size, so that none is singled out. */
function paintChoices(pen: Pen, boxes: readonly Box[], choices: readonly string[]): void {
  const rooms = boxes.map((box) => inset(box, 0.2, 1.6, 0.2, LETTER_WIDTH));
  const size = Math.min(...rooms.map((room, index) => fittedSize(pen, choices[index], room, CHOICE_SIZE)));
  const lettering = { size: CHOICE_SIZE, bold: true, colour: pen.theme.target, align: 'centre' } as const;
  boxes.forEach((box, index) => {
    pen.text(LETTERS[index], middle({ ...box, width: LETTER_WIDTH }), lettering);
    markedParagraph(pen, choices[index], rooms[index], { size });
  });
}

/** What stands in the place of a reply that is not a choice. */
function promptFor(question: Exclude<Question, { kind: 'choice' }>): string {
  if (question.kind === 'number') return `? ${question.unit ?? ''}`;
  return 'Drag until it matches';
}

function paintReplies(pen: Pen, boxes: readonly Box[], question: Question): void {
  for (const box of boxes) pen.surface.box(box, 1.2, { stroke: pen.theme.muted, width: 0.2 });
  if (question.kind === 'choice') return paintChoices(pen, boxes, question.choices);
  const options = { size: CHOICE_SIZE, colour: pen.theme.target, align: 'centre' } as const;
  markedParagraph(pen, promptFor(question), inset(boxes[0], 0.2, 1), options);
}

export function paintCaption(pen: Pen, caption: Caption): void {
  const { area, theme } = pen;
  const { text, markup = escapeMarkup(text), count, question, verdict } = caption;
  const layout = layOutCaption(area, caption);
  const options = { size: captionSize(area.width), align: 'centre' } as const;
  pen.surface.box(area, 0, { fill: pen.ground });
  if (verdict)
    markedParagraph(pen, verdict.markup, layout.verdict, { ...options, bold: true, colour: theme.target });
  markedParagraph(pen, markup, layout.words, options);
  if (question) paintReplies(pen, layout.replies, question);
  const corner: Point = [right(area) - SAFE_EDGE, bottom(area) - SAFE_EDGE - 0.6 * SMALL];
  pen.note(count, corner, { colour: theme.muted, align: 'right' });
}
