// Placing labels in a row. Every place here changes continuously with the scene, so no label can jump.
import { min, sum } from 'd3-array';
import type { Point } from '../instruments/kit/geometry';
import { clamp } from '../physics/arithmetic';

/** A straight edge of something that labels must keep clear of. */
export type Edge = readonly [Point, Point];

/** A label rises at this slope as it nears something taller, instead of leaping on to it. */
const RAMP = 2;

/** The nearest y from which something between `left` and `right` clears every edge, above (−1) or below (1). */
export function clearance(edges: readonly Edge[], left: number, right: number, side: -1 | 1): number {
  const depthAt = ([[x0, y0], [x1, y1]]: Edge, part: number): number => {
    const x = x0 + part * (x1 - x0);
    return -side * (y0 + part * (y1 - y0)) + RAMP * Math.max(0, left - x, x - right);
  };
  const leastOn = (edge: Edge): number => {
    const partAt = (x: number): number => clamp((x - edge[0][0]) / (edge[1][0] - edge[0][0]) || 0, 0, 1);
    return Math.min(...[0, 1, partAt(left), partAt(right)].map((part) => depthAt(edge, part)));
  };
  return -side * (min(edges, leastOn) ?? 0);
}

/**
 * The left edges of things that stay in their order, do not overlap, and are as near as they can be to the middles
 * that they want. Neighbours that would overlap are pooled, and the pool is centred on their wishes, the firmer counting for more.
 */
export function spread(
  wanted: readonly { middle: number; width: number; firmness?: number }[],
  from: number,
  to: number,
): number[] {
  const pools: { count: number; width: number; weight: number; left: number }[] = [];
  for (const { middle, width, firmness = 1 } of wanted) {
    let pool = { count: 1, width, weight: firmness * width, left: middle - width / 2 };
    for (let last = pools.at(-1); last && last.left + last.width > pool.left; last = pools.at(-1)) {
      pools.pop();
      const weight = last.weight + pool.weight;
      const left = (last.weight * last.left + pool.weight * (pool.left - last.width)) / weight;
      pool = { count: last.count + pool.count, width: last.width + pool.width, weight, left };
    }
    pools.push(pool);
  }
  const widths = wanted.map(({ width }) => width);
  const lefts: number[] = [];
  for (const { count, left } of pools) {
    const first = lefts.length;
    for (let index = first; index < first + count; index++) {
      const free = left + sum(widths.slice(first, index));
      lefts.push(clamp(free, from + sum(widths.slice(0, index)), to - sum(widths.slice(index))));
    }
  }
  return lefts;
}
