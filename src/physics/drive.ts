export const DRIVES = ['steady', 'switch-on', 'pulse', 'step'] as const;

export type Drive = (typeof DRIVES)[number];
export type TimedDrive = Exclude<Drive, 'steady'>;

/** In periods. */
export const STEP_RISE = 0.1;

/** From 0 to 1 as `u` goes from 0 to `rise`, with no corner. */
function ramp(u: number, rise: number): number {
  return u < rise ? (1 - Math.cos((Math.PI * u) / rise)) / 2 : 1;
}

/**
 * An EMF of 1 V, `u` periods after firing, as [re, im]. The real part is the voltage; the imaginary part is the
 * same envelope on a carrier a quarter period behind, for the helix. A step has no carrier.
 */
export function emfAt(drive: TimedDrive, u: number): [number, number] {
  if (drive === 'step') return [ramp(u, STEP_RISE), 0];
  const [cos, sin] = [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u)];
  if (drive === 'pulse') return u < 0.5 ? [sin * sin, -sin * cos] : [0, 0];
  return [ramp(u, 1) * cos, ramp(u, 1) * sin];
}
