import { clamp } from '../../../physics/arithmetic';
import { halfWave } from '../../../physics/matching/lengths';
import { fixed, hertz, ohms, rectangular, rounded, wavelengths } from '../../format';
import type { Settings } from '../../scene';
import type { Dice } from '../Dice';
import { asAnswer, impedanceFields } from '../fields';
import { bareLine, drawLoadedLine, inWavelengths, plottingStep, returning } from '../loadedLine';
import type { LoadedLine } from '../loadedLine';
import { rimReading, towardsGenerator, valueAt } from '../paperChart';
import type { Answer, Slip, Topic } from '../problem';

const VELOCITY_FACTORS = [0.66, 0.7, 0.8];
/** A smaller reactance, in ohms, is not worth a part. */
const NO_REACTANCE = 0.05;

/** The line's length in wavelengths, as the problem words it, with any step that converts it. */
interface Run {
  readonly length: number;
  readonly vf: number;
  readonly words: string;
  readonly steps: readonly string[];
}

function drawRun(dice: Dice, { f, wavelength }: LoadedLine): Run {
  const length = dice.whole(5, 95) / 100;
  if (dice.whole(0, 2) > 0) return { length, vf: 1, words: `${length} λ long`, steps: [] };
  const vf = dice.pick(VELOCITY_FACTORS);
  const lambda = 100 * wavelength * vf;
  const centimetres = Math.ceil(length * lambda);
  return {
    length: centimetres / lambda,
    vf,
    words: `${centimetres} cm long, with a velocity factor of ${vf} at ${hertz(f)}`,
    steps: [
      `In the cable λ = ${vf} c/f = ${fixed(lambda, 1)} cm, so the line is ${wavelengths(centimetres / lambda)} long.`,
    ],
  };
}

/** The match that an impedance calls for: a part in series that cancels its X, and a feeder of its R. */
function matchFor({ r, x }: Answer, { f, z0 }: LoadedLine, length: number): Settings {
  const omega = 2 * Math.PI * f;
  const part = x > 0 ? `${(1e12 / (omega * x)).toFixed(9)}pF` : `${((-1e9 * x) / omega).toFixed(9)}nH`;
  const line = `line ${inWavelengths(length)} ${z0}Ω`;
  return {
    z0: clamp(r, 1, 2000),
    input: '0.5λ',
    parts: Math.abs(x) < NO_REACTANCE ? line : `series ${part}; ${line}`,
  };
}

export const impedance: Topic = {
  title: 'Input impedance',
  pose(dice) {
    const line = drawLoadedLine(dice);
    const { z0, load, gamma } = line;
    const { length, vf, words, steps } = drawRun(dice, line);
    const settings = { ...line.settings, vf };
    const after = (turned: number): Answer => asAnswer(valueAt(towardsGenerator(gamma, turned)).mul(z0));
    const end = towardsGenerator(gamma, length);
    const speed: Slip = {
      name: 'speed of light',
      advice: `That comes from the wavelength in air. In this cable the wave is slower, so λ is ${vf} of it.`,
      answers: [after(length * vf)],
    };
    return {
      text: `A lossless ${z0} Ω line, ${words}, ends in a load of ${ohms(load)}. Find its input impedance.`,
      fields: impedanceFields(z0),
      solutions: [after(length)],
      slips: [
        {
          name: 'wrong way',
          advice: 'That is the wrong way round the chart. From the load towards the generator is clockwise.',
          answers: [after(-length)],
        },
        {
          name: 'z for y',
          advice: 'That point is opposite the right one, so it is y. This problem needs no crossing to y.',
          answers: [after(length + 0.25)],
        },
        {
          name: 'half the turn',
          advice: 'That is half the turn. The wave goes there and back, so once round the chart is only λ/2.',
          answers: [after(length / 2)],
        },
        {
          name: 'normalised',
          advice: `That is z, as the chart gives it. Multiply by Z_0 = ${z0} Ω.`,
          answers: [asAnswer(valueAt(end))],
        },
        ...(vf < 1 ? [speed] : []),
      ],
      working: [
        ...steps,
        plottingStep(line),
        `Draw the circle through it. On the scale towards the generator, z is at ${wavelengths(rimReading(gamma))}.`,
        `Turn ${wavelengths(halfWave(length))} clockwise${length >= 0.5 ? ', since λ/2 is a whole turn' : ''}, ` +
          `to ${wavelengths(rimReading(end))}. There z_{in} = ${rectangular(valueAt(end))}.`,
        `Z_{in} = z_{in} × ${z0} Ω = ${ohms(valueAt(end).mul(z0))}.`,
      ],
      // The stage's label would turn centimetres into wavelengths for the student.
      posed: { ...settings, ...bareLine(length), words: steps.length === 0 },
      worked: { ...settings, ...bareLine(length) },
      build: (answer) => ({ ...settings, ...matchFor(answer, line, length) }),
      outcome: ({ x }, scene) =>
        `If your answer is right, a ${rounded(scene.z0)} Ω feeder` +
        (Math.abs(x) < NO_REACTANCE ? ' matches' : ` and ${ohms({ re: 0, im: -x })} in series match`) +
        ` the line. Built, that ${returning(scene)}.`,
    };
  },
};
