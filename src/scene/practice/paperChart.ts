// The arithmetic that a paper Smith chart does, in its own terms: points, the rim's scale and turns.
import Complex from 'complex.js';
import { halfWave } from '../../physics/matching/lengths';
import { reflectionOf, turn } from '../../physics/reflection';

/** Where a normalised impedance or admittance is plotted. */
export function pointOf(normalised: Complex): Complex {
  return reflectionOf(normalised, 1);
}

/** What the grid reads at a point: (1 + Γ)/(1 − Γ). */
export function valueAt(point: Complex): Complex {
  return point.add(1).div(Complex.ONE.sub(point));
}

/** The scale of wavelengths towards the generator, which starts on the left and runs clockwise. */
export function rimReading(point: Complex): number {
  return halfWave((Math.PI - point.arg()) / (4 * Math.PI));
}

/** Γ·e^{−j4πl}. A negative length is towards the load. */
export function towardsGenerator(point: Complex, length: number): Complex {
  return point.mul(turn(-2 * length));
}
