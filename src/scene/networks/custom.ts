import { none } from './designing';
import type { NetworkKind } from './kind';

export const custom: NetworkKind = {
  title: 'Your own parts',
  parameters: [],
  grid: 'admittance',
  parts: (_, kept) => kept ?? [],
  adopt: () => ({}),
  names: (parts) => parts.map((_, index) => `part ${index + 1}`),
  repeating: () => [],
  designs: () => none('A chain of your own parts has no ready design.'),
};
