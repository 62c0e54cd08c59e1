import type { ZodMiniType } from 'zod/mini';

/** What this browser has kept under `key`. Null if there is nothing, or nothing that fits. */
export function recall<T>(key: string, shape: ZodMiniType<T>): T | null {
  try {
    return shape.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return null;
  }
}

/** False if the browser would not keep it. */
export function keep(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
