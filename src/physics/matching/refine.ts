import type Complex from 'complex.js';

export type Pair = readonly [number, number];

/** A design counts as exact when what it should cancel is under this. */
export const EXACT = 1e-9;
const MOST_STEPS = 40;
const NUDGE = 1e-7;
/** In wavelengths or nepers. A longer stride could land by another solution. */
const LONGEST_STRIDE = 0.1;
const SHORTEST_STRIDE = 1e-4;

/**
 * Newton's method, for the two numbers near `start` that make a complex residual vanish; null if it finds none.
 * Each stride is halved until it helps.
 */
export function refine(residual: (values: Pair) => Complex, start: Pair): Pair | null {
  let [x, y] = start;
  let left = residual(start);
  for (let step = 0; step < MOST_STEPS && left.abs() > EXACT / 1000; step++) {
    const alongX = residual([x + NUDGE, y]).sub(left);
    const alongY = residual([x, y + NUDGE]).sub(left);
    const scale = NUDGE / (alongX.re * alongY.im - alongX.im * alongY.re);
    const dx = scale * (left.im * alongY.re - left.re * alongY.im);
    const dy = scale * (left.re * alongX.im - left.im * alongX.re);
    const longest = Math.min(1, LONGEST_STRIDE / Math.hypot(dx, dy));
    let share = 1;
    let next = residual([x + longest * dx, y + longest * dy]);
    while (!(next.abs() < left.abs()) && share > SHORTEST_STRIDE) {
      share /= 2;
      next = residual([x + share * longest * dx, y + share * longest * dy]);
    }
    if (!(next.abs() < left.abs())) break;
    x += share * longest * dx;
    y += share * longest * dy;
    left = next;
  }
  return left.abs() < EXACT ? [x, y] : null;
}
