import { InputError, quoted } from '../InputError';

/** What a Touchstone file's option line and keywords have said so far. */
export interface Header {
  readonly version: 1 | 2;
  readonly hertz: number;
  readonly parameter: 's' | 'z' | 'y';
  readonly format: 'ri' | 'ma' | 'db';
  readonly references: readonly number[];
  readonly hasOptions: boolean;
  readonly hasReference?: boolean;
  /** What followed the option line's R, if it had one: a number, nothing, or a complex number with this reactance. */
  readonly stated?: 'ohms' | 'nothing';
  readonly reactance?: number;
  readonly ports?: number;
  readonly rows?: number;
  /** Only half of a symmetric matrix is given. */
  readonly triangular?: boolean;
  /** What a line of plain text or numbers now belongs to. */
  readonly section: 'data' | 'reference' | 'skipped';
}

export const STANDARD_HEADER: Header = {
  version: 1,
  hertz: 1e9,
  parameter: 's',
  format: 'ma',
  references: [50],
  hasOptions: false,
  section: 'data',
};

const UNITS = new Map(Object.entries({ hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 }));

const OPTION = /^([kmgt]?hz|[munp]?s|[zygh]|ri|ma|db|r|r?\(?[-+\d.,][-+\d.,ej]*\)?|)$/;

function optionWords(line: string): string[] {
  const joined = line.replace(/\(.*\)/, (number) => ` ${number.replace(/\s/g, '')}`);
  return (
    joined
      .slice(1)
      .toLowerCase()
      .match(/\br(?=\d)|\S+/g) ?? []
  );
}

/** Whether this line marks a file as Touchstone. A table's headings, and a bare `#` above them, do not. */
export function isTouchstoneHeader(line: string): boolean {
  if (!/^\s*[#[]/.test(line)) return false;
  const content = line.split('!')[0].trim();
  if (content.startsWith('[')) return /^\[version\]/i.test(content);
  const words = optionWords(content);
  return words.some((word) => /^[a-z]/.test(word)) && words.every((word) => OPTION.test(word));
}

/** A number with a decimal point or comma. Instruments write a perfect match in dB as -inf. */
export function readValue(field: string): number {
  if (/^[+-]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?$/i.test(field))
    return Number(field.replace(',', '.').replace(/d/i, 'e'));
  if (/^-inf(inity)?$/i.test(field)) return -Infinity;
  throw new InputError(
    `${quoted(field)} is not a number; use a Touchstone file, or a table with headings such as Freq(MHz),R,X`,
  );
}

function readReference(field: string): number {
  const ohms = readValue(field);
  if (ohms > 0 && ohms < Infinity) return ohms;
  throw new InputError('the reference impedance must be a positive number of ohms');
}

/** Takes from `words` what follows an R: nothing, ohms for each port, or Python's `(50+10j)`. */
function takeReferences(words: string[]): Partial<Header> {
  const [, re, im] = /^\(?(.*?\d\.?)([-+][\d.]+(?:e[-+]?\d+)?)j\)?$/.exec(words[0] ?? '') ?? [];
  if (re) {
    words.shift();
    return { stated: 'ohms', references: [readReference(re)], reactance: readValue(im) };
  }
  const count = words.findIndex((word) => !/^[-+.(\d]/.test(word));
  const references = words.splice(0, count < 0 ? words.length : count).map(readReference);
  return references.length > 0 ? { stated: 'ohms', references } : { stated: 'nothing' };
}

function readOptions(header: Header, line: string): Header {
  const words = optionWords(line);
  if (
    words.some((word) => /^[munp]s$/.test(word)) ||
    (words.includes('s') && words.filter((word) => /^[szy]$/.test(word)).length > 1)
  )
    throw new InputError('this is a sweep in seconds; export the sweep in frequency instead');
  let options = { ...header, hasOptions: true };
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const hertz = UNITS.get(word);
    if (hertz) options = { ...options, hertz };
    else if (word === 's' || word === 'z' || word === 'y') options = { ...options, parameter: word };
    else if (word === 'ri' || word === 'ma' || word === 'db') options = { ...options, format: word };
    else if (word === 'r') {
      const references = takeReferences(words);
      if (!header.hasReference) options = { ...options, ...references };
    } else throw new InputError(`${quoted(word)} is not a unit, S, Z, Y, RI, MA, DB or R`);
  }
  return options;
}

function addReferences(header: Header, known: readonly number[], text: string): Header {
  const references = [...known, ...(text.match(/\S+/g) ?? []).map(readReference)];
  const section = references.length < (header.ports ?? 1) ? 'reference' : 'data';
  return { ...header, references, hasReference: true, stated: 'ohms', section };
}

function readKeyword(header: Header, line: string): Header {
  const [, keyword, rest] = /^\[([^\]]*)\](.*)$/.exec(line) ?? [];
  const name = keyword
    ?.trim()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
  if (name === 'end information') return { ...header, section: 'data' };
  if (header.section === 'skipped') return header;
  switch (name) {
    case 'version':
      if (!/^2([.,]\d)?$/.test(rest.trim()))
        throw new InputError(`version ${quoted(rest)} is unknown; use Touchstone 1 or 2`);
      return { ...header, version: 2 };
    case 'number of ports':
      return { ...header, ports: readValue(rest.trim()) };
    case 'number of frequencies':
      return { ...header, rows: readValue(rest.trim()) };
    case 'reference':
      return addReferences(header, [], rest);
    case 'matrix format':
      return { ...header, triangular: rest.trim().toLowerCase() !== 'full' };
    case 'two-port data order':
    case 'number of noise frequencies':
    case 'network data':
      return header;
    case 'begin information':
    case 'noise data':
    case 'end':
      return { ...header, section: 'skipped' };
    default:
      throw new InputError(`${quoted(line)} is not a keyword of a one- or two-port Touchstone file`);
  }
}

/** Takes in an option line, a keyword, or the rest of a [Reference]. Only the first option line counts. */
export function readHeaderLine(header: Header, line: string, afterData: boolean): Header {
  if (header.section === 'reference') return addReferences(header, header.references, line);
  if (line.startsWith('[')) return readKeyword(header, line);
  if (afterData && !header.hasOptions) throw new InputError('the option line must come before the data');
  return header.hasOptions || header.section === 'skipped' ? header : readOptions(header, line);
}
