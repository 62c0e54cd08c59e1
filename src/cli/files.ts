import { closeSync, openSync, readSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf, quoted, within } from '../scene/InputError';
import { checkSize } from '../scene/text';

/** The built app, which lies beside the built command. */
export const APP_FILE = join(dirname(fileURLToPath(import.meta.url)), 'stubwave.html');

const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Runs `work`, and turns the system's errors into ones that name the file. */
function withFile<T>(path: string, work: () => T): T {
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
    const [file, bytes] = [openSync(path, 'r'), Buffer.allocUnsafeSlow(limit + 1)];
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

/** A file that appears, whole, only on `commit`. However the process ends before that, the old one is unharmed. */
export class PendingFile {
  private readonly draft: string;
  private readonly file: number;

  constructor(private readonly path: string) {
    this.draft = join(dirname(path), `.${basename(path)}.${process.pid}.part`);
    this.file = withFile(path, () => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(FAULTS.EISDIR);
      return openSync(this.draft, 'w');
    });
    process.on('exit', () => rmSync(this.draft, { force: true }));
  }

  write(bytes: Uint8Array, position: number): void {
    withFile(this.path, () => {
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.file, bytes, done, bytes.length - done, position + done);
    });
  }

  commit(): void {
    closeSync(this.file);
    withFile(this.path, () => renameSync(this.draft, this.path));
  }
}
