import * as z from 'zod/mini';
import { namesIn, parameter } from '../parameters';
import { LETTERS } from './question';

export const LESSON_VERSION = 2;
export const MAX_LESSON_BYTES = 64e6;
export const MAX_STEPS = 200;
/** Any longer, and the back row could not read it. */
export const MAX_CAPTION = 240;
/** Escaping a caption may double its length. */
export const MAX_MARKUP = 2 * MAX_CAPTION;
export const MAX_CHOICE = 60;
export const MAX_UNIT = 12;
export const MAX_NOTES = 4000;
export const MAX_TITLE = 120;
export const MAX_SECONDS = 600;
export const DEFAULT_MOVE = 1.5;
export const DEFAULT_HOLD = 6;

const described = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema =>
  schema.check(z.describe(description));
const text = (most: number): z.ZodMiniString<string> => z.string().check(z.maxLength(most));
const seconds = (): z.ZodMiniNumber<number> => z.number().check(z.gte(0), z.lte(MAX_SECONDS));

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- as for lessonSchema.
function questionSchema() {
  return z.discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('choice'),
      choices: z.array(text(MAX_CHOICE)).check(z.minLength(2), z.maxLength(LETTERS.length)),
      answer: described(z.enum(LETTERS), 'The letter of the right choice'),
    }),
    z.strictObject({
      kind: z.literal('number'),
      answer: z.number(),
      tolerance: described(z.number().check(z.gte(0)), 'How far off a right reply may be, in the same unit'),
      unit: z.optional(text(MAX_UNIT)),
    }),
    z.strictObject({
      kind: z.literal('match'),
      vswr: described(z.number().check(z.gt(1)), 'The highest VSWR that counts as a match'),
    }),
  ]);
}

/** A function, so that a page that opens no lesson file never builds it. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod infers it from this one definition.
export function lessonSchema() {
  const settings = namesIn('network', 'view').map((name) => {
    const value = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]);
    return [
      name,
      z.optional(described(value, `${parameter(name).help}: ${parameter(name).accepts}`)),
    ] as const;
  });
  const step = z.strictObject({
    caption: described(
      text(MAX_MARKUP),
      `Shown large beneath the stage; ${MAX_CAPTION} characters, less any markup`,
    ),
    question: z.optional(described(questionSchema(), 'The caption asks this, and the next step answers it')),
    audio: z.optional(described(z.string(), 'The narration: a data URL, or for the command a file’s name')),
    notes: z.optional(described(text(MAX_NOTES), 'Shown only to the lecturer')),
    set: z.optional(
      described(z.strictObject(Object.fromEntries(settings)), 'The parameters that this step changes'),
    ),
    measurement: z.optional(described(z.string(), 'The name of the measurement that becomes the load')),
    move: z.optional(described(seconds(), `Seconds to glide here; ${DEFAULT_MOVE} if left out`)),
    hold: z.optional(described(seconds(), `Seconds to stay here in a video; ${DEFAULT_HOLD} if left out`)),
  });
  const measurement = z.strictObject({
    name: z.string(),
    reference: described(z.number().check(z.gt(0)), 'Ohms'),
    f: described(z.array(z.number().check(z.gte(0))).check(z.minLength(1)), 'Hertz, rising'),
    re: described(z.array(z.number()), 'The real part of S11 at each frequency'),
    im: described(z.array(z.number()), 'The imaginary part of S11 at each frequency'),
  });
  return z.strictObject({
    $schema: z.optional(z.string()),
    version: z.literal([1, LESSON_VERSION]),
    title: text(MAX_TITLE),
    author: z.optional(text(MAX_TITLE)),
    institution: z.optional(text(MAX_TITLE)),
    logo: z.optional(described(z.string(), 'A picture: a data URL, or for the command a file’s name')),
    steps: z.array(step).check(z.minLength(1), z.maxLength(MAX_STEPS)),
    measurements: z.optional(z.array(measurement)),
  });
}
