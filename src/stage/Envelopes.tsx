import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import fragment from '../../shaders/envelope.frag?raw';
import vertex from '../../shaders/envelope.vert?raw';
import light from '../../shaders/light.glsl?raw';
import { useBatch, type BatchLayout } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import { dashesPerWavelength, RINGS, strandRings, type Ring } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

interface BandProps extends LayerProps {
  readonly rings: readonly Ring[];
  /** Draws the two strips along the band's edges, instead of all that is between them. */
  readonly edges?: boolean;
}

// prettier-ignore
const EDGE_RINGS: BatchLayout<Ring> = {
  ...RINGS,
  shape: { corners: [[-1, 1], [-1, 0], [1, 0], [1, 1]], faces: [0, 4, 1, 1, 4, 5, 2, 6, 3, 3, 6, 7], joined: true },
};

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

function Band({ rings, edges = false, model, waves, pixels }: BandProps): ReactElement {
  const geometry = useBatch(edges ? EDGE_RINGS : RINGS, rings);
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  const flows = model.quantity === 'power';
  return (
    <BatchMesh geometry={geometry}>
      <EnvelopeMaterial
        key={String(flows)}
        ref={material}
        defines={{ CHEVRONS: flows, EDGES: edges }}
        {...PAINTED}
        {...waves}
        uChevrons={Math.ceil(dashesPerWavelength(model) / 2)}
        uRimPixels={0.8 + 0.11 * model.radius * pixels}
      />
    </BatchMesh>
  );
}

/**
 * The soft band that the total wave stays within, or the mean flow of power. It is the largest thing drawn, so its
 * middle has a shader that knows nothing of edges.
 */
export function Envelopes(layer: LayerProps): ReactElement {
  const rings = strandRings(['envelope'], layer);
  return (
    <>
      <Band {...layer} rings={rings} />
      <Band {...layer} rings={rings} edges />
    </>
  );
}
