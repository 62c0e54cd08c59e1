import type Complex from 'complex.js';
import { halfWave } from '../../../physics/matching/lengths';
import { reflectionOf, vswrOf } from '../../../physics/reflection';
import { fixed, ohms, rectangular, wavelengths } from '../../format';
import { writeLoad } from '../../notation/loads';
import { asAnswer, impedanceFields, impedanceIn } from '../fields';
import { bareLine, drawLoadedLine } from '../loadedLine';
import { rimReading, towardsGenerator } from '../paperChart';
import type { Answer, Topic } from '../problem';

/** Wavelengths from the load to the first voltage minimum, where Γ has turned to 180°. */
const firstMinimum = (gamma: Complex): number => halfWave(-rimReading(gamma));

export const hiddenLoad: Topic = {
  title: 'A hidden load',
  pose(dice) {
    const { z0, load, z, gamma, vswr, wavelength, settings } = drawLoadedLine(dice);
    const lambda = 100 * wavelength;
    const gammaFor = (answer: Answer): Complex => reflectionOf(impedanceIn(answer), z0);
    const minimumOf = (of: Complex): string => `${fixed(lambda * firstMinimum(of), 1)} cm`;
    const pattern = (of: Complex): string =>
      of.abs() < 0.005
        ? 'no standing wave to speak of'
        : `a VSWR of ${fixed(vswrOf(of), 2)} and its first minimum at ${minimumOf(of)}`;
    const slotted = { ...settings, ...bareLine(1), probe: 'line' };
    return {
      text:
        `An unknown load ends a ${z0} Ω slotted line, on which λ is ${fixed(lambda, 1)} cm. ` +
        'Find its impedance from the voltage that the probe reads along the line.',
      fields: impedanceFields(z0),
      solutions: [asAnswer(load)],
      slips: [
        {
          name: 'wrong way',
          advice:
            'That is the wrong way round the chart. From the minimum towards the load is anticlockwise.',
          answers: [asAnswer(load.conjugate())],
        },
        {
          name: 'z for y',
          advice:
            'That point is opposite the right one, so it is y. A voltage minimum is on the left of the chart, where z = 1/VSWR.',
          answers: [asAnswer(z.inverse().mul(z0))],
        },
        {
          name: 'normalised',
          advice: `That is z, as the chart gives it. Multiply by Z_0 = ${z0} Ω.`,
          answers: [asAnswer(z)],
        },
      ],
      working: [
        `The voltage swings between ${fixed(1 + gamma.abs(), 2)} V and ${fixed(1 - gamma.abs(), 2)} V, so the VSWR is ${fixed(vswr, 2)}. Draw that circle.`,
        `The first minimum is ${minimumOf(gamma)} from the load, which is ${wavelengths(firstMinimum(gamma))}. ` +
          `There z = 1/VSWR = ${fixed(1 / vswr, 2)}, on the left of the chart.`,
        `Turn that far anticlockwise, back towards the load, to z = ${rectangular(z)}.`,
        `Z_L = z × ${z0} Ω = ${ohms(load)}.`,
      ],
      posed: slotted,
      worked: { ...settings, ...bareLine(firstMinimum(gamma)) },
      trace: {
        axis: 'Distance from the load',
        unit: 'cm',
        from: lambda,
        to: 0,
        quantity: 'Amplitude',
        volts: (answer, place) =>
          towardsGenerator(gammaFor(answer), place / lambda)
            .add(1)
            .abs(),
      },
      build: (answer) => ({ ...slotted, load: writeLoad(impedanceIn(answer)) }),
      outcome: (answer) =>
        `Built, your load has ${pattern(gammaFor(answer))}. The hidden one has ${pattern(gamma)}.`,
    };
  },
};
