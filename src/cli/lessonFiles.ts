import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { InputError, quoted, within } from '../scene/InputError';
import { builtInLesson } from '../scene/lesson/builtIn';
import type { Lesson } from '../scene/lesson/lesson';
import { isEmbedded, MAX_LOGO_BYTES, MAX_SOUND_FILE_BYTES } from '../scene/lesson/media';
import { lessonLimit, readLesson } from '../scene/lesson/read';
import { LESSON_NAMES } from '../scene/parameters';
import { checkSize } from '../scene/text';
import { readInput, withFile } from './files';

/** A lesson, and the path of each sound that it names. The browser reads those a piece at a time. */
export interface LessonOnDisk {
  readonly lesson: Lesson;
  readonly sounds: ReadonlyMap<string, string>;
}

/** A logo file as a data URL. A browser tells every kind of picture by its contents, but for SVG. */
export function readLogo(path: string): string {
  const type = extname(path).toLowerCase() === '.svg' ? 'image/svg+xml' : 'image/png';
  return `data:${type};base64,${Buffer.from(readInput(path, MAX_LOGO_BYTES, 'a logo')).toString('base64')}`;
}

/** A lesson may have come from anyone, so not even a link may lead it to a file outside its folder. */
function fileIn(folder: string, name: string, limit: number, what: string): string {
  return withFile(name, () => {
    const path = realpathSync(join(folder, ...name.split(/[/\\]/)));
    const way = relative(realpathSync(folder), path);
    if (way.split(sep)[0] === '..' || isAbsolute(way))
      throw new InputError('this leads out of the lesson’s folder');
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError('this is not a file');
    checkSize(stats.size, limit, what);
    return path;
  });
}

function withFilesIn(folder: string, lesson: Lesson): LessonOnDisk {
  const sounds = new Map<string, string>();
  lesson.steps.forEach(({ audio }, index) => {
    if (!audio || isEmbedded(audio)) return;
    const find = (): string => fileIn(folder, audio, MAX_SOUND_FILE_BYTES, 'a sound');
    sounds.set(audio, within(`step ${index + 1}: audio`, find));
  });
  const { logo } = lesson;
  if (!logo || isEmbedded(logo)) return { lesson, sounds };
  const embedded = within('logo', () => readLogo(fileIn(folder, logo, MAX_LOGO_BYTES, 'a logo')));
  return { lesson: { ...lesson, logo: embedded }, sounds };
}

/** A built-in lesson, or else a file. */
export function lessonNamed(name: string): LessonOnDisk {
  const builtIn = LESSON_NAMES.find((each) => each === name);
  if (builtIn) return { lesson: builtInLesson(builtIn), sounds: new Map() };
  if (!existsSync(name))
    throw new InputError(`lesson: ${quoted(name)} is neither a file nor one of ${LESSON_NAMES.join(', ')}`);
  const lesson = readLesson(readInput(name, lessonLimit(name), 'a lesson'), basename(name));
  return within(quoted(basename(name)), () => withFilesIn(dirname(name), lesson));
}
