import Complex from 'complex.js';
import { evenly } from '../../../physics/arithmetic';
import type { Point } from '../../kit/geometry';

/** The plane of Γ on the screen. Unturned, a short is at the left and an open at the right. */
export interface Chart {
  readonly centre: Point;
  readonly radius: number;
  /** Radians, anticlockwise. The admittance grid is the impedance grid turned by π. */
  readonly turn: number;
}

export interface Pair {
  readonly re: number;
  readonly im: number;
}

export function onChart({ centre, radius, turn }: Chart, { re, im }: Pair): Point {
  const cos = radius * Math.cos(turn);
  const sin = radius * Math.sin(turn);
  return [centre[0] + re * cos - im * sin, centre[1] - re * sin - im * cos];
}

export function allOnChart(chart: Chart, path: readonly Pair[]): Point[] {
  return path.map((gamma) => onChart(chart, gamma));
}

export function offChart({ centre, radius, turn }: Chart, [x, y]: Point): Complex {
  return new Complex(x - centre[0], centre[1] - y).div(new Complex({ abs: radius, arg: turn }));
}

/** The point `distance` from the centre, in layout units, in the direction in which Γ has this `angle`. */
export function outward(chart: Chart, angle: number, distance: number): Point {
  return onChart({ ...chart, radius: distance }, { re: Math.cos(angle), im: Math.sin(angle) });
}

/** On the screen: radians, clockwise from east. */
export function bearing(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

/** Γ = (z − 1)/(z + 1). */
export function gammaOf(r: number, x: number): Complex {
  return new Complex(r - 1, x).div(r + 1, x);
}

/** A stretch of the grid on which r, or x, keeps `value` while the other goes `from` one number `to` another. */
export interface GridLine {
  readonly of: 'r' | 'x';
  readonly value: number;
  readonly from: number;
  readonly to: number;
}

export function gammaOn({ of, value }: Pick<GridLine, 'of' | 'value'>, other: number): Complex {
  return of === 'r' ? gammaOf(value, other) : gammaOf(other, value);
}

const USUAL_RADIUS = 25;
/** How far a chord may stray from its arc, in layout units: 15 µm on A4. */
const SAG = 0.005;

/** Points in even steps along a grid line. Both kinds are circles, swept through the angle 2·atan(x/(1 + r)). */
export function alongGrid(chart: Chart, { of, value, from, to }: GridLine): Point[] {
  if (of === 'x' && value === 0) return [from, to].map((r) => onChart(chart, { re: 1 - 2 / (1 + r), im: 0 }));
  const angleAt = (other: number): number =>
    2 * (of === 'r' ? Math.atan2(other, 1 + value) : Math.atan2(value, 1 + other));
  const size = of === 'r' ? 1 / (1 + value) : 1 / value;
  const longestStep = Math.sqrt((8 * SAG) / Math.abs(size * chart.radius));
  const steps = Math.ceil(Math.abs(angleAt(to) - angleAt(from)) / longestStep);
  return evenly(angleAt(from), angleAt(to), Math.max(1, steps)).map((angle) => {
    const cos = size * Math.cos(angle);
    const sin = size * Math.sin(angle);
    return onChart(chart, of === 'r' ? { re: 1 - size - cos, im: sin } : { re: 1 - sin, im: size - cos });
  });
}

/** The whole circle of one r, or the whole arc of one x. */
export function wholeLine(of: GridLine['of'], value: number): GridLine {
  return { of, value, from: of === 'r' ? -Infinity : 0, to: Infinity };
}

/** The other grid: admittance for impedance, or the reverse. */
export function halfTurned(chart: Chart): Chart {
  return { ...chart, turn: chart.turn + Math.PI };
}

/** How many times shorter a curve's chords must be than on a chart of the usual size, to look as smooth. */
export function finenessOf({ radius }: Chart): number {
  return Math.max(1, Math.sqrt(radius / USUAL_RADIUS));
}
