import { sort } from 'd3-array';
import type { ReactElement } from 'react';
import { Vector3 } from 'three';
import { Dials } from './Dials';
import { Envelopes } from './Envelopes';
import { Fields } from './fields/Fields';
import type { Solid } from './model';
import { Ribs } from './Ribs';
import { Solids } from './Solids';
import { Tubes } from './Tubes';
import type { LayerProps } from './waveUniforms';

export interface LayersProps extends LayerProps {
  /** Where the camera stands. */
  readonly eye: Vector3;
}

const standsStill = (solid: Solid): solid is Solid<Vector3> =>
  solid.from instanceof Vector3 && solid.to instanceof Vector3;

/** Far to near, after the glows. A long thin lead counts from its further end, so that it goes behind what it joins. */
function farToNear(hardware: readonly Solid<Vector3>[], eye: Vector3): Solid[] {
  return sort(hardware, ({ from, to, radius, finish }) => {
    if (finish === 'glow') return -Number.MAX_VALUE;
    const [start, end] = [from, to].map((point) => point.distanceTo(eye));
    return radius - (finish === 'wire' ? Math.max(start, end) + from.distanceTo(to) : (start + end) / 2);
  });
}

/** The whole stage, a draw call to a layer, from the back to the front. So hardware can hide no wave. */
export function Layers({ eye, ...layer }: LayersProps): ReactElement {
  const solids = layer.model.solids.filter(({ opacity, radius }) => opacity !== 0 && radius > 0);
  const riders = sort(
    solids.filter((solid) => !standsStill(solid)),
    ({ radius }) => radius,
  );
  return (
    <>
      <Envelopes {...layer} />
      <Ribs {...layer} />
      <Fields {...layer} />
      <Tubes {...layer} kinds={['cable']} />
      <Solids waves={layer.waves} solids={farToNear(solids.filter(standsStill), eye)} />
      <Dials {...layer} />
      <Tubes {...layer} kinds={['shadow', 'backward', 'forward', 'total']} />
      <Solids waves={layer.waves} solids={riders} />
    </>
  );
}
