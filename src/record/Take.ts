import { bisector } from 'd3-array';
import type { Frame } from '../picture/frame';
import { blend, mix } from '../scene/blend';
import type { Film } from './film';

export const MAX_TAKE_SECONDS = 900;
/** Frames further apart than this are not one movement: the screen was at rest in between. */
const LONGEST_GAP = 0.4;

interface Sample {
  readonly seconds: number;
  readonly frame: Frame;
}

const { right: after } = bisector(({ seconds }: Sample) => seconds);

/** What was on the screen, with the gaps between a slow machine's frames filled in. */
export function replay(samples: readonly Sample[], seconds: number): Frame {
  const index = Math.max(1, after(samples, seconds));
  const [{ frame, seconds: since }, next] = [samples[index - 1], samples.at(index)];
  const running = {
    ...frame,
    time: frame.time + (frame.scene.paused ? 0 : frame.scene.speed * (seconds - since)),
  };
  if (!next || next.seconds - since > LONGEST_GAP || seconds <= since) return running;
  const part = (seconds - since) / (next.seconds - since);
  const jumped = Math.abs(next.frame.time - running.time) > 0.5;
  const scene = next.frame.scene === frame.scene ? frame.scene : blend(frame.scene, next.frame.scene, part);
  return {
    scene,
    dressing: frame.dressing,
    time: jumped ? running.time : mix(frame.time, next.frame.time, part),
  };
}

/**
 * A live take. It notes each frame's scene and time, and no pixels: the video is drawn afterwards, so it
 * costs the performance nothing and comes out at the size and frame rate asked for.
 */
export class Take {
  private readonly samples: Sample[] = [];
  private readonly started = performance.now();
  private readonly sound: Promise<Blob> | undefined;
  private readonly recorder: MediaRecorder | undefined;

  constructor(microphone: MediaStream | null) {
    const recorder = microphone ? new MediaRecorder(microphone) : undefined;
    this.sound = recorder && new Promise((done) => (recorder.ondataavailable = ({ data }) => done(data)));
    this.recorder = recorder;
    recorder?.start();
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  note(frame: Frame): void {
    this.samples.push({ seconds: this.seconds, frame });
  }

  /** Ends the take and releases the microphone. A sound that cannot be read is left out. */
  async finish(): Promise<Film> {
    const { seconds, recorder, samples } = this;
    if (recorder?.state === 'recording') recorder.stop();
    for (const track of recorder?.stream.getTracks() ?? []) track.stop();
    const bytes = await (await this.sound)?.arrayBuffer();
    const sound =
      bytes && (await new OfflineAudioContext(1, 1, 48000).decodeAudioData(bytes).catch(() => undefined));
    return { seconds, sound, frameAt: (at) => replay(samples, at) };
  }
}
