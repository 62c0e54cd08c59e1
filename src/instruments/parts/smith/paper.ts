import { clamp } from '../../../physics/arithmetic';
import type { Theme } from '../../../scene/theme';
import { textWidth } from '../../kit/font';
import { contains, inset, moved, type Box, type Point } from '../../kit/geometry';
import type { Surface } from '../../kit/surface';

/** What the paper chart is printed on. Its fine print goes past the pen, since it alone may be small. */
export interface Paper {
  readonly surface: Surface;
  readonly theme: Theme;
  /** The part of it that shows. */
  readonly window: Box;
  /** The size of its figures, which also sets the widths of its scales. */
  readonly figure: number;
}

export const HAIRLINE = 0.05;
export const RULE = 0.09;
/** Of a printed chart's radius. */
const FIGURE_SHARE = 0.032;
const FIGURE_SIZES = { least: 0.72, most: 1.7 };
/** Half the height of a digit, at a size of 1. */
const HALF_DIGIT = 0.36;

export function figureSize(radius: number): number {
  return clamp(FIGURE_SHARE * radius, FIGURE_SIZES.least, FIGURE_SIZES.most);
}

export function shows({ window, figure }: Paper, at: Point): boolean {
  return contains(inset(window, -2 * figure), at);
}

export function widthOf({ figure }: Paper, text: string): number {
  return figure * textWidth(text, false);
}

/** Fine print centred on `at`, running along `angle`. */
export function print(paper: Paper, text: string, at: Point, angle = 0, halo?: string): void {
  if (!shows(paper, at)) return;
  const back = widthOf(paper, text) / 2;
  const down = HALF_DIGIT * paper.figure;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const start = moved(at, -back * cos - down * sin, down * cos - back * sin);
  paper.surface.text(text, start, {
    size: paper.figure,
    colour: paper.theme.muted,
    bold: false,
    angle,
    halo,
  });
}

/** `angle` or its opposite, whichever does not stand text on its head. Upright text reads upwards. */
export function upright(angle: number): number {
  return Math.cos(angle + 1e-6) > 0 ? angle : angle + Math.PI;
}

/** The whole multiples of `step` above `from` and up to `to`, free of binary noise. */
export function multiples(step: number, from: number, to: number): number[] {
  const first = Math.floor(from / step + 1e-6) + 1;
  const count = Math.floor(to / step + 1e-6) - first + 1;
  return Array.from({ length: count }, (_, index) => Math.round((first + index) * step * 1e6) / 1e6);
}

export function isMultiple(value: number, step: number): boolean {
  return Math.abs(value / step - Math.round(value / step)) < 1e-6;
}
