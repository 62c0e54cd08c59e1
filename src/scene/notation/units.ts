// Each reader returns NaN or null for text that it cannot read, and throws for text that is ambiguous.
import { SPEED_OF_LIGHT } from '../../physics/network';
import { InputError } from '../InputError';
import { OHMS, tidyOhms } from './components';
import { readWithUnit, readFraction, spelt, tidy, type Units } from './numbers';

const INCH = 0.0254;
const FOOT = 0.3048;
const DECIBELS_PER_NEPER = 20 / Math.LN10;

const HERTZ = { '': 1, k: 1e3, m: 1e6, g: 1e9, t: 1e12 };
const metric = (symbol: string, prefix: string, size: number): Units =>
  spelt(`${symbol} ${prefix}metre ${prefix}metres ${prefix}meter ${prefix}meters`, size);
const METRES = {
  ...metric('km', 'kilo', 1e3),
  ...metric('m', '', 1),
  ...metric('cm', 'centi', 1e-2),
  ...metric('mm', 'milli', 1e-3),
  ...metric('um μm', 'micro', 1e-6),
  ...metric('nm', 'nano', 1e-9),
  ...spelt('mil mils thou', INCH / 1000),
  ...spelt('in in. inch inches "', INCH),
  ...spelt("ft ft. foot feet '", FOOT),
  ...spelt('yd yard yards', 3 * FOOT),
  ...spelt('mi mile miles', 5280 * FOOT),
};
const WAVELENGTHS = {
  ...spelt('λ λg λ_g wl lambda lambdas lambdag lambda_g wavelength wavelengths', 1),
  ...spelt('° deg degree degrees', 1 / 360),
  ...spelt('rad radian radians', 1 / (2 * Math.PI)),
};
const SECONDS = { s: 1, ms: 1e-3, ...spelt('us μs', 1e-6), ns: 1e-9, ps: 1e-12 };
const SPEEDS = { 'm/s': 1, 'km/s': 1e3, 'm/us': 1e6, 'm/μs': 1e6, 'cm/ns': 1e7, 'm/ns': 1e9 };

const lowered = (text: string): string => tidy(text).toLowerCase();

function times(units: Units, factor: number): Units {
  return Object.fromEntries(Object.entries(units).map(([unit, size]) => [unit, size * factor]));
}

export function readNumber(text: string, units: Units = {}): number {
  return readWithUnit(lowered(text), { '': 1, ...units });
}

/** No frequency in range is in millihertz, so `mhz` is megahertz. */
export function readFrequency(text: string): number {
  return readWithUnit(lowered(text).replace(/hz$/, ''), HERTZ);
}

export function readResistance(text: string): number {
  return readWithUnit(tidyOhms(text), OHMS);
}

/** Seconds; a bare number is not read. */
function readDelay(text: string): number {
  return readWithUnit(lowered(text), SECONDS);
}

/** Metres, from a length in any unit, an angle, a fraction such as λ/4, or a one-way delay in cable of this `vf`. */
export function readLength(text: string, wavelength: number, vf = NaN): number {
  const plain = lowered(text).replace(/^(?=λ|wl|lambda)/, '1');
  const [, feet, inches] =
    /^(\d+)(?:'|ft\.?|foot|feet)[-,]?([\d.].*?)(?:"|in\.?|inch|inches)?$/.exec(plain) ?? [];
  if (feet) return Number(feet) * FOOT + readFraction(`${inches}in`, METRES);
  const inWavelengths = readFraction(plain, { ...WAVELENGTHS, ...spelt('λ0 λ_0 lambda0', 1 / vf) });
  if (!Number.isNaN(inWavelengths)) return inWavelengths * wavelength;
  const metres = readFraction(plain, { '': 1, ...METRES });
  return Number.isNaN(metres) ? readDelay(text) * vf * SPEED_OF_LIGHT : metres;
}

/** dB/m, from decibels or nepers over any length: `2.1 dB/100 ft`, `0.01 Np/m`, `0.1 dB/λ`. */
export function readLoss(text: string, wavelength = NaN): number {
  const [, amount, over] = /^(.*?)(?:(?:\/|per)(.+))?$/.exec(lowered(text)) ?? [];
  const decibels = readWithUnit(amount, { db: 1, ...spelt('np neper nepers', DECIBELS_PER_NEPER) });
  if (over) {
    const metres = readLength(over.replace(/^(?![\d.,])/, '1'), wavelength);
    return metres > 0 && /\D$/.test(over) ? Number((decibels / metres).toPrecision(15)) : NaN;
  }
  if (decibels > 0) throw new InputError('does not say over what length; add one, as in 2.1 dB/100 ft');
  return Number.isNaN(decibels) ? readWithUnit(amount) : decibels;
}

/** A share of c (`0.66`, `66%`, `0.8c`, `2c/3`), a speed (`2e8 m/s`), or 1/√εr from a permittivity (`er=2.25`). */
export function readVelocityFactor(text: string): number {
  const plain = lowered(text).replace(/^(?=c)/, '1');
  const [, permittivity] = /^(?:(?:[eε]|eps|epsilon)_?(?:r|eff)?|dk)=?(\d.*)$/.exec(plain) ?? [];
  if (permittivity) return 1 / Math.sqrt(readWithUnit(permittivity));
  return readFraction(plain, { '': 1, c: 1, '%': 0.01, ...times(SPEEDS, 1 / SPEED_OF_LIGHT) });
}

/** A bare number typed over `14.1 MHz` is in MHz. One like `5e8` or `14200000` is plainly in the base unit. */
export function inShownUnit(typed: string, shown: string): string {
  const [, unit] = /^[\d.]+ (\S+)$/.exec(shown) ?? [];
  const plain = tidy(typed);
  return unit && /^\d{0,5}([.,]\d*)?$/.test(plain) && /\d/.test(plain) ? `${typed.trim()} ${unit}` : typed;
}
