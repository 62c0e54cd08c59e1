import { min } from 'd3-array';
import type { Grip } from '../instruments/instrument';
import { contains, distance, moved } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { clamp } from '../scene/blend';
import { DIMMED, isLit } from '../scene/highlight';
import { handlesOf, type Handle } from './handles';
import type { Staging } from './staging';

/** A ring's radius: in the hardware's units, and the least in layout units. */
const RING = { hardware: 3.3, least: 0.9 };
/** In radii of the ring. */
const LOOK = { stroke: 0.07, tip: 1.55, head: 0.46 };
/** Rings shrink so that neighbours are this many radii apart. */
const ELBOW_ROOM = 2.8;

/** A ring with an arrowhead each way that it moves. */
function paintHandle(pen: Pen, { at, direction, colour }: Handle, radius: number, lit: boolean): void {
  const angle = Math.atan2(direction[1], direction[0]);
  const alpha = lit ? 1 : DIMMED;
  pen.surface.circle(at, radius, { fill: colour, alpha: 0.1 * alpha });
  pen.surface.circle(at, radius, { stroke: colour, width: LOOK.stroke * radius, alpha: 0.9 * alpha });
  for (const turn of lit ? [angle, angle + Math.PI] : []) {
    const tip = moved(at, LOOK.tip * radius * Math.cos(turn), LOOK.tip * radius * Math.sin(turn));
    pen.arrowhead(tip, turn, colour, LOOK.head * radius);
  }
}

/** Paints the handles that are on the stage, and returns them. */
export function paintStageGrips(pen: Pen, staging: Staging): Grip[] {
  const { scene, fit } = staging;
  const handles = handlesOf(staging).filter(({ at }) => contains(pen.area, at));
  for (const handle of handles) {
    const others = handles.filter((other) => other !== handle && other.name !== 'probe');
    const room = (min(others, ({ at }) => distance(at, handle.at)) ?? Infinity) / ELBOW_ROOM;
    const usual = handle.size * RING.hardware * fit.unit * fit.scale;
    const radius = handle.name === 'probe' ? usual : clamp(room, RING.least, Math.max(RING.least, usual));
    paintHandle(pen, handle, radius, isLit(scene, handle.name.replace('junction', 'line')));
  }
  return handles;
}
