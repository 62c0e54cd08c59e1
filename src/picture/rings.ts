// The rings that show where the stage can be dragged.
import { min } from 'd3-array';
import { around, contains, distance, middle, moved, type Box } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { clamp } from '../physics/arithmetic';
import { isLit } from '../scene/highlight';
import { handlesOf, type Handle } from './handles';
import type { Staging } from './staging';

/** A handle as it is shown. Each is painted on a layer of its own, so that a drag only moves it. */
export interface Ring extends Handle {
  /** In layout units. */
  readonly radius: number;
  /** The way that it moves on the screen, in radians. */
  readonly angle: number;
  readonly lit: boolean;
  /** All that it is painted within. */
  readonly box: Box;
}

/** A ring's radius: in the hardware's units, and the least in layout units. */
const RADIUS = { hardware: 3.3, least: 0.9 };
/** In radii. */
const LOOK = { stroke: 0.07, tip: 1.55, head: 0.46, box: 1.7 };
/** Rings shrink so that neighbours are this many radii apart. */
const ELBOW_ROOM = 2.8;

/** To a fiftieth, so that a change too small to see repaints nothing. */
const coarse = (value: number): number => Math.round(50 * value) / 50;

/** The handles that lie on a stage of this size. */
export function ringsOn(staging: Staging, { width, height }: Box): Ring[] {
  const { scene, fit } = staging;
  const handles = handlesOf(staging).filter(({ at }) => contains({ x: 0, y: 0, width, height }, at));
  return handles.map((handle) => {
    const { name, at, size, direction } = handle;
    const others = handles.filter((other) => other !== handle && ![other.name, name].includes('probe'));
    const room = (min(others, (other) => distance(other.at, at)) ?? Infinity) / ELBOW_ROOM;
    const radius = coarse(clamp(size * RADIUS.hardware * fit.unit * fit.scale, RADIUS.least, room));
    const angle = coarse(Math.atan2(direction[1], direction[0]));
    const owner = name
      .replace('junction', 'line')
      .replace(/^part\d+/, 'parts')
      .replace(' Z0', '');
    return { ...handle, radius, angle, lit: isLit(scene, owner), box: around(at, LOOK.box * radius) };
  });
}

/** A ring in the middle of the pen's area, with an arrowhead each way that it moves. */
export function paintRing(pen: Pen, { radius, angle, colour }: Ring): void {
  const at = middle(pen.area);
  pen.surface.circle(at, radius, { fill: colour, alpha: 0.1 });
  pen.surface.circle(at, radius, { stroke: colour, width: LOOK.stroke * radius, alpha: 0.9 });
  for (const turn of [angle, angle + Math.PI]) {
    const tip = moved(at, LOOK.tip * radius * Math.cos(turn), LOOK.tip * radius * Math.sin(turn));
    pen.arrowhead(tip, turn, colour, LOOK.head * radius);
  }
}
