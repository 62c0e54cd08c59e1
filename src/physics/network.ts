import Complex from 'complex.js';

export const SPEED_OF_LIGHT = 299_792_458;
export const MAX_WAVELENGTHS = 20;
const SEGMENT_NAMES = ['input', 'line', 'stub'] as const;

export type SegmentName = (typeof SEGMENT_NAMES)[number];
export type End = 'open' | 'short' | 'none';

/** Up to one each of a resistor, an inductor and a capacitor, all in series or all in parallel. */
export interface Circuit {
  readonly joined: 'series' | 'parallel';
  readonly ohms?: number;
  readonly henries?: number;
  readonly farads?: number;
}

/** Ohms at the network's frequency. */
export interface Impedance {
  readonly re: number;
  readonly im: number;
  /** What it is made of. Without this, a series R-L or R-C stands in at other frequencies and in time. */
  readonly circuit?: Circuit;
}

/** An impedance, or one of the two ends that have no finite ratio in both directions. */
export type Load = Impedance | 'open' | 'short';

/** A one-port measurement: reflection coefficients on `reference` ohms at rising frequencies (Hz). */
export interface Measurement {
  readonly name: string;
  readonly reference: number;
  readonly f: readonly number[];
  readonly re: readonly number[];
  readonly im: readonly number[];
}

/** Hertz, ohms, metres and dB/m. */
export interface Network {
  readonly f: number;
  readonly z0: number;
  readonly lineZ0: number;
  readonly stubZ0: number;
  readonly vf: number;
  readonly loss: number;
  /** The load at `f`. */
  readonly load: Load;
  /** The load at other frequencies. Without it, a series R-L or R-C stands in. */
  readonly measured?: Measurement | null;
  readonly input: number;
  readonly line: number;
  readonly stub: number;
  readonly end: End;
}

export function wavelength({ f, vf }: Pick<Network, 'f' | 'vf'>): number {
  return (vf * SPEED_OF_LIGHT) / f;
}

/** γ = α + j2π/λ, per metre. */
export function propagation(network: Pick<Network, 'f' | 'vf' | 'loss'>): Complex {
  return new Complex((network.loss * Math.LN10) / 20, (2 * Math.PI) / wavelength(network));
}

export function resistanceOf(load: Load): number {
  return typeof load === 'string' ? 0 : load.re;
}

/** The segments that exist, in the order input, line, stub. */
export function segmentNames({ end }: Pick<Network, 'end'>): readonly SegmentName[] {
  return end === 'none' ? ['input', 'line'] : SEGMENT_NAMES;
}

export function impedanceOf(network: Network, name: SegmentName): number {
  return { input: network.z0, line: network.lineZ0, stub: network.stubZ0 }[name];
}

/** 1/Z0 of each cable at the junction; a missing stub takes no current. */
export function cableAdmittances(network: Network): Record<SegmentName, number> {
  return {
    input: 1 / network.z0,
    line: 1 / network.lineZ0,
    stub: network.end === 'none' ? 0 : 1 / network.stubZ0,
  };
}
