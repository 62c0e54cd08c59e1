import { cross, pairs } from 'd3-array';
import { clamp } from '../../physics/arithmetic';
import type { Theme } from '../../scene/theme';
import { textWidth } from './font';
import { around, bottom, distance, inset, overlap, right, type Box, type Point } from './geometry';
import type { Style, Surface } from './surface';

/** The design's least size for text is 2% of the screen's shorter side. */
export const SMALL = 2.05;
export const BODY = 2.3;
export const TITLE = 2.5;

/** One wording, or several from the fullest to the shortest, of which the first that fits is used. */
export type Wording = string | readonly string[];

export interface TextOptions {
  readonly size?: number;
  readonly colour?: string;
  readonly bold?: boolean;
  readonly align?: 'left' | 'centre' | 'right';
  /** The widest that it may be. Without it, the text may run to the edge of the pen's area. */
  readonly room?: number;
  readonly halo?: boolean;
  readonly alpha?: number;
}

/** A piece of text as it was drawn, for keeping later labels clear of it and for checking legibility. */
export interface Written extends Box {
  readonly text: string;
  readonly size: number;
  readonly colour: string;
  readonly bold: boolean;
  readonly ground: string;
  /** No wording fitted, so the shortest was cut. */
  readonly cut: boolean;
}

const ANCHOR = { left: 0, centre: 0.5, right: 1 };
const LINE_HEIGHT = 1.1;
/** From the top of a line, in sizes. */
const BASELINE = 0.9;
const CURVE_MARGIN = 0.5;
/** How much further out than its gap a label is tried. Brief words that are near beat full ones that have strayed. */
const LABEL_SEARCHES = [
  { further: [0, 1.6], choosy: true },
  { further: [0, 1.6, 3.6], choosy: false },
];

/** A curve without the points that lie within a short step of the last one kept, or on a level with it. */
function thinned(points: readonly Point[]): Point[] {
  const kept = points.slice(0, 1);
  for (const [point, next] of pairs(points)) {
    const [x, y] = kept[kept.length - 1];
    const rise = Math.abs(next[1] - y);
    if (rise > CURVE_MARGIN / 8 && Math.max(rise, Math.abs(next[0] - x)) > CURVE_MARGIN) kept.push(point);
  }
  return [...kept, ...points.slice(-1)];
}

/** A chain of small boxes that covers a curve. */
function boxesAlong(points: readonly Point[]): Box[] {
  const boxes: Box[] = [];
  for (const [[x0, y0], [x1, y1]] of pairs(thinned(points))) {
    const pieces = Math.ceil(Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) / CURVE_MARGIN) || 1;
    const dx = (x1 - x0) / pieces;
    const dy = (y1 - y0) / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      boxes.push({
        x: x0 + piece * dx + Math.min(0, dx),
        y: y0 + piece * dy + Math.min(0, dy) - CURVE_MARGIN / 2,
        width: Math.abs(dx),
        height: Math.abs(dy) + CURVE_MARGIN,
      });
    }
  }
  return boxes;
}

/** Draws within `area` on a `ground` colour, and remembers where it has written. */
export class Pen {
  readonly written: Written[] = [];
  private readonly reserved: Box[] = [];
  private readonly shunned: Box[] = [];

  constructor(
    readonly surface: Surface,
    readonly area: Box,
    readonly theme: Theme,
    readonly ground: string,
  ) {}

  line(points: readonly Point[], stroke: string, width?: number, more?: Style): void {
    this.surface.path(points, { stroke, width, ...more });
  }

  /** A point with a rim of the ground's colour. Labels keep clear of it. */
  dot(at: Point, colour: string, radius = 0.75): void {
    this.surface.circle(at, radius + 0.12, { fill: colour, stroke: this.ground, width: 0.24 });
    this.reserve(around(at, radius));
  }

  /** A straight stroke. */
  rule(from: Point, to: Point, stroke: string, width?: number, more?: Style): void {
    this.line([from, to], stroke, width, more);
  }

  ring(at: Point, colour: string, radius = 0.9): void {
    this.surface.circle(at, radius, { stroke: colour, width: 0.28 });
  }

