import { ticks } from 'd3-array';
import { clamp } from '../../physics/arithmetic';
import { prefixFor, rounded } from '../../scene/format';
import { bottom, inset, overlap, right, type Box, type Point } from './geometry';
import type { Pen } from './Pen';
import type { Style } from './surface';

export interface Axis {
  readonly from: number;
  readonly to: number;
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
  /** Follows one of the last figures. */
  readonly unit?: string;
  /** How much of the data makes one of that unit. */
  readonly per?: number;
  /** Whether an upright axis's ticks run right across the plot. They do if this is left out. */
  readonly ruled?: boolean;
}

const TICK_ROW = 2.9;
/** The least space between two figures on the level axis. */
const TICK_GAP = 1.6;
/** A figure pushed further than this from its tick would seem to be another's. */
const MOST_SHIFT = 2;

function tickLabels(axis: Axis, count: number): { value: number; text: string }[] {
  const { per = 1 } = axis;
  const [low, high] = [axis.from, axis.to].sort((a, b) => a - b);
  const values = axis.ticks ?? ticks(low / per, high / per, count).map((figure) => figure * per);
  const format = axis.format ?? ((value: number) => rounded(value, 7));
  return values.map((value, index) => ({
    value,
    text: format(value / per) + (axis.unit && index === values.length - 1 ? ` ${axis.unit}` : ''),
  }));
}

/** An axis whose figures are in `unit`, with the prefix that suits them. One of the data is `worth` of that unit. */
export function prefixedAxis(from: number, to: number, unit: string, worth = 1): Axis {
  const [prefix, size] = prefixFor(worth * Math.max(Math.abs(from), Math.abs(to)));
  return { from, to, unit: prefix + unit, per: size / worth };
}

/** A pair of labelled axes within a box. Data go in as [x, y] in the axes' own units. */
export class Plot {
  readonly box: Box;

  constructor(
    private readonly pen: Pen,
    area: Box,
    readonly x: Axis,
    readonly y: Axis,
  ) {
    const muted = { colour: pen.theme.muted };
    const upright = tickLabels(y, clamp(area.height / 7, 2, 5));
    const gutter = Math.max(0, ...upright.map(({ text }) => pen.measure(text))) + 0.9;
    this.box = inset(area, 1, 0.6, TICK_ROW + 0.5, gutter);
    for (const { value, text } of upright) {
      const [left, height] = this.at(x.from, value);
      if (y.ruled === false) pen.rule([left - 0.5, height], [left, height], pen.theme.muted, 0.14);
      else this.across(value, { stroke: pen.theme.grid, width: value === 0 ? 0.2 : 0.09 });
      pen.note(text, [left - 0.8, height], { ...muted, align: 'right' });
    }
    this.writeFoot(right(area) + 0.4, clamp(area.width / 11, 2, 8));
  }

  /** The level axis's figures, none beyond `end`. The unit follows the last that has room for it under its tick. */
  private writeFoot(end: number, count: number): void {
    const { pen } = this;
    const foot = bottom(this.box);
    const marks = tickLabels({ ...this.x, unit: undefined }, count)
      .map(({ value, text }) => ({ at: this.at(value, this.y.from)[0], text }))
      .reverse();
    const unit = this.x.unit ? ` ${this.x.unit}` : '';
    const roomy = marks
      .slice(0, -1)
      .find(({ at, text }) => at + pen.measure(text + unit) / 2 <= end + MOST_SHIFT);
    const bearer = roomy ?? marks[0];
    const taken: Box[] = [];
    // The figure with the unit goes first, so that it is never the one left out.
    for (const mark of marks.toSorted((a, b) => Number(b === bearer) - Number(a === bearer))) {
      pen.rule([mark.at, foot], [mark.at, foot + 0.5], pen.theme.grid, 0.2);
      const text = mark === bearer ? mark.text + unit : mark.text;
      const at: Point = [Math.min(mark.at, end - pen.measure(text) / 2), foot + TICK_ROW - 0.4];
      const options = { colour: pen.theme.muted, align: 'centre' } as const;
      const box = pen.boxAt(text, at, options);
      if (taken.some((other) => overlap(other, box))) continue;
      taken.push(inset(box, 0, -TICK_GAP));
      pen.note(text, at, options);
    }
  }

  at(x: number, y: number): Point {
    const share = (value: number, { from, to }: Axis): number =>
      to === from ? 0.5 : (value - from) / (to - from);
    return [
      this.box.x + share(x, this.x) * this.box.width,
      bottom(this.box) - share(y, this.y) * this.box.height,
    ];
  }

  /** As `at`, with a value off the scale held at its edge. */
  pinned(x: number, y: number): Point {
    const [left, top] = this.at(x, y);
    return [clamp(left, this.box.x, right(this.box)), clamp(top, this.box.y, bottom(this.box))];
  }

  /** The data under a point, held within the axes. */
  valueAt([left, top]: Point): Point {
    const value = (share: number, { from, to }: Axis): number => from + clamp(share, 0, 1) * (to - from);
    const { box } = this;
    return [value((left - box.x) / box.width, this.x), value((bottom(box) - top) / box.height, this.y)];
  }

  across(y: number, style: Style, pen = this.pen): void {
    pen.surface.path([this.at(this.x.from, y), this.at(this.x.to, y)], style);
  }

  upright(x: number, style: Style, pen = this.pen): void {
    pen.surface.path([this.pinned(x, this.y.from), this.pinned(x, this.y.to)], style);
  }

  /** Returns the strokes that it drew. */
  curve(data: readonly Point[], style: Style, pen = this.pen): Point[][] {
    const { from, to } = this.y;
    const strokes = visibleRuns(data, Math.min(from, to), Math.max(from, to)).map((run) =>
      run.map(([x, y]) => this.at(x, y)),
    );
    for (const stroke of strokes) pen.surface.path(stroke, { width: 0.38, ...style });
    return strokes;
  }

  /** A curve that later labels keep off. */
  clearCurve(data: readonly Point[], style: Style): void {
    for (const stroke of this.curve(data, style)) this.pen.reserveCurve(stroke);
  }
}

/**
 * The parts of a curve that lie between two heights. A step from beyond one edge to beyond the other is a
 * pole, and gets no stroke; nor does a step to or from a value that is not finite.
 */
export function visibleRuns(data: readonly Point[], low: number, high: number): Point[][] {
  const runs: Point[][] = [];
  const inside = ([, y]: Point): boolean => y >= low && y <= high;
  const crossing = ([x0, y0]: Point, [x1, y1]: Point): Point[] => {
    const edge = clamp(y1, low, high);
    return Number.isFinite(y1) ? [[x0 + ((x1 - x0) * (edge - y0)) / (y1 - y0), edge]] : [];
  };
  data.forEach((point, index) => {
    const before = data[index - 1];
    if (inside(point) && !(before && inside(before))) runs.push(before ? crossing(point, before) : []);
    if (inside(point)) runs[runs.length - 1].push(point);
    else if (before && inside(before)) runs[runs.length - 1].push(...crossing(before, point));
  });
  return runs;
}

export function onAxis(value: number, { from, to }: Axis): boolean {
  return value >= Math.min(from, to) && value <= Math.max(from, to);
}
