// A label takes the first free place, which in a glide would differ from frame to frame. So a glide's labels are
// placed for its two ends alone, and carried from one to the other.
import { clamp, ease, mix } from '../../physics/arithmetic';
import { bottom, distance, inset, middle, moved, right, type Box, type Point } from './geometry';
import { SMALL, type Pen, type TextOptions } from './Pen';

export interface Label {
  /** The same at both ends of a glide, whatever the words. */
  readonly key: string;
  /** Where the thing that it names is. */
  readonly anchor: Point;
  /** From the fullest to the shortest. */
  readonly words: readonly string[];
  readonly options: TextOptions;
  readonly within: Box;
  /** Writes it in the best free place, if there is one. */
  place(): unknown;
}

export type Labeller = (pen: Pen, label: Label) => void;

/** Which of a label's words were written, and how far their middle is from its anchor. */
interface Placing {
  readonly wording: number;
  readonly offset: Point;
}

export type Placings = ReadonlyMap<string, Placing>;

/** Two places are on one side of a thing if they are this near, or if their bearings differ by less than this. */
const SAME_SIDE = { apart: 1.5, radians: 0.6 };
/** The share of a glide over which a label fades from a place that it cannot keep, or into a new one. */
const FADE = 0.3;
/** A label has wholly given way to another that it overlaps by this much. */
const GIVES_WAY = 0.8;

export const freely: Labeller = (_, label) => void label.place();

/** Where each label goes when `paint` places them freely. */
export function placingsIn(paint: (labeller: Labeller) => void): Placings {
  const placings = new Map<string, Placing>();
  paint((pen, { key, anchor, words, place }) => {
    const count = pen.written.length;
    place();
    const written = pen.written.at(count);
    if (!written) return;
    const offset = moved(middle(written), -anchor[0], -anchor[1]);
    placings.set(key, { wording: words.indexOf(written.text), offset });
  });
  return placings;
}

function onSameSide(one: Point, other: Point): boolean {
  const turn = Math.atan2(one[1], one[0]) - Math.atan2(other[1], other[0]);
  return distance(one, other) < SAME_SIDE.apart || Math.cos(turn) > Math.cos(SAME_SIDE.radians);
}

/** A label slides if it keeps its side and its words. Otherwise it has faded from one place before it is in the next. */
function between(from: Placing | undefined, to: Placing | undefined, part: number): [Placing, number] | null {
  if (from && to && from.wording === to.wording && onSameSide(from.offset, to.offset)) {
    const offset: Point = [mix(from.offset[0], to.offset[0], part), mix(from.offset[1], to.offset[1], part)];
    return [{ ...to, offset }, 1];
  }
  const nearer = part < 0.5 ? from : to;
  return nearer ? [nearer, ease(Math.abs(part - 0.5) / FADE)] : null;
}

function depthOfOverlap(one: Box, other: Box): number {
  const across = Math.min(right(one), right(other)) - Math.max(one.x, other.x);
  return Math.min(across, Math.min(bottom(one), bottom(other)) - Math.max(one.y, other.y));
}

/** Labels for one painting, `part` of the way through a glide. One that passes beneath another dims. */
export function gliding(from: Placings, to: Placings, part: number): Labeller {
  const shown: { box: Box; strength: number }[] = [];
  return (pen, { key, anchor, words, options, within }) => {
    const held = between(from.get(key), to.get(key), part);
    if (!held || words.length === 0) return;
    const [{ wording, offset }, own] = held;
    const text = words[Math.min(wording, words.length - 1)];
    const room = inset(within, SMALL / 2, pen.measure(text, options) / 2);
    const [x, y] = moved(anchor, ...offset);
    const at: Point = [clamp(x, room.x, right(room)), clamp(y, room.y, bottom(room))];
    const centred = { ...options, align: 'centre' } as const;
    const box = pen.boxAt(text, at, centred);
    const strength = shown.reduce(
      (left, other) => left * (1 - other.strength * clamp(depthOfOverlap(box, other.box) / GIVES_WAY, 0, 1)),
      own,
    );
    shown.push({ box, strength });
    pen.surface.faded(strength, () => pen.text(text, at, centred));
  };
}
