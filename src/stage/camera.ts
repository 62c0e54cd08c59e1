import { MathUtils, PerspectiveCamera, Vector3 } from 'three';

/** The network is about 1 long in the world, so from here the perspective is gentle. */
export const DISTANCE = 2.8;

/** The camera always stands at one distance. Framing is a magnification and a shift of its picture. */
export interface Shot {
  readonly azimuth: number;
  readonly elevation: number;
  /** The point looked at, along the x axis. */
  readonly centre: number;
  /** Layout units to one unit of the world at the centre's depth. */
  readonly scale: number;
  /** Where the centre appears, in layout units from the stage's top left. */
  readonly x: number;
  readonly y: number;
}

export function aim(camera: PerspectiveCamera, shot: Shot, width: number, height: number): PerspectiveCamera {
  const target = new Vector3(shot.centre, 0, 0);
  const [down, round] = [MathUtils.degToRad(90 - shot.elevation), MathUtils.degToRad(shot.azimuth)];
  camera.position.setFromSphericalCoords(DISTANCE, down, round).add(target);
  camera.lookAt(target);
  camera.updateMatrixWorld();
  const near = 0.2;
  const unit = near / (DISTANCE * shot.scale);
  const [left, right, top, bottom] = [-shot.x, width - shot.x, shot.y, shot.y - height].map(
    (edge) => edge * unit,
  );
  camera.projectionMatrix.makePerspective(left, right, top, bottom, near, 4 * DISTANCE);
  return camera;
}

/** Where points of the world appear, in layout units from the stage's top left. */
export function projector(shot: Shot): (point: Vector3) => [number, number] {
  const camera = aim(new PerspectiveCamera(), shot, 1, 1);
  return (point) => {
    const seen = point.clone().applyMatrix4(camera.matrixWorldInverse);
    const scale = (shot.scale * DISTANCE) / Math.max(0.2, -seen.z);
    return [shot.x + seen.x * scale, shot.y - seen.y * scale];
  };
}
