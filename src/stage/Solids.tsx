import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { Vector3 } from 'three';
import glow from '../../shaders/glow.frag?raw';
import light from '../../shaders/light.glsl?raw';
import fragment from '../../shaders/solid.frag?raw';
import vertex from '../../shaders/solid.vert?raw';
import { channels } from '../scene/theme';
import { QUAD, useBatch, type BatchLayout } from './Batch';
import { BatchMesh, PAINTED } from './BatchMesh';
import { FINISHES, type Solid } from './model';
import { enumerated, useClockedMaterial, WAVE_GLSL, WAVE_UNIFORMS, type LayerProps } from './waveUniforms';

export interface SolidsProps extends Pick<LayerProps, 'waves'> {
  /** In drawing order. */
  readonly solids: readonly Solid[];
  /** Whether they are all glows. Otherwise none is. */
  readonly glowing?: boolean;
}

interface SolidQuad {
  /** Each end is a point of the world, or a rider: its cable, and how far along it. */
  readonly aFrom: readonly number[];
  readonly aTo: readonly number[];
  /** For each end, 1 if it is a rider. */
  readonly aRides: readonly number[];
  readonly aRadius: number;
  /** The index in FINISHES. */
  readonly aFinish: number;
  /** With the opacity last. */
  readonly aColour: readonly number[];
}

/** Sixteen coils take about half of this. */
export const MAX_SOLIDS = 2048;

const QUADS: BatchLayout<SolidQuad> = {
  shape: QUAD,
  capacity: MAX_SOLIDS,
  sizes: { aFrom: 3, aTo: 3, aRides: 2, aRadius: 1, aFinish: 1, aColour: 4 },
};

const Material = shaderMaterial(WAVE_UNIFORMS, WAVE_GLSL + vertex, enumerated(FINISHES) + light + fragment);
const SolidMaterial = extend(Material);
/** A glow is large, and a software renderer runs every branch of a shader on every pixel. */
const GlowMaterial = extend(shaderMaterial(WAVE_UNIFORMS, WAVE_GLSL + vertex, glow));

function quadOf({ from, to, radius, finish, colour, opacity = 1 }: Solid): SolidQuad {
  const [aFrom, aTo] = [from, to].map((end) =>
    end instanceof Vector3 ? end.toArray() : [end.cable, end.along, 0],
  );
  return {
    aFrom,
    aTo,
    aRides: [from, to].map((end) => (end instanceof Vector3 ? 0 : 1)),
    aRadius: radius,
    aFinish: FINISHES.indexOf(finish),
    aColour: [...channels(colour), opacity],
  };
}

/** Hardware or beads. Each is a capsule or a cylinder, shaded exactly on one quad that faces the viewer. */
export function Solids({ solids, waves, glowing }: SolidsProps): ReactElement {
  const geometry = useBatch(QUADS, solids.map(quadOf));
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  const Finish = glowing ? GlowMaterial : SolidMaterial;
  return (
    <BatchMesh geometry={geometry}>
      <Finish ref={material} {...PAINTED} {...waves} />
    </BatchMesh>
  );
}
