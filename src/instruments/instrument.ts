import type { Analysis } from '../scene/analysis';
import { PARAMETER_NAMES } from '../scene/parameters';
import type { Scene } from '../scene/scene';
import type { Table } from '../scene/tables';
import type { Box, Point } from './kit/geometry';
import type { Labeller } from './kit/labeller';
import type { Pen } from './kit/Pen';

export interface Subject {
  readonly scene: Scene;
  readonly analysis: Analysis;
  /** What places the Smith chart's labels. Without it, each takes the first free place. */
  readonly labeller?: Labeller;
}

/** A card at rest at one end of a glide: its scene, and its pen's area. */
export interface Rest {
  readonly scene: Scene;
  readonly area: Box;
}

/** How far a card is from one rest to the next, from 0 to 1. */
export interface Passage {
  readonly from: Rest;
  readonly to: Rest;
  readonly part: number;
}

/** The changes that a pointer asks for by being at a point. */
export type Drag = (to: Point, scene: Scene) => Partial<Scene>;

/** Something that a finger can take hold of: all of `area`, or else whatever is within reach of `at`. */
export interface Grip {
  readonly name: string;
  readonly at: Point;
  readonly area?: Box;
  grab?(from: Point, scene: Scene): Drag;
  tap?(scene: Scene): Partial<Scene>;
  /** The scene glides to what a tap asks for. Otherwise it changes at once. */
  readonly glides?: boolean;
  /** The wheel or a pinch within `area`: what is at `about` stays there, and the rest grows by `factor`. */
  zoom?(about: Point, factor: number, scene: Scene): Partial<Scene>;
}

/** Values to be read off a drawing. The pointer is no part of the scene, so a video never shows a readout. */
export interface Readout {
  readonly area: Box;
  /** Paints on a clear layer, while a mouse is over `area` or since a finger last touched it. */
  paint(pen: Pen, at: Point): void;
}

export interface Painting {
  /** Paints what changes with time, on a clear layer over the rest. */
  move?(pen: Pen, time: number): void;
  /** While this gives the same items, what `move` painted still stands. Without it, every new time repaints. */
  moveKey?(time: number): readonly unknown[];
  /** A bar in the target's colour that slides with time. It is far cheaper than a layer the size of the card. */
  cursor?(time: number): Box | null;
  readonly grips?: readonly Grip[];
  readonly readout?: Readout;
}

export interface Instrument {
  /** From the fullest to the shortest. */
  title(subject: Subject): readonly string[];
  /** It shows the steady state whatever the drive, so under another drive its title says so. */
  readonly steadyOnly?: boolean;
  /** Runs when the scene changes, never for a mere frame. */
  paint(pen: Pen, area: Box, subject: Subject): Painting;
  /** Its numbers, for a CSV file. */
  table(subject: Subject, time: number): Table;
}

/** No instrument reads these, so orbiting and playing repaint none. One left out costs time, never truth. */
const UNSEEN_BY_INSTRUMENTS: ReadonlySet<string> = new Set([
  'azimuth',
  'elevation',
  'zoom',
  'pan-x',
  'pan-y',
  'aim',
  'helix',
  'fork',
  'words',
  'speed',
  'time',
  'paused',
  'repeat',
]);

const SEEN = PARAMETER_NAMES.filter((name) => !UNSEEN_BY_INSTRUMENTS.has(name));

/** All that a painting can depend on. A new parameter is in it without being named. */
export function paintKey({ scene, analysis }: Subject): unknown[] {
  return [analysis, ...SEEN.map((name) => scene[name])];
}
