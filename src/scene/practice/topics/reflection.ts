import Complex from 'complex.js';
import { loadOf, vswrOf } from '../../../physics/reflection';
import { fixed, ohms, polar } from '../../format';
import { writeLoad } from '../../notation/loads';
import { REFLECTION_FIELDS } from '../fields';
import { drawLoadedLine, plottingStep, UNMATCHED } from '../loadedLine';
import type { Answer, Topic } from '../problem';

const DEGREE = Math.PI / 180;

const gammaIn = ({ size, angle }: Answer): Complex => new Complex({ abs: size, arg: angle * DEGREE });

export const reflection: Topic = {
  title: 'Γ and VSWR',
  pose(dice) {
    const line = drawLoadedLine(dice);
    const { z0, load, gamma, vswr, settings } = line;
    const size = gamma.abs();
    const angle = gamma.arg() / DEGREE;
    return {
      text: `A ${z0} Ω line ends in a load of ${ohms(load)}. Find the load’s reflection coefficient Γ, and the VSWR on the line.`,
      fields: REFLECTION_FIELDS,
      solutions: [{ size, angle, vswr }],
      slips: [
        {
          name: 'z for y',
          advice:
            'That angle is half a turn out: it belongs to y, or to (Z_0 − Z_L) on top. Γ is read at z itself.',
          answers: [{ angle: angle + 180 }],
        },
        {
          name: 'wrong way',
          advice:
            'The angle has the wrong sign. An inductive load lies in the upper half of the chart, where angles are positive.',
          answers: [{ angle: -angle }],
        },
        {
          name: 'power for volts',
          advice: 'That size is |Γ|^2, the share of the power that returns. Γ compares voltages.',
          answers: [{ size: size ** 2 }],
        },
        {
          name: 'upside down',
          advice: 'That VSWR is upside down. It is the largest voltage over the smallest, so never below 1.',
          answers: [{ vswr: 1 / vswr }],
        },
      ],
      working: [
        plottingStep(line),
        `Its distance from the centre and its angle give Γ = (z − 1)/(z + 1) = ${polar(gamma)}.`,
        `The circle through z crosses the axis on the right at VSWR = (1 + |Γ|)/(1 − |Γ|) = ${fixed(vswr, 2)}.`,
      ],
      posed: { ...settings, ...UNMATCHED },
      worked: { ...settings, ...UNMATCHED },
      build: (answer) => ({ ...settings, ...UNMATCHED, load: writeLoad(loadOf(gammaIn(answer), z0)) }),
      outcome: (answer, scene) =>
        `Built, your Γ is a load of ${ohms(scene.load)}, with a VSWR of ${fixed(vswrOf(gammaIn(answer)), 2)}.`,
    };
  },
};
