import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf, quoted, within } from '../scene/InputError';
import { checkSize } from '../scene/text';

/** The built app, which lies beside the built command. */
export const APP_FILE = join(dirname(fileURLToPath(import.meta.url)), 'stubwave.html');

export const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'part of the path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'another program holds it, or permission is denied',
  EBUSY: 'another program holds it',
  ENOSPC: 'the disk is full',
};

/** Runs `work`, and turns the system's errors into ones that name the file. */
export function withFile<T>(path: string, work: () => T): T {
  return within(quoted(path.length > 40 ? basename(path) : path), () => {
    try {
      return work();
    } catch (error) {
      throw new InputError(FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error), {
        cause: error,
      });
    }
  });
}

/** A file past the limit is refused by its size. A pipe has none, so it is read only as far as the limit. */
export function readInput(path: string, limit: number, what: string): Uint8Array {
  return withFile(path, () => {
    checkSize(statSync(path).size, limit, what);
    const file = openSync(path, 'r');
    const bytes = Buffer.allocUnsafeSlow(limit + 1);
    try {
      let size = 0;
      for (let read = 1; read > 0 && size < bytes.length; size += read)
        read = readSync(file, bytes, size, bytes.length - size, null);
      return bytes.subarray(0, size);
    } finally {
      closeSync(file);
    }
  });
}
