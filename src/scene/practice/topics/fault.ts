import { SPEED_OF_LIGHT } from '../../../physics/network';
import { fixed, rounded } from '../../format';
import type { Settings } from '../../scene';
import { choiceField, distanceField } from '../fields';
import type { Slip, Topic } from '../problem';

const CABLES = [
  { z0: 50, vf: 0.66 },
  { z0: 50, vf: 0.8 },
  { z0: 75, vf: 0.66 },
  { z0: 75, vf: 0.82 },
];
const LENGTHS = [100, 150, 200, 250, 300, 400, 500];
/** What a trace on paper may be misread by, as a share of the cable's length. */
const ALLOWANCE = 0.02;
/** A step rises in a tenth of a period. With this many wavelengths in the cable, its edge is crisp. */
const WAVELENGTHS = 5;

/** A fault's name, its echo for a 1 V step, what that shows, and the network from it onwards. */
interface Cause {
  readonly name: string;
  readonly gamma: number;
  readonly sign: string;
  beyond(metres: number): Settings;
}

/** In pairs whose echoes are equal and opposite. The last two let some of the step go on to the matched end. */
function causesOn(z0: number, size: number): Cause[] {
  const partly = (part: string) => (metres: number) => ({ parts: `${part}Ω; line ${metres}m`, load: z0 });
  // R in series gives Γ = R/(R + 2Z0), and R across the cable gives Γ = −Z0/(2R + Z0).
  const inSeries = (2 * z0 * size) / (1 - size);
  const across = (z0 * (1 - size)) / (2 * size);
  return [
    { name: 'a break', gamma: 1, sign: 'All of the step returns, upright', beyond: () => ({ load: 'open' }) },
    {
      name: 'a short',
      gamma: -1,
      sign: 'All of the step returns, inverted',
      beyond: () => ({ load: 'short' }),
    },
    {
      name: 'a bad joint (series R)',
      gamma: size,
      sign: 'Part of the step returns, upright',
      beyond: partly(`series ${inSeries.toFixed(6)}`),
    },
    {
      name: 'a leak (shunt R)',
      gamma: -size,
      sign: 'Part of the step returns, inverted',
      beyond: partly(`shunt ${across.toFixed(6)}`),
    },
  ];
}

/** `cause` is the fault's place among the causes. */
function slipsFor(distance: number, vf: number, cause: number): Slip[] {
  const halve = 'The echo goes there and back, so halve the distance that it covers.';
  const slow = `The step travels at ${vf} of the speed of light.`;
  return [
    {
      name: 'round trip',
      advice: `That is twice too far. ${halve}`,
      answers: [{ distance: 2 * distance }],
    },
    {
      name: 'speed of light',
      advice: `That distance is for a wave in air. ${slow}`,
      answers: [{ distance: distance / vf }],
    },
    {
      name: 'round trip in air',
      advice: `${halve} ${slow}`,
      answers: [{ distance: (2 * distance) / vf }],
    },
    {
      name: 'open for short',
      advice:
        'That fault’s echo is the other way up. More impedance than Z_0 raises the trace, and less lowers it.',
      answers: [{ cause: cause % 2 === 0 ? cause + 1 : cause - 1 }],
    },
  ];
}

export const fault: Topic = {
  title: 'A hidden fault',
  pose(dice) {
    const { z0, vf } = dice.pick(CABLES);
    const length = dice.pick(LENGTHS);
    const distance = dice.whole(Math.ceil(0.25 * length), Math.floor(0.9 * length));
    const causes = causesOn(z0, dice.whole(4, 12) / 20);
    const cause = dice.whole(0, causes.length - 1);
    const { name, gamma, sign } = causes[cause];
    const metresPerMicrosecond = (vf * SPEED_OF_LIGHT) / 1e6;
    const delayOf = (metres: number): number => (2 * metres) / metresPerMicrosecond;
    const echo = (metres: number, of: number): string =>
      `to ${fixed(1 + causes[of].gamma, 2)} V after ${rounded(delayOf(metres))} µs`;
    const names = causes.map((each) => each.name);
    return {
      text:
        `${length} m of ${z0} Ω cable, with a velocity factor of ${vf} and a matched end, has one fault. ` +
        'A matched generator launches a 1 V step, and the trace shows the voltage at the generator. Where is the fault, and what is it?',
      fields: [
        distanceField('distance', 'Distance', ALLOWANCE * length),
        choiceField('cause', 'It is', names),
      ],
      solutions: [{ distance, cause }],
      slips: slipsFor(distance, vf, cause),
      working: [
        `The trace steps from 1 V ${echo(distance, cause)}.`,
        `The step travels at ${vf} c = ${rounded(metresPerMicrosecond)} m/µs, there and back, so the fault is ` +
          `${rounded(metresPerMicrosecond)} × ${rounded(delayOf(distance))} / 2 ≈ ${distance} m away.`,
        `${sign}: Γ = ${fixed(gamma, 2)}. It is ${name}.`,
      ],
      posed: null,
      trace: {
        axis: 'Time',
        unit: 'µs',
        from: 0,
        to: delayOf(length),
        quantity: 'Voltage',
        volts: (answer, time) => 1 + (time >= delayOf(answer.distance) ? causes[answer.cause].gamma : 0),
      },
      build: (answer) => ({
        drive: 'step',
        f: (WAVELENGTHS * vf * SPEED_OF_LIGHT) / Math.max(length, answer.distance),
        z0,
        vf,
        input: answer.distance,
        parts: 'none',
        ...causes[answer.cause].beyond(Math.max(length - answer.distance, 0.1 * length)),
      }),
      outcome: (answer) =>
        `Built, your fault takes the trace ${echo(answer.distance, answer.cause)}. The real one takes it ${echo(distance, cause)}.`,
    };
  },
};
