import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import fragment from '../../../shaders/charge.frag?raw';
import vertex from '../../../shaders/charge.vert?raw';
import light from '../../../shaders/light.glsl?raw';
import { QUAD, useBatch, type BatchLayout } from '../Batch';
import { BatchMesh, PAINTED } from '../BatchMesh';
import { useClockedMaterial } from '../waveUniforms';
import { COAX_GLSL, COAX_UNIFORMS, coaxUniforms, MAX_STATIONS, stationsOn } from './coax';
import type { FieldProps, Place } from './coax';

interface Bead {
  readonly aCable: number;
  readonly aPlace: Place;
  /** At its largest, in shield radii. */
  readonly aRadius: number;
  readonly aOpacity: number;
}

/** The centre conductor's charge is shared between the shield's two edges, so each has half its area. */
const CORE_BEAD = 0.16;
const SHIELD_BEAD = CORE_BEAD * Math.SQRT1_2;

const BEADS: BatchLayout<Bead> = {
  shape: QUAD,
  capacity: 3 * MAX_STATIONS,
  sizes: { aCable: 1, aPlace: 3, aRadius: 1, aOpacity: 1 },
};

const Material = shaderMaterial(COAX_UNIFORMS, COAX_GLSL + vertex, light + fragment);
const ChargeMaterial = extend(Material);

/** A bead with its sign at both ends of each arrow of E. */
export function Charges({ cutaway, waves }: FieldProps): ReactElement {
  const beads = cutaway.coaxes.flatMap((coax) =>
    stationsOn(coax, cutaway, 'charge').flatMap(({ x, opacity }) => {
      const bead = (aPlace: Place, radius: number): Bead => ({
        aCable: coax.index,
        aPlace,
        aRadius: radius * cutaway.markSize,
        aOpacity: opacity,
      });
      return [bead([x, 0, 0], CORE_BEAD), bead([x, 1, 0], SHIELD_BEAD), bead([x, 1, Math.PI], SHIELD_BEAD)];
    }),
  );
  const geometry = useBatch(BEADS, beads);
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <ChargeMaterial ref={material} {...PAINTED} {...waves} {...coaxUniforms(cutaway)} />
    </BatchMesh>
  );
}
