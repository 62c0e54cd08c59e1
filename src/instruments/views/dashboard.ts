import type Complex from 'complex.js';
import type { Solution } from '../../physics/steady';
import { rectangular } from '../../scene/format';
import type { Instrument } from '../instrument';
import { inset, middle, right, rows, type Box } from '../kit/geometry';
import { BODY, SMALL, type Pen } from '../kit/Pen';
import { CLOSE, singleStubOf } from '../parts/singleStub';

/** ∞ + ∞ is ∞ here: two shorts in parallel are a short. */
const sumOf = (line: Complex, stub: Complex): Complex => (line.isInfinite() ? line : line.add(stub));

/** Each from −1 to 1, and 0 at a match. The line's asks only whether g = 1; the sum's is |Γ|, signed by b. */
function closeness({ yLine, yStub, gamma }: Solution): { line: number; sum: number } {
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
  const { target, grid } = pen.theme;
  pen.rule([at(-1), y], [at(1), y], lit ? target : grid, 1.1, { alpha: lit ? 0.5 : 1 });
  pen.rule([at(-CLOSE), y], [at(CLOSE), y], target, lit ? 2.3 : 1.5);
  pen.dot([at(value), y], colour, 1.05);
}

function reading(pen: Pen, row: Box, names: string[], y: Complex, colour: string, lit: boolean): void {
  const size = row.width > 36 ? BODY : SMALL;
  const [, height] = middle(row);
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
  paint(pen, area, { analysis }) {
    const { network, solution } = singleStubOf(analysis);
    const stubless = network.end === 'none';
    const { line, sum } = closeness(solution);
    const { yLine, yStub } = solution;
    const row = rows(inset(area, Math.max(0, area.height - 26) / 2, 0), 5);
    reading(pen, row[0], ['Line'], yLine, pen.theme.line, Math.abs(line) < CLOSE);
    meter(pen, row[1], line, pen.theme.line);
    reading(pen, row[2], stubless ? ['No stub', 'None'] : ['Stub'], yStub, pen.theme.stub, false);
    reading(
      pen,
      row[3],
      area.width > 34 && !stubless ? ['Line + stub', 'Sum'] : ['Sum'],
      sumOf(yLine, yStub),
      pen.theme.input,
      Math.abs(sum) < CLOSE,
    );
    meter(pen, row[4], sum, pen.theme.input);
    return {};
  },
  table({ analysis }) {
    const { yLine, yStub } = singleStubOf(analysis).solution;
    return {
      columns: ['line g', 'line b', 'stub g', 'stub b', 'sum g', 'sum b'],
      rows: [[yLine, yStub, sumOf(yLine, yStub)].flatMap(({ re, im }) => [re, im])],
    };
  },
} satisfies Instrument;
