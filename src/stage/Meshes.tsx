import { extend } from '@react-three/fiber';
import { useLayoutEffect, type ReactElement } from 'react';
import { Mesh, type BufferGeometry } from 'three';
import { MAX_SOLIDS, type Materials } from './materials';
import { MAX_RINGS, repeatedGeometry } from './strands';

export const LAYERS = ['sheets', 'tubes', 'solids'] as const;

export type Geometries = Readonly<Record<(typeof LAYERS)[number], BufferGeometry>>;

export interface MeshesProps {
  readonly geometries: Geometries;
  readonly materials: Materials;
  /** Called once the meshes are in the scene. */
  readonly onMount: () => void;
}

// prettier-ignore
const SHAPES = {
  sheets: { count: MAX_RINGS, corners: [[-1, 0], [1, 0]], faces: [0, 2, 1, 1, 2, 3] },
  tubes: {
    count: MAX_RINGS,
    corners: [[-1, 0], [0, 1], [1, 0], [0, -1]],
    faces: [0, 4, 1, 1, 4, 5, 1, 5, 2, 2, 5, 6, 2, 6, 3, 3, 6, 7, 3, 7, 0, 0, 7, 4],
  },
  solids: { count: MAX_SOLIDS, corners: [[-1, -1], [1, -1], [1, 1], [-1, 1]], faces: [0, 1, 2, 0, 2, 3] },
};

/** Built once. A scene only chooses how much of each is drawn. */
export function createGeometries(): Geometries {
  const build = ({ count, corners, faces }: typeof SHAPES.tubes): BufferGeometry =>
    repeatedGeometry(count, corners, faces);
  return { sheets: build(SHAPES.sheets), tubes: build(SHAPES.tubes), solids: build(SHAPES.solids) };
}

export function drawOnly(geometries: Geometries, layer: keyof Geometries, copies: number): void {
  geometries[layer].setDrawRange(0, Math.max(0, copies) * SHAPES[layer].faces.length);
}

const StillMesh = extend(Mesh);

/** The whole stage, in three draw calls. */
export function Meshes({ geometries, materials, onMount }: MeshesProps): ReactElement[] {
  useLayoutEffect(onMount, [onMount]);
  return LAYERS.map((layer) => (
    <StillMesh
      key={layer}
      geometry={geometries[layer]}
      material={materials[layer]}
      frustumCulled={false}
      matrixAutoUpdate={false}
    />
  ));
}
