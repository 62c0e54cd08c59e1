import type { Analysis } from '../scene/analysis';
import type { Scene } from '../scene/scene';
import type { Table } from '../scene/tables';
import type { Box, Point } from './kit/geometry';
import type { Pen } from './kit/Pen';

export interface Subject {
  readonly scene: Scene;
  readonly analysis: Analysis;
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
}

export interface Painting {
  /** Paints what changes with time, on a clear layer over the rest. */
  move?(pen: Pen, time: number): void;
  readonly grips?: readonly Grip[];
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

/** What an instrument can depend on besides the analysis. The camera is not among them. */
export function paintKey({ scene, analysis }: Subject): unknown[] {
  const { theme, grid, quantity, waves, cables, probe, instruments, enlarge } = scene;
  return [analysis, theme, grid, quantity, waves, cables, probe, scene['probe-at'], instruments, enlarge];
}
