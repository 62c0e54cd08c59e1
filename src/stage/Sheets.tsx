import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import light from '../../shaders/light.glsl?raw';
import fragment from '../../shaders/sheet.frag?raw';
import vertex from '../../shaders/sheet.vert?raw';
import { useBatch } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import { dashesPerWavelength, RINGS, strandRings, type StrandKind } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

const KINDS: readonly StrandKind[] = ['envelope', 'forward_ribs', 'backward_ribs', 'total_ribs', 'shadow'];

const Material = shaderMaterial(
  {
    ...WAVE_UNIFORMS,
    /** The ribs in a wavelength, or the chevrons on a band of power. */
    uStripes: 1,
    /** Half the width of a helix's shadow, in the world. */
    uShadowRadius: 1,
  },
  WAVE_GLSL + vertex,
  light + fragment,
);
const SheetMaterial = extend(Material);

/** The translucent parts: the envelope, the ribs under a wave, and the flat wave that is a helix's shadow. */
export function Sheets({ model, waves, pixels }: LayerProps): ReactElement {
  const geometry = useBatch(RINGS, strandRings(KINDS, model, pixels));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  const stripesPerDash = model.quantity === 'power' ? 0.5 : 1.5;
  return (
    <BatchMesh geometry={geometry}>
      <SheetMaterial
        ref={material}
        {...PAINTED}
        {...waves}
        uStripes={Math.ceil(stripesPerDash * dashesPerWavelength(model))}
        uShadowRadius={0.6 * model.radius}
      />
    </BatchMesh>
  );
}
