import Complex from 'complex.js';
import { InputError } from '../InputError';
import { readValue } from './touchstoneHeader';

/** How S is defined on a complex impedance. On a real one the two agree. */
export type Waves = 'power' | 'travelling';

/** The first port's impedance, from the comment that HFSS writes after each row; null for any other comment. */
export function portImpedanceIn(comment: string): Complex | null {
  const [, re, im = '0'] =
    /^\s*port\s+impedance\s*([-+.\d][-+.,\de]*)(?:\s+([-+.\d][-+.,\de]*)|\s*$)/i.exec(comment) ?? [];
  if (re === undefined) return null;
  const ohms = new Complex(readValue(re), readValue(im));
  if (ohms.re < 0 || ohms.isZero() || !ohms.isFinite())
    throw new InputError('the port impedance must be finite and not 0, with no negative resistance');
  return ohms;
}

/** From the comment in which scikit-rf says so. */
export function wavesIn(comment: string): Waves | undefined {
  const [, name] = /uses the (power|pseudo|travell?ing) definition/i.exec(comment) ?? [];
  return name === undefined ? undefined : name.toLowerCase() === 'power' ? 'power' : 'travelling';
}

/** S on `port`, as a reflection on `reference` ohms. Z = (Zp + Zp·S)/(1 − S), with the first Zp conjugated for power waves. */
export function onReference(s: Complex, port: Complex, waves: Waves, reference: number): Complex {
  const volts = (waves === 'power' ? port.conjugate() : port).add(port.mul(s));
  const drop = s.neg().add(1).mul(reference);
  return volts.sub(drop).div(volts.add(drop));
}