  arrowhead(tip: Point, angle: number, colour: string, size: number): void {
    const barb = (turn: number): Point => [
      tip[0] - size * Math.cos(angle + turn),
      tip[1] - size * Math.sin(angle + turn),
    ];
    this.surface.path([barb(0.42), tip, barb(-0.42)], { fill: colour });
  }

  arrow(from: Point, to: Point, colour: string, width = 0.45, dashed = false): void {
    const length = distance(from, to);
    if (length < 0.2) return;
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    const head = Math.min(length, 0.7 + 2.2 * width);
    const neck: Point = [to[0] - 0.8 * head * Math.cos(angle), to[1] - 0.8 * head * Math.sin(angle)];
    this.line([from, neck], colour, width, { dashed });
    this.arrowhead(to, angle, colour, head);
  }

  reserve(box: Box): void {
    this.reserved.push(box);
  }

  /** Keeps later labels off a curve. */
  reserveCurve(points: readonly Point[]): void {
    for (const box of boxesAlong(points)) this.reserve(box);
  }

  /** Keeps later labels off a curve, unless they have no other place near what they name. */
  shunCurve(points: readonly Point[]): void {
    for (const box of boxesAlong(points)) this.shunned.push(box);
  }

  /** Whether text could go in `box`: clear of other text, of what is reserved and, if `choosy`, of what is shunned. */
  isFree(box: Box, choosy = true): boolean {
    const padded = inset(box, -0.05, -0.35);
    const meets = (other: Box): boolean => overlap(other, padded);
    return !(this.written.some(meets) || this.reserved.some(meets) || (choosy && this.shunned.some(meets)));
  }

  measure(text: string, { size = SMALL, bold = false }: TextOptions = {}): number {
    return size * textWidth(text, bold);
  }

  private choose(wording: Wording, room: number, options: TextOptions): { text: string; cut: boolean } {
    const choices = typeof wording === 'string' ? [wording] : wording;
    const fits = (text: string): boolean => this.measure(text, options) <= room + 1e-6;
    const whole = choices.find(fits);
    if (whole !== undefined) return { text: whole, cut: false };
    const letters = [...choices[choices.length - 1]];
    while (letters.length > 0 && !fits(`${letters.join('')}…`)) letters.pop();
    return { text: `${letters.join('')}…`, cut: true };
  }

  private write(text: string, box: Box, options: TextOptions, cut = false): Box {
    const { size = SMALL, colour = this.theme.ink, bold = false } = options;
    const halo = options.halo ? this.ground : undefined;
    this.surface.text(text, [box.x, box.y + BASELINE * size], {
      size,
      colour,
      bold,
      halo,
      alpha: options.alpha,
    });
    if (text !== '') this.written.push({ ...box, text, size, colour, bold, ground: this.ground, cut });
    return box;
  }

  boxAt(text: string, [x, y]: Point, options: TextOptions): Box {
    const width = this.measure(text, options);
    const height = LINE_HEIGHT * (options.size ?? SMALL);
    return { x: x - ANCHOR[options.align ?? 'left'] * width, y: y - height / 2, width, height };
  }

  /** Text that must appear, centred on the height of `at`. */
  text(wording: Wording, at: Point, options: TextOptions = {}): Box {
    const [before, after] = [at[0] - this.area.x, right(this.area) - at[0]];
    const open = { left: after, right: before, centre: 2 * Math.min(before, after) }[options.align ?? 'left'];
    const { text, cut } = this.choose(wording, Math.min(open, options.room ?? open), options);
    return this.write(text, this.boxAt(text, at, options), options, cut);
  }

  private firstFree(
    text: string,
    boxes: readonly Box[],
    options: TextOptions,
    within: Box,
    choosy = false,
  ): Box | null {
    for (const box of boxes) {
      if (box.width > within.width || box.height > within.height) continue;
      const x = clamp(box.x, within.x, right(within) - box.width);
      const placed = { ...box, x, y: clamp(box.y, within.y, bottom(within) - box.height) };
      if (this.isFree(placed, choosy)) return this.write(text, placed, options);
    }
    return null;
  }

  /** Text that may be left out, such as a tick's: it appears at `at` only if nothing is in the way. */
  note(text: string, at: Point, options: TextOptions = {}, within = this.area): Box | null {
    return this.firstFree(text, [this.boxAt(text, at, options)], options, within);
  }

