import { dsvFormat } from 'd3-dsv';
import { InputError, quoted } from '../InputError';

/** The comma comes last, since it may be a decimal mark. A space stands for any run of blanks. */
export const SEPARATORS = ['\t', ';', '|', ' ', ','];

export interface CellRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Which of `.` and `,` the table's unambiguous numbers use as their decimal mark. */
export type DecimalMark = '.' | ',' | undefined;

const NUMBER = /^[+-]?(\d[\d.,]*(?<!,)|[.,]\d+)(e[+-]?\d+)?$/i;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Rows of trimmed cells, less any empty ones at a row's end. `first` is the number of the first line. */
export function splitCells(lines: readonly string[], separator: string, first = 1): CellRow[] {
  const tidied = lines.map((line) => (separator === ' ' ? line.trim().replace(/[ \t]+/g, ' ') : line));
  let next = first;
  return dsvFormat(separator).parseRows(tidied.join('\n'), (row) => {
    const line = next;
    next += row.join('').split('\n').length;
    const cells = row.map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    return { line, cells };
  });
}

/** Less what spreadsheets put round a number and between its thousands. */
function bare(cell: string): string {
  return cell.replace(/^=?["']|"$/g, '').replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
}

export function isNumber(cell = ''): boolean {
  return NUMBER.test(bare(cell)) || /^-inf(inity)?$/i.test(cell);
}

/** The mark that a number shows by itself: 14,1 and 14.100.000 show a comma, and 14,100 shows nothing. */
function markOf(digits: string): DecimalMark {
  const marks = EITHER.test(digits) ? [] : (digits.match(/[.,]/g) ?? []);
  const last = marks.at(-1) as DecimalMark;
  if (marks.length < 2 || marks[0] !== last) return last;
  return last === '.' ? ',' : '.';
}

export function decimalMarkOf(cells: readonly string[], separator: string): DecimalMark {
  const marks = new Set(cells.map((cell) => markOf(bare(cell))).filter(Boolean));
  if (marks.size > 0) return marks.size === 1 ? [...marks][0] : undefined;
  if (!cells.some((cell) => cell.includes(','))) return '.';
  return separator === ';' || cells.every((cell) => cell.includes(',')) ? ',' : undefined;
}

export function readCell(cell: string | undefined, tableMark: DecimalMark): number {
  if (!cell) throw new InputError('a number is missing; the row may be cut off');
  if (/^-inf(inity)?$/i.test(cell)) return -Infinity;
  const digits = bare(cell);
  const mark = markOf(digits) ?? (EITHER.test(digits) ? tableMark : '.');
  if (!mark)
    throw new InputError(`${quoted(cell)} is ambiguous; save the table without marks between thousands`);
  const grouped = mark === '.' ? /,(?=\d{3}(?!\d))/g : /\.(?=\d{3}(?!\d))/g;
  const plain = digits.replace(grouped, '');
  const value = NUMBER.test(digits) ? Number(plain.replace(mark, '.')) : NaN;
  if (Number.isNaN(value)) throw new InputError(`${quoted(cell)} is not a number`);
  return value;
}
