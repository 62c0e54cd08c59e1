import Complex from 'complex.js';
import { max, sum } from 'd3-array';
import { cablesOf, sliceAt, slicesIn, staircase, type Cable, type CableName, type Chain } from './chain';
import { directCurrent } from './directCurrent';
import { emfAt, type TimedDrive } from './drive';
import { propagation, wavelength } from './network';
import { SAMPLES_PER_PERIOD, type DelayLine } from './onePorts';
import { travel, turn } from './reflection';
import { NO_WAVES, type WavePair } from './segment';
import { startSimulation } from './simulation';
import { solveChain } from './steadyState';

/** The longest history that is run while waiting for a network to settle. */
export const MAX_PERIODS = 256;
/** One segment's share of a sample: forward re, im, backward re, im. */
export const COLUMN_SIZE = 4;
export const BACKWARD = 2;
/** Segments times samples: what a texture of 2048 × 2048 holds. Room is made this many periods at a time. */
const MAX_TEXELS = 2048 ** 2;
const BLOCK = 8;
/** A wave has settled within this share of the launched wave, or of its own final size if that is larger. */
const SETTLED: Record<TimedDrive, number> = { 'switch-on': 5e-3, pulse: 5e-3, step: 1e-4 };
/** Periods of rest that show that it will last. */
const QUIET = 2;
/** Waves that grow for ever are followed for this many round trips, or the first would be too small to see. */
const RUNAWAY_TRIPS = 4;
/** Samples between two looks at the waves. */
const GLANCE = 8;

/** In volts: the larger of a cable's two waves at its largest, and a bound on their sum. */
interface Peak {
  readonly travelling: number;
  readonly total: number;
}

/** Each wave where it enters its segment, in volts, from firing on. Everywhere else is a delayed, decayed copy. */
export interface History {
  readonly chain: Chain;
  readonly cables: readonly Cable[];
  readonly drive: TimedDrive;
  readonly periods: number;
  /** When the last wave came to rest, in periods; null if they had not by the end. */
  readonly settledAt: number | null;
  /** At least `periods + 1` periods of samples, each with `columns` columns. */
  readonly samples: Float32Array;
  readonly columns: number;
  /** One more column: the waves at the load, on the input's Z0. */
  readonly atLoad: Float32Array;
  readonly peaks: Readonly<Record<CableName, Peak>>;
}

/** What each stored wave tends to, as a phasor or a level; null if it grows for ever. */
function finalWaves(chain: Chain, drive: TimedDrive, columns: number): Complex[] | null {
  if (drive === 'pulse') return Array<Complex>(2 * columns).fill(Complex.ZERO);
  if (drive === 'step') {
    const waves = directCurrent(chain)?.waves;
    return (
      waves?.flatMap(({ forward, backward }) => [new Complex(forward, 0), new Complex(backward, 0)]) ?? null
    );
  }
  const { segments, launched } = solveChain(staircase(chain));
  const incident = launched.mul(travel(propagation(chain), chain.input));
  const waves = segments.flatMap(({ entering }) => [entering.forward, entering.backward]);
  return waves.map((wave, index) => (index === 0 ? launched : wave.mul(incident)));
}

/** Looks over one period after another, for each wave's largest size and for the moment at which all are at rest. */
class Watch {
  readonly largest: Float64Array;
  /** The first period from which no wave has moved, anywhere on its cable. */
  restFrom = 0;

  constructor(
    private readonly drive: TimedDrive,
    private readonly final: readonly Complex[] | null,
    /** By column, in periods. */
    private readonly crossings: readonly number[],
  ) {
    this.largest = new Float64Array(2 * crossings.length);
  }

  inspect(samples: Float32Array, period: number): void {
    const { largest, final, drive } = this;
    for (let n = 0; n < SAMPLES_PER_PERIOD; n += GLANCE) {
      const { re: cos, im: sin } = drive === 'step' ? Complex.ONE : turn(n / SAMPLES_PER_PERIOD);
      const start = (period * SAMPLES_PER_PERIOD + n) * 2 * largest.length;
      for (let wave = 0; wave < largest.length; wave++) {
        const [x, y] = [samples[start + 2 * wave], samples[start + 2 * wave + 1]];
        largest[wave] = Math.max(largest[wave], Math.sqrt(x * x + y * y));
        const { re, im } = final?.[wave] ?? Complex.ZERO;
        const error = (x - re * cos + im * sin) ** 2 + (y - re * sin - im * cos) ** 2;
        const allowed = SETTLED[drive] ** 2 * Math.max(largest[0] ** 2, re * re + im * im);
        if (final && error <= allowed) continue;
        const gone = period + (n + GLANCE) / SAMPLES_PER_PERIOD + this.crossings[wave >> 1];
        this.restFrom = Math.max(this.restFrom, Math.ceil(gone));
      }
    }
  }

  peakOn({ column, slices }: Cable): Peak {
    const pairs = Array.from({ length: slices }, (_, slice) =>
      this.largest.subarray(2 * (column + slice), 2 * (column + slice + 1)),
    );
    return {
      travelling: max(pairs, ([forward, backward]) => Math.max(forward, backward)) ?? 0,
      total: max(pairs, ([forward, backward]) => forward + backward) ?? 0,
    };
  }
}

