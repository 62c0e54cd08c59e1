import { around, type Point } from './geometry';
import type { Pen } from './Pen';

/** A point that can be dragged: a dot within a soft ring. */
export function handleDot(pen: Pen, at: Point, colour: string, radius = 0.95): void {
  pen.surface.circle(at, radius + 0.85, { fill: colour, alpha: 0.24 });
  pen.dot(at, colour, radius);
  pen.reserve(around(at, radius + 0.3));
}
