import { evenly } from '../../physics/arithmetic';
import type { Element } from '../../physics/chain';
import { distance, moved, type Point } from './geometry';
import type { Pen } from './Pen';

export const WIRE = 0.22;
const LONGEST_BODY = 3.6;
const COIL_TURNS = 4;

/** Strokes as [along, across], each from −1 to 1. The leads meet them at `reach` from the middle. */
const SHAPES: Record<Element | 'impedance', { reach: number; strokes: Point[][] }> = {
  resistor: {
    reach: 1,
    strokes: [
      [[-1, 0], ...evenly(-5 / 6, 5 / 6, 5).map((x, index): Point => [x, 0.75 * (-1) ** index]), [1, 0]],
    ],
  },
  inductor: {
    reach: 1,
    strokes: [
      evenly(-1, 1, 32).map((x) => [x, -Math.sqrt(Math.abs(Math.sin((COIL_TURNS * Math.PI * x) / 2)))]),
    ],
  },
  capacitor: {
    reach: 0.24,
    strokes: [-0.24, 0.24].map((x) => [-1.2, 1.2].map((y): Point => [x, y])),
  },
  impedance: {
    reach: 0.85,
    strokes: [
      [1, 1, -1, -1, 1].map((x, corner): Point => [0.85 * x, corner === 1 || corner === 2 ? 0.7 : -0.7]),
    ],
  },
};

/** A circuit symbol with its leads, between two points. */
export function paintSymbol(pen: Pen, shape: keyof typeof SHAPES, from: Point, to: Point): void {
  const length = distance(from, to);
  const half = Math.min(LONGEST_BODY, 0.8 * length) / 2;
  const wide = Math.min(1, half);
  const cos = (to[0] - from[0]) / length;
  const sin = (to[1] - from[1]) / length;
  const place = ([along, across]: Point): Point => {
    const forward = length / 2 + along * half;
    return moved(from, forward * cos - across * wide * sin, forward * sin + across * wide * cos);
  };
  const { reach, strokes } = SHAPES[shape];
  const leads = [
    [from, place([-reach, 0])],
    [place([reach, 0]), to],
  ];
  for (const stroke of [...leads, ...strokes.map((points) => points.map(place))]) {
    pen.line(stroke, pen.theme.ink, WIRE);
    pen.reserveCurve(stroke);
  }
}

/** A circle that holds a sine, or a step. */
export function paintGenerator(pen: Pen, at: Point, radius: number, stepped: boolean): void {
  pen.surface.circle(at, radius, { fill: pen.ground, stroke: pen.theme.ink, width: WIRE });
  const wave: Point[] = stepped
    ? [-1, 0, 0, 1].map((x, corner) => [x, corner < 2 ? 0.7 : -0.7])
    : evenly(-1, 1, 16).map((x) => [x, 0.65 * Math.sin(Math.PI * x)]);
  pen.line(
    wave.map(([x, y]) => moved(at, 0.58 * radius * x, 0.58 * radius * y)),
    pen.theme.ink,
    WIRE,
  );
}

/** Two wires' ends: joined for a short, and as bare terminals for an open. */
export function paintEnd(
  pen: Pen,
  end: 'open' | 'short',
  ends: readonly [Point, Point],
  colour: string,
): void {
  if (end === 'short') pen.line(ends, colour, 0.5);
  else for (const at of ends) pen.surface.circle(at, 0.42, { fill: pen.ground, stroke: colour, width: WIRE });
  pen.reserveCurve(ends);
}
