import { extend, type ThreeElements } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { DoubleSide, Mesh } from 'three';

const PlainMesh = extend(Mesh);

/** A mesh whose shader places every vertex, so that it has no transform and no bounds of its own. */
export function BatchMesh(props: ThreeElements['mesh']): ReactElement {
  return <PlainMesh frustumCulled={false} matrixAutoUpdate={false} {...props} />;
}

/** A material that blends over whatever was drawn before it, from either side. The stage has no depth buffer. */
export const PAINTED = {
  transparent: true,
  side: DoubleSide,
  forceSinglePass: true,
  depthTest: false,
  depthWrite: false,
};
