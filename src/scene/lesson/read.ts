import type { core } from 'zod/mini';
import type { Measurement } from '../../physics/network';
import { alternatives } from '../format';
import { InputError, messageOf, quoted, within } from '../InputError';
import { checkSize, decodeUnicode } from '../text';
import { LESSON_VERSION, lessonSchema, MAX_LESSON_BYTES } from './format';
import { condenseLesson, expandLesson, type Lesson, type LessonFile } from './lesson';
import { checkMedia } from './media';
import { APP_BYTES, isPage, lessonInPage } from './page';

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  array: 'a list',
  object: 'an object',
};

function faultIn(issue: core.$ZodIssue): string {
  switch (issue.code) {
    case 'unrecognized_keys':
      return `${quoted(issue.keys[0])} is not a key that can stand here`;
    case 'invalid_type':
      return issue.input === undefined ? 'is missing' : `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'too_big':
      return `must be at most ${issue.maximum}${{ string: ' characters', array: ' long' }[issue.origin as string] ?? ''}`;
    case 'too_small':
      if (issue.origin !== 'array')
        return `must be ${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}`;
      return issue.minimum === 1 ? 'must not be empty' : `must have at least ${issue.minimum}`;
    case 'invalid_value':
      return typeof issue.values[0] === 'number'
        ? `must be the number ${issue.values.join(' or ')}, without quotes`
        : `must be ${alternatives(issue.values.map(String))}`;
    default:
      if (issue.path.at(-1) === 'kind') return 'must be choice, number or match';
      return 'must be text, a number, true, false or a list of words';
  }
}

/** Such as "step 3: hold: must be a number". */
function describe(issue: core.$ZodIssue): string {
  const path = issue.path
    .join('.')
    .replace(/^(step|measurement)s\.(\d+)/, (_, kind, index) => `${kind} ${Number(index) + 1}`);
  return [...path.split('.').filter(Boolean), faultIn(issue)].join(': ');
}

function checkMeasurement({ f, re, im }: Measurement): void {
  if (re.length !== f.length || im.length !== f.length)
    throw new InputError('f, re and im must be equally long');
  if (f.some((value, index) => index > 0 && value <= f[index - 1])) throw new InputError('f: must rise');
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('the file is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? ` near line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new InputError(`this is not valid JSON${line} (${messageOf(error).replace(/\s+/g, ' ')})`, {
      cause: error,
    });
  }
}

export function lessonFrom(json: unknown): Lesson {
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > LESSON_VERSION) {
    throw new InputError(
      `the lesson is version ${version}, but this Stubwave reads up to ${LESSON_VERSION}; use a newer Stubwave`,
    );
  }
  const result = lessonSchema().safeParse(json, { reportInput: true });
  if (!result.success) throw new InputError(describe(result.error.issues[0]));
  const file = result.data as LessonFile;
  file.measurements?.forEach((measured, index) =>
    within(`measurement ${index + 1}`, () => checkMeasurement(measured)),
  );
  checkMedia(file);
  return expandLesson(file);
}

/** The most bytes that a file of this name may have. A saved page holds the app as well. */
export function lessonLimit(name: string): number {
  return MAX_LESSON_BYTES + (/\.html?$/i.test(name) ? APP_BYTES : 0);
}

/** Reads a lesson file, or a page that was saved with one. A fault names the file, the step and the key. */
export function readLesson(file: Uint8Array | string, name: string): Lesson {
  return within(quoted(name), () => {
    checkSize(file.length, lessonLimit(name), 'a lesson');
    const text = typeof file === 'string' ? file : decodeUnicode(file);
    if (text === null)
      throw new InputError('the file is not in Unicode, so its letters are uncertain; save it as UTF-8');
    return lessonFrom(parseJson(isPage(text) ? lessonInPage(text) : text));
  });
}

/** Indented for people, except that a measurement's numbers stay on one line. */
export function writeLesson(lesson: Lesson): string {
  const { measurements, ...rest } = condenseLesson(lesson);
  const steps = JSON.stringify(rest, null, 2);
  const text = measurements
    ? `${steps.slice(0, -2)},\n  "measurements": ${JSON.stringify(measurements)}\n}\n`
    : `${steps}\n`;
  checkSize(new TextEncoder().encode(text).length, MAX_LESSON_BYTES, 'a lesson');
  return text;
}
