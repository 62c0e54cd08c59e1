import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { DoubleSide, Vector3 } from 'three';
import light from '../../shaders/light.glsl?raw';
import fragment from '../../shaders/tube.frag?raw';
import vertex from '../../shaders/tube.vert?raw';
import { channels } from '../scene/theme';
import { useBatch } from './Batch';
import { BatchMesh } from './BatchMesh';
import { dashesPerWavelength, RINGS, strandRings, type StrandKind } from './strands';
import { useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

export interface TubesProps extends LayerProps {
  /** In drawing order, so that smoothed edges blend onto what usually lies behind them. */
  readonly kinds: readonly StrandKind[];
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
    /** A cable's colour at 0 V. */
    uCableColour: new Vector3(),
  },
  WAVE_GLSL + vertex,
  light + fragment,
);
const TubeMaterial = extend(Material);

/** Cables or waves. Each is a ribbon that faces the viewer, shaded as the round tube whose outline it has. */
export function Tubes({ kinds, model, waves, pixels }: TubesProps): ReactElement {
  const geometry = useBatch(RINGS, strandRings(kinds, model, pixels));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <TubeMaterial
        ref={material}
        transparent
        side={DoubleSide}
        forceSinglePass
        {...waves}
        uRadius={model.radius}
        uTravellingRadius={Math.max(model.travelling * model.radius, LEAST_RADIUS_PIXELS / pixels)}
        uDashes={dashesPerWavelength(model)}
        uCableColour={channels(model.cableColour)}
      />
    </BatchMesh>
  );
}
