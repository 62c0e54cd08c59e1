import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { Vector3 } from 'three';
import light from '../../shaders/light.glsl?raw';
import fragment from '../../shaders/tube.frag?raw';
import vertex from '../../shaders/tube.vert?raw';
import { channels } from '../scene/theme';
import { useBatch } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import { dashesPerWavelength, RINGS, strandRings, type StrandKind } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

export interface TubesProps extends LayerProps {
  /** In drawing order. */
  readonly kinds: readonly StrandKind[];
  /** Draws the half of each helix that is behind its cable, instead of all the rest. */
  readonly behind?: boolean;
}

/** A thinner tube than this would flicker. */
const LEAST_RADIUS_PIXELS = 0.6;

const Material = shaderMaterial(
  {
    ...WAVE_UNIFORMS,
    /** The radius of the total wave and of a cable of the input's Z0, in the world. */
    uRadius: 1,
    /** The radius of a forward or backward wave. */
    uTravellingRadius: 1,
    /** The backward wave's dashes in a wavelength. */
    uDashes: 1,
    /** −1 for what is behind the cables, and 1 for the rest. */
    uSide: 1,
    /** A cable's colour at 0 V. */
    uCableColour: new Vector3(),
  },
  WAVE_GLSL + vertex,
  light + fragment,
);
const TubeMaterial = extend(Material);

/** Cables or waves. Each is a ribbon that faces the viewer, shaded as the round tube whose outline it has. */
export function Tubes({ kinds, behind, ...layer }: TubesProps): ReactElement {
  const { model, waves, pixels } = layer;
  const geometry = useBatch(RINGS, strandRings(kinds, layer));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <TubeMaterial
        ref={material}
        {...PAINTED}
        {...waves}
        uSide={behind ? -1 : 1}
        uRadius={model.radius}
        uTravellingRadius={Math.max(model.travelling * model.radius, LEAST_RADIUS_PIXELS / pixels)}
        uDashes={dashesPerWavelength(model)}
        uCableColour={channels(model.cableColour)}
      />
    </BatchMesh>
  );
}
