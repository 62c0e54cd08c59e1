import { STOPS, type Position, type RingName } from '../game/level';
import { RUN } from '../game/levels';
import { along, type Places, type Track } from './places';

/** In layout units: a ring's radius, and the least gap between two rings' centres. */
export const RING_RADIUS = 5.2;
const ELBOW_ROOM = 2.9 * RING_RADIUS;
/** The antenna's dial spans this part of the cable. */
const DIAL = { from: 0.27 * RUN, length: 0.7 * RUN };

/** A track on which a ring's value is its distance from the start. */
export function railOf(ring: RingName, { main, stub, volt, height }: Places): Track {
  const scaled = (factor: number): Track['stride'] => [factor * main.stride[0], factor * main.stride[1]];
  // Beneath the waves, but still within the picture.
  const drop = Math.min(1.15 * volt + 1.5 * RING_RADIUS, height - main.start[1] - 1.1 * RING_RADIUS);
  if (ring === 'antenna') return { start: along(main, DIAL.from, -drop), stride: scaled(DIAL.length) };
  if (ring === 'spade') return { ...main, start: along(main, 0, -drop) };
  if (ring === 'stub') return stub ?? main;
  // Where the stub lies close under the cable, the junction's ring stands a little above it.
  const clearance = stub ? stub.start[1] - main.start[1] : Infinity;
  return { start: along(main, RUN, Math.max(0, ELBOW_ROOM - clearance)), stride: scaled(-1) };
}

/** The stretch of a rail that is drawn: all that a ring can travel, but for the stub itself. */
export function drawnPart(ring: RingName, position: Position): readonly [number, number] {
  return ring === 'stub' ? [position.stub, STOPS.stub[1]] : STOPS[ring];
}
