import Complex from 'complex.js';
import type { End, Load } from './network';

/** Nearer than this to ρ = ±1, rounding decides the answer, so the ratio counts as infinite. */
const POLE = 1e-12;
/** e^600 is still a double. Only an input that loses over 5000 dB reaches it. */
const MAX_NEPERS = 600;

/** e^{−γl}: what `metres` of cable do to a wave. */
export function travel(propagation: Complex, metres: number): Complex {
  const size = Math.exp(Math.min(-propagation.re * metres, MAX_NEPERS));
  const angle = propagation.im * metres;
  return new Complex(size * Math.cos(angle), -size * Math.sin(angle));
}

/** e^{j2π·periods}, wrapped first so that a large time loses no precision. */
export function turn(periods: number): Complex {
  const angle = 2 * Math.PI * (periods - Math.floor(periods));
  return new Complex(Math.cos(angle), Math.sin(angle));
}

/** ρ = (Z − Z0)/(Z + Z0). */
export function reflectionOf(load: Load | End, z0: number): Complex {
  if (typeof load === 'string') return new Complex({ open: 1, short: -1, none: 0 }[load], 0);
  return new Complex(load.re - z0, load.im).div(load.re + z0, load.im);
}

/** Z = Z0(1 + ρ)/(1 − ρ). A magnitude above 1 counts as lossless. */
export function loadOf(reflection: Complex, z0: number): Load {
  const size = reflection.abs();
  const rho = size > 1 ? reflection.div(size) : reflection;
  if (rho.sub(1).abs() < POLE) return 'open';
  if (rho.add(1).abs() < POLE) return 'short';
  const { re, im } = rho.add(1).div(rho.neg().add(1)).mul(z0);
  return { re: size > 1 - POLE ? 0 : re, im };
}

/** y = (1 − ρ)/(1 + ρ), times `scale` to normalise it to another Z0. Infinite at a short. */
export function admittanceOf(rho: Complex, scale = 1): Complex {
  const across = rho.add(1);
  return across.abs() < POLE ? Complex.INFINITY : rho.neg().add(1).div(across).mul(scale);
}

/** The same impedance, as a reflection coefficient on another Z0. */
export function renormalise(rho: Complex, from: number, to: number): Complex {
  const step = (to - from) / (to + from);
  return rho.sub(step).div(rho.mul(-step).add(1));
}

/** (Γ − T)/(1 − T*·Γ): the reflection as a source that wants Γ = T meets it. */
export function against(gamma: Complex, target: Complex): Complex {
  return gamma.sub(target).div(Complex.ONE.sub(target.conjugate().mul(gamma)));
}

/** |Γ|², the share of the incident power that comes back. */
export function returnedPower(gamma: Complex): number {
  return Math.min(1, gamma.re ** 2 + gamma.im ** 2);
}

/** (1 + |Γ|)/(1 − |Γ|); infinite for total reflection, and never negative. */
export function vswrOf(gamma: Complex): number {
  const size = gamma.abs();
  return size > 1 - POLE ? Infinity : (1 + size) / (1 - size);
}
