import Complex from 'complex.js';
import { rectangular } from '../../scene/format';
import type { Instrument } from '../instrument';
import { diagramAndList, fitPlane, writeList } from '../kit/diagram';
import { bottom, right } from '../kit/geometry';
import { junctionOf, junctionTable } from '../parts/branches';

const INFINITE = {
  y: 'The junction is shorted, so its admittance is infinite.',
  z: 'The junction is open, so its impedance is infinite.',
};

export default {
  title: (subject) => [
    `${junctionOf(subject).symbol === 'y' ? 'Admittances' : 'Impedances'} as phasors`,
    'Phasors',
  ],
  steadyOnly: true,
  paint(pen, area, subject) {
    const { symbol, branches, sum, target } = junctionOf(subject);
    const { theme } = pen;
    if (!branches) return {};
    const { own, onward } = branches;
    if ([own.value, onward.value, sum].some((value) => value.isInfinite())) {
      pen.paragraph(INFINITE[symbol], area, { colour: theme.muted });
      return {};
    }
    const goal = target.isInfinite() ? Complex.ONE : target;
    const [drawing, list] = diagramAndList(area);
    const place = fitPlane(drawing, [Complex.ZERO, goal, onward.value, own.value, sum], 1.4);
    const origin = place(Complex.ZERO);
    const aim = place(goal);
    pen.rule([drawing.x, origin[1]], [right(drawing), origin[1]], theme.grid, 0.16);
    pen.rule([origin[0], drawing.y], [origin[0], bottom(drawing)], theme.grid, 0.16);
    pen.rule([aim[0], drawing.y], [aim[0], bottom(drawing)], theme.target, 0.14, { dashed: true });
    pen.ring(aim, theme.target, 0.75);
    pen.arrow(place(onward.value), place(sum), own.colour(theme), 0.24, true);
    pen.arrow(origin, place(onward.value), onward.colour(theme), 0.5);
    pen.arrow(origin, place(own.value), own.colour(theme), 0.5);
    pen.arrow(origin, place(sum), theme.input, 0.5);

    const wordsFor = (name: string, value: Complex): string[] => [
      `${name}  ${symbol} = ${rectangular(value)}`,
      `${name} ${rectangular(value)}`,
      `${name} ${rectangular(value, 1)}`,
      name,
    ];
    const match = target.equals(1) ? '1' : rectangular(target);
    writeList(pen, list, [
      { words: wordsFor(onward.name, onward.value), colour: onward.colour(theme) },
      { words: own.name === 'no stub' ? own.name : wordsFor(own.name, own.value), colour: own.colour(theme) },
      { words: wordsFor('sum', sum), colour: theme.input },
      { words: [`a match is ${symbol} = ${match}`, `match: ${match}`, 'match'], colour: theme.target },
    ]);
    return {};
  },
  table: junctionTable,
} satisfies Instrument;
