/** A fault in what someone typed or opened. Its message is one line, written for them. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Says what is wrong with a value, and what would be accepted. */
export function refuse(fault: string, accepts: string): never {
  throw new InputError(`${fault}; use ${accepts}`);
}

/** Someone's text, made safe to quote within one short line. */
export function quoted(text: string): string {
  const line = text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
  return `“${line.length > 40 ? `${line.slice(0, 40)}…` : line}”`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `read`, and puts any fault in the input into other words. */
export function rewording<T>(reword: (fault: string) => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(reword(error.message), { cause: error });
  }
}

/** Runs `read`, and says where any fault in the input lies. */
export function within<T>(place: string, read: () => T): T {
  return rewording((fault) => `${place}: ${fault}`, read);
}

/** Runs `read` for a typed value. A refusal names the value and quotes it, as in `vf: “2” is out of range`. */
export function readingValue<T>(name: string, typed: string, read: () => T): T {
  return rewording((fault) => `${name}: ${quoted(typed)} ${fault}`, read);
}

/** As `within`, for reading that takes time. */
export function awaitWithin<T>(place: string, read: () => Promise<T>): Promise<T> {
  return read().catch((error: unknown) =>
    within(place, () => {
      throw error;
    }),
  );
}