  /** Text centred on `at`, over a patch of the ground that hides the strokes there. It gives way to other text. */
  patch(text: string, at: Point, options: TextOptions = {}): Box | null {
    const box = this.boxAt(text, at, { ...options, align: 'centre' });
    if (this.written.some((other) => overlap(other, box))) return null;
    this.clear(box);
    return this.write(text, box, options);
  }

  private clear(box: Box): void {
    this.surface.box(inset(box, 0.1, -0.2), 0.5, { fill: this.ground });
  }

  /** Repeats, on patches, what another pen wrote over `box`, so that whatever lies between the two passes behind it. */
  keepOnTop(below: Pen, box: Box): void {
    for (const written of below.written.filter((each) => overlap(each, box))) {
      const { text, x, y, size, colour, bold } = written;
      this.clear(written);
      this.surface.text(text, [x, y + BASELINE * size], { size, colour, bold });
    }
  }

  /** A name for the thing at `at`: `gap` away, as near as can be to `angle` (radians, clockwise from east). */
  label(
    wording: Wording,
    at: Point,
    angle: number,
    gap: number,
    options: TextOptions = {},
    within = this.area,
  ): Box | null {
    const choices = typeof wording === 'string' ? [wording] : wording;
    for (const [{ further, choosy }, text] of cross(LABEL_SEARCHES, choices)) {
      const { width, height } = this.boxAt(text, at, options);
      const boxes = cross(further, [0, 1, -1, 2, -2, 3, -3, 4], (more, eighths): Box => {
        const dx = Math.cos(angle + (eighths * Math.PI) / 4);
        const dy = Math.sin(angle + (eighths * Math.PI) / 4);
        const x = at[0] + dx * (gap + more) + ((clamp(1.5 * dx, -1, 1) - 1) * width) / 2;
        const y = at[1] + dy * (gap + more) + ((clamp(1.5 * dy, -1, 1) - 1) * height) / 2;
        return { x, y, width, height };
      });
      const placed = this.firstFree(text, boxes, { halo: true, ...options }, within, choosy);
      if (placed) return placed;
    }
    return null;
  }

  /** `text` in lines no wider than `room`. A word that is too long for one is broken. */
  wrap(text: string, room: number, options: TextOptions = {}): string[] {
    const fits = (line: string): boolean => this.measure(line, options) <= room;
    // A number keeps its unit beside it, and a complex number stays whole.
    const words = text
      .trim()
      .replace(/(?<=\d) ([+−]) (?=[\d.]+j)/g, '\u00a0$1\u00a0')
      .split(/(?<![\dj])[^\S\u00a0]+|[^\S\u00a0]+(?!(?:[mkMG]?(?:m|Hz|Ω)|λ|ns|dB|V)(?![a-z]))/);
    const lines = [''];
    for (const word of words) {
      (fits(word) ? [word] : [...word]).forEach((piece, index) => {
        const longer = `${lines[lines.length - 1]}${index === 0 ? ' ' : ''}${piece}`.trimStart();
        if (fits(longer)) lines[lines.length - 1] = longer;
        else lines.push(piece);
      });
    }
    return lines;
  }

  /** Wrapped text in the middle of `box`, made smaller if it must be. */
  paragraph(text: string, box: Box, options: TextOptions = {}): void {
    let size = options.size ?? BODY;
    let lines = this.wrap(text, box.width, { ...options, size });
    while (size > SMALL && lines.length * 1.25 * size > box.height) {
      size = Math.max(SMALL, size - 0.15);
      lines = this.wrap(text, box.width, { ...options, size });
    }
    if (lines.length > 1) {
      // Lines of about one length leave no word stranded.
      const room = this.measure(text, { ...options, size }) / lines.length + 3.5 * size;
      const even = this.wrap(text, Math.min(box.width, room), { ...options, size });
      if (even.length === lines.length) lines = even;
    }
    const x = box.x + ANCHOR[options.align ?? 'left'] * box.width;
    const top = box.y + box.height / 2 - ((lines.length - 1) * 1.25 * size) / 2;
    lines.forEach((line, index) => this.text(line, [x, top + index * 1.25 * size], { ...options, size }));
  }
}
