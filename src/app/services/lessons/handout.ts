import type { Lesson } from '../../../scene/lesson/lesson';
import { LESSON_HOLDER } from '../../../scene/lesson/page';
import { readLesson, writeLesson } from '../../../scene/lesson/read';
import { ownPage } from '../saving/ownPage';

/** The lesson that this page was saved with. */
export function embeddedLesson(): Lesson | null {
  const text = document.getElementById(LESSON_HOLDER)?.textContent;
  return text ? readLesson(text, 'the lesson in this page') : null;
}

/** The whole app in one HTML file that opens straight into `lesson`. It is for students, so it has no notes. */
export function handoutPage(lesson: Lesson): string {
  const steps = lesson.steps.map((step) => ({ ...step, notes: '' }));
  return ownPage(lesson.title, { id: LESSON_HOLDER, json: writeLesson({ ...lesson, steps }) });
}
