import { clamp } from './arithmetic';
import { wavelength, type Impedance, type Load, type Measurement } from './network';

export const MAX_PARTS = 16;

/** Across the main path, or in series with it. */
export type Way = 'shunt' | 'series';
export type Element = 'resistor' | 'inductor' | 'capacitor';

/** A cable in the main path. Here and below, a Z0 of null follows the input's. */
export interface Line {
  readonly kind: 'line';
  readonly metres: number;
  readonly z0: number | null;
}

/** A cable in the main path whose Z0 changes exponentially, from `z0` on the generator's side. */
export interface Taper {
  readonly kind: 'taper';
  readonly metres: number;
  readonly z0: number;
  readonly farZ0: number;
}

export interface Stub {
  readonly kind: 'stub';
  readonly way: Way;
  readonly end: 'open' | 'short';
  readonly metres: number;
  readonly z0: number | null;
}

export interface Lumped {
  readonly kind: 'lumped';
  readonly way: Way;
  readonly element: Element;
  /** Ohms, henries or farads. */
  readonly value: number;
}

export type Part = Line | Taper | Stub | Lumped;

/** generator → input → part → … → load, in hertz, ohms, volts, metres and dB/m. */
export interface Chain {
  readonly f: number;
  readonly z0: number;
  readonly vf: number;
  readonly loss: number;
  /** The generator's impedance, and its open-circuit amplitude. */
  readonly source: Impedance;
  readonly emf: number;
  readonly input: number;
  readonly parts: readonly Part[];
  /** The load at `f`. */
  readonly load: Load;
  /** The load at other frequencies. */
  readonly measured?: Measurement | null;
}

/** Lines (tapers too) and stubs are each counted from the generator's side: line, line2, line3… */
export type CableName = 'input' | `${'line' | 'stub'}${'' | number}`;

/** The input, or a part that has a length. */
export interface Cable {
  readonly name: CableName;
  readonly kind: 'input' | 'line' | 'taper' | 'stub';
  /** Its place among the parts; −1 for the input. */
  readonly part: number;
  readonly metres: number;
  readonly z0: number;
  readonly farZ0: number;
  /** How many uniform segments stand for it: one, but for a taper. */
  readonly slices: number;
  /** Its first segment's place among all segments: the main path's in order, and then the stubs. */
  readonly column: number;
}

const MAX_SLICES = 64;
const MAX_SLICES_IN_CHAIN = 128;
const LEAST_SLICES = 8;
const SLICES_PER_WAVELENGTH = 24;
/** Steps of 2.5% in Z0 are too small to see in a wave. */
const SLICES_PER_NEPER = 40;

function cableName(family: 'line' | 'stub', ordinal: number): CableName {
  return ordinal === 1 ? family : `${family}${ordinal}`;
}

/** Every name that a cable can have. */
export const CABLE_NAMES: readonly CableName[] = [
  'input',
  ...(['line', 'stub'] as const).flatMap((family) =>
    Array.from({ length: MAX_PARTS }, (_, index) => cableName(family, index + 1)),
  ),
];

export function isInPath(part: Part): part is Line | Taper {
  return part.kind === 'line' || part.kind === 'taper';
}

function slicesOf(chain: Chain, { metres, z0, farZ0 }: Taper): number {
  const tapers = chain.parts.filter(({ kind }) => kind === 'taper').length;
  const wanted = Math.max(
    LEAST_SLICES,
    (SLICES_PER_WAVELENGTH * metres) / wavelength(chain),
    SLICES_PER_NEPER * Math.abs(Math.log(farZ0 / z0)),
  );
  return Math.min(Math.ceil(wanted), MAX_SLICES, Math.floor(MAX_SLICES_IN_CHAIN / tapers));
}

/** The input and each part that has a length, from the generator's side. */
export function cablesOf(chain: Chain): Cable[] {
  const { z0, input, parts } = chain;
  const slices = parts.map((part) =>
    part.kind === 'taper' ? slicesOf(chain, part) : Number(isInPath(part)),
  );
  const nextColumn = { line: 1, stub: slices.reduce((sum, count) => sum + count, 1) };
  const counted = { line: 0, stub: 0 };
  const cables: Cable[] = [
    { name: 'input', kind: 'input', part: -1, metres: input, z0, farZ0: z0, slices: 1, column: 0 },
  ];
  parts.forEach((part, index) => {
    if (part.kind === 'lumped') return;
    const family = part.kind === 'stub' ? 'stub' : 'line';
    const cable: Cable = {
      name: cableName(family, ++counted[family]),
      kind: part.kind,
      part: index,
      metres: part.metres,
      z0: part.z0 ?? z0,
      farZ0: part.kind === 'taper' ? part.farZ0 : (part.z0 ?? z0),
      slices: Math.max(1, slices[index]),
      column: nextColumn[family],
    };
    nextColumn[family] += cable.slices;
    cables.push(cable);
  });
  return cables;
}

/** Z0 at `along`, which runs from 0 at the generator's side of a cable to 1 at its far end. */
export function impedanceAlong({ z0, farZ0 }: Pick<Cable, 'z0' | 'farZ0'>, along: number): number {
  return z0 === farZ0 ? z0 : z0 * (farZ0 / z0) ** along;
}

/** The uniform pieces that stand for a cable, each with the Z0 of its middle. */
export function slicesIn(cable: Cable): { metres: number; z0: number }[] {
  return Array.from({ length: cable.slices }, (_, slice) => ({
    metres: cable.metres / cable.slices,
    z0: impedanceAlong(cable, (slice + 0.5) / cable.slices),
  }));
}

/** Which of a cable's slices holds `along`, and how far along that slice it is. */
export function sliceAt({ slices }: Cable, along: number): { slice: number; along: number } {
  const slice = clamp(Math.floor(along * slices), 0, slices - 1);
  return { slice, along: along * slices - slice };
}

/** The same chain with each taper as its slices. Its segments keep their columns. */
export function staircase(chain: Chain): Chain {
  const cables = cablesOf(chain);
  const parts = chain.parts.flatMap((part, index): Part[] =>
    part.kind === 'taper'
      ? slicesIn(cableOfPart(cables, index)).map((slice) => ({ kind: 'line', ...slice }))
      : [part],
  );
  return { ...chain, parts };
}

/** The cable of a part that has a length. */
export function cableOfPart(cables: readonly Cable[], part: number): Cable {
  return cables.find((cable) => cable.part === part) as Cable;
}

/** Metres from the generator to the load. */
export function pathLength({ input, parts }: Pick<Chain, 'input' | 'parts'>): number {
  return parts.filter(isInPath).reduce((sum, { metres }) => sum + metres, input);
}

/** Whether two lists differ only in their numbers, so that one can glide into the other. */
export function sameShape(one: readonly Part[], other: readonly Part[]): boolean {
  const shape = (part: Part): string =>
    [
      part.kind,
      'way' in part && part.way,
      'end' in part && part.end,
      'element' in part && part.element,
    ].join();
  return one.length === other.length && one.every((part, index) => shape(part) === shape(other[index]));
}

/** Both lists, with a line of no length added to one that lacks only the other's last line. */
export function evenedUp(one: readonly Part[], other: readonly Part[]): [readonly Part[], readonly Part[]] {
  const padded = (parts: readonly Part[], longer: readonly Part[]): readonly Part[] => {
    const last = longer.at(-1);
    const lacksLine = longer.length === parts.length + 1 && last?.kind === 'line';
    return lacksLine ? [...parts, { ...last, metres: 0 }] : parts;
  };
  return [padded(one, other), padded(other, one)];
}
