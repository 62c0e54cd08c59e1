import { InputError } from '../InputError';

/** The id of the element in which a saved page holds its lesson. */
export const LESSON_HOLDER = 'stubwave-lesson';
/** Room for the app itself, in a page that holds a lesson. */
export const APP_BYTES = 8e6;

export function isPage(text: string): boolean {
  return /^\s*</.test(text);
}

/** The lesson file within a saved page. Every < in it is escaped, so the first one closes its element. */
export function lessonInPage(page: string): string {
  // The app's own script comes first, and may spell out the same tag.
  const held = [...page.matchAll(new RegExp(`<script [^<>]*id="${LESSON_HOLDER}"[^<>]*>([^<]*)`, 'g'))].at(
    -1,
  );
  if (!held) throw new InputError('this page holds no lesson; use one that “Save as a page” wrote');
  return held[1];
}
