import type Complex from 'complex.js';
import { briefName, capitalised, fixed, rectangular } from '../../scene/format';
import type { Instrument } from '../instrument';
import { inset, middle, right, rows, type Box } from '../kit/geometry';
import { BODY, SMALL, type Pen } from '../kit/Pen';
import { junctionOf, junctionTable, type Junction } from '../parts/branches';
import { CLOSE } from '../parts/singleStub';

const TALLEST = 26;

/** From −1 to 1, and 0 when the real part is the target's. */
function realMiss(value: Complex, target: Complex): number {
  const miss = (value.re - target.re) / (value.re + target.re);
  return Number.isNaN(miss) ? 1 : miss;
}

/** The size of the reflection, signed by the imaginary part's excess. */
function wholeMiss({ sum, target }: Junction): number {
  const size = sum.sub(target).abs() / sum.add(target.conjugate()).abs();
  return (size < 1 ? size : 1) * (sum.im < target.im ? -1 : 1);
}

const isClose = (miss: number): boolean => Math.abs(miss) < CLOSE;

function meter(pen: Pen, row: Box, miss: number, colour: string): void {
  const [x, y] = middle(row);
  // Stretched round the centre, where the last millimetres matter.
  const at = (reading: number): number =>
    x + Math.sign(reading) * Math.abs(reading) ** 0.65 * (row.width / 2 - 1.1);
  const lit = isClose(miss);
  const { target, grid } = pen.theme;
  pen.rule([at(-1), y], [at(1), y], lit ? target : grid, 1.1, { alpha: lit ? 0.5 : 1 });
  pen.rule([at(-CLOSE), y], [at(CLOSE), y], target, lit ? 2.3 : 1.5);
  pen.dot([at(miss), y], colour, 1.05);
}

interface Reading {
  readonly names: readonly string[];
  readonly symbol: string;
  readonly figure: string;
  readonly colour: string;
  readonly met?: boolean;
}

function write(pen: Pen, row: Box, { names, symbol, figure, colour, met }: Reading): void {
  const size = row.width > 36 ? BODY : SMALL;
  const [, height] = middle(row);
  const value = met ? `${figure} ✓` : figure;
  const shortest = capitalised(names[names.length - 1]);
  const shown = pen.text([`${symbol} = ${value}`, value, ''], [right(row), height], {
    size,
    align: 'right',
    colour: met ? pen.theme.target : pen.theme.ink,
    room: row.width - pen.measure(shortest, { size, bold: true }) - 0.7,
  });
  pen.text(names.map(capitalised), [row.x, height], {
    size,
    colour,
    bold: true,
    room: shown.x - row.x - 0.6,
  });
}

/** What the first part faces must have the right real part, and the part then cancels the rest. */
function paintBranches(pen: Pen, row: readonly Box[], junction: Junction): void {
  const { symbol, branches, sum, target } = junction;
  const { theme } = pen;
  if (!branches) return;
  const { own, onward } = branches;
  // A resistor adds to the real part itself.
  const first = realMiss(own.name === 'resistor' ? sum : onward.value, target);
  const whole = wholeMiss(junction);
  const line = { symbol, figure: rectangular(onward.value), colour: onward.colour(theme) };
  write(pen, row[0], { ...line, names: [onward.name], met: isClose(first) });
  meter(pen, row[1], first, line.colour);
  write(pen, row[2], {
    symbol,
    names: [own.name, briefName(own.name)],
    figure: rectangular(own.value),
    colour: own.colour(theme),
  });
  const names = own.name === 'no stub' ? ['sum'] : [`${onward.name} + ${own.name}`, 'sum'];
  write(pen, row[3], { symbol, names, figure: rectangular(sum), colour: theme.input, met: isClose(whole) });
  meter(pen, row[4], whole, theme.input);
}

/** A transformer has no branches, so the input's resistance and reactance each get a meter. */
function paintThrough(pen: Pen, row: readonly Box[], junction: Junction): void {
  const { sum, target } = junction;
  const colour = pen.theme.input;
  const resistance = realMiss(sum, target);
  const excess = sum.im - target.im;
  const reactance = sum.isInfinite() ? 1 : excess / Math.hypot(excess, sum.re + target.re);
  const whole = wholeMiss(junction);
  write(pen, row[0], {
    names: ['resistance'],
    symbol: 'r',
    figure: fixed(sum.re, 2),
    colour,
    met: isClose(resistance),
  });
  meter(pen, row[1], resistance, colour);
  write(pen, row[2], {
    names: ['reactance'],
    symbol: 'x',
    figure: fixed(sum.im, 2),
    colour,
    met: isClose(reactance),
  });
  meter(pen, row[3], reactance, colour);
  const figure = fixed(Math.abs(whole), 2);
  write(pen, row[4], {
    names: target.equals(1) ? ['reflection'] : ['against the conjugate', 'mismatch'],
    symbol: '|Γ|',
    figure,
    colour,
    met: isClose(whole),
  });
  meter(pen, row[5], whole, colour);
}

export default {
  title(subject) {
    const { symbol, target } = junctionOf(subject);
    if (target.equals(1)) return ['Closeness to a match', 'Closeness'];
    const aim = `${symbol} = ${rectangular(target)}`;
    return [`Closeness to the conjugate match, ${aim}`, `Closeness to ${aim}`, `Aim: ${aim}`, 'Closeness'];
  },
  steadyOnly: true,
  paint(pen, area, subject) {
    const junction = junctionOf(subject);
    const row = rows(inset(area, Math.max(0, area.height - TALLEST) / 2, 0), junction.branches ? 5 : 6);
    (junction.branches ? paintBranches : paintThrough)(pen, row, junction);
    return {};
  },
  table: junctionTable,
} satisfies Instrument;
