import {
  AudioBufferSource,
  BufferTarget,
  VideoSample,
  VideoSampleSource,
  Mp4OutputFormat,
  NullTarget,
  Output,
  StreamTarget,
  WebMOutputFormat,
  type StreamTargetChunk,
  type Target,
} from 'mediabunny';
import { bitrateOf, chooseAudioCodec, chooseEncoding, type Encoding, type VideoSettings } from './codecs';
import { Easel } from './Easel';
import { frameCount, type Film } from './film';
import { COLOUR_SPACE, yuvConverter } from './yuv';

/** Takes each piece of the file with its position. Pieces need not come in order. */
export type Sink = (chunk: StreamTargetChunk) => Promise<void>;

export interface Watcher {
  readonly signal?: AbortSignal;
  onProgress?(done: number, total: number): void | Promise<void>;
  /** Something came out differently from how it was asked for. */
  onNote?(note: string): void;
}

/** The page gets a turn this often, in milliseconds, to show progress and hear Cancel. */
const BREATH = 100;

/** A turn of the event loop. Unlike a timer, it is not slowed down in a hidden tab. */
function breathe(): Promise<void> {
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => [port1.close(), resume()];
    port2.postMessage(null);
  });
}

/** Makes what is now on `canvas` into the video's frame of that number. */
function sampler(
  canvas: HTMLCanvasElement,
  { width, height, fps }: VideoSettings,
): (frame: number) => VideoSample {
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  const convert = yuvConverter(width, height);
  const shape = { format: 'I420', codedWidth: width, codedHeight: height, colorSpace: COLOUR_SPACE } as const;
  return (frame) => {
    const planes = convert(context.getImageData(0, 0, width, height).data);
    return new VideoSample(new VideoFrame(planes, { ...shape, timestamp: 0 }), {
      timestamp: frame / fps,
      duration: 1 / fps,
    });
  };
}

/** Encodes what `draw` puts on `canvas` for each frame. The encoder is closed whatever happens. */
export async function encodeFrames(
  canvas: HTMLCanvasElement,
  draw: (frame: number) => void,
  job: { frames: number; sound?: AudioBuffer; settings: VideoSettings; encoding: Encoding; target: Target },
  watcher: Watcher = {},
): Promise<void> {
  const { frames, sound, settings, encoding, target } = job;
  const output = new Output({
    format: encoding.container === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target,
  });
  const video = new VideoSampleSource({ codec: encoding.codec, bitrate: bitrateOf(settings) });
  const sampleOf = sampler(canvas, settings);
  output.addVideoTrack(video, { frameRate: settings.fps });
  const audioCodec = sound && (await chooseAudioCodec(encoding.container, sound));
  const audio = audioCodec && new AudioBufferSource({ codec: audioCodec, bitrate: 128e3 });
  if (audio) output.addAudioTrack(audio);
  else if (sound) watcher.onNote?.('This browser cannot encode sound, so the video is silent.');

  try {
    await output.start();
    if (audio) await audio.add(sound).then(() => audio.close());
    for (let frame = 0, rested = performance.now(); frame < frames; frame++) {
      watcher.signal?.throwIfAborted();
      draw(frame);
      const sample = sampleOf(frame);
      await video.add(sample).finally(() => sample.close());
      if (performance.now() - rested < BREATH) continue;
      await Promise.all([watcher.onProgress?.(frame + 1, frames), breathe()]);
      rested = performance.now();
    }
    await output.finalize();
    await watcher.onProgress?.(frames, frames);
  } catch (error) {
    await output.cancel().catch(() => undefined);
    throw error;
  }
}

/** The encoding that will be used, found by trying it. */
export function findEncoding(settings: VideoSettings): Promise<Encoding> {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: settings.width,
    height: settings.height,
  });
  const draw = (): void => canvas.getContext('2d', { willReadFrequently: true })?.fillRect(0, 0, 1, 1);
  return chooseEncoding(settings, (encoding) =>
    encodeFrames(canvas, draw, { frames: 1, settings, encoding, target: new NullTarget() }),
  );
}

/** Frame n is drawn at n/fps. With a sink the file streams to it; without one it is returned. */
export async function exportVideo(
  film: Film,
  settings: VideoSettings,
  encoding: Encoding,
  watcher: Watcher,
  sink?: Sink,
): Promise<Blob | null> {
  const target = sink
    ? new StreamTarget(new WritableStream({ write: sink }), { chunked: true, chunkSize: 2 ** 18 })
    : new BufferTarget();
  const job = {
    frames: frameCount(film.seconds, settings.fps),
    sound: film.sound,
    settings,
    encoding,
    target,
  };
  await Easel.with(settings, (easel) =>
    encodeFrames(easel.canvas, (frame) => easel.draw(film.frameAt(frame / settings.fps)), job, watcher),
  );
  return target instanceof BufferTarget && target.buffer
    ? new Blob([target.buffer], { type: `video/${encoding.container}` })
    : null;
}
