import { Vector3 } from 'three';
import type { Solid } from '../stage/model';

/** Where a piece of hardware sits, which way its cable runs, and the size of one of its own units. */
export interface Mount {
  readonly at: Vector3;
  readonly heading: Vector3;
  readonly unit: number;
}

/** A solid that stands still. */
export type Piece = Solid<Vector3>;

/** In a mount's units: along the cable, across it (upwards, on a level cable), and towards the viewer. */
export type Offset = readonly [number, number?, number?];

export const STEEL = '#c3ccdf';
/** Dark enough for a thin rod to show against white. */
export const DARK_STEEL = '#97a3be';
export const BRASS = '#e3b65c';
export const COPPER = '#e08a5a';
export const CERAMIC = '#e9d9b4';

const UP = new Vector3(0, 1, 0);
const FRONT = new Vector3(0, 0, 1);

export function pointAt({ at, heading, unit }: Mount, [along, across = 0, front = 0]: Offset): Vector3 {
  const upright = Math.abs(heading.y) > 0.99;
  const frontward = upright ? FRONT : heading.clone().cross(UP).normalize();
  const sideways = frontward.clone().cross(heading);
  return at
    .clone()
    .addScaledVector(heading, along * unit)
    .addScaledVector(sideways, across * unit)
    .addScaledVector(frontward, (heading.x < 0 && !upright ? -front : front) * unit);
}

export function piece(
  mount: Mount,
  from: Offset,
  to: Offset,
  radius: number,
  colour: string,
  finish: Solid['finish'] = 'capsule',
): Piece {
  return { from: pointAt(mount, from), to: pointAt(mount, to), radius: radius * mount.unit, colour, finish };
}

/** A wire bent through `points`. */
export function wire(mount: Mount, points: readonly Offset[], radius: number, colour: string): Piece[] {
  return points.slice(1).map((point, index) => piece(mount, points[index], point, radius, colour, 'wire'));
}

/** A mount halfway between two points, and how many of its units lie to either side. */
export function between(from: Vector3, to: Vector3, unit: number): { mount: Mount; reach: number } {
  const span = to.clone().sub(from);
  const heading = span.lengthSq() > 0 ? span.clone().normalize() : new Vector3(1, 0, 0);
  return { mount: { at: from.clone().lerp(to, 0.5), heading, unit }, reach: span.length() / (2 * unit) };
}
