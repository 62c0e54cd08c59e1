import { readMarkup, type Run } from '../lesson/markup';

/** The spaces between a number and its unit, and round the sign in a complex number. */
const UNBREAKABLE = /(?<=[\dj]) (?=[ΩλV−+]|[cµ]?[ms]\b)|(?<=\d [−+]) /g;

/** The HTML element for each script. */
export const TAGS = { base: 'span', sub: 'sub', super: 'sup' } as const;

/** Words in the captions' markup, set so that no line ends in the middle of a value. */
export function typeset(markup: string): Run[] {
  return readMarkup(markup.replace(UNBREAKABLE, '\u00a0'));
}
