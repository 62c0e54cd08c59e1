import { shaderMaterial } from '@react-three/drei/core/shaderMaterial.js';
import { extend } from '@react-three/fiber';
import { pairs, range } from 'd3-array';
import type { ReactElement } from 'react';
import { NoBlending, Vector3 } from 'three';
import fragment from '../../../shaders/wall.frag?raw';
import vertex from '../../../shaders/wall.vert?raw';
import { channels } from '../../scene/theme';
import { useBatch, type BatchLayout } from '../Batch';
import { BatchMesh, PAINTED } from '../BatchMesh';
import { useClockedMaterial } from '../waveUniforms';
import { COAX_GLSL, COAX_UNIFORMS, coaxUniforms, MAX_STATIONS, slicesOf, type FieldProps } from './coax';

interface Slice {
  readonly aCable: number;
  /** Where it starts and ends, in wavelengths. */
  readonly aEdges: readonly number[];
  readonly aOpacity: number;
}

const FACETS = 6;
const LIGHTING = { dark: { uShade: 0.6, uGlow: 0.44 }, light: { uShade: 0.16, uGlow: 0.26 } };

const SLICES: BatchLayout<Slice> = {
  shape: {
    corners: range(FACETS + 1).flatMap((fold) =>
      [0, 1].map((edge) => [(Math.PI * fold) / FACETS, edge] as const),
    ),
    faces: range(FACETS).flatMap((facet) => [0, 2, 1, 1, 2, 3].map((corner) => 2 * facet + corner)),
    joined: false,
  },
  capacity: 2 * MAX_STATIONS,
  sizes: { aCable: 1, aEdges: 2, aOpacity: 1 },
};

const Material = shaderMaterial(
  {
    ...COAX_UNIFORMS,
    /** The wall's colour where it holds no charge, and the colour that it dims to. */
    uWall: new Vector3(),
    uBackground: new Vector3(),
    /** How much darker the wall is at its top. */
    uShade: 0,
    /** How much of its colour the largest charge gives the wall. */
    uGlow: 0,
  },
  COAX_GLSL + vertex,
  fragment,
);
const WallMaterial = extend(Material);

/** The inside of each shield's far half, which glows with the colour of its charge. */
export function Walls({ cutaway, waves }: FieldProps): ReactElement {
  const slices = cutaway.coaxes.flatMap((coax) =>
    pairs(slicesOf(coax, cutaway.pitch)).map((aEdges) => ({
      aCable: coax.index,
      aEdges,
      aOpacity: coax.opacity,
    })),
  );
  const geometry = useBatch(SLICES, slices);
  const material = useClockedMaterial<InstanceType<typeof Material>>();
  return (
    <BatchMesh geometry={geometry}>
      <WallMaterial
        ref={material}
        {...PAINTED}
        {...waves}
        {...coaxUniforms(cutaway)}
        blending={NoBlending}
        uWall={channels(cutaway.colours.wall)}
        uBackground={channels(cutaway.background)}
        {...LIGHTING[cutaway.theme]}
      />
    </BatchMesh>
  );
}
