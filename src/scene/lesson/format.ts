import * as z from 'zod/mini';
import { namesIn, parameter } from '../parameters';

export const LESSON_VERSION = 1;
export const MAX_LESSON_BYTES = 16e6;
export const MAX_STEPS = 200;
/** Any longer, and the back row could not read it. */
export const MAX_CAPTION = 240;
export const MAX_NOTES = 4000;
export const MAX_TITLE = 120;
export const MAX_SECONDS = 600;
export const DEFAULT_MOVE = 1.5;
export const DEFAULT_HOLD = 6;

const described = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema =>
  schema.check(z.describe(description));
const text = (most: number): z.ZodMiniString<string> => z.string().check(z.maxLength(most));
const seconds = (): z.ZodMiniNumber<number> => z.number().check(z.gte(0), z.lte(MAX_SECONDS));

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
    caption: described(text(MAX_CAPTION), 'Shown large beneath the stage'),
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
    version: z.literal(LESSON_VERSION),
    title: text(MAX_TITLE),
    steps: z.array(step).check(z.minLength(1), z.maxLength(MAX_STEPS)),
    measurements: z.optional(z.array(measurement)),
  });
}
