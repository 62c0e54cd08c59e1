import { clamp } from '../../../physics/arithmetic';
import { rounded } from '../../../scene/format';
import { HAIRLINE, multiples, print, RULE, widthOf, type Paper } from './paper';
import type { Chart } from './plane';

/** In figure sizes: the whole strip, and how far from its rule a scale's ticks, figures and title reach. */
export const RADIAL_HEIGHT = 6.6;
const OFFSETS = { tick: 0.26, longTick: 0.5, figures: 1.15, title: 2.5 };
const LEAST_TICK_GAP = 0.4;

/** A quantity that depends on |Γ| alone, laid out from the chart's centre to be read with dividers. */
interface Radial {
  readonly title: string;
  /** Left or right of the centre, and above or below the rule. */
  readonly across: -1 | 1;
  readonly down: -1 | 1;
  /** The |Γ| of a value. */
  sizeOf(value: number): number;
  /** Its marks from the roundest to the finest. Each group is shown where there is room for it. */
  readonly marks: readonly (readonly number[])[];
}

const RADIALS: readonly Radial[] = [
  {
    title: 'VSWR',
    across: -1,
    down: -1,
    sizeOf: (vswr) => 1 - 2 / (vswr + 1),
    marks: [
      [1, Infinity, 2, 3, 5, 10, 1.4, 4, 20, 1.2, 1.6, 1.8, 2.5, 40],
      [...multiples(0.1, 1, 3), ...multiples(0.5, 3, 5), ...multiples(1, 5, 10), 15, 30, 100],
      [...multiples(0.02, 1, 2), ...multiples(0.1, 3, 5), ...multiples(0.5, 5, 10)],
    ],
  },
  {
    title: 'return loss, dB',
    across: -1,
    down: 1,
    sizeOf: (decibels) => 10 ** (-decibels / 20),
    marks: [
      [Infinity, 0, 10, 20, 3, 6, 1, 2, 4, 5, 8, 14, 30, 12, 7, 9],
      [...multiples(0.5, 0, 10), ...multiples(1, 10, 20), 25, 40],
      [...multiples(0.1, 0, 10), ...multiples(1, 20, 30)],
    ],
  },
  {
    title: '|Γ|',
    across: 1,
    down: -1,
    sizeOf: (size) => size,
    marks: [[1, 0.5, ...multiples(0.1, 0, 1)], multiples(0.02, 0, 1), multiples(0.01, 0, 1)],
  },
  {
    title: 'power returned, %',
    across: 1,
    down: 1,
    sizeOf: (percent) => Math.sqrt(percent / 100),
    marks: [
      [100, 50, 10, 1, ...multiples(10, 0, 100), 5],
      [...multiples(1, 0, 10), ...multiples(5, 10, 100)],
      multiples(1, 10, 100),
    ],
  },
];

/** The gap that a figure of each group needs beside it, in figure sizes. */
const FIGURE_GAPS = [0.5, 2.5, 4];

/** The radial scales along a rule at `height`. They follow the chart sideways as it is zoomed and moved. */
export function paintRadialScales(paper: Paper, { centre, radius }: Chart, height: number): void {
  const { surface, theme, window, figure } = paper;
  const rule = [-1, 1].map((side) => [centre[0] + side * radius, height] as const);
  surface.path(rule, { stroke: theme.ink, width: RULE });
  for (const { title, across, down, sizeOf, marks } of RADIALS) {
    const level = (offset: number): number => height + down * offset * figure;
    const ticks: number[] = [];
    const figures: { x: number; width: number }[] = [];
    marks.forEach((values, group) => {
      for (const value of values) {
        const x = centre[0] + across * radius * sizeOf(value);
        if (ticks.some((other) => Math.abs(other - x) < LEAST_TICK_GAP * (1 + Number(group === 2)))) continue;
        ticks.push(x);
        const width = widthOf(paper, rounded(value));
        const gap = FIGURE_GAPS[group] * figure;
        const named = figures.every((other) => Math.abs(other.x - x) > (other.width + width) / 2 + gap);
        const tick = [height, level(named ? OFFSETS.longTick : OFFSETS.tick)].map((y) => [x, y] as const);
        surface.path(tick, { stroke: theme.ink, width: HAIRLINE });
        if (!named) continue;
        figures.push({ x, width });
        print(paper, rounded(value), [x, level(OFFSETS.figures)]);
      }
    });
    // The title keeps to the middle of as much of its scale as shows.
    const ends = [centre[0], centre[0] + across * radius];
    const [start, end] = ends.map((x) => clamp(x, window.x, window.x + window.width));
    if (Math.abs(end - start) > widthOf(paper, title))
      print(paper, title, [(start + end) / 2, level(OFFSETS.title)]);
  }
}
