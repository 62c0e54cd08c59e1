import { messageOf } from '../../../scene/InputError';
import type { Lesson } from '../../../scene/lesson/lesson';
import { readLesson, writeLesson } from '../../../scene/lesson/read';
import { restoreMedia, stowMedia } from '../saving/keptMedia';

/** The lesson being written outlives the window. The one being shown is only needed again after a reload. */
const PLACES = {
  draft: { storage: () => localStorage, key: 'stubwave.draft' },
  showing: { storage: () => sessionStorage, key: 'stubwave.showing' },
};

export type Place = keyof typeof PLACES;

/** What is kept but cannot be opened, such as a draft that a newer Stubwave wrote. */
export interface Unreadable {
  readonly text: string;
  readonly fault: string;
}

export function storedText(place: Place): string | null {
  try {
    return PLACES[place].storage().getItem(PLACES[place].key);
  } catch {
    return null;
  }
}

/** Both are null if nothing is kept there, or the browser allows no storage. */
export function examine(place: Place): { lesson: Lesson | null; unreadable: Unreadable | null } {
  const text = storedText(place);
  if (text === null) return { lesson: null, unreadable: null };
  try {
    return { lesson: restoreMedia(readLesson(text, place)), unreadable: null };
  } catch (error) {
    return { lesson: null, unreadable: { text, fault: messageOf(error) } };
  }
}

export function recall(place: Place): Lesson | null {
  return examine(place).lesson;
}

/** False if the browser would not keep it. */
export function keep(place: Place, lesson: Lesson | null): boolean {
  try {
    const { storage, key } = PLACES[place];
    if (lesson) storage().setItem(key, writeLesson(stowMedia(lesson)));
    else storage().removeItem(key);
    return true;
  } catch {
    return false;
  }
}
