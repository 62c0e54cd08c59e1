import { InputError } from './InputError';
import { rounded } from './format';

/** Refuses a file by its size alone, before any of it is read. */
export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes <= limit) return;
  throw new InputError(`the file is ${rounded(bytes / 1e6, 4)} MB; ${what} may be ${limit / 1e6} MB at most`);
}

function markedEncoding(bytes: Uint8Array): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Null for anything else, such as a legacy code page. */
export function decodeUnicode(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** The bytes as Latin-1, less any UTF-8 byte-order mark. */
export function decodeLegacy(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes).replace(/^ï»¿/, '');
}

/** Text that stays text between the tags of HTML or WebVTT. */
export function escapeTags(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
