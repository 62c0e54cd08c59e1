import Complex from 'complex.js';
import { wavelength } from '../../physics/network';
import { reflectionOf, vswrOf } from '../../physics/reflection';
import { analyse } from '../analysis';
import { fixed, ohms, percent, rectangular } from '../format';
import { writeLoad } from '../notation/loads';
import type { Scene, Settings } from '../scene';
import type { Dice } from './Dice';

/** A load on a lossless air line, with what a chart shows of it. */
export interface LoadedLine {
  readonly f: number;
  readonly wavelength: number;
  readonly z0: number;
  readonly load: Complex;
  readonly z: Complex;
  readonly gamma: Complex;
  readonly vswr: number;
  readonly settings: Settings;
}

const IMPEDANCES = [50, 50, 75, 100];
const MEGAHERTZ = [300, 500, 600, 750, 1000];
/** Nearer the centre an angle cannot be read on paper, and nearer the rim an impedance cannot. */
const SIZES = { least: 0.3, most: 0.7 };
const OHMS_STEP = 5;

/** The load is in round ohms. It has a reactance unless it is `resistive`. */
export function drawLoadedLine(dice: Dice, resistive = false): LoadedLine {
  const z0 = dice.pick(IMPEDANCES);
  const f = 1e6 * dice.pick(MEGAHERTZ);
  const steps = z0 / OHMS_STEP;
  for (;;) {
    // Small and large loads are equally likely, so that the whole chart is used.
    const reach = dice.pick([1, 3]) * steps;
    const resistance = OHMS_STEP * dice.whole(1, reach);
    const reactance = resistive ? 0 : OHMS_STEP * dice.whole(1, reach) * dice.pick([-1, 1]);
    const load = new Complex(resistance, reactance);
    const gamma = reflectionOf(load, z0);
    if (gamma.abs() < SIZES.least || gamma.abs() > SIZES.most) continue;
    return {
      f,
      wavelength: wavelength({ f, vf: 1 }),
      z0,
      load,
      z: load.div(z0),
      gamma,
      vswr: vswrOf(gamma),
      settings: { f, z0, load: writeLoad(load) },
    };
  }
}

/** A length for a setting or a part. */
export function inWavelengths(length: number): string {
  return `${length.toFixed(9)}λ`;
}

/** A load at the end of plain cable. */
export const UNMATCHED: Settings = { input: '1λ', parts: 'none' };

/** The same, with the last `length` wavelengths set apart as the line. */
export function bareLine(length: number): Settings {
  return { input: '0.25λ', parts: `line ${inWavelengths(length)}` };
}

export function plottingStep({ load, z0, z }: LoadedLine): string {
  return `Normalise, and plot z = (${ohms(load)}) / ${z0} Ω = ${rectangular(z)}.`;
}

/** How a built network fares, as the end of a sentence. */
export function returning(scene: Scene): string {
  const { vswr, power } = analyse(scene).steady;
  return `returns ${percent(power.returned)} of the power, with a VSWR of ${fixed(vswr, 2)}`;
}

export const ROUNDING = 'Readings are rounded, so a difference of two may be 0.001 λ off the length.';

export const WRONG_WAY =
  'That distance goes the wrong way round the chart. From the load towards the generator is clockwise.';
