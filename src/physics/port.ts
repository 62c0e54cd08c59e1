import Complex from 'complex.js';
import { clamp } from './arithmetic';
import type { Lumped, Way } from './chain';
import type { Load } from './network';

/** The voltage at a place, and the current there that flows away from the generator. */
export interface Port {
  readonly voltage: Complex;
  readonly current: Complex;
}

/** Two branches both count as shorts, or both as opens, when what is left of them adds up to less than this. */
export const DEGENERATE = 1e-9;
/** A lumped part's ohms are held within these, so that 0 F and 0 H need no cases of their own. */
const OHMS = { least: 1e-15, most: 1e18 };

export function scaled({ voltage, current }: Port, by: Complex | number): Port {
  return { voltage: voltage.mul(by), current: current.mul(by) };
}

/** (V + Z0·I)/2. */
export function forwardAt({ voltage, current }: Port, z0: number): Complex {
  return new Complex((voltage.re + z0 * current.re) / 2, (voltage.im + z0 * current.im) / 2);
}

/** (V − Z0·I)/2. */
export function backwardAt(port: Port, z0: number): Complex {
  return forwardAt(port, -z0);
}

/** The reflection coefficient on `z0`, looking away from the generator. */
export function reflectionAtPort(port: Port, z0: number): Complex {
  return backwardAt(port, z0).div(forwardAt(port, z0));
}

/** A voltage and current in the load's ratio, for a forward wave of 1 V on `z0`. */
export function terminal(load: Load, z0: number): Port {
  if (load === 'open') return { voltage: new Complex(2, 0), current: Complex.ZERO };
  const ohms = load === 'short' ? Complex.ZERO : new Complex(load.re, load.im);
  const current = ohms.add(z0).inverse().mul(2);
  return { voltage: ohms.mul(current), current };
}

/** R, jωL or 1/jωC. */
export function lumpedImpedance({ element, value }: Pick<Lumped, 'element' | 'value'>, f: number): Complex {
  const omega = 2 * Math.PI * f;
  const size = { resistor: value, inductor: omega * value, capacitor: 1 / (omega * value) }[element];
  const ohms = clamp(size, OHMS.least, OHMS.most);
  return element === 'resistor'
    ? new Complex(ohms, 0)
    : new Complex(0, element === 'inductor' ? ohms : -ohms);
}

/** cosh x and sinh x, each divided by e^{nepers} so that heavy loss cannot overflow. */
function hyperbolic(x: Complex, nepers: number): { cosh: Complex; sinh: Complex } {
  const half = Math.exp(x.re - nepers) / 2;
  const odd = -half * Math.expm1(-2 * x.re);
  const even = 2 * half - odd;
  const cos = Math.cos(x.im);
  const sin = Math.sin(x.im);
  return { cosh: new Complex(even * cos, odd * sin), sinh: new Complex(odd * cos, even * sin) };
}

/**
 * The port at the near end of a uniform cable, from the one at its far end, divided by e^{αl}:
 * [cosh γl, Z0·sinh γl; sinh γl / Z0, cosh γl]·(V, I). `turn` is γl.
 */
export function throughLine({ voltage, current }: Port, z0: number, turn: Complex): Port {
  const { cosh, sinh } = hyperbolic(turn, turn.re);
  return {
    voltage: cosh.mul(voltage).add(sinh.mul(current).mul(z0)),
    current: sinh.mul(voltage).div(z0).add(cosh.mul(current)),
  };
}

/**
 * As `throughLine`, for an exponential taper, exactly. With h = ln(Z₂/Z₁)/2 and k² = (γl)² + h², the values
 * (V/√Z, I·√Z) are carried by cosh k + [h, γl; γl, −h]·sinh k / k.
 */
export function throughTaper(far: Port, z0: number, farZ0: number, turn: Complex): Port {
  const h = Math.log(farZ0 / z0) / 2;
  const k = turn
    .mul(turn)
    .add(h * h)
    .sqrt();
  const { cosh, sinh } = hyperbolic(k, turn.re);
  const ratio = k.isZero() ? new Complex(Math.exp(-turn.re), 0) : sinh.div(k);
  const v = far.voltage.div(Math.sqrt(farZ0));
  const i = far.current.mul(Math.sqrt(farZ0));
  const across = v.mul(h).add(i.mul(turn));
  const along = v.mul(turn).sub(i.mul(h));
  return {
    voltage: cosh.mul(v).add(ratio.mul(across)).mul(Math.sqrt(z0)),
    current: cosh.mul(i).add(ratio.mul(along)).div(Math.sqrt(z0)),
  };
}

/** A port, and the Z0 of the first cable beyond it. */
export interface Side {
  readonly port: Port;
  readonly z0: number;
}

/** Two ports as one, and the factors on each that make them agree. */
export interface Joined {
  readonly port: Port;
  readonly onward: Complex;
  readonly branch: Complex;
}

/**
 * In shunt the two share a voltage and their currents add; in series it is the other way round. Two shorts in
 * shunt, or two opens in series, leave the split open. They are then given equal forward waves, each on its own Z0.
 */
export function joined(
  way: Way,
  { port: onward, z0: onwardZ0 }: Side,
  { port: branch, z0: branchZ0 }: Side,
  degenerate: number,
): Joined {
  const [shared, added] =
    way === 'shunt' ? (['voltage', 'current'] as const) : (['current', 'voltage'] as const);
  const left = (port: Port, z0: number): number =>
    (port[shared].abs() * (way === 'shunt' ? 1 : z0)) / forwardAt(port, z0).abs();
  const open = left(onward, onwardZ0) + left(branch, branchZ0) < degenerate;
  const onwardFactor = open ? forwardAt(onward, onwardZ0).inverse() : branch[shared];
  const branchFactor = open ? forwardAt(branch, branchZ0).inverse() : onward[shared];
  const common = open ? Complex.ZERO : onward[shared].mul(onwardFactor);
  const sum = onward[added].mul(onwardFactor).add(branch[added].mul(branchFactor));
  const port = way === 'shunt' ? { voltage: common, current: sum } : { voltage: sum, current: common };
  return { port, onward: onwardFactor, branch: branchFactor };
}
