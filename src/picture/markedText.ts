import type { Box } from '../instruments/kit/geometry';
import { Pen, SMALL, type TextOptions, type Written } from '../instruments/kit/Pen';
import { readMarkup, type Run } from '../scene/lesson/markup';

/** A script's size, and how far its baseline is lowered, as shares of the text's size. */
const SCRIPT_SIZE = 0.72;
const DROP = { base: 0, sub: 0.2, super: -0.36 };
/** From the top of a written line to its baseline, likewise. */
const ASCENT = 0.9;

/** A line's runs. `scripts` holds the script of each character still to come, spaces apart, and is used up. */
function runsIn(line: string, scripts: Run['script'][]): Run[] {
  const runs: Run[] = [];
  for (const character of line) {
    const last = runs.at(-1);
    const script = /\s/.test(character) ? 'base' : (scripts.shift() ?? 'base');
    if (last?.script === script) runs[runs.length - 1] = { script, text: last.text + character };
    else runs.push({ script, text: character });
  }
  return runs;
}

function writeLine(
  pen: Pen,
  line: Written,
  runs: readonly Run[],
  { bold = false, align }: TextOptions,
): void {
  const sizeOf = ({ script }: Run): number =>
    script === 'base' ? line.size : Math.max(SMALL, SCRIPT_SIZE * line.size);
  const widths = runs.map((run) => pen.measure(run.text, { size: sizeOf(run), bold }));
  const spare = line.width - widths.reduce((sum, width) => sum + width, 0);
  let x = line.x + (align === 'centre' ? spare / 2 : 0);
  runs.forEach((run, index) => {
    const baseline = line.y + (ASCENT + DROP[run.script]) * line.size;
    pen.surface.text(run.text, [x, baseline], { size: sizeOf(run), colour: line.colour, bold });
    x += widths[index];
  });
  pen.written.push(line);
}

/** No line ends at an equation's sign, or between a figure and its unit. */
function heldTogether(text: string): string {
  return text.replace(/(?<=\S) (?=[=+] )|(?<=[=+]) |(?<=\d) (?=[pnµmc]?[sAFHWm]\b)/g, '\u00a0');
}

/** A pen with no ink finds the lines, as if the scripts were full size. */
function linesOf(pen: Pen, runs: readonly Run[], box: Box, options: TextOptions): readonly Written[] {
  const trial = new Pen({ ...pen.surface, text: () => undefined }, pen.area, pen.theme, pen.ground);
  trial.paragraph(heldTogether(runs.map(({ text }) => text).join('')), box, options);
  return trial.written;
}

/** The size to which `markedParagraph` would shrink this text, to fit its box. */
export function fittedSize(pen: Pen, markup: string, box: Box, size: number): number {
  return linesOf(pen, readMarkup(markup), box, { size })[0]?.size ?? size;
}

/** As `Pen.paragraph`, with subscripts, superscripts and Greek. */
export function markedParagraph(pen: Pen, markup: string, box: Box, options: TextOptions): void {
  const runs = readMarkup(markup);
  const scripts = runs.flatMap(({ text, script }) => [...text.replace(/\s/g, '')].map(() => script));
  for (const line of linesOf(pen, runs, box, options))
    writeLine(pen, line, runsIn(line.text, scripts), options);
}
