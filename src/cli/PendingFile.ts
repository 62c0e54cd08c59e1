import { closeSync, existsSync, openSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { join, parse } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../scene/InputError';
import { FAULTS, withFile } from './files';

/** Milliseconds before each further try at a rename. On Windows a virus scanner holds a new file for a moment. */
const RETRIES = [50, 200, 600];

/** Such as "film-2.mp4", beside "film.mp4". */
function freeNameBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 2; ; number++) {
    const free = join(dir, `${name}-${number}${ext}`);
    if (!existsSync(free)) return free;
  }
}

/** A file that appears, whole, only on `commit`. However the process ends before that, the old one is unharmed. */
export class PendingFile {
  private readonly draft: string;
  private readonly file: number;
  private readonly discard = (): void => rmSync(this.draft, { force: true });

  constructor(readonly path: string) {
    const { dir, base } = parse(path);
    this.draft = join(dir, `.${base}.${process.pid}.part`);
    this.file = withFile(path, () => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(FAULTS.EISDIR);
      return openSync(this.draft, 'w');
    });
    process.on('exit', this.discard);
  }

  write(bytes: Uint8Array, position = 0): void {
    withFile(this.path, () => {
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.file, bytes, done, bytes.length - done, position + done);
    });
  }

  /** Finished work is never deleted. If the old file cannot be replaced, the error says where the new one is. */
  async commit(): Promise<void> {
    closeSync(this.file);
    process.off('exit', this.discard);
    let fault = this.moveTo(this.path);
    for (const delay of RETRIES) {
      if (!fault) break;
      await sleep(delay);
      fault = this.moveTo(this.path);
    }
    if (!fault) return;
    const spare = freeNameBeside(this.path);
    throw new InputError(`${fault}; the new file is kept as ${this.moveTo(spare) ? this.draft : spare}`);
  }

  /** The reason, if it fails. */
  private moveTo(path: string): string | null {
    try {
      withFile(path, () => renameSync(this.draft, path));
      return null;
    } catch (error) {
      return messageOf(error);
    }
  }
}
