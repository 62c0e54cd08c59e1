// The room that the stage's words take. It depends on how many there are, and never on what they say, so that
// nothing shifts or changes its wording while a value glides.
import { inset, type Box } from '../instruments/kit/geometry';
import { SMALL } from '../instruments/kit/Pen';
import { clamp } from '../physics/arithmetic';
import type { Scene } from '../scene/scene';
import { stubLaneCount, type Layable } from './lanes';

/** How a label is worded: on one line, in full, short or as a single value; or on two, in full or brief. */
export type Form = 'line' | 'short' | 'value' | 'lines' | 'brief';

export interface LabelRoom {
  /** Of the text. */
  readonly size: number;
  /** Of the labels above the main path. */
  readonly form: Form;
  /** One lane of stubs is labelled from below. With more, each label stands beyond its stub's end. */
  readonly beside: boolean;
  /** In layout units: what the scale's figures take before the input. */
  readonly figures: number;
  /** In layout units, at either side. */
  readonly margin: number;
  /** What is left for the network, from the stage's top left. */
  readonly network: Box;
}

/** In sizes of the text: the mean width that each form needs, a line's height, and a label beside a stub. */
const NEEDS = { line: 8.8, lines: 5.4, brief: 3.7 };
/** Shares of the power, and a step's generator and delays, take this much more room on one line. */
const WORDY = 1.3;
export const LINE_PITCH = 1.2;
export const BESIDE_WIDTH = 4.4;
/** In layout units. */
export const LABEL_GAP = 1;
export const LEGEND_HEIGHT = 4.3;
/** Projectors crop the edges, so a stage that is wider than it needs to be keeps a margin. */
const MARGIN = { least: 0.8, most: 2.6, fromWidth: 96, perWidth: 0.1 };
const FIGURES = { voltage: 7, current: 8.6, power: 9.2, fields: 0 };
const TEXT = { perWidth: 1 / 38, largest: 3 };

export function labelRoom(
  scene: Scene,
  { chain, cables }: Layable,
  stage: Box,
  labelled: boolean,
): LabelRoom {
  const size = clamp(TEXT.perWidth * stage.width, SMALL, TEXT.largest);
  const whole = { ...stage, x: 0, y: 0 };
  const lanes = stubLaneCount(cables);
  // The generator, the input and the load have labels too.
  const each = stage.width / size / (3 + chain.parts.filter(({ kind }) => kind !== 'stub').length);
  const wordy = scene.quantity === 'power' || scene.drive === 'step';
  const needs = { ...NEEDS, line: NEEDS.line * (wordy ? WORDY : 1) };
  const form = (['line', 'lines', 'brief'] as const).find((tried) => each >= needs[tried]) ?? 'value';
  const spare = MARGIN.perWidth * (stage.width - MARGIN.fromWidth);
  const margin = clamp(MARGIN.least + spare, MARGIN.least, MARGIN.most);
  if (!labelled)
    return { size, form, margin, figures: 0, beside: false, network: inset(whole, 2 * MARGIN.least, margin) };

  const band = (lines: number): number => lines * LINE_PITCH * size + LABEL_GAP;
  const below = LEGEND_HEIGHT + (lanes === 1 ? band(1) : LABEL_GAP);
  return {
    size,
    form,
    margin,
    figures: FIGURES[scene.quantity],
    beside: lanes > 1,
    network: inset(whole, band(form === 'line' ? 1 : 2), margin, below),
  };
}
