import { max } from 'd3-array';
import type { Step } from './lesson';
import { escapeMarkup, plainText } from './markup';
import { LETTERS, verdictOn, type Question, type Reply, type Verdict } from './question';

/** The words beneath the stage. */
export interface Caption {
  /** All of them as plain text, with any verdict and choices: for a screen reader, a caption file or paper. */
  readonly text: string;
  /** The step's own words, as they are painted. Without it, `text` is painted as it stands. */
  readonly markup?: string;
  /** The length of the longest caption to come. Room is kept for it, so that the stage never jumps. */
  readonly longest: number;
  /** Such as "3/9". */
  readonly count: string;
  readonly question?: Question;
  readonly verdict?: Verdict;
}

/** A step's two forms of a caption that was written as markup. */
export function captioned(source: string): Pick<Step, 'caption' | 'markup'> {
  const caption = plainText(source);
  return { caption, markup: source === escapeMarkup(caption) ? undefined : source };
}

export function markupOf({ caption, markup }: Pick<Step, 'caption' | 'markup'>): string {
  return markup ?? escapeMarkup(caption);
}

function sentence(markup: string): string {
  return plainText(markup).replace(/(?<![.?!])$/, '.');
}

/** `reply` is what the viewer said to the question of the step before. */
export function captionOf(steps: readonly Step[], index: number, reply?: Reply): Caption {
  const { caption, question } = steps[index];
  const asked = steps[index - 1]?.question;
  const verdict = asked && verdictOn(asked, reply);
  const choices = question?.kind === 'choice' ? question.choices : [];
  const sentences = [
    verdict && sentence(verdict.markup),
    caption,
    ...choices.map((choice, place) => sentence(`${LETTERS[place]}: ${choice}`)),
  ];
  return {
    text: sentences.filter(Boolean).join(' '),
    markup: markupOf(steps[index]),
    longest: max(steps, (step) => Math.max(step.caption.length, step.question ? 1 : 0)) ?? 0,
    count: `${index + 1}/${steps.length}`,
    question,
    verdict,
  };
}
