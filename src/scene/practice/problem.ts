import type { Scene, Settings } from '../scene';
import type { Dice } from './Dice';

/** A number for each of a problem's fields, by name. A choice is its place in the list. */
export type Answer = Readonly<Record<string, number>>;

/** One thing that is asked for. Here and below, all words are in the captions' markup. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly unit: string;
  /** Whether it may be negative, so that a phone must offer a minus. */
  readonly signed?: boolean;
  readonly choices?: readonly string[];
  /** Throws an InputError whose message follows the quoted text. */
  read(text: string): number;
  /** With its unit. */
  write(value: number): string;
  /** How far `value` is from its own in `answer`, where 1 is what careful work on paper may be out by. */
  gap(value: number, answer: Answer): number;
}

/** A usual mistake, and the answers that it leads to. Those leave out any field that it does not touch. */
export interface Slip {
  readonly name: string;
  readonly advice: string;
  readonly answers: readonly Answer[];
}

/** What is measured, in volts against distance or time, where that is all that the student is given. */
export interface Trace {
  readonly axis: string;
  readonly unit: string;
  /** The axis's left and right ends. */
  readonly from: number;
  readonly to: number;
  readonly quantity: string;
  /** What would be measured at `place` if `answer` were true. */
  volts(answer: Answer, place: number): number;
}

export interface Problem {
  readonly text: string;
  readonly fields: readonly Field[];
  /** Every exact answer, but for whole half wavelengths. */
  readonly solutions: readonly Answer[];
  readonly slips: readonly Slip[];
  /** The steps that lead to every solution. */
  readonly working: readonly string[];
  /** What is on the stage while it is asked. Null where any picture would give it away. */
  readonly posed: Settings | null;
  /** What is on the stage beside the working. Without it, that is a solution as it is built. */
  readonly worked?: Settings;
  readonly trace?: Trace;
  /** Whether it asks for a match, so that any network that does match is right. */
  readonly isDesign?: boolean;
  /** The network that an answer stands for. */
  build(answer: Answer): Settings;
  /** What that network, as `scene`, does. */
  outcome(answer: Answer, scene: Scene): string;
}

export interface Topic {
  readonly title: string;
  pose(dice: Dice): Problem;
}
