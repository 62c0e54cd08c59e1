import { awaitWithin, InputError, quoted } from '../scene/InputError';
import type { Lesson } from '../scene/lesson/lesson';
import { isEmbedded } from '../scene/lesson/media';
import { fromDataUrl } from './dataUrl';
import { loadLogo } from './logo';
import { measureSound, type Sound } from './sound';

/** A lesson's sounds, step by step, and its logo, all read and found good. */
export interface LessonMedia {
  readonly sounds: readonly (Sound | undefined)[];
  readonly logo?: HTMLCanvasElement;
}

/** The files in a lesson's folder, by the names that it gives them. Only the command has any. */
export type Folder = ReadonlyMap<string, Blob>;

function notAtHand(name: string): InputError {
  return new InputError(
    `${quoted(name)} lies beside the lesson, where only stubwave render can read it; choose that file here`,
  );
}

export function soundFile(source: string, folder?: Folder): Blob {
  if (!isEmbedded(source)) {
    const file = folder?.get(source);
    if (file) return file;
    throw notAtHand(source);
  }
  try {
    return fromDataUrl(source);
  } catch (cause) {
    throw new InputError('the data URL is not valid base64', { cause });
  }
}

export async function loadLessonMedia({ steps, logo }: Lesson, folder?: Folder): Promise<LessonMedia> {
  const sounds: (Sound | undefined)[] = [];
  for (const [index, { audio }] of steps.entries()) {
    if (!audio) continue;
    sounds[index] = await awaitWithin(`step ${index + 1}: audio`, () =>
      measureSound(soundFile(audio, folder)),
    );
  }
  if (!logo) return { sounds };
  const load = (): Promise<HTMLCanvasElement> =>
    isEmbedded(logo) ? loadLogo(logo) : Promise.reject(notAtHand(logo));
  return { sounds, logo: await awaitWithin('logo', load) };
}
