import { sum } from 'd3-array';
import type { Cable } from '../../physics/chain';
import type { Box } from '../kit/geometry';

/** A cable's share of a diagram that has distance across it. */
export interface Lane {
  readonly cable: Cable;
  readonly box: Box;
}

/** Between the main path and a stub, and between two stubs. */
const GAP = 1.6;

/** The main path from the generator to the load and then each stub, all at one scale. A cable of no length has none. */
export function lanesIn(box: Box, cables: readonly Cable[]): Lane[] {
  const ordered = cables.filter(({ metres }) => metres > 0).toSorted((a, b) => a.column - b.column);
  const stubs = ordered.filter(({ kind }, index) => kind === 'stub' && index > 0).length;
  const gap = Math.min(GAP, box.width / (4 * stubs));
  const scale = (box.width - stubs * gap) / sum(ordered, ({ metres }) => metres);
  let x = box.x;
  return ordered.map((cable, index) => {
    if (cable.kind === 'stub' && index > 0) x += gap;
    const lane = { cable, box: { ...box, x, width: scale * cable.metres } };
    x += lane.box.width;
    return lane;
  });
}
