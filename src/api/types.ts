// The public types import nothing, so that their declarations stand alone and no inner change alters them.

/** `[re, im]`. */
export type ComplexPair = [number, number];

/** Parameters by their names in links and flags, such as `{ f: '610 MHz', load: '300+250j', line: 0.1 }`. */
export type Settings = Readonly<Record<string, string | number | boolean | readonly string[]>>;

/** A one-port measurement: S11 on `reference` ohms, at rising frequencies in hertz. */
export interface Measurement {
  readonly name: string;
  readonly reference: number;
  readonly f: readonly number[];
  readonly re: readonly number[];
  readonly im: readonly number[];
}

/** A cable's two waves at the junction, in volts, for an incident wave of 1∠0 V there. */
export interface Waves {
  forward: ComplexPair;
  backward: ComplexPair;
}

/** The steady state, as `stubwave solve --json` prints it. An infinite value is null. */
export interface Report {
  /** Hertz, and metres in the cable. */
  f: number;
  wavelength: number;
  /** Ohms. */
  load: ComplexPair | null;
  gamma: ComplexPair;
  vswr: number | null;
  /** Seen from the junction, and normalised to the input's Z0. */
  yLine: ComplexPair | null;
  yStub: ComplexPair | null;
  input: Waves;
  line: Waves;
  stub: Waves;
  /** The shortest solutions for the chosen stub end, in wavelengths. */
  matches: { line: number; stub: number }[];
}

/** The time in periods, and the volts at the network's four points. */
export interface TraceRow {
  time: number;
  source: number;
  junction: number;
  load: number;
  stubEnd: number;
}

/** A live scene in a page. */
export interface Mounted {
  /** Resolves once the first frame is drawn. */
  readonly ready: Promise<void>;
  /** Glides to these settings. On bad input it throws, and the scene stays as it was. */
  set(settings: Settings): void;
  /** Takes the scene out of the page and frees its WebGL context. */
  unmount(): void;
}
