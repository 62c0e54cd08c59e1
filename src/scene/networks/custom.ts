import { isInPath, type Part } from '../../physics/chain';
import { none } from './designing';
import type { NetworkKind } from './kind';

/** "line" alone, or "line 1" beside "line 2". Tapers are counted with the lines. */
function nameOf(part: Part, index: number, parts: readonly Part[]): string {
  if (part.kind === 'lumped') return `${part.way} ${part.element}`;
  const isAlike = (other: Part): boolean => (isInPath(part) ? isInPath(other) : other.kind === 'stub');
  const ordinal = parts.slice(0, index + 1).filter(isAlike).length;
  return parts.filter(isAlike).length > 1 ? `${part.kind} ${ordinal}` : part.kind;
}

export const custom: NetworkKind = {
  title: 'Your own parts',
  parameters: [],
  grid: 'admittance',
  parts: (_, kept) => kept ?? [],
  adopt: () => ({}),
  names: (parts) => parts.map(nameOf),
  repeating: () => [],
  designs: () => none('A chain of your own parts has no ready design.'),
};
