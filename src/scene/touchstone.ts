import Complex from 'complex.js';
import type { Measurement } from '../physics/network';
import { hertz } from './format';
import { InputError, quoted, within } from './InputError';
import { checkSize, decodeLegacy, decodeUnicode } from './text';
import { readHeaderLine, readValue, STANDARD_HEADER, type Header } from './touchstoneHeader';

export const MAX_TOUCHSTONE_BYTES = 32e6;

export interface Reading {
  readonly measured: Measurement;
  /** What the user should know about the file. */
  readonly warnings: readonly string[];
}

/** A frequency and the file's numbers for it. */
interface Row {
  readonly line: number;
  readonly values: number[];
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

function readRows(text: string, name: string): { header: Header; rows: Row[]; ports: number } {
  let header: Header = STANDARD_HEADER;
  let ports = 0;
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

  text.split(/\r\n|\r|\n/).forEach((whole, index) => {
    const comment = whole.indexOf('!');
    // eslint-disable-next-line no-control-regex -- DOS ends a text file with Ctrl-Z.
    const content = (comment < 0 ? whole : whole.slice(0, comment)).replace(/\x1a/g, '').trim();
    if (content === '') return;
    within(`line ${index + 1}`, () => {
      if (/^[#[]/.test(content) || header.section === 'reference')
        header = readHeaderLine(header, content, rows.length > 0);
      else if (header.section === 'data') addRow(numbersOn(content), index + 1);
    });
  });

  const last = rows.at(-1);
  if (!last) throw new InputError('there are no rows of data; is this a Touchstone file?');
  if (last.values.length < size()) throw new InputError(`line ${last.line}: the row is cut off`);
  if (header.rows !== undefined && rows.length !== header.rows) {
    throw new InputError(
      `line ${last.line}: the data ends after ${rows.length} rows, but the file promises ${header.rows}`,
    );
  }
  return { header, rows, ports };
}

function complexOf(format: Header['format'], first: number, second: number): Complex {
  if (format === 'ri') return new Complex(first, second);
  return new Complex({ abs: format === 'db' ? 10 ** (first / 20) : first, arg: (second * Math.PI) / 180 });
}

/** S11 on the first port's reference, with any second port ended in its own. */
function reflectionIn({ values }: Row, header: Header): Complex {
  const entry = (index: number): Complex =>
    complexOf(header.format, values[1 + 2 * index], values[2 + 2 * index]);
  if (header.parameter === 's') return entry(0);

  // Version 1 normalises Z and Y to the reference; version 2 gives ohms and siemens.
  const [first, second = first] = header.references;
  const unit = (ohms: number): number =>
    header.version === 1 ? 1 : header.parameter === 'z' ? ohms : 1 / ohms;
  let seen = entry(0);
  if (values.length > 3) {
    const [across, back, far] = header.triangular ? [1, 1, 2] : [1, 2, 3];
    seen = seen.sub(
      entry(across)
        .mul(entry(back))
        .div(entry(far).add(unit(second))),
    );
  }
  const rho = seen.sub(unit(first)).div(seen.add(unit(first)));
  return header.parameter === 'z' ? rho : rho.neg();
}

function measurementIn(text: string, name: string): Reading {
  const { header, rows, ports } = readRows(text, name);
  const points = new Map<number, Complex>();
  for (const row of rows) {
    const [f, rho] = [Number((row.values[0] * header.hertz).toPrecision(15)), reflectionIn(row, header)];
    if (!(f >= 0 && f < Infinity))
      throw new InputError(`line ${row.line}: the frequency is negative or infinite`);
    if (!(rho.abs() < 1e6)) throw new InputError(`line ${row.line}: no load has this reflection coefficient`);
    points.set(f, rho);
  }
  const sorted = [...points].sort(([a], [b]) => a - b);
  const active = sorted.filter(([, rho]) => rho.abs() > 1 + 1e-9);
  const warnings = [
    ports === 2 && 'This is a two-port file, so the load is its S11.',
    !header.hasOptions && 'The file has no option line, so it is read as GHz, S, MA and 50 Ω.',
    points.size < rows.length && 'Some frequencies are repeated; the last row of each is used.',
    active.length > 0 &&
      `${active.length} of ${sorted.length} points, the first at ${hertz(active[0][0])}, have a magnitude above 1. ` +
        'Check the calibration; they are treated as lossless.',
  ];
  return {
    measured: {
      name,
      reference: header.references[0],
      f: sorted.map(([f]) => f),
      re: sorted.map(([, rho]) => rho.re),
      im: sorted.map(([, rho]) => rho.im),
    },
    warnings: warnings.filter((warning) => warning !== false),
  };
}

/** Reads Touchstone 1 or 2. A fault names the file and the line. */
export function readTouchstone(file: Uint8Array | string, name: string): Reading {
  return within(quoted(name), () => {
    checkSize(file.length, MAX_TOUCHSTONE_BYTES, 'a Touchstone file');
    return measurementIn(typeof file === 'string' ? file : (decodeUnicode(file) ?? decodeLegacy(file)), name);
  });
}
