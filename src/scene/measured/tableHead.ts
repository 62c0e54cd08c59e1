import { InputError, quoted } from '../InputError';
import { isNumber, SEPARATORS, splitCells } from './cells';
import { findLoadColumns, type LoadColumns } from './columns';
import { readHeading } from './headings';
import { NO_REFLECTION } from './points';

/** What a table's headings say. */
export interface TableHead {
  /** How many lines lie above its rows. */
  readonly depth: number;
  readonly names: readonly string[];
  readonly frequency: number;
  /** The size of the frequency's unit, if the heading gives one. */
  readonly hertz?: number;
  /** The column that tells a simulator's sources apart, or −1. */
  readonly source: number;
  readonly load: LoadColumns;
  /** The table has no headings, and these are the usual ones. */
  readonly assumed?: boolean;
}

/** Titles and settings may fill this many lines above the headings, which may be this many characters long. */
const MOST_TITLE_LINES = 200;
const LONGEST_HEADINGS = 5000;

/** A separator inside brackets, or a space before a bracketed unit, parts nothing. */
function headingsOn(line: string, separator: string): string[] {
  const names: string[] = [];
  const unmarked = line.replace(/^ *[#!%/*]+ *|\/\s*$/g, '');
  for (const cell of splitCells([unmarked], separator)[0]?.cells ?? []) {
    const last = names.at(-1) ?? '';
    const open = last.split(/[([]/).length > last.split(/[)\]]/).length;
    const isUnit = separator === ' ' && last && /^([([/]|[kmgt]?hz$|ohms?$)/i.test(cell);
    if (open || isUnit) names[names.length - 1] += separator + cell;
    else names.push(cell);
  }
  return names;
}

function headFrom(names: readonly string[], depth: number): TableHead | null {
  const headings = names.map(readHeading);
  const frequency = headings.findIndex((heading) => heading?.of === 'f');
  const load = frequency < 0 ? null : findLoadColumns(headings);
  const source = headings.findIndex((heading) => heading?.of === 'source');
  return load && { depth, names, frequency, hertz: headings[frequency]?.size, source, load };
}

/** The headings on this line, with the units on the next if it has them. */
export function headAt(lines: readonly string[], index: number): TableHead | null {
  if (lines[index].length > LONGEST_HEADINGS || !/f|hz|stim/i.test(lines[index])) return null;
  for (const separator of SEPARATORS) {
    const names = headingsOn(lines[index], separator);
    const units = /^[^\d]*hz[^\d]*$/i.test(lines[index + 1] ?? '')
      ? headingsOn(lines[index + 1], separator)
      : [];
    const withUnits = names.map((name, column) => `${name} ${units[column] ?? ''}`);
    const head = (units.length > 0 && headFrom(withUnits, index + 2)) || headFrom(names, index + 1);
    if (head) return head;
  }
  return null;
}

/** Headings that name a frequency, but not enough beside it to give the load. */
function refuseHalfHeadings(lines: readonly string[]): void {
  for (const [index, line] of lines.entries()) {
    if (line.trim().startsWith('!') || line.length > LONGEST_HEADINGS) continue;
    for (const names of SEPARATORS.map((separator) => headingsOn(line, separator))) {
      const others = names.filter((name) => readHeading(name)?.of !== 'f');
      if (others.length === names.length || others.length === 0 || others.some(isNumber)) continue;
      if (line.trim().startsWith('#') && index > 0) continue;
      throw new InputError(
        `line ${index + 1}: ${quoted(others.join(', '))} does not give the load; ` +
          'it needs columns R and X, or re(S11) and im(S11), or the magnitude and phase of S11 or Z',
      );
    }
  }
}

/** Antenna analysers write MHz, R and X with no headings. Ohms are too large to be Touchstone's magnitudes. */
function assumedHead(lines: readonly string[], name: string): TableHead | null {
  for (const separator of SEPARATORS) {
    const rows = splitCells(lines, separator).filter(
      ({ cells }) => cells.length > 0 && !cells[0].startsWith('!'),
    );
    if (rows.length === 0 || !rows.every(({ cells }) => cells.length === 3 && cells.every(isNumber)))
      continue;
    const seconds = rows.map(({ cells }) => Number(cells[1].replace(',', '.')));
    const negative = seconds.some((value) => value < 0);
    const head = headFrom(['Frequency', 'R', 'X'], 0);
    if (head && !negative && seconds.some((value) => value > NO_REFLECTION))
      return { ...head, assumed: true };
    if (negative || /\.[ct]sv$/i.test(name))
      throw new InputError(
        'nothing says what the columns are; add headings such as Freq(MHz),R,X or Freq(MHz),dB(S11),Phase',
      );
  }
  return null;
}

/** Null if the text is no table, and so may be Touchstone without an option line. */
export function findHead(lines: readonly string[], name: string): TableHead | null {
  const top = lines.slice(0, MOST_TITLE_LINES);
  for (const index of top.keys()) {
    const head = headAt(lines, index);
    // A Touchstone comment names the columns too, but leaves their unit to the format.
    if (head && (head.hertz || !lines[index].trim().startsWith('!'))) return head;
  }
  refuseHalfHeadings(top);
  return top.some((line) => line.trim().startsWith('#')) ? null : assumedHead(top, name);
}
