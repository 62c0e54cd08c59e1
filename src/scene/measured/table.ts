import { InputError, quoted, within } from '../InputError';
import { scaled } from '../notation/numbers';
import { decimalMarkOf, isNumber, readCell, SEPARATORS, splitCells, type CellRow } from './cells';
import { TABLE_REFERENCE } from './columns';
import { readHeading } from './headings';
import type { Sweep } from './points';
import { findHead, headAt, type TableHead } from './tableHead';

/** A frequency this large, with no unit, is in hertz: in any other unit it would be far beyond an analyser. */
const PLAINLY_HERTZ = 1e6;
const SAMPLE_LINES = 50;
const OWN_UNIT = /\s*([kmgt]?hz)$/i;

/** The frequency and the load's two numbers, as text. */
function wanted({ cells }: CellRow, { frequency, load }: TableHead): string[] {
  return [cells[frequency]?.replace(OWN_UNIT, ''), ...load.indices.map((index) => cells[index])];
}

/** The rows may have another separator than the headings. */
function separatorOf(body: readonly string[], head: TableHead): string {
  const sample = body.filter((line) => /\d/.test(line)).slice(0, SAMPLE_LINES);
  if (sample.length === 0) throw new InputError('there are no rows of data');
  const score = (separator: string): number =>
    splitCells(sample, separator).flatMap((row) => wanted(row, head).filter(isNumber)).length;
  return SEPARATORS.reduce((best, separator) => (score(separator) > score(best) ? separator : best));
}

/** The rows of numbers, as far as any second table. Blank rows, comments and rows of words are passed over. */
function rowsOf(
  lines: readonly string[],
  head: TableHead,
  separator: string,
): { rows: CellRow[]; more: boolean } {
  const rows: CellRow[] = [];
  for (const row of splitCells(lines.slice(head.depth), separator, head.depth + 1)) {
    const isData = !/^[#!%]/.test(row.cells[0] ?? '') && wanted(row, head).some(isNumber);
    const next = isData ? null : headAt(lines, row.line - 1);
    if (next && rows.length > 0 && next.names.join() !== head.names.join()) return { rows, more: true };
    if (!isData && !/^[-+.]?\d/.test(row.cells[head.frequency] ?? '')) continue;
    if (row.cells.length > head.names.length) {
      throw new InputError(
        `line ${row.line}: the row has ${row.cells.length} cells under ${head.names.length} headings; ` +
          'if commas are its decimal marks, save it with semicolons or tabs between the cells',
      );
    }
    rows.push(row);
  }
  if (rows.length === 0) throw new InputError('there are no rows of data');
  return { rows, more: false };
}

/** Reads an analyser's or a simulator's table by its headings. Null if the text is no table. */
export function readTable(lines: readonly string[], name: string): Sweep | null {
  const head = findHead(lines, name);
  if (!head) return null;
  const separator = separatorOf(lines.slice(head.depth), head);
  const { rows: all, more } = rowsOf(lines, head, separator);
  const rows = all.filter(({ cells }) => cells[head.source] === all[0].cells[head.source]);
  const mark = decimalMarkOf(
    rows.flatMap((row) => wanted(row, head).filter(isNumber)),
    separator,
  );
  const values = rows.map((row) =>
    within(`line ${row.line}`, () => wanted(row, head).map((cell) => readCell(cell, mark))),
  );

  const unitOf = ({ cells }: CellRow): number | undefined =>
    readHeading(OWN_UNIT.exec(cells[head.frequency])?.[1] ?? '')?.size ?? head.hertz;
  const unitless = rows.some((row) => !unitOf(row));
  const inHertz = values.some(([f]) => f >= PLAINLY_HERTZ);
  if (unitless && !inHertz && !head.assumed)
    throw new InputError(
      `line ${head.depth}: ${quoted(head.names[head.frequency])} has no unit; write it as Freq(MHz), or whichever it is`,
    );
  const points = values.map(([f, first, second], index) => ({
    line: rows[index].line,
    f: scaled(f, unitOf(rows[index]) ?? (inHertz ? 1 : 1e6)),
    rho: head.load.reflection(first, second),
  }));
  const notes = [
    head.assumed
      ? `The table has no headings, so it is read as ${inHertz ? 'Hz' : 'MHz'}, R and X.`
      : unitless && 'The frequency has no unit, so it is read as Hz.',
    head.load.of === 's' &&
      `The table gives no reference impedance, so its S11 is taken on ${TABLE_REFERENCE} Ω.`,
    rows.length < all.length && 'The table has several sources; the first is used.',
    more && 'The file holds more than one table; the first is used.',
  ];
  return { points, reference: TABLE_REFERENCE, notes };
}
