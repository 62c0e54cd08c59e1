import { max } from 'd3-array';
import { columns, inset, rows, splitDown, type Box } from '../instruments/kit/geometry';
import { clamp } from '../physics/arithmetic';
import type { Caption } from '../scene/lesson/caption';
import { escapeMarkup, plainText } from '../scene/lesson/markup';
import type { Question } from '../scene/lesson/question';

/** Where the parts of a caption go within its band. */
export interface CaptionLayout {
  readonly verdict: Box;
  readonly words: Box;
  /** A box for each choice, or one for a number or a match. */
  readonly replies: readonly Box[];
}

/** Projectors and video players crop this much from the edges. */
export const SAFE_EDGE = 3;
/** The sides leave room for the count. */
const MARGIN = { top: 1.3, side: 10, bottom: SAFE_EDGE - 0.2 };
const TALLEST_WORDS = 26;
/** A line's height and a character's mean width, as shares of the text's size. */
const LINE = 1.25;
const CHARACTER = 0.53;
const REPLY = { height: 7.4, gap: 1.2, least: 20, most: 54 };
export const LETTER_WIDTH = 5.4;
export const CHOICE_SIZE = 3.2;

export function captionSize(width: number): number {
  return clamp(width / 42, 2.9, 3.9);
}

function wordsHeight(width: number, characters: number): number {
  const size = captionSize(width);
  const lines = Math.ceil((CHARACTER * size * characters) / (width - 2 * MARGIN.side));
  return Math.min(TALLEST_WORDS, LINE * size * lines);
}

function verdictHeight(width: number, { verdict }: Caption): number {
  // Bold letters are a tenth wider.
  return verdict ? wordsHeight(width, 1.1 * plainText(verdict.markup).length) : 0;
}

/** Replies stand in one row if each can have two lines of its text, and otherwise in pairs. */
function replyGrid(width: number, question?: Question): { count: number; across: number; height: number } {
  const choices = question?.kind === 'choice' ? question.choices : question ? [''] : [];
  const longest = max(choices, (choice) => plainText(choice).length) ?? 0;
  const needed = Math.max(REPLY.least, LETTER_WIDTH + 4 + 0.75 * longest);
  const fits = (across: number): boolean => across * needed <= width - 2 * MARGIN.side;
  const across = Math.max(1, [choices.length, 2].find(fits) ?? 1);
  const height = Math.ceil(choices.length / across) * (REPLY.height + REPLY.gap);
  return { count: choices.length, across, height };
}

/** The same for a whole lesson, unless a question or its verdict needs more. */
export function captionHeight(width: number, caption: Caption): number {
  const own = plainText(caption.markup ?? escapeMarkup(caption.text)).length;
  const needed =
    verdictHeight(width, caption) + wordsHeight(width, own) + replyGrid(width, caption.question).height;
  return MARGIN.top + Math.max(wordsHeight(width, caption.longest), needed) + MARGIN.bottom;
}

/** While the band is still growing to hold them, the words keep their size and slide up from its lower edge. */
export function layOutCaption(band: Box, caption: Caption): CaptionLayout {
  const grown = { ...band, height: Math.max(band.height, captionHeight(band.width, caption)) };
  const inner = inset(grown, MARGIN.top, MARGIN.side, MARGIN.bottom);
  const { count, across, height } = replyGrid(band.width, caption.question);
  const [verdict, rest] = splitDown(inner, verdictHeight(band.width, caption));
  const [words, below] = splitDown(rest, rest.height - height);
  const spare = Math.max(0, below.width - across * REPLY.most);
  const lines = rows(inset(below, REPLY.gap, spare / 2, 0), Math.ceil(count / across), REPLY.gap);
  return {
    verdict,
    words,
    replies: lines.flatMap((line) => columns(line, across, REPLY.gap)).slice(0, count),
  };
}
