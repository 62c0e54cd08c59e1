import type { Painting } from '../instrument';
import { inset, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';
import type { Plot } from '../kit/Plot';
import { levelsOf } from './levels';
import { voltsWords } from './units';

/** In layout units: a narrower tread gets no figure. */
const NARROWEST = 2.5;
const LIFT = 1.75;

/** A moving layer that never changes: it keeps a plot's figures in front of the cursor. */
export function figuresOnTop(pen: Pen, plot: Plot): Painting {
  return { moveKey: () => [], move: (ink) => ink.keepOnTop(pen, plot.box) };
}

/** Writes each level of a staircase over or under its tread, wherever that is clear of the curves. */
export function writeLevels(
  pen: Pen,
  plot: Plot,
  trace: readonly Point[],
  colour: string,
  peak: number,
): void {
  const shortest = (NARROWEST * (plot.x.to - plot.x.from)) / plot.box.width;
  const within = inset(plot.box, -1, -0.6, 0, 0);
  let last = '';
  for (const { from, to, volts } of levelsOf(trace, shortest)) {
    const full = voltsWords(volts, peak);
    const isRest = from === trace[0][0] && full.startsWith('0 ');
    if (full === last || isRest) continue;
    last = full;
    const [[left, y], [right]] = [plot.at(from, volts), plot.at(to, volts)];
    const fitting = [full, voltsWords(volts, peak, 3), voltsWords(volts, peak, 3).replace(/ V$/, '')].filter(
      (text) => pen.measure(text, { bold: true }) <= 1.25 * (right - left) + 1,
    );
    const options = { colour, bold: true, align: 'centre' } as const;
    const places = [0.5, 0.25, 0.75].flatMap((share) =>
      [-LIFT, LIFT].map((lift): Point => [left + share * (right - left), y + lift]),
    );
    fitting.some((text) => places.some((at) => pen.note(text, at, options, within)));
  }
}
