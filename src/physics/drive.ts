export const DRIVES = ['steady', 'switch-on', 'pulse'] as const;

export type Drive = (typeof DRIVES)[number];
export type TimedDrive = Exclude<Drive, 'steady'>;

/**
 * The wave that leaves the generator `u` periods after firing, as [re, im]. The real part is the voltage;
 * the imaginary part is the same envelope on a carrier a quarter period behind, for the helix.
 */
export function launchedWave(drive: TimedDrive, u: number): [number, number] {
  const [cos, sin] = [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u)];
  if (drive === 'pulse') return u < 0.5 ? [sin * sin, -sin * cos] : [0, 0];
  const envelope = u < 1 ? (1 - Math.cos(Math.PI * u)) / 2 : 1;
  return [envelope * cos, envelope * sin];
}
