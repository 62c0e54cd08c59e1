import type { Clip } from './film';
import { blocksOf, type Block } from './sound';

/** Samples a second, in one channel. Both AAC and Opus take this. */
export const SOUND_RATE = 48000;
/** A container rounds its timestamps. A block within this many seconds of the last one's end follows straight on. */
const JITTER = 0.005;
/** A cubic needs four samples, so each block keeps the last three of the one before. */
const OVERLAP = 3;

/** Samples at SOUND_RATE, and the number of the first from the start of the film. */
export interface Run {
  readonly first: number;
  readonly samples: Float32Array;
}

/** Catmull-Rom between `values[index + 1]` and `values[index + 2]`. */
function cubic(values: Float32Array, index: number, part: number): number {
  const a = values[index];
  const b = values[index + 1];
  const c = values[index + 2];
  const d = values[index + 3];
  return b + 0.5 * part * (c - a + part * (2 * a - 5 * b + 4 * c - d + part * (3 * (b - c) + d - a)));
}

/** The samples at SOUND_RATE that fall within a block, whose own samples follow OVERLAP earlier ones. */
function resampled({ start, rate, samples }: Block): Run {
  const length = samples.length - OVERLAP;
  const first = Math.ceil(start * SOUND_RATE);
  const run = new Float32Array(Math.ceil((start + length / rate) * SOUND_RATE) - first);
  for (let at = 0; at < run.length; at++) {
    const position = Math.max(0, ((first + at) / SOUND_RATE - start) * rate);
    const index = Math.min(length - 1, Math.floor(position));
    run[at] = cubic(samples, index, position - index);
  }
  return { first, samples: run };
}

async function* runsOf(clips: readonly Clip[]): AsyncGenerator<Run> {
  for (const clip of clips) {
    let tail = new Float32Array(OVERLAP);
    let end = -Infinity;
    for await (const block of blocksOf(clip.file)) {
      const stated = clip.start + block.start;
      const start = Math.abs(stated - end) < JITTER ? end : stated;
      const samples = new Float32Array(OVERLAP + block.samples.length);
      samples.set(tail);
      samples.set(block.samples, OVERLAP);
      yield resampled({ start, rate: block.rate, samples });
      tail = samples.slice(-OVERLAP);
      end = start + block.samples.length / block.rate;
    }
  }
}

function* silence(from: number, to: number): Generator<Run> {
  for (let first = from; first < to; first += SOUND_RATE)
    yield { first, samples: new Float32Array(Math.min(SOUND_RATE, to - first)) };
}

/**
 * A film's whole sound, in short runs with no gap or overlap. Every sample is placed by its time from the start of
 * the film, so no error builds up from clip to clip.
 */
export async function* soundtrack(clips: readonly Clip[], seconds: number): AsyncGenerator<Run> {
  const total = Math.round(seconds * SOUND_RATE);
  let written = 0;
  for await (const { first, samples } of runsOf(clips)) {
    if (first >= total) break;
    yield* silence(written, first);
    written = Math.max(written, first);
    const fresh = samples.subarray(written - first, total - first);
    if (fresh.length > 0) yield { first: written, samples: fresh };
    written += fresh.length;
  }
  yield* silence(written, total);
}
