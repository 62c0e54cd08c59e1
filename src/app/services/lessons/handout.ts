import type { Lesson } from '../../../scene/lesson/lesson';
import { LESSON_HOLDER } from '../../../scene/lesson/page';
import { readLesson, writeLesson } from '../../../scene/lesson/read';
import { InputError } from '../../../scene/InputError';

/** The page as it was loaded, before the app added to it. The nodes are shared, not copied. */
const ORIGINAL = {
  head: [...document.head.querySelectorAll(':scope > :not(style:empty)')],
  language: document.documentElement.lang,
};

/** The lesson that this page was saved with. */
export function embeddedLesson(): Lesson | null {
  const text = document.getElementById(LESSON_HOLDER)?.textContent;
  return text ? readLesson(text, 'the lesson in this page') : null;
}

/** The whole app in one HTML file that opens straight into `lesson`. It is for students, so it has no notes. */
export function handoutPage(lesson: Lesson): string {
  if (document.querySelector('script[src]'))
    throw new InputError('Only the built app can save itself; use npm start.');
  const page = document.implementation.createHTMLDocument(lesson.title);
  page.documentElement.lang = ORIGINAL.language;
  const kept = ORIGINAL.head.filter((element) => element.id !== LESSON_HOLDER && element.tagName !== 'TITLE');
  page.head.prepend(...kept.map((element) => element.cloneNode(true)));
  const holder = Object.assign(page.createElement('script'), { type: 'application/json', id: LESSON_HOLDER });
  const steps = lesson.steps.map((step) => ({ ...step, notes: '' }));
  // With every < escaped, no caption can close the element.
  holder.textContent = writeLesson({ ...lesson, steps }).replaceAll('<', '\\u003c');
  page.head.append(holder);
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}
