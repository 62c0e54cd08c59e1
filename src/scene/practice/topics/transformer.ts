import { clamp } from '../../../physics/arithmetic';
import { halfWave } from '../../../physics/matching/lengths';
import { fixed, ohms, rounded, wavelengths } from '../../format';
import { cableImpedanceField, lengthField } from '../fields';
import {
  drawLoadedLine,
  inWavelengths,
  plottingStep,
  returning,
  ROUNDING,
  UNMATCHED,
  WRONG_WAY,
} from '../loadedLine';
import type { LoadedLine } from '../loadedLine';
import { rimReading } from '../paperChart';
import type { Slip, Topic } from '../problem';

/** A place where the line's impedance is real: `line` wavelengths from the load, it is `r` ohms, and needs `zt`. */
interface Place {
  readonly name: 'maximum' | 'minimum';
  readonly line: number;
  readonly r: number;
  readonly zt: number;
}

/** Zt = √(Z0·R), with the nearer place first. */
function placesOn({ z0, gamma, vswr }: LoadedLine): Place[] {
  const place = (name: Place['name'], reading: number, r: number): Place => ({
    name,
    line: halfWave(reading - rimReading(gamma)),
    r,
    zt: Math.sqrt(z0 * r),
  });
  return [place('maximum', 0.25, z0 * vswr), place('minimum', 0, z0 / vswr)].sort((a, b) => a.line - b.line);
}

function slipsFor(places: readonly Place[], { z0, load }: LoadedLine): Slip[] {
  const common = [
    {
      name: 'other solution',
      advice:
        'That impedance belongs to the other solution, λ/4 along; taking y for z does this too. ' +
        'At a voltage maximum the line is above Z_0, and at a minimum below.',
      answers: places.map(({ line, zt }) => ({ line: line + 0.25, zt })),
    },
    {
      name: 'no mean',
      advice: 'That is the resistance R which the line has there. The transformer needs √(Z_0 R).',
      answers: places.map(({ line, r }) => ({ line, zt: r })),
    },
    {
      name: 'normalised',
      advice: `That impedance is still normalised. Multiply by Z_0 = ${z0} Ω.`,
      answers: places.map(({ line, zt }) => ({ line, zt: zt / z0 })),
    },
  ];
  if (load.im === 0) return common;
  return [
    ...common,
    {
      name: 'wrong way',
      advice: WRONG_WAY,
      answers: places.map(({ line, zt }) => ({ line: -line, zt })),
    },
    {
      name: 'reactance ignored',
      advice: 'That ignores the load’s reactance. First move along the line to where the impedance is real.',
      answers: [{ line: 0, zt: Math.sqrt(z0 * load.re) }],
    },
  ];
}

function placeStep({ name, line, r, zt }: Place, index: number, z0: number): string {
  const way =
    line === 0
      ? `It is on the axis already, at a voltage ${name}`
      : `${index === 0 ? 'Turn' : 'Or turn'} ${wavelengths(line)} clockwise from z to the axis, at a voltage ${name}`;
  return `${way}. There R = ${rounded(r)} Ω, so the transformer is √(${z0} × ${rounded(r)}) = ${rounded(zt)} Ω.`;
}

export const transformer: Topic = {
  title: 'A quarter-wave transformer',
  pose(dice) {
    const line = drawLoadedLine(dice, dice.whole(1, 6) === 1);
    const { z0, load, gamma, vswr, wavelength, settings } = line;
    const places = placesOn(line);
    return {
      text:
        `Match a load of ${ohms(load)} to a ${z0} Ω line with a quarter-wave transformer. ` +
        `How much ${z0} Ω line, if any, goes between it and the load, and what is its impedance? Either solution will do.`,
      fields: [lengthField('line', 'Distance', wavelength), cableImpedanceField('zt', 'Transformer')],
      solutions: places.map(({ line, zt }) => ({ line, zt })),
      slips: slipsFor(places, line),
      working: [
        plottingStep(line),
        `Draw the circle through it: the VSWR is ${fixed(vswr, 2)}. z is at ${wavelengths(rimReading(gamma))} towards the generator. ${ROUNDING}`,
        ...places.map((place, index) => placeStep(place, index, z0)),
      ],
      posed: { ...settings, ...UNMATCHED },
      isDesign: true,
      build: ({ line, zt }) => ({
        ...settings,
        network: 'quarter-wave',
        input: '0.5λ',
        parts: `line 0.25λ ${clamp(zt, 1, 2000).toFixed(9)}Ω${line > 0 ? `; line ${inWavelengths(line)}` : ''}`,
      }),
      outcome: (_, scene) => `Built, your network ${returning(scene)}.`,
    };
  },
};
