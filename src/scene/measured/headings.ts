/** What a column of a table holds. `size` turns its numbers into hertz, ohms, siemens or degrees. */
export interface Heading {
  /** `parallel` is R and X side by side; `unnamed` is a bare "Phase" or "Real". */
  readonly of: 'f' | 'source' | 's' | 'z' | 'y' | 'parallel' | 'unnamed';
  readonly part?: 're' | 'im' | 'abs' | 'db' | 'loss' | 'angle';
  readonly size?: number;
}

const HERTZ: Readonly<Record<string, number>> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 };
const FREQUENCY =
  /^(f|fq|frq|freq|frequency|frequenz|frequence|frequenza|frecuencia|stimulus|)(?:in)?([kmgt]?hz)?$/;

const QUANTITIES = {
  s: 'st?11|s|gamma|γ|rho|ρ|refl(?:ection)?(?:coeff(?:icient)?)?',
  z: 'zt?11|z(?:in|s|l|load)?|(?:input)?impedance',
  y: 'yt?11|y(?:in)?|(?:input)?admittance',
};
const PARTS = {
  re: 're|real(?:part)?',
  im: 'im|imag(?:inary)?(?:part)?',
  db: 'db(?:20)?|logmag',
  abs: 'mag(?:nitude)?|abs|mod(?:ulus)?|lin(?:mag)?',
  angle: 'c?ang(?:le)?(?:deg|rad)?|phase|pha?|arg|deg',
};
/** Names that say both what and which part. */
const WHOLE_NAMES: readonly [string, Heading][] = [
  ['r|rs|rin|rser|rseries|seriesr|resistance', { of: 'z', part: 're' }],
  ['j?x|j?xs|xin|xser|xseries|seriesx|reactance', { of: 'z', part: 'im' }],
  ['theta|θ', { of: 'z', part: 'angle' }],
  ['rp', { of: 'parallel', part: 're' }],
  ['xp', { of: 'parallel', part: 'im' }],
  ['g|conductance', { of: 'y', part: 're' }],
  ['b|susceptance', { of: 'y', part: 'im' }],
  ['rl|returnloss', { of: 's', part: 'loss' }],
  ['src|source', { of: 'source' }],
];
const UNIT = '(?:in)?(k?(?:ohms?|ω)|m?s|siemens|db|deg(?:rees?)?|rad(?:ians?)?|u|)';
const SIZES: Readonly<Record<string, number>> = { kohm: 1e3, kohms: 1e3, kω: 1e3, ms: 1e-3 };

const any = (patterns: Readonly<Record<string, string>>): string => Object.values(patterns).join('|');
const DESCRIBED = new RegExp(`^(${any(PARTS)}|)(?:of)?(${any(QUANTITIES)}|)(${any(PARTS)}|)${UNIT}$`);

function keyFor<Key extends string>(patterns: Readonly<Record<Key, string>>, word: string): Key | undefined {
  return (Object.keys(patterns) as Key[]).find((key) => new RegExp(`^(${patterns[key]})$`).test(word));
}

/** Its letters and digits alone. A port's name for itself, as in `S(feed,feed)`, becomes 11; a simulator's variation goes. */
function squashed(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\]) - .*/, '')
    .replace(/\(([a-z][^(),]*),\s*\1\)/, '11')
    .replace(/\|([^|]+)\|/, 'abs$1')
    .replace(/[^a-z\dγρωθ]/g, '');
}

export function readHeading(text: string): Heading | null {
  const word = squashed(text);
  if (!word) return null;
  const frequency = FREQUENCY.exec(word);
  if (frequency) return { of: 'f', size: HERTZ[frequency[2]] };

  const sizeOf = (unit: string): number =>
    /rad(ians?)?$|angrad/.test(word) ? 180 / Math.PI : (SIZES[unit] ?? 1);
  for (const [names, heading] of WHOLE_NAMES) {
    const [, unit] = new RegExp(`^(?:${names})${UNIT}$`).exec(word) ?? [];
    if (unit !== undefined) return { ...heading, size: sizeOf(unit) };
  }
  const [, before, quantity, after, unit] = DESCRIBED.exec(word) ?? [];
  if (before === undefined) return null;
  const of = keyFor(QUANTITIES, quantity) ?? 'unnamed';
  const named = keyFor(PARTS, before || after) ?? (of === 'unnamed' ? undefined : 'abs');
  const part = named === 'abs' && [after, unit].includes('db') ? 'db' : named;
  return part ? { of, part, size: sizeOf(unit) } : null;
}
