import Complex from 'complex.js';
import { rectangular } from '../../scene/format';
import type { Instrument } from '../instrument';
import { diagramAndList, fitPlane, writeList } from '../kit/diagram';
import { bottom, right } from '../kit/geometry';
import { singleStubOf } from '../parts/singleStub';
import dashboard from './dashboard';

export default {
  title: () => ['Admittances as phasors', 'Phasors'],
  steadyOnly: true,
  paint(pen, area, { analysis }) {
    const { network, solution } = singleStubOf(analysis);
    const { yLine, yStub } = solution;
    const { theme } = pen;
    if (yLine.isInfinite() || yStub.isInfinite()) {
      pen.paragraph('A branch shorts the junction, so its admittance is infinite.', area, {
        colour: theme.muted,
      });
      return {};
    }
    const [drawing, list] = diagramAndList(area);
    const sum = yLine.add(yStub);
    const place = fitPlane(drawing, [Complex.ZERO, Complex.ONE, yLine, yStub, sum], 1.4);
    const origin = place(Complex.ZERO);
    const one = place(Complex.ONE);
    pen.rule([drawing.x, origin[1]], [right(drawing), origin[1]], theme.grid, 0.16);
    pen.rule([origin[0], drawing.y], [origin[0], bottom(drawing)], theme.grid, 0.16);
    pen.rule([one[0], drawing.y], [one[0], bottom(drawing)], theme.target, 0.14, { dashed: true });
    pen.ring(one, theme.target, 0.75);
    pen.arrow(place(yLine), place(sum), theme.stub, 0.24, true);
    pen.arrow(origin, place(yLine), theme.line, 0.5);
    pen.arrow(origin, place(yStub), theme.stub, 0.5);
    pen.arrow(origin, place(sum), theme.input, 0.5);

    const entry = (name: string, y: Complex, colour: string): { words: string[]; colour: string } => ({
      words: [
        `${name}  y = ${rectangular(y)}`,
        `${name} ${rectangular(y)}`,
        `${name} ${rectangular(y, 1)}`,
        name,
      ],
      colour,
    });
    writeList(pen, list, [
      entry('line', yLine, theme.line),
      network.end === 'none' ? { words: ['no stub'], colour: theme.muted } : entry('stub', yStub, theme.stub),
      entry('sum', sum, theme.input),
      { words: ['a match is y = 1', 'match: 1'], colour: theme.target },
    ]);
    return {};
  },
  table: dashboard.table,
} satisfies Instrument;
