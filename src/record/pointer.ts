import { least } from 'd3-array';
import { bottom, distance, right, type Box, type Point } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { clamp, ease, mix } from '../physics/arithmetic';

/** Where things are in a picture, in layout units. */
export interface Landmarks {
  readonly whole: Box;
  /** The stage and each card, by name. */
  readonly regions: ReadonlyMap<string, Box>;
  readonly handles: readonly { readonly name: string; readonly at: Point }[];
}

/** A video is laid out afresh for its own size, so the pointer is noted by what it points at. */
export interface Pointing {
  /** Null for the whole picture. */
  readonly region: string | null;
  /** Across and down the region, from 0 to 1. */
  readonly share: Point;
  /** The nearest handle, the way from it to the pointer, and how firmly the pointer keeps to it, from 0 to 1. */
  readonly handle?: { readonly name: string; readonly offset: Point; readonly pull: number };
  readonly pressed: boolean;
}

/** Within the first distance the pointer keeps exactly to a handle, and beyond the second not at all. */
const REACH = { firm: 4, none: 14 };
const ARROW: readonly Point[] = [
  [0, 0],
  [0, 4],
  [1, 3.1],
  [1.7, 4.6],
  [2.4, 4.3],
  [1.7, 2.8],
  [3, 2.8],
  [0, 0],
];
const HALO_RADIUS = 3;

const holds = (box: Box, [x, y]: Point): boolean =>
  x >= box.x && x <= right(box) && y >= box.y && y <= bottom(box);

/** Null when `at` is off the picture. */
export function pointingAt(
  at: Point,
  pressed: boolean,
  { whole, regions, handles }: Landmarks,
): Pointing | null {
  if (!holds(whole, at)) return null;
  const [region, box] = [...regions].find(([, each]) => holds(each, at)) ?? [null, whole];
  const share: Point = [(at[0] - box.x) / box.width, (at[1] - box.y) / box.height];
  const nearest = least(
    handles.filter((handle) => holds(box, handle.at)),
    (handle) => distance(handle.at, at),
  );
  if (!nearest) return { region, share, pressed };
  const offset: Point = [at[0] - nearest.at[0], at[1] - nearest.at[1]];
  const pull = ease(clamp((REACH.none - Math.hypot(...offset)) / (REACH.none - REACH.firm), 0, 1));
  return { region, share, pressed, handle: { name: nearest.name, offset, pull } };
}

export const mixPoints = (from: Point, to: Point, part: number): Point => [
  mix(from[0], to[0], part),
  mix(from[1], to[1], part),
];

/** Null if what it points at is not in this picture. */
export function placeOf(
  { region, share, handle }: Pointing,
  { whole, regions, handles }: Landmarks,
): Point | null {
  const box = region === null ? whole : regions.get(region);
  if (!box) return null;
  const free: Point = [box.x + share[0] * box.width, box.y + share[1] * box.height];
  const same = handles.find(({ name, at }) => name === handle?.name && holds(box, at));
  if (!handle || !same) return free;
  return mixPoints(free, [same.at[0] + handle.offset[0], same.at[1] + handle.offset[1]], handle.pull);
}

/** An arrow in a halo, which gains a rim while a button or a finger is down. */
export function paintPointer(pen: Pen, at: Point, pressed: boolean): void {
  const { surface, theme } = pen;
  surface.circle(at, HALO_RADIUS, { fill: theme.probe, alpha: pressed ? 0.4 : 0.22 });
  if (pressed) pen.ring(at, theme.probe, HALO_RADIUS);
  const outline = ARROW.map(([x, y]): Point => [at[0] + x, at[1] + y]);
  surface.path(outline, { fill: theme.ink, stroke: theme.background, width: 0.25 });
}
