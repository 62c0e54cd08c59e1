// Writes labels side by side, clear of each other and of the waves.
import { max, sort, sum } from 'd3-array';
import { bottom, distance, inset, overlap, right, type Box, type Point } from '../instruments/kit/geometry';
import { SMALL, type Pen } from '../instruments/kit/Pen';
import { clamp, mix } from '../physics/arithmetic';
import { LABEL_GAP, LINE_PITCH, type Form } from './labelRoom';
import type { Words } from './labelWords';
import { clearance, spread, type Edge } from './skyline';

export interface Label {
  readonly words: Words;
  readonly colour: string;
  readonly bold: boolean;
  readonly lit: boolean;
  /** The edge of the thing that it names. */
  readonly anchor: Point;
  /** Whether a line may lead to the anchor. */
  readonly leads: boolean;
  /** From 0, for a cable of no length in the path, which needs no label, to 1. */
  readonly substance: number;
}

interface Row {
  readonly side: -1 | 1;
  readonly size: number;
  /** The forms to try, of which any but the first is for values of unusual length. */
  readonly forms: readonly Form[];
  readonly within: Box;
}

const UNLIT = 0.45;
/** A cable can be named from anywhere along it, so hardware's labels hold their places this much more firmly. */
const FIRMNESS = 8;
/** In layout units: between two labels, and the distance over which a label fades as it is pushed off the stage. */
const SPACING = 2.3;
const FADE = 1.5;
/** A leader starts to show at the first length, and is whole at the second. */
const LEADER = { from: 2.6, to: 4.5, width: 0.1, alpha: 0.55, clear: 0.6 };

/** A second line is quieter than the first. */
function lettering(
  { bold, colour }: Label,
  line: number,
  size: number,
): { size: number; bold: boolean; colour: string } {
  return { colour, bold: bold && line === 0, size: line === 0 ? size : Math.max(SMALL, 0.88 * size) };
}

/** Each value is measured as three figures or more, all of them wide, so that a label is still while they run. */
export function widthOf(pen: Pen, label: Label, form: Form, size: number): number {
  const widest = (value: string): string => (value.length > 3 ? value.replace(/\d/g, '0') : '00.0');
  const steadied = label.words[form].map((text) => text.replace(/[\d.]+(?=j| [^\d ]|%)/g, widest));
  return max(steadied, (text, line) => pen.measure(text, lettering(label, line, size))) ?? 0;
}

export function write(pen: Pen, label: Label, form: Form, box: Box, size: number, presence: number): void {
  // A figure of the scale may brush a label as it fades in a glide, and is no reason to drop one.
  const others = pen.written.filter(({ colour }) => colour !== pen.theme.muted);
  if (presence <= 0 || others.some((other) => overlap(other, inset(box, 0.2)))) return;
  const alpha = presence * (label.lit ? 1 : UNLIT);
  label.words[form].forEach((text, line) => {
    const at: Point = [box.x + box.width / 2, box.y + (line + 0.5) * LINE_PITCH * size];
    pen.text(text, at, { ...lettering(label, line, size), align: 'centre', halo: true, alpha });
  });
  const from: Point = [clamp(label.anchor[0], box.x, right(box)), clamp(label.anchor[1], box.y, bottom(box))];
  const length = distance(from, label.anchor);
  if (!label.leads || length <= LEADER.from) return;
  const towards = (gone: number): Point => [
    from[0] + ((label.anchor[0] - from[0]) * gone) / length,
    from[1] + ((label.anchor[1] - from[1]) * gone) / length,
  ];
  const strength = alpha * LEADER.alpha * Math.min(1, (length - LEADER.from) / (LEADER.to - LEADER.from));
  pen.rule(towards(LEADER.clear / 2), towards(length - LEADER.clear), label.colour, LEADER.width, {
    alpha: strength,
  });
}

/** From 1 for a point on the stage, to 0 for one that the camera has left out. */
export function presenceAt({ area }: Pen, [x, y]: Point): number {
  return clamp(1 + Math.min(x, area.width - x, y, area.height - y) / FADE, 0, 1);
}

/** A label's neighbours make all its room before it starts to show. Both shares run from 0 to 1. */
function arrivalOf(pen: Pen, { anchor, substance }: Label): { room: number; ink: number } {
  const presence = substance * presenceAt(pen, anchor);
  return { room: Math.min(1, 2 * presence), ink: Math.max(0, 2 * presence - 1) };
}

/** Writes labels side by side, each as near to its waves as it can be, and returns their outer edges. */
function writeTier(pen: Pen, labels: readonly Label[], form: Form, edges: readonly Edge[], row: Row): Edge[] {
  const { side, size, within } = row;
  const widths = labels.map((label) => widthOf(pen, label, form, size));
  const wanted = labels.map((label, index) => ({
    middle: label.anchor[0],
    width: arrivalOf(pen, label).room * (widths[index] + SPACING),
    firmness: label.bold ? 1 : FIRMNESS,
  }));
  const lefts = spread(wanted, within.x - SPACING / 2, right(within) + SPACING / 2);
  return labels.map((label, index): Edge => {
    const width = widths[index];
    const height = label.words[form].length * LINE_PITCH * size;
    const x = clamp(lefts[index] + (wanted[index].width - width) / 2, within.x, right(within) - width);
    const own: Edge = [
      [x, label.anchor[1]],
      [x + width, label.anchor[1]],
    ];
    const near = clearance([own, ...edges], x, x + width, side) + side * LABEL_GAP;
    const free = side < 0 ? near - height : near;
    const y = clamp(free, within.y, bottom(within) - height);
    // Held on the stage, it may come as near to the waves as to touch them. It has gone before it would.
    const unpushed = clamp((2 * (LABEL_GAP - Math.abs(y - free))) / LABEL_GAP, 0, 1);
    write(pen, label, form, { x, y, width, height }, size, arrivalOf(pen, label).ink * unpushed);
    const outer = (side < 0 ? y : y + height) - side * LABEL_GAP;
    return [
      [x, outer],
      [x + width, outer],
    ];
  });
}

/** Long values shrink the text before they shorten a wording. Labels that cannot fit one row take turns in two. */
export function writeRow(pen: Pen, unsorted: readonly Label[], edges: readonly Edge[], row: Row): void {
  const share = (label: Label): number => arrivalOf(pen, label).room;
  const labels = sort(unsorted, ({ anchor }) => anchor[0]).filter((label) => share(label) > 0);
  const room = row.within.width - (sum(labels, share) - 1) * SPACING;
  const widthAt = (form: Form, size: number): number =>
    sum(labels, (label) => share(label) * widthOf(pen, label, form, size));
  const form = row.forms.find((tried) => widthAt(tried, SMALL) <= room);
  if (form) {
    const [least, usual] = [widthAt(form, SMALL), widthAt(form, row.size)];
    const size = usual <= room ? row.size : mix(SMALL, row.size, (room - least) / (usual - least));
    writeTier(pen, labels, form, edges, { ...row, size });
    return;
  }
  const [inner, outer] = [0, 1].map((tier) => labels.filter((_, index) => index % 2 === tier));
  writeTier(pen, outer, 'value', [...edges, ...writeTier(pen, inner, 'value', edges, row)], row);
}