function withRoom(
  samples: Float32Array<ArrayBuffer>,
  length: number,
  most: number,
): Float32Array<ArrayBuffer> {
  if (length <= samples.length) return samples;
  const grown = new Float32Array(Math.min(most, Math.max(4 * length, 2 * samples.length)));
  grown.set(samples);
  return grown;
}

function store(samples: Float32Array, at: number, { forward, backward }: DelayLine): void {
  samples[at] = forward;
  samples[at + BACKWARD] = backward;
}

/** Runs exactly `periods` if they are given, and otherwise until the waves settle or there is no more room. */
export function simulate(chain: Chain, drive: TimedDrive, periods?: number): History {
  const cables = cablesOf(chain);
  const runs = (drive === 'step' ? [0] : [0, 1]).map(() => startSimulation(chain));
  const columns = runs[0].segments.length;
  const crossings = cables
    .toSorted((one, other) => one.column - other.column)
    .flatMap((cable) => slicesIn(cable).map(({ metres }) => metres / wavelength(chain)));
  const final = finalWaves(chain, drive, columns);
  const watch = new Watch(drive, final, crossings);
  // Every drive repeats exactly from its second period on.
  const emfs = Array.from({ length: 2 * SAMPLES_PER_PERIOD }, (_, n) => emfAt(drive, n / SAMPLES_PER_PERIOD));
  const room = Math.floor(MAX_TEXELS / (BLOCK * SAMPLES_PER_PERIOD * columns)) * BLOCK;
  const patience = final ? MAX_PERIODS : Math.max(BLOCK, Math.ceil(2 * RUNAWAY_TRIPS * sum(crossings)));
  const limit = periods ?? Math.min(patience, MAX_PERIODS, room - 1);
  const sizeFor = (period: number): number =>
    Math.ceil((period + 1) / BLOCK) * BLOCK * SAMPLES_PER_PERIOD * COLUMN_SIZE;
  let samples = new Float32Array(0);
  let atLoad = new Float32Array(0);
  let period = 0;

  for (; ; period++) {
    samples = withRoom(samples, sizeFor(period) * columns, sizeFor(limit) * columns);
    atLoad = withRoom(atLoad, sizeFor(period), sizeFor(limit));
    runs.forEach(({ segments, load, advance }, part) => {
      for (let n = 0; n < SAMPLES_PER_PERIOD; n++) {
        advance(chain.emf * emfs[n + (period > 0 ? SAMPLES_PER_PERIOD : 0)][part]);
        const sample = period * SAMPLES_PER_PERIOD + n;
        for (let column = 0; column < columns; column++)
          store(samples, (sample * columns + column) * COLUMN_SIZE + part, segments[column]);
        store(atLoad, sample * COLUMN_SIZE + part, load);
      }
    });
    watch.inspect(samples, period);
    const done = periods === undefined && period >= watch.restFrom + QUIET && period % 2 === 0;
    if (done || period >= limit) break;
  }

  return {
    chain,
    cables,
    drive,
    periods: period,
    settledAt: period >= watch.restFrom + QUIET ? watch.restFrom : null,
    samples: samples.subarray(0, sizeFor(period) * columns),
    columns,
    atLoad: atLoad.subarray(0, sizeFor(period)),
    peaks: Object.fromEntries(cables.map((cable) => [cable.name, watch.peakOn(cable)])) as History['peaks'],
  };
}

/** Any time as a time within the history: a settled one repeats its last period, another holds its end. */
export function timeWithin({ periods, settledAt }: History, time: number): number {
  if (time <= periods) return Math.max(0, time);
  return settledAt === null ? periods : periods - 1 + (time % 1);
}

function interpolated(samples: Float32Array, stride: number, offset: number, time: number): number {
  if (time <= 0) return 0;
  const position = time * SAMPLES_PER_PERIOD;
  const at = Math.floor(position) * stride + offset;
  return samples[at] + (position % 1) * (samples[at + stride] - samples[at]);
}

/** One number of a sample, such as `column * COLUMN_SIZE + BACKWARD`, at a time within the history; 0 before firing. */
export function storedAt({ samples, columns }: History, offset: number, time: number): number {
  return interpolated(samples, columns * COLUMN_SIZE, offset, time);
}

/** The two complex waves `time` periods after firing. Their real parts are volts. A missing cable has none. */
export function historyAt(history: History, name: CableName, along: number, time: number): WavePair {
  const { chain, cables } = history;
  const cable = cables.find((each) => each.name === name);
  if (!cable) return NO_WAVES;
  const now = timeWithin(history, time);
  const place = sliceAt(cable, along);
  const wave = (offset: number, crossed: number): Complex => {
    const metres = (crossed * cable.metres) / cable.slices;
    const then = now - metres / wavelength(chain);
    const at = (cable.column + place.slice) * COLUMN_SIZE + offset;
    const left = Math.exp(-propagation(chain).re * metres);
    return new Complex(left * storedAt(history, at, then), left * storedAt(history, at + 1, then));
  };
  return { forward: wave(0, place.along), backward: wave(BACKWARD, 1 - place.along) };
}

/** As `historyAt`, at the load itself and on the input's Z0. */
export function loadHistoryAt(history: History, time: number): WavePair {
  const value = (offset: number): number =>
    interpolated(history.atLoad, COLUMN_SIZE, offset, timeWithin(history, time));
  return {
    forward: new Complex(value(0), value(1)),
    backward: new Complex(value(BACKWARD), value(BACKWARD + 1)),
  };
}
