import { MAX_PARTS, type Chain, type Element, type Part, type Way } from '../../../../physics/chain';
import { wavelength } from '../../../../physics/network';
import { InputError } from '../../../../scene/InputError';
import { toFigures } from '../../../ui/controls/measure';
import { naturalValue } from '../../../ui/controls/measures';

/** What a new part's size follows. */
export type Surroundings = Pick<Chain, 'f' | 'vf' | 'z0'>;

const WAYS: readonly Way[] = ['shunt', 'series'];
const ELEMENTS: readonly Element[] = ['resistor', 'inductor', 'capacitor'];

function everyKind(around: Surroundings): Part[] {
  const { z0 } = around;
  const lambda = wavelength(around);
  return [
    { kind: 'line', metres: lambda / 4, z0: null },
    { kind: 'taper', metres: lambda, z0, farZ0: z0 > 1000 ? z0 / 2 : 2 * z0 },
    ...WAYS.flatMap((way) => [
      ...(['open', 'short'] as const).map((end): Part => ({
        kind: 'stub',
        way,
        end,
        metres: lambda / 8,
        z0: null,
      })),
      ...ELEMENTS.map((element): Part => ({
        kind: 'lumped',
        way,
        element,
        value: toFigures(naturalValue(element, around)),
      })),
    ]),
  ];
}

/** A part's kind, in the words of a menu. */
export function kindOf(part: Part): string {
  if (part.kind === 'stub') return `${part.way} stub, ${part.end === 'open' ? 'open' : 'shorted'}`;
  return part.kind === 'lumped' ? `${part.way} ${part.element}` : part.kind;
}

export const PART_KINDS = everyKind({ f: 1, vf: 1, z0: 1 }).map(kindOf);

/** A part of that kind, with as much of `old` as it can hold. */
export function partOfKind(kind: string, around: Surroundings, old?: Part): Part {
  const part = everyKind(around)[PART_KINDS.indexOf(kind)];
  if (old?.kind === 'lumped')
    return part.kind === 'lumped' && part.element === old.element ? { ...part, value: old.value } : part;
  if (!old || part.kind === 'lumped') return part;
  return { ...part, metres: old.metres, z0: old.z0 ?? part.z0 } as Part;
}

/** With one more, beside the load. */
export function added(parts: readonly Part[], part: Part): Part[] {
  if (parts.length >= MAX_PARTS) throw new InputError(`A network holds up to ${MAX_PARTS} parts.`);
  return [...parts, part];
}

export function removed(parts: readonly Part[], index: number): Part[] {
  return parts.filter((_, place) => place !== index);
}

export function moved(parts: readonly Part[], from: number, to: number): Part[] {
  const others = removed(parts, from);
  return [...others.slice(0, to), parts[from], ...others.slice(to)];
}
