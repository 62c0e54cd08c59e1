// What a fit must keep in view.
import { range } from 'd3-array';
import { Vector3 } from 'three';
import type { Scene } from '../scene/scene';
import { hasAntenna, type Dressing } from './frame';
import { GENERATOR_LENGTH, LOAD_LENGTH, SHUNT_LENGTH } from './hardware';
import { HEADROOM } from './heights';
import { BESIDE_WIDTH, type LabelRoom } from './labelRoom';
import { onward, pointOn, type Lanes, type Layable } from './lanes';
import { helixOf } from './viewpoint';

/** The stage, in layout units, and what it must hold. Until the camera zooms, the room's width is 1 in the world. */
export interface Brief {
  readonly scene: Scene;
  readonly dressing: Dressing;
  readonly labels: LabelRoom;
  /** The network at each extreme that must stay in view. */
  readonly networks: readonly Layable[];
  /** Layout units to one of the world. */
  readonly scale: number;
}

/** How large the waves are in the world. */
export interface Sizes {
  /** Of a value of 1. */
  readonly height: number;
  /** Of the total wave. */
  readonly radius: number;
  /** The room beneath a cable, as a share of that above. */
  readonly depth: number;
}

/** In the hardware's units. */
export const ANTENNA_HEIGHT = 13.5;
export const STUB_END_ROOM = 6.5;
const BODY_RADIUS = 4;
/** How far a bead stands proud of its wave, in the wave's radii. */
export const BEAD = 1.1;

/** The points of the hardware, and of the labels beside it, that reach furthest. */
export function hardwareOutline(
  { scene, dressing, labels, scale }: Brief,
  lanes: Lanes,
  unit: number,
): Vector3[] {
  const { generator, load, cables, sites } = lanes;
  const raised = (point: Vector3, units: number): Vector3 => point.clone().setY(point.y + units * unit);
  const antenna = hasAntenna(scene, dressing);
  const beyondStub = STUB_END_ROOM * unit + (labels.beside ? (BESIDE_WIDTH * labels.size) / scale : 0);
  const ends = [
    onward(generator, cables[0].heading, -GENERATOR_LENGTH * unit),
    onward(load.at, load.heading, (antenna ? STUB_END_ROOM : LOAD_LENGTH) * unit),
    ...cables
      .filter(({ cable }) => cable.kind === 'stub')
      .map((stub) => onward(pointOn(stub, 1), stub.heading, beyondStub)),
  ];
  return [
    ...ends.flatMap((end) => [raised(end, BODY_RADIUS), raised(end, -BODY_RADIUS)]),
    new Vector3(-labels.figures / scale),
    ...(antenna ? [raised(load.at, ANTENNA_HEIGHT)] : []),
    ...sites.flatMap(({ part, from }) =>
      part.kind === 'lumped' && part.way === 'shunt' ? [raised(from, -SHUNT_LENGTH)] : [],
    ),
  ];
}

/** From a cable to the edges of its waves and their beads: up and down, and all round a helix. */
export function offsetsAround(scene: Scene, values: number, { height, radius, depth }: Sizes): Vector3[] {
  const round = scene.quantity === 'fields' ? 1 : helixOf(scene);
  const count = round > 0 ? 12 : 2;
  return range(count).map((step) => {
    const angle = (2 * Math.PI * step) / count;
    const kept = Math.cos(angle) < 0 && depth < 1 ? Math.min(values, depth * HEADROOM) : values;
    return new Vector3(0, Math.cos(angle), round * Math.sin(angle)).multiplyScalar(
      kept * height + BEAD * radius,
    );
  });
}
