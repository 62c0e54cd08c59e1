import Complex from 'complex.js';
import { cross } from 'd3-array';
import { halfWave } from '../../../physics/matching/lengths';
import { fixed, ohms, rectangular, wavelengths } from '../../format';
import { lengthField } from '../fields';
import {
  drawLoadedLine,
  inWavelengths,
  plottingStep,
  returning,
  ROUNDING,
  UNMATCHED,
  WRONG_WAY,
} from '../loadedLine';
import { pointOf, rimReading, valueAt } from '../paperChart';
import type { Answer, Slip, Topic } from '../problem';

/** Where each kind of end lies when admittances are plotted. */
const ENDS = {
  open: { words: 'an open', y: '0', side: 'left', reading: 0 },
  short: { words: 'a shorted', y: '∞', side: 'right', reading: 0.25 },
};

type End = keyof typeof ENDS;

/** Where the load's circle meets g = 1: the susceptance there, the rim's readings, and the lengths in λ. */
interface Crossing {
  readonly b: number;
  readonly reading: number;
  readonly stubReading: number;
  readonly line: number;
  readonly stub: number;
}

/** b = ±2|Γ|/√(1 − |Γ|²), with the nearer crossing first. */
function crossingsFrom(yPoint: Complex, end: End): Crossing[] {
  const size = yPoint.abs();
  const crossings = [1, -1].map((sign) => {
    const b = (sign * 2 * size) / Math.sqrt(1 - size ** 2);
    const reading = rimReading(pointOf(new Complex(1, b)));
    const stubReading = rimReading(pointOf(new Complex(0, -b)));
    const line = halfWave(reading - rimReading(yPoint));
    return { b, reading, stubReading, line, stub: halfWave(stubReading - ENDS[end].reading) };
  });
  return crossings.sort((a, b) => a.line - b.line);
}

function slipsFor(crossings: readonly Crossing[], end: End): Slip[] {
  const [first, second] = crossings;
  const { words, y, side } = ENDS[end];
  // A slip in the distance is recognised with any stub that a second slip could give.
  const stubs = crossings.flatMap(({ stub }) => [stub, stub + 0.25]);
  const misplaced = (place: (crossing: Crossing) => number): Answer[] =>
    cross(crossings.map(place), stubs, (line, stub) => ({ line, stub }));
  return [
    {
      name: 'wrong way',
      advice: WRONG_WAY,
      answers: misplaced(({ line }) => -line),
    },
    {
      name: 'z for y',
      advice:
        'That distance is λ/4 out: there r = 1, not g = 1. A stub across the line adds admittance, so cross to y first.',
      answers: misplaced(({ line }) => line + 0.25),
    },
    {
      name: 'reading for distance',
      advice: 'That is the rim’s reading at the crossing. The distance is that reading less the one at y.',
      answers: misplaced(({ reading }) => reading),
    },
    {
      name: 'open for short',
      advice: `That length suits the other kind of end. For ${words} stub, start from y = ${y}, on the ${side} of the chart.`,
      answers: crossings.map(({ line, stub }) => ({ line, stub: stub + 0.25 })),
    },
    {
      name: 'other solution',
      advice:
        'That stub belongs to the other solution. Here it doubles the line’s susceptance; it needs the opposite sign.',
      answers: [
        { line: first.line, stub: second.stub },
        { line: second.line, stub: first.stub },
      ],
    },
  ];
}

function crossingStep({ b, reading, stubReading, line, stub }: Crossing, index: number): string {
  return (
    `${index === 0 ? 'Turn clockwise to the circle g = 1:' : 'Or turn on to the second crossing:'} ` +
    `y = ${rectangular({ re: 1, im: b })} at ${wavelengths(reading)}, so the distance is ${wavelengths(line)}. ` +
    `The stub must add b = ${fixed(-b, 2)}, at ${wavelengths(stubReading)}, so it is ${wavelengths(stub)} long.`
  );
}

export const stub: Topic = {
  title: 'A single stub',
  pose(dice) {
    const line = drawLoadedLine(dice);
    const { z0, load, gamma, wavelength, settings } = line;
    const end = dice.pick<End>(['open', 'short']);
    const { words, y, reading } = ENDS[end];
    const yPoint = gamma.neg();
    const crossings = crossingsFrom(yPoint, end);
    return {
      text:
        `Match a load of ${ohms(load)} to a ${z0} Ω line with ${words} stub of the same cable, across the line. ` +
        'How far from the load does it go, and how long is it? Either solution will do.',
      fields: [lengthField('line', 'Distance', wavelength), lengthField('stub', 'Stub length', wavelength)],
      solutions: crossings.map(({ line, stub }) => ({ line, stub })),
      slips: slipsFor(crossings, end),
      working: [
        plottingStep(line),
        `Cross through the centre to y = ${rectangular(valueAt(yPoint))}, at ${wavelengths(rimReading(yPoint))} towards the generator. ` +
          `The stub’s end, y = ${y}, is at ${wavelengths(reading)}. ${ROUNDING}`,
        ...crossings.map(crossingStep),
      ],
      posed: { ...settings, ...UNMATCHED },
      isDesign: true,
      build: ({ line, stub }) => ({
        ...settings,
        network: 'stub',
        input: '0.5λ',
        end,
        line: inWavelengths(line),
        stub: inWavelengths(stub),
      }),
      outcome: (_, scene) => `Built, your network ${returning(scene)}.`,
    };
  },
};
