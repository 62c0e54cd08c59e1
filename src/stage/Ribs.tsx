import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import light from '../../shaders/light.glsl?raw';
import fragment from '../../shaders/ribs.frag?raw';
import vertex from '../../shaders/ribs.vert?raw';
import { useBatch } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import { dashesPerWavelength, RINGS, strandRings } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

const RIBS_PER_DASH = 1.5;

const Material = shaderMaterial(
  {
    ...WAVE_UNIFORMS,
    /** The ribs in a wavelength. */
    uRibs: 1,
  },
  WAVE_GLSL + vertex,
  light + fragment,
);
const RibMaterial = extend(Material);

/** The ribbed sheet that ties a wave to its cable. */
export function Ribs(layer: LayerProps): ReactElement {
  const { model, waves } = layer;
  const geometry = useBatch(RINGS, strandRings(['forward_ribs', 'backward_ribs', 'total_ribs'], layer));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <RibMaterial
        ref={material}
        {...PAINTED}
        {...waves}
        uRibs={Math.ceil(RIBS_PER_DASH * dashesPerWavelength(model))}
      />
    </BatchMesh>
  );
}
