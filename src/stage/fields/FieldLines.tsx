import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import fragment from '../../../shaders/ribbon.frag?raw';
import vertex from '../../../shaders/fieldLine.vert?raw';
import light from '../../../shaders/light.glsl?raw';
import { RING, useBatch, type BatchLayout } from '../Batch';
import { BatchMesh, PAINTED } from '../BatchMesh';
import { enumerated, useClockedMaterial } from '../waveUniforms';
import { COAX_GLSL, COAX_UNIFORMS, coaxUniforms, MAX_STATIONS, type FieldProps } from './coax';
import { LINE_KINDS, linePoints, type LinePoint } from './lines';

/** A station's arrows, its ring and its share of the conductors take 69, and the ends of the cables the rest. */
const POINTS_PER_STATION = 76;

export const LINE_POINTS: BatchLayout<LinePoint> = {
  shape: RING,
  capacity: POINTS_PER_STATION * MAX_STATIONS,
  sizes: { aCable: 1, aKind: 1, aPlace: 3, aHeading: 3, aReach: 1, aWidth: 1, aColour: 4 },
};

const Material = shaderMaterial(COAX_UNIFORMS, COAX_GLSL + enumerated(LINE_KINDS) + vertex, light + fragment);
const LineMaterial = extend(Material);

/** The conductors, the arrows of E and of current, and the rings of H. */
export function FieldLines({ cutaway, waves }: FieldProps): ReactElement {
  const geometry = useBatch(LINE_POINTS, linePoints(cutaway));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <LineMaterial ref={material} {...PAINTED} {...waves} {...coaxUniforms(cutaway)} />
    </BatchMesh>
  );
}
