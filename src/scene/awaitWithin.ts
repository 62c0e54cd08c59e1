import { within } from './InputError';

/** As `within`, for reading that takes time. */
export function awaitWithin<T>(place: string, read: () => Promise<T>): Promise<T> {
  return read().catch((error: unknown) =>
    within(place, () => {
      throw error;
    }),
  );
}
