import { AudioSample, AudioSampleSource, getFirstEncodableAudioCodec, type AudioCodec } from 'mediabunny';
import { SOUND_BITRATE, type Container } from './codecs';
import type { Clip } from './film';
import { SOUND_RATE, soundtrack } from './soundtrack';

/** What will become of sound in a container, in this browser. */
export interface SoundPlan {
  /** Null if the video will be silent. */
  readonly codec: AudioCodec | null;
  /** Whether whatever plays the picture will play the sound too. */
  readonly safe: boolean;
  /** The same in words, to be said before anything is recorded. */
  readonly advice: string;
}

const CODECS: Record<Container, AudioCodec[]> = { mp4: ['aac', 'opus'], webm: ['opus'] };

async function codecFor(container: Container): Promise<AudioCodec | null> {
  if (typeof AudioEncoder === 'undefined') return null;
  const wanted = { numberOfChannels: 1, sampleRate: SOUND_RATE, bitrate: SOUND_BITRATE };
  return getFirstEncodableAudioCodec(CODECS[container], wanted).catch(() => null);
}

export async function planSound(container: Container): Promise<SoundPlan> {
  const codec = await codecFor(container);
  if (!codec) {
    const advice = `This browser cannot put sound into ${container === 'mp4' ? 'MP4' : 'WebM'}, so a video made here is silent.`;
    return { codec, safe: false, advice };
  }
  if (codec === 'aac')
    return { codec, safe: true, advice: 'MP4 gets AAC sound, which ordinary players accept.' };
  if (container === 'webm')
    return { codec, safe: true, advice: 'WebM gets Opus sound, which whatever plays WebM accepts.' };
  const advice =
    'This browser has no AAC encoder, so MP4 gets Opus sound, and some players are then silent. WebM is the safe choice here.';
  return { codec, safe: false, advice };
}

/** Encodes a film's sound in step with its frames, so that the file never has to hold one back for the other. */
export class SoundWriter {
  readonly source: AudioSampleSource;
  private readonly runs: ReturnType<typeof soundtrack>;
  private written = 0;

  constructor(codec: AudioCodec, clips: readonly Clip[], seconds: number) {
    this.source = new AudioSampleSource({ codec, bitrate: SOUND_BITRATE });
    this.runs = soundtrack(clips, seconds);
  }

  async writeUntil(seconds: number): Promise<void> {
    while (this.written < seconds * SOUND_RATE) {
      const next = await this.runs.next();
      if (next.done) return;
      const { first, samples } = next.value;
      const sample = new AudioSample({
        data: samples.slice(),
        format: 'f32',
        numberOfChannels: 1,
        sampleRate: SOUND_RATE,
        timestamp: first / SOUND_RATE,
      });
      await this.source.add(sample).finally(() => sample.close());
      this.written = first + samples.length;
    }
  }

  /** Releases the decoder and the file, if the sound was not read to its end. */
  async close(): Promise<void> {
    await this.runs.return(undefined);
  }
}
