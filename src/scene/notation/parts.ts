// A chain's parts as text: `shunt open 0.146λ; line 21cm 75Ω; series 38.8nH`.
import { MAX_PARTS, type Part, type Way } from '../../physics/chain';
import { InputError, quoted, rewording } from '../InputError';
import * as kind from '../parameterKinds';
import type { Kind, Tuning } from '../parameterKinds';
import { readComponent, writeComponent } from './components';
import { readEnd } from './loads';
import { exact } from './numbers';
import { readResistance } from './units';

/** Wider than a bought cable's, since a transformer's Z0 follows from its load. */
export const PART_OHMS = [0.001, 1e6] as const;
export const ELEMENT_UNITS = { resistor: 'Ω', inductor: 'H', capacitor: 'F' } as const;
export const ELEMENT_SYMBOLS = { resistor: 'R', inductor: 'L', capacitor: 'C' } as const;
const MOST_VALUE = 1e12;
const EXAMPLES =
  'line 0.125λ, line 21cm 75Ω, shunt open 0.146λ, series short 9cm, shunt 0.92pF, series 38.8nH or taper 1λ 50Ω 100Ω';

export const partOhms = kind.number(PART_OHMS, '1 mΩ to 1 MΩ', readResistance);

function readField<T>(name: string, text: string, of: Kind<T>, tuning: Tuning): T {
  if (!text) throw new InputError(`has no ${name}; use a part such as ${EXAMPLES}`);
  return rewording(
    (fault) => `has a ${name} that ${fault}`,
    () => of.read(text, tuning),
  );
}

/** A length, and then perhaps a Z0. */
function readCable(words: readonly string[], tuning: Tuning): { metres: number; z0: number | null } {
  const last = words.at(-1) ?? '';
  const hasZ0 = words.length > 1 && !Number.isNaN(readResistance(last));
  return {
    metres: readField('length', (hasZ0 ? words.slice(0, -1) : words).join(' '), kind.length, tuning),
    z0: hasZ0 ? readField('Z0', last, partOhms, tuning) : null,
  };
}

function readTaper(words: readonly string[], tuning: Tuning): Part {
  if (words.length < 3)
    throw new InputError('needs a length and the Z0 of each end, as in taper 1λ 50Ω 100Ω');
  const [z0, farZ0] = words.slice(-2).map((word) => readField('Z0', word, partOhms, tuning));
  return {
    kind: 'taper',
    metres: readField('length', words.slice(0, -2).join(' '), kind.length, tuning),
    z0,
    farZ0,
  };
}

function readBranch(way: Way, words: readonly string[], tuning: Tuning): Part {
  const end = readEnd(words[0] ?? '');
  if (end === 'open' || end === 'short')
    return { kind: 'stub', way, end, ...readCable(words.slice(1), tuning) };
  const component = readComponent(words.join(' '));
  if (!component)
    throw new InputError(`needs open or short and a length, or a value in Ω, H or F, as in ${way} 0.92pF`);
  if (!(component.value >= 0 && component.value <= MOST_VALUE))
    throw new InputError('has a value that is out of range; use 0 to 1e12');
  return { kind: 'lumped', way, ...component };
}

/** Throws an InputError whose message follows the part's text. */
function readPart(text: string, tuning: Tuning): Part {
  // A unit is joined to its number, so that each word is one value.
  const [first, ...words] = text
    .replace(/(?<=\d)\s+(?=[^\d\s.+-])/g, '')
    .trim()
    .split(/\s+/);
  const name = first.toLowerCase();
  if (name === 'line') return { kind: 'line', ...readCable(words, tuning) };
  if (name === 'taper') return readTaper(words, tuning);
  if (name === 'shunt' || name === 'series') return readBranch(name, words, tuning);
  throw new InputError(`is unknown; use a part such as ${EXAMPLES}`);
}

/** Lengths are in metres, or in wavelengths if one is given. */
function writePart(part: Part, wavelength?: number): string {
  if (part.kind === 'lumped') return `${part.way} ${writeComponent(part)}`;
  const name = part.kind === 'stub' ? `${part.way} ${part.end}` : part.kind;
  const length = wavelength ? `${exact(part.metres / wavelength)}λ` : `${exact(part.metres)}m`;
  const impedances = part.kind === 'taper' ? [part.z0, part.farZ0] : part.z0 === null ? [] : [part.z0];
  return [name, length, ...impedances.map((z0) => `${exact(z0)}ohm`)].join(' ');
}

export function writeParts(list: readonly Part[], wavelength?: number): string {
  return list.map((part) => writePart(part, wavelength)).join(';') || 'none';
}

export const TOO_MANY_PARTS = `has a ${MAX_PARTS + 1}th part; use up to ${MAX_PARTS}`;

export const parts: Kind<readonly Part[]> = {
  accepts: `up to ${MAX_PARTS} parts with ; between them, such as ${EXAMPLES}; none`,
  longest: 2000,
  read(text, tuning) {
    const texts = text
      .replaceAll('_', ' ')
      .split(/[;\n]/)
      .map((each) => each.trim())
      .filter(Boolean);
    if (texts.join().toLowerCase() === 'none') return [];
    if (texts.length > MAX_PARTS) throw new InputError(TOO_MANY_PARTS);
    return texts.map((each, index) =>
      rewording(
        (fault) => `is wrong at part ${index + 1}: ${quoted(each)} ${fault}`,
        () => readPart(each, tuning),
      ),
    );
  },
  write: (list) => writeParts(list),
};
