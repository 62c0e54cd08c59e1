import type { Drag, Grip } from '../instruments/instrument';
import { moved, type Point } from '../instruments/kit/geometry';
import { clamp } from '../physics/arithmetic';
import { onward, type Placement } from './lanes';
import type { Staging } from './staging';

/** A straight cable as it lies on the screen. Distances along it are in wavelengths from its start. */
export interface Rail {
  at(distance: number): Point;
  /** The distance at which the cable comes nearest to a point on the screen, searching from `near`. */
  nearest(point: Point, near: number): number;
  /** Layout units on the screen for each wavelength, as a vector. */
  pace(distance: number): Point;
}

const NUDGE = 1e-3;
const REFINEMENTS = 4;
/** Seen end on, a cable has no direction on the screen. Its squared pace is held above this, so it stays as it is. */
const LEAST_PACE = 0.5;
const FURTHEST = 100;

export function railOf({ project }: Staging, { start, stride }: Placement): Rail {
  const at = (distance: number): Point => project(onward(start, stride, distance));
  const pace = (distance: number): Point => {
    const [here, next] = [at(distance), at(distance + NUDGE)];
    return [(next[0] - here[0]) / NUDGE, (next[1] - here[1]) / NUDGE];
  };
  const nearest = (point: Point, near: number): number => {
    for (let step = 0; step < REFINEMENTS; step++) {
      const [x, y] = at(near);
      const [dx, dy] = pace(near);
      const ahead = ((point[0] - x) * dx + (point[1] - y) * dy) / Math.max(dx * dx + dy * dy, LEAST_PACE);
      near = clamp(near + ahead, -FURTHEST, FURTHEST);
    }
    return near;
  };
  return { at, nearest, pace };
}

/** A handle follows the pointer from wherever it was caught, so that it does not jump. */
export function sliding(
  rail: Rail,
  start: number,
  change: (distance: number, ...rest: Parameters<Drag>) => ReturnType<Drag>,
): Grip['grab'] {
  return (from) => {
    const [x, y] = rail.at(start);
    return (to, scene) => change(rail.nearest(moved(to, x - from[0], y - from[1]), start), to, scene);
  };
}
