/** All in layout units: hundredths of the screen's shorter side, with y downwards. */
export type Point = readonly [number, number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const right = (box: Box): number => box.x + box.width;
export const bottom = (box: Box): number => box.y + box.height;
export const middle = (box: Box): Point => [box.x + box.width / 2, box.y + box.height / 2];
export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function moved([x, y]: Point, dx: number, dy: number): Point {
  return [x + dx, y + dy];
}

/** `box` less a margin on each side, given as in CSS. */
export function inset(box: Box, top: number, onRight = top, below = top, left = onRight): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - onRight,
    height: box.height - top - below,
  };
}

export function around([x, y]: Point, radius: number): Box {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);
}

export function contains(box: Box, [x, y]: Point): boolean {
  return x >= box.x && x <= right(box) && y >= box.y && y <= bottom(box);
}

/** The left and right parts of `box`, the left one `width` wide. */
export function splitAcross(box: Box, width: number, gap = 0): [Box, Box] {
  return [{ ...box, width }, inset(box, 0, 0, 0, width + gap)];
}

/** The upper and lower parts of `box`, the upper one `height` high. */
export function splitDown(box: Box, height: number, gap = 0): [Box, Box] {
  return [{ ...box, height }, inset(box, height + gap, 0, 0)];
}

export function columns(box: Box, count: number, gap = 0): Box[] {
  const width = (box.width + gap) / count - gap;
  return Array.from({ length: count }, (_, index) => ({ ...box, x: box.x + index * (width + gap), width }));
}

export function rows(box: Box, count: number, gap = 0): Box[] {
  const height = (box.height + gap) / count - gap;
  return Array.from({ length: count }, (_, index) => ({ ...box, y: box.y + index * (height + gap), height }));
}
