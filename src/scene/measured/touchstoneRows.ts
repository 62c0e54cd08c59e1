import type Complex from 'complex.js';
import { InputError, within } from '../InputError';
import { portImpedanceIn, wavesIn, type Waves } from './portImpedance';
import { readHeaderLine, readValue, STANDARD_HEADER, type Header } from './touchstoneHeader';

/** A frequency and the file's numbers for it. */
export interface Row {
  readonly line: number;
  readonly values: number[];
  /** The first port's impedance, where a comment gives it. */
  port?: Complex;
}

export interface Rows {
  readonly header: Header;
  readonly rows: readonly Row[];
  readonly ports: number;
  readonly waves?: Waves;
}

const TWO_PORT_VALUES = 9;
const NOISE_VALUES = 5;

/** A comma is a decimal comma, unless a space follows it or the row has nothing else between its fields. */
function numbersOn(text: string): number[] {
  const fields = text.split(/,?[\s;]+/).filter(Boolean);
  return (fields.length === 1 && text.split(',').length > 2 ? text.split(',') : fields).map(readValue);
}

/** The file's word for it, or what its first row and its name suggest. */
function countPorts(header: Header, firstRow: readonly number[], name: string): number {
  const named = Number(/\.[syz](\d+)p$/i.exec(name)?.[1] ?? 1);
  const ports = header.ports ?? (named === 1 && firstRow.length === TWO_PORT_VALUES ? 2 : named);
  if (ports !== 1 && ports !== 2)
    throw new InputError(`the file has ${ports} ports; use a .s1p or .s2p file`);
  return ports;
}

export function readRows(lines: readonly string[], name: string): Rows {
  let header: Header = STANDARD_HEADER;
  let ports = 0;
  let waves: Waves | undefined;
  const rows: Row[] = [];
  const size = (): number => (ports === 1 ? 3 : header.triangular ? 7 : TWO_PORT_VALUES);

  const addRow = (values: number[], line: number): void => {
    const last = rows.at(-1);
    ports ||= countPorts(header, values, name);
    // Version 2, and two-port files in practice, may wrap a row onto further lines.
    const mayWrap = header.version === 2 || ports === 2;
    if (mayWrap && last && last.values.length < size() && last.values.length + values.length <= size()) {
      last.values.push(...values);
    } else if (last && last.values.length < size()) {
      throw new InputError(`the row before, on line ${last.line}, is cut off`);
    } else if (ports === 2 && last && values.length === NOISE_VALUES && values[0] <= last.values[0]) {
      header = { ...header, section: 'skipped' };
    } else if (values.length === size() || (mayWrap && values.length < size())) {
      rows.push({ line, values });
    } else {
      throw new InputError(`a row needs ${size()} numbers, but this one has ${values.length}`);
    }
  };

  const addComment = (comment: string): void => {
    const last = rows.at(-1);
    if (last) last.port ??= portImpedanceIn(comment) ?? undefined;
    else waves ??= wavesIn(comment);
  };

  lines.forEach((whole, index) =>
    within(`line ${index + 1}`, () => {
      const [before, comment] = whole.split('!', 2);
      const content = before.trim();
      if (/^[#[]/.test(content) || (content && header.section === 'reference'))
        header = readHeaderLine(header, content, rows.length > 0);
      else if (content && header.section === 'data') addRow(numbersOn(content), index + 1);
      if (comment) addComment(comment);
    }),
  );

  const last = rows.at(-1);
  if (!last) throw new InputError('there are no rows of data');
  if (last.values.length < size()) throw new InputError(`line ${last.line}: the row is cut off`);
  if (header.rows !== undefined && rows.length !== header.rows) {
    throw new InputError(
      `line ${last.line}: the data ends after ${rows.length} rows, but the file promises ${header.rows}`,
    );
  }
  return { header, rows, ports, waves };
}
