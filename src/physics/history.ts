import Complex from 'complex.js';
import { BACKWARD, delayLines, OFFSET, SAMPLE_SIZE, SAMPLES_PER_PERIOD } from './delayLines';
import { launchedWave, type TimedDrive } from './drive';
import { propagation, SEGMENT_NAMES, segmentNames, wavelength } from './network';
import type { Network, SegmentName } from './network';
import { travel, turn } from './reflection';
import type { WavePair } from './segment';
import { solve } from './steady';

/** The longest history that is run while waiting for a network to settle. */
export const MAX_PERIODS = 256;
/** A wave has settled within this share of the launched wave, or of its own final size if that is larger. */
const SETTLED = 5e-3;
const PERIOD_SIZE = SAMPLES_PER_PERIOD * SAMPLE_SIZE;

/** In volts: the larger of a cable's two waves at its largest, and a bound on their sum. */
interface Peak {
  readonly travelling: number;
  readonly total: number;
}

/** Each wave where it enters its cable, from firing on. Everywhere else is a delayed, decayed copy. */
export interface History {
  readonly network: Network;
  readonly drive: TimedDrive;
  readonly periods: number;
  /** When the last wave came to rest, in periods; null if they had not by the end. */
  readonly settledAt: number | null;
  /** `periods + 1` periods of samples, laid out as in delayLines.ts. */
  readonly samples: Float32Array;
  readonly peaks: Readonly<Record<SegmentName, Peak>>;
}

/** What each stored wave tends to, as a phasor. */
function finalWaves(network: Network, drive: TimedDrive): Complex[] {
  const solution = solve(network);
  const arrival = drive === 'pulse' ? Complex.ZERO : travel(propagation(network), network.input);
  const waves = SEGMENT_NAMES.flatMap((name) => {
    const { forward, backward } = solution[name].entering;
    return [forward.mul(arrival), backward.mul(arrival)];
  });
  return [drive === 'pulse' ? Complex.ZERO : Complex.ONE, ...waves.slice(1)];
}

/** Whether a period is at rest. It also raises `largest` to each wave's size. */
function inspect(period: Float64Array, final: readonly Complex[], largest: number[]): boolean {
  let atRest = true;
  for (let n = 0; n < SAMPLES_PER_PERIOD; n += 16) {
    const { re: cos, im: sin } = turn(n / SAMPLES_PER_PERIOD);
    final.forEach(({ re, im }, wave) => {
      const [x, y] = [period[n * SAMPLE_SIZE + 2 * wave], period[n * SAMPLE_SIZE + 2 * wave + 1]];
      const error = (x - re * cos + im * sin) ** 2 + (y - re * sin - im * cos) ** 2;
      largest[wave] = Math.max(largest[wave], Math.sqrt(x * x + y * y));
      if (error > SETTLED ** 2 * Math.max(1, re * re + im * im)) atRest = false;
    });
  }
  return atRest;
}

/** Runs exactly `periods` if they are given, and otherwise until the waves settle or MAX_PERIODS. */
export function simulate(network: Network, drive: TimedDrive, periods?: number): History {
  const step = delayLines(network);
  const final = finalWaves(network, drive);
  const largest = final.map(() => 0);
  // A wave can stay out of sight for one crossing of the longest cable.
  const longest = Math.max(...segmentNames(network).map((name) => network[name]));
  const quiet = Math.ceil(longest / wavelength(network)) + 1;
  const limit = periods ?? MAX_PERIODS;
  let samples = new Float64Array(((periods ?? 31) + 1) * PERIOD_SIZE);
  let [period, restFrom] = [0, 0];

  for (; ; period++) {
    const start = period * PERIOD_SIZE;
    if (start === samples.length) {
      const grown = new Float64Array(2 * start);
      grown.set(samples);
      samples = grown;
    }
    for (let n = period * SAMPLES_PER_PERIOD; n < (period + 1) * SAMPLES_PER_PERIOD; n++) {
      const at = n * SAMPLE_SIZE;
      // Both drives repeat exactly from the second period on.
      if (period < 2) samples.set(launchedWave(drive, n / SAMPLES_PER_PERIOD), at);
      else [samples[at], samples[at + 1]] = [samples[at - PERIOD_SIZE], samples[at + 1 - PERIOD_SIZE]];
      step(samples, n, 0);
      step(samples, n, 1);
    }
    if (!inspect(samples.subarray(start), final, largest)) restFrom = period + 1;
    if (period >= limit || (periods === undefined && period >= restFrom + quiet && period % 2 === 0)) break;
  }

  const peak = (name: SegmentName): Peak => {
    const [forward, backward] = largest.slice(OFFSET[name] / 2);
    return { travelling: Math.max(forward, backward), total: forward + backward };
  };
  return {
    network,
    drive,
    periods: period,
    settledAt: period >= restFrom + quiet ? restFrom : null,
    samples: new Float32Array(samples.subarray(0, (period + 1) * PERIOD_SIZE)),
    peaks: { input: peak('input'), line: peak('line'), stub: peak('stub') },
  };
}

/** Any time as a time within the history: a settled one repeats its last period, another holds its end. */
export function timeWithin({ periods, settledAt }: History, time: number): number {
  if (time <= periods) return Math.max(0, time);
  return settledAt === null ? periods : periods - 1 + (time % 1);
}

/** One part of one stored wave at a time within the history; 0 before firing. */
export function storedAt({ samples }: History, offset: number, time: number): number {
  if (time <= 0) return 0;
  const position = time * SAMPLES_PER_PERIOD;
  const [at, part] = [Math.floor(position) * SAMPLE_SIZE + offset, position % 1];
  return samples[at] * (1 - part) + samples[at + SAMPLE_SIZE] * part;
}

/** The two complex waves `time` periods after firing. Their real parts are volts. */
export function historyAt(history: History, name: SegmentName, along: number, time: number): WavePair {
  const { network } = history;
  const now = timeWithin(history, time);
  const wave = (offset: number, metres: number): Complex => {
    const then = now - metres / wavelength(network);
    const left = Math.exp(-propagation(network).re * metres);
    return new Complex(left * storedAt(history, offset, then), left * storedAt(history, offset + 1, then));
  };
  return {
    forward: wave(OFFSET[name], along * network[name]),
    backward: wave(OFFSET[name] + BACKWARD, (1 - along) * network[name]),
  };
}
