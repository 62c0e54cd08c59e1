import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import fragment from '../../shaders/envelope.frag?raw';
import vertex from '../../shaders/envelope.vert?raw';
import light from '../../shaders/light.glsl?raw';
import { useBatch } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import { dashesPerWavelength, RINGS, strandRings } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

const Material = shaderMaterial(
  {
    ...WAVE_UNIFORMS,
    /** The chevrons in a wavelength, which show the way that the mean power flows. */
    uChevrons: 1,
    /** The width of the band's brighter edge. */
    uRimPixels: 1,
  },
  WAVE_GLSL + vertex,
  light + fragment,
);
const EnvelopeMaterial = extend(Material);

/** The soft band that the total wave stays within, or the mean flow of power. */
export function Envelopes(layer: LayerProps): ReactElement {
  const { model, waves, pixels } = layer;
  const geometry = useBatch(RINGS, strandRings(['envelope'], layer));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  // The band is the largest thing drawn, so only power's pays for the chevrons.
  const flows = model.quantity === 'power';
  return (
    <BatchMesh geometry={geometry}>
      <EnvelopeMaterial
        key={String(flows)}
        defines={flows ? { CHEVRONS: true } : {}}
        ref={material}
        {...PAINTED}
        {...waves}
        uChevrons={Math.ceil(dashesPerWavelength(model) / 2)}
        uRimPixels={0.8 + 0.11 * model.radius * pixels}
      />
    </BatchMesh>
  );
}
