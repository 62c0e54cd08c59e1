import { createStore, delMany, getMany, keys, set } from 'idb-keyval';
import { isEmbedded, mapMedia, type WithMedia } from '../../../scene/lesson/media';

// Sounds and logos are too large for localStorage. A stored lesson names them, and they lie in IndexedDB.

/** Its first number is when it was stored, in milliseconds. */
const NAME = /stubwave-kept-(\d+)-\d+/g;
/** Another tab may still be showing what this one does not know of, so nothing younger is cleared away. */
const GRACE = 7 * 24 * 3600 * 1000;
/** IndexedDB has been known never to answer. The page then opens without the sounds, and loses none of them. */
const PATIENCE = 10_000;

const shelf = createStore('stubwave', 'media');
const sources = new Map<string, string>();
const names = new Map<string, string>();
const writes = new Map<string, Promise<boolean>>();
const unwritten = new Set<string>();

function remember(name: string, source: string): void {
  sources.set(name, source);
  names.set(source, name);
}

async function write(name: string, source: string): Promise<boolean> {
  try {
    await set(name, source, shelf);
    unwritten.delete(source);
    return true;
  } catch {
    return false;
  }
}

function nameFor(source: string): string {
  const known = isEmbedded(source) ? names.get(source) : source;
  if (known) return known;
  const name = `stubwave-kept-${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
  remember(name, source);
  unwritten.add(source);
  writes.set(name, write(name, source));
  return name;
}

/** Resolves once `source` would outlive a reload, or to false if the browser will not keep it. */
export async function keepMedia(source: string): Promise<boolean> {
  return writes.get(nameFor(source)) ?? true;
}

/** Whether a reload now would lose one of the lesson's sounds. */
export function hasUnkeptMedia({ steps }: WithMedia): boolean {
  return steps.some(({ audio }) => audio && unwritten.has(audio));
}

/** The lesson as it is stored: small, with a name in place of each sound and of the logo. */
export function stowMedia<L extends WithMedia>(lesson: L): L {
  return mapMedia(lesson, nameFor);
}

/** The reverse of `stowMedia`, once `fetchKeptMedia` has resolved. */
export function restoreMedia<L extends WithMedia>(lesson: L): L {
  return mapMedia(lesson, (name) => sources.get(name) ?? name);
}

function namesInUse(): string[] {
  const stored = [localStorage, sessionStorage].flatMap((storage) => Object.values<string>(storage));
  return [...new Set(stored.flatMap((text) => text.match(NAME) ?? []))];
}

async function clearAway(): Promise<void> {
  const stored = await keys<string>(shelf);
  const used = namesInUse();
  const isOld = (name: string): boolean => Date.now() - Number(name.replace(NAME, '$1')) > GRACE;
  await delMany(
    stored.filter((name) => isOld(name) && !used.includes(name)),
    shelf,
  );
}

/** Fetches what the stored lessons name. It takes no time where they name nothing, and never fails. */
export async function fetchKeptMedia(): Promise<void> {
  try {
    const wanted = namesInUse();
    if (wanted.length === 0) return;
    const givenUp = new Promise<[]>((done) => setTimeout(done, PATIENCE, []));
    const found = await Promise.race([getMany<string | undefined>(wanted, shelf), givenUp]);
    found.forEach((source, index) => source && remember(wanted[index], source));
    clearAway().catch(() => undefined);
  } catch {
    // The browser allows no storage, so there is nothing to fetch.
  }
}
