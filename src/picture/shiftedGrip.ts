import type { Grip } from '../instruments/instrument';
import type { Box, Point } from '../instruments/kit/geometry';

/** Where a layer lies in the picture, and how many of the picture's units one of its own takes. */
export interface Inset {
  readonly box: Box;
  readonly magnified: number;
}

export function inward({ box, magnified }: Inset, [x, y]: Point): Point {
  return [(x - box.x) / magnified, (y - box.y) / magnified];
}

export function outward({ box, magnified }: Inset, { x, y, width, height }: Box): Box {
  return {
    x: box.x + magnified * x,
    y: box.y + magnified * y,
    width: magnified * width,
    height: magnified * height,
  };
}

/** A layer's grip, in the coordinates of the whole picture. */
export function shiftedGrip(inset: Inset, grip: Grip): Grip {
  const { grab, zoom, area } = grip;
  const { x, y } = outward(inset, { x: grip.at[0], y: grip.at[1], width: 0, height: 0 });
  return {
    ...grip,
    at: [x, y],
    area: area && outward(inset, area),
    zoom: zoom && ((about, factor, scene) => zoom(inward(inset, about), factor, scene)),
    grab:
      grab &&
      ((from, scene) => {
        const drag = grab(inward(inset, from), scene);
        return (to, now) => drag(inward(inset, to), now);
      }),
  };
}
