import { mix } from '../physics/arithmetic';
import type { Scene } from '../scene/scene';
import type { Shot } from '../stage/camera';

/** Lanes are seen nearly square on: the usual elevation of 36° becomes 10°, and the highest 56°. */
const LANE_FLATTENING = 130;
/** From the side, a helix looks flat, so the camera turns by this much. */
const HELIX_TURN = { azimuth: -48, elevation: -5 };
/** A camera that has been turned this far by hand is turned no further. */
const TURNED = 60;

/** Power and a step are real numbers, and the fields fill the cable, so none of them has a helix. */
export function helixOf({ helix, quantity, drive }: Scene): number {
  return quantity === 'power' || quantity === 'fields' || drive === 'step' ? 0 : helix;
}

/** Where the camera really stands, in degrees. */
export function viewpointOf(scene: Scene): Pick<Shot, 'azimuth' | 'elevation'> {
  const { azimuth, elevation, fork } = scene;
  const share = helixOf(scene);
  // A fork that is turned far shows one of its branches end on.
  const free = share * Math.max(0, 1 - Math.abs(azimuth) / TURNED) * mix(1, 0.45, fork);
  return {
    azimuth: azimuth + free * HELIX_TURN.azimuth,
    elevation: mix(
      Math.max(0, elevation ** 2 / LANE_FLATTENING + share * HELIX_TURN.elevation),
      elevation,
      fork,
    ),
  };
}
