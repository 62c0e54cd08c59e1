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

const WAVES = ['backward', 'forward', 'total'] as const;

const standsStill = (solid: Solid): solid is Solid<Vector3> =>
  solid.from instanceof Vector3 && solid.to instanceof Vector3;

/** Far to near. A long thin lead counts from its further end, so that it goes behind what it joins. */
function farToNear(hardware: readonly Solid<Vector3>[], eye: Vector3): Solid[] {
  return sort(hardware, ({ from, to, radius, finish }) => {
    const [start, end] = [from, to].map((point) => point.distanceTo(eye));
    return radius - (finish === 'wire' ? Math.max(start, end) + from.distanceTo(to) : (start + end) / 2);
  });
}

/** The whole stage, a draw call to a layer, from the back to the front. So hardware can hide no wave. */
export function Layers(layer: LayerProps): ReactElement {
  const seen = layer.model.solids.filter(({ opacity, radius }) => opacity !== 0 && radius > 0);
  const glows = seen.filter(({ finish }) => finish === 'glow');
  const solids = seen.filter(({ finish }) => finish !== 'glow');
  const riders = sort(
    solids.filter((solid) => !standsStill(solid)),
    ({ radius }) => radius,
  );
  return (
    <>
      <Fields {...layer} />
      <Solids waves={layer.waves} solids={glows} glowing />
      <Envelopes {...layer} />
      <Ribs {...layer} />
      {layer.model.helix > 0 && <Tubes {...layer} kinds={WAVES} behind />}
      <Tubes {...layer} kinds={['cable']} />
      <Solids waves={layer.waves} solids={farToNear(solids.filter(standsStill), layer.eye)} />
      <Dials {...layer} />
      <Tubes {...layer} kinds={['shadow', ...WAVES]} />
      <Solids waves={layer.waves} solids={riders} />
    </>
  );
}
