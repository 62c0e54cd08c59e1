// The room that the stage's words take. It depends on how many there are, and never on what they say, so that
// nothing shifts or changes its wording while a value glides.
import { inset, type Box } from '../instruments/kit/geometry';
import { SMALL } from '../instruments/kit/Pen';
import { clamp } from '../scene/blend';
import { stubLaneCount, type Layable } from './lanes';

/** How a label is worded: in full on one line or on two, briefly on two, or as a single value. */
export type Form = 'line' | 'lines' | 'brief' | 'value';

export interface LabelRoom {
  /** Of the text. */
  readonly size: number;
  /** Of the labels above the main path. */
  readonly form: Form;
  /** One lane of stubs is labelled from below. With more, each label stands beyond its stub's end. */
  readonly beside: boolean;
  /** What is left for the network, from the stage's top left. */
  readonly network: Box;
}

/** In sizes of the text: the mean width that each form needs, a line's height, and a label beside a stub. */
const NEEDS = { line: 8.8, lines: 6.6, brief: 4.2 };
export const LINE_PITCH = 1.2;
export const BESIDE_WIDTH = 4.4;
/** In layout units. */
export const LABEL_GAP = 1;
export const LEGEND_HEIGHT = 3.9;
export const EDGE = 0.8;
const TEXT = { perWidth: 1 / 38, largest: 3 };

export function labelRoom({ chain, cables }: Layable, stage: Box, labelled: boolean): LabelRoom {
  const size = clamp(TEXT.perWidth * stage.width, SMALL, TEXT.largest);
  const whole = { ...stage, x: 0, y: 0 };
  const lanes = stubLaneCount(cables);
  // The generator, the input and the load have labels too.
  const each = stage.width / size / (3 + chain.parts.filter(({ kind }) => kind !== 'stub').length);
  const form = (['line', 'lines', 'brief'] as const).find((tried) => each >= NEEDS[tried]) ?? 'value';
  if (!labelled) return { size, form, beside: false, network: inset(whole, 2 * EDGE, EDGE) };

  const band = (lines: number): number => lines * LINE_PITCH * size + LABEL_GAP;
  const below = LEGEND_HEIGHT + (lanes === 1 ? band(1) : LABEL_GAP);
  return { size, form, beside: lanes > 1, network: inset(whole, band(form === 'line' ? 1 : 2), EDGE, below) };
}
