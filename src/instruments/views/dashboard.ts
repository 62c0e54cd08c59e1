import type Complex from 'complex.js';
import type { Solution } from '../../physics/steady';
import { rectangular } from '../../scene/format';
import type { Instrument } from '../instrument';
import { inset, middle, right, rows, type Box } from '../kit/geometry';
import { BODY, SMALL, type Pen } from '../kit/Pen';

/** A meter lights within this of its centre: g within 5% of 1, or a VSWR of 1.05. */
export const CLOSE = 0.025;

/** Each from −1 to 1, and 0 at a match. The line's asks only whether g = 1; the sum's is |Γ|, signed by b. */
export function closeness({ yLine, yStub, gamma }: Solution): { line: number; sum: number } {
  return {
    line: yLine.isInfinite() ? 1 : (yLine.re - 1) / (yLine.re + 1),
    sum: Math.min(1, gamma.abs()) * (yLine.im + yStub.im < 0 ? -1 : 1),
  };
}

function meter(pen: Pen, row: Box, value: number, colour: string): void {
  const [x, y] = middle(row);
  // Stretched round the centre, where the last millimetres matter.
  const at = (reading: number): number =>
    x + Math.sign(reading) * Math.abs(reading) ** 0.65 * (row.width / 2 - 1.1);
  const lit = Math.abs(value) < CLOSE;
  pen.line(
    [
      [at(-1), y],
      [at(1), y],
    ],
    lit ? pen.theme.target : pen.theme.grid,
    1.1,
    { alpha: lit ? 0.5 : 1 },
  );
  pen.line(
    [
      [at(-CLOSE), y],
      [at(CLOSE), y],
    ],
    pen.theme.target,
    lit ? 2.3 : 1.5,
  );
  pen.dot([at(value), y], colour, 1.05);
}

function reading(pen: Pen, row: Box, names: string[], y: Complex, colour: string, lit: boolean): void {
  const [size, height] = [row.width > 36 ? BODY : SMALL, middle(row)[1]];
  const value = `${rectangular(y)}${lit ? ' ✓' : ''}`;
  const shown = pen.text([`y = ${value}`, value], [right(row), height], {
    size,
    align: 'right',
    colour: lit ? pen.theme.target : pen.theme.ink,
    room: row.width - 6,
  });
  pen.text(names, [row.x, height], { size, colour, bold: true, room: shown.x - row.x - 0.6 });
}

export default {
  title: () => ['Closeness to a match', 'Closeness'],
  steadyOnly: true,
  paint(pen, area, { analysis: { solution } }) {
    const { line, sum } = closeness(solution);
    const { yLine, yStub } = solution;
    const row = rows(inset(area, Math.max(0, area.height - 26) / 2, 0), 5);
    reading(pen, row[0], ['Line'], yLine, pen.theme.line, Math.abs(line) < CLOSE);
    meter(pen, row[1], line, pen.theme.line);
    reading(pen, row[2], ['Stub'], yStub, pen.theme.stub, false);
    const total = yLine.isInfinite() ? yLine : yLine.add(yStub);
    reading(
      pen,
      row[3],
      area.width > 34 ? ['Line + stub', 'Sum'] : ['Sum'],
      total,
      pen.theme.input,
      Math.abs(sum) < CLOSE,
    );
    meter(pen, row[4], sum, pen.theme.input);
    return {};
  },
  table: ({
    analysis: {
      solution: { yLine, yStub },
    },
  }) => ({
    columns: ['line g', 'line b', 'stub g', 'stub b', 'sum g', 'sum b'],
    rows: [[yLine, yStub, yLine.add(yStub)].flatMap(({ re, im }) => [re, im])],
  }),
} satisfies Instrument;
