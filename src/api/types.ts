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

/** A cable's two waves at its end nearest the junction, in volts, for an incident wave of 1∠0 V there. */
export interface Waves {
  forward: ComplexPair;
  backward: ComplexPair;
}

/** Shares of the generator's available power, which add up to 1. Loss in the input counts. */
export interface Power {
  load: number;
  returned: number;
  lost: number;
}

/** One match that the network offers. */
export interface Design {
  /** As the `parts` setting takes them. */
  parts: string;
  /** The numbers chosen: lengths in wavelengths, ohms, henries and farads. */
  values: number[];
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
  /** Of the first main-path cable and the first stub, each where it starts, and normalised to the input's Z0. */
  yLine: ComplexPair | null;
  yStub: ComplexPair | null;
  input: Waves;
  line: Waves;
  stub: Waves;
  /** A single stub's shortest solutions for the chosen end, in wavelengths. Other networks have none. */
  matches: { line: number; stub: number }[];
  power: Power;
  /** At the generator's end of the input. */
  sourceVswr: number | null;
  /** For this `source` and `emf`, with the EMF at phase 0. */
  loadVolts: ComplexPair;
  designs: Design[];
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
