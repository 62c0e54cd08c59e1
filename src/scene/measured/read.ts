import { InputError, quoted, within } from '../InputError';
import { plainMinus } from '../notation/numbers';
import { checkSize, decodeLegacy, decodeUnicode } from '../text';
import { readingOf, type Reading } from './points';
import { readTable } from './table';
import { readTouchstone } from './touchstone';
import { isTouchstoneHeader } from './touchstoneHeader';

export const MAX_MEASURED_BYTES = 32e6;
export const MEASURED_FILE = 'a measured file';

/** How a zipped workbook and an old binary one begin. */
const WORKBOOKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

function decode(bytes: Uint8Array): string {
  if (WORKBOOKS.some((mark) => mark.every((byte, index) => bytes[index] === byte)))
    throw new InputError('this is a workbook or an archive; save its table as CSV');
  return decodeUnicode(bytes) ?? decodeLegacy(bytes);
}

/** Reads Touchstone 1 or 2, or a table with headings. A fault names the file and the line. */
export function readMeasurement(file: Uint8Array | string, name: string): Reading {
  return within(quoted(name), () => {
    checkSize(file.length, MAX_MEASURED_BYTES, MEASURED_FILE);
    const lines = plainMinus(typeof file === 'string' ? file : decode(file))
      // eslint-disable-next-line no-control-regex -- DOS ends a text file with Ctrl-Z.
      .replace(/[\x00\x1a\u200b\ufeff]/g, '')
      .split(/\r*\n|[\r\u0085\u2028]/);
    const table = lines.some(isTouchstoneHeader) ? null : readTable(lines, name);
    return readingOf(table ?? readTouchstone(lines, name), name);
  });
}
