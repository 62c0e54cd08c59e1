import type { Lesson } from '../../../scene/lesson/lesson';
import { readLesson, writeLesson } from '../../../scene/lesson/read';

/** The lesson being written outlives the window. The one being shown is only needed again after a reload. */
const PLACES = {
  draft: { storage: () => localStorage, key: 'stubwave.draft' },
  showing: { storage: () => sessionStorage, key: 'stubwave.showing' },
};

export type Place = keyof typeof PLACES;

/** Null if nothing is kept there, or the browser allows no storage. */
export function recall(place: Place): Lesson | null {
  try {
    const text = PLACES[place].storage().getItem(PLACES[place].key);
    return text === null ? null : readLesson(text, place);
  } catch {
    return null;
  }
}

/** False if the browser would not keep it. */
export function keep(place: Place, lesson: Lesson | null): boolean {
  try {
    const { storage, key } = PLACES[place];
    if (lesson) storage().setItem(key, writeLesson(lesson));
    else storage().removeItem(key);
    return true;
  } catch {
    return false;
  }
}
