import {
  ADTS,
  AudioSampleSink,
  BlobSource,
  FLAC,
  Input,
  MATROSKA,
  MP3,
  MP4,
  OGG,
  QTFF,
  WAVE,
  WEBM,
  type AudioSample,
  type InputAudioTrack,
} from 'mediabunny';
import { InputError } from '../scene/InputError';
import { MAX_SOUND_SECONDS } from '../scene/lesson/media';

export interface Sound {
  readonly file: Blob;
  readonly seconds: number;
}

/** A short run of one channel. `start` is in seconds from the start of its file. */
export interface Block {
  readonly start: number;
  readonly rate: number;
  readonly samples: Float32Array;
}

const FORMATS = [WAVE, MP4, QTFF, WEBM, MATROSKA, OGG, FLAC, MP3, ADTS];
/** The most of a file that is held in memory at once, in bytes. */
const CACHE = 2 ** 20;
const UNREADABLE = 'this is not a sound that can be read; use WAV, MP3, M4A, Ogg, WebM or FLAC';

/** It reads by slices, because that limit does not bind how far a browser’s stream reads ahead. */
const open = (file: Blob): Input =>
  new Input({
    formats: FORMATS,
    source: new BlobSource(file, { maxCacheSize: CACHE, useStreamReader: false }),
  });

async function trackIn(input: Input): Promise<InputAudioTrack> {
  const track = await input.getPrimaryAudioTrack();
  if (!track) throw new InputError(UNREADABLE);
  return track;
}

/** Finds a sound's length without decoding it, and refuses one that is unreadable, empty or too long. */
export async function measureSound(file: Blob, most = MAX_SOUND_SECONDS): Promise<Sound> {
  const input = open(file);
  try {
    const track = await trackIn(input);
    const seconds = await track.computeDuration();
    if (!(seconds > 0)) throw new InputError('the sound is empty');
    if (Math.floor(seconds) > most)
      throw new InputError(
        `the sound lasts ${Math.floor(seconds)} s, and a step’s may last ${most} s at most`,
      );
    // A browser with no decoder at all can still play a sound, and is told so when it makes a video.
    if (typeof AudioDecoder !== 'undefined' && !(await track.canDecode()))
      throw new InputError('this browser cannot decode the sound; use WAV, MP3 or Opus');
    return { file, seconds };
  } catch (cause) {
    throw cause instanceof InputError ? cause : new InputError(UNREADABLE, { cause });
  } finally {
    input.dispose();
  }
}

function mixedDown(sample: AudioSample): Float32Array {
  const mixed = new Float32Array(sample.numberOfFrames);
  const channel = new Float32Array(sample.numberOfFrames);
  for (let planeIndex = 0; planeIndex < sample.numberOfChannels; planeIndex++) {
    sample.copyTo(channel, { planeIndex, format: 'f32-planar' });
    for (let at = 0; at < mixed.length; at++) mixed[at] += channel[at] / sample.numberOfChannels;
  }
  return mixed;
}

/** Decodes a file a little at a time, so that memory does not grow with its length. */
export async function* blocksOf(file: Blob): AsyncGenerator<Block> {
  const input = open(file);
  try {
    for await (const sample of new AudioSampleSink(await trackIn(input)).samples()) {
      const block = { start: sample.timestamp, rate: sample.sampleRate, samples: mixedDown(sample) };
      sample.close();
      yield block;
    }
  } finally {
    input.dispose();
  }
}
