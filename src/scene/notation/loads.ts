import type Complex from 'complex.js';
import { impedanceAt } from '../../physics/circuit';
import type { Load } from '../../physics/network';
import { loadOf } from '../../physics/reflection';
import { InputError } from '../InputError';
import { isCircuit, readCircuit, writeCircuit } from './circuits';
import { isPolar, readComplex } from './complex';
import { OHMS, SIEMENS, tidyOhms } from './components';
import { exact } from './numbers';

/** Z, z, Y, y, R or a name for Γ, with any subscript that books give a load. */
const NAMED = /^([zyr]|γ|ρ|gamma|rho|s11)(?:_?(?:l|load|in|a|r|t|g|s))?=(.*)$/i;
/** No Smith chart is read beyond this, so a larger `z=` was probably meant in ohms. */
const MOST_NORMALISED = 50;

/** `open` or `short`, however it is put; otherwise null. */
export function readEnd(text: string): 'open' | 'short' | null {
  const word = text.toLowerCase().replace(/[\s_./-]+/g, '');
  if (/^(open(ed|ended|circuit(ed)?)?|oc)$/.test(word)) return 'open';
  return /^(short(ed|circuit(ed)?)?|sc)$/.test(word) ? 'short' : null;
}

function fromImpedance({ re, im }: Complex): Load {
  return { re: re + 0, im: im + 0 };
}

function fromAdmittance(siemens: Complex): Load {
  return siemens.isZero() ? 'open' : fromImpedance(siemens.inverse());
}

function fromReflection(gamma: Complex, z0: number): Load {
  if (gamma.abs() > 1 + 1e-9)
    throw new InputError('reflects more than arrives; keep the size of Γ to 1 or less');
  return loadOf(gamma, z0);
}

function fromNormalised(name: 'z' | 'y', value: Complex, z0: number): Load {
  if (value.abs() > MOST_NORMALISED) {
    const unit = name === 'z' ? 'Ω' : 'mS';
    throw new InputError(`is ambiguous, since a small ${name} is normalised to Z0; give it in ${unit}`);
  }
  return name === 'z' ? fromImpedance(value.mul(z0)) : fromAdmittance(value.div(z0));
}

/** An impedance, an admittance, a reflection coefficient on `z0`, or parts, whose impedance is taken at `f`. */
export function readLoad(text: string, { f, z0 }: { f: number; z0: number }): Load | null {
  const whole = tidyOhms(text);
  const [, name = '', plain = whole] = NAMED.exec(whole) ?? [];
  const bare = readComplex(plain);
  if (/^(γ|ρ|gamma|rho|s11)$/i.test(name)) return bare && fromReflection(bare, z0);
  if (bare && (name === 'z' || name === 'y')) return fromNormalised(name, bare, z0);
  if (name.toUpperCase() === 'Y' || (!name && !bare && /(s|℧|mho)\)?$/i.test(plain))) {
    const siemens = readComplex(plain, SIEMENS);
    if (siemens || name) return siemens && fromAdmittance(siemens);
  }
  if (/^\(?(inf|infinity|∞)\)?Ω?$/i.test(plain)) return 'open';
  if (isCircuit(plain)) {
    const circuit = readCircuit(plain, f);
    return circuit && impedanceAt(circuit, f);
  }
  if (bare && !name && isPolar(plain) && bare.abs() <= 1)
    throw new InputError('is ambiguous; put Γ= before a reflection coefficient, or Ω after an impedance');
  const ohms = readComplex(plain, OHMS, /\s[mkKMG]\s*(Ω|\u2126|ohms?)?\s*$/i.test(text));
  return ohms ? fromImpedance(ohms) : readEnd(plain.replace(/[()]/g, ''));
}

/** For a link. A load made of parts stays so. */
export function writeLoad(load: Load): string {
  if (typeof load === 'string') return load;
  if (load.circuit) return writeCircuit(load.circuit);
  return exact(load.re) + (load.im === 0 ? '' : `${load.im > 0 ? '+' : ''}${exact(load.im)}j`);
}
