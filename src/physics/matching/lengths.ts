/** What rounding leaves of a length that is really 0, in wavelengths. */
const NO_LENGTH = 1e-13;

/** Wavelengths, into [0, 1/2). */
export function halfWave(wavelengths: number): number {
  const wrapped = wavelengths - Math.floor(2 * wavelengths) / 2;
  return wrapped > 0.5 - NO_LENGTH || wrapped < NO_LENGTH ? 0 : wrapped;
}

/** The whole half waves in a length, in wavelengths. */
export function wholeHalfWaves(wavelengths: number): number {
  return Math.max(0, Math.floor(2 * wavelengths + 1e-9) / 2);
}

/** The wavelengths of cable that turn a reflection clockwise by `radians`. */
export function lengthToTurn(radians: number): number {
  return radians / (4 * Math.PI);
}

/** A computed length, with what is only rounding taken as 0. */
export function tidied(wavelengths: number): number {
  return Math.abs(wavelengths) < 100 * NO_LENGTH ? 0 : wavelengths;
}
