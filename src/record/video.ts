import {
  BufferTarget,
  Mp4OutputFormat,
  NullTarget,
  Output,
  StreamTarget,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
  type StreamTargetChunk,
  type Target,
} from 'mediabunny';
import { chapterBox, chaptersOf } from './chapters';
import { bitrateOf, chooseEncoding, type Encoding, type VideoSettings } from './codecs';
import { Easel } from './Easel';
import { frameCount, type Film } from './film';
import { planSound, SoundWriter } from './soundCodec';
import { forEachFrame, type Watcher } from './watcher';
import { COLOUR_SPACE, yuvConverter } from './yuv';

/** Takes each piece of the file with its position. Pieces need not come in order. */
export type Sink = (chunk: StreamTargetChunk) => Promise<void>;

interface EncodingJob extends Pick<Film, 'title' | 'author' | 'chapters' | 'clips'> {
  readonly frames: number;
  readonly settings: VideoSettings;
  readonly encoding: Encoding;
  readonly target: Target;
}

const CHUNK_BYTES = 2 ** 18;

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

function outputFor(job: EncodingJob): Output {
  const { encoding, target, title, author } = job;
  const mp4 = encoding.container === 'mp4';
  const chapters = chaptersOf(job);
  const format = mp4 ? new Mp4OutputFormat({ metadataFormat: 'udta' }) : new WebMOutputFormat();
  const output = new Output({ format, target });
  output.setMetadataTags({
    ...(title && { title }),
    ...(author && { artist: author }),
    ...(mp4 && chapters.length > 0 && { raw: { chpl: chapterBox(chapters) } }),
  });
  return output;
}

async function soundFor(job: EncodingJob, watcher: Watcher): Promise<SoundWriter | null> {
  if (!job.clips?.length) return null;
  const { codec, safe, advice } = await planSound(job.encoding.container);
  if (!safe) await watcher.onNote?.(advice);
  return codec && new SoundWriter(codec, job.clips, job.frames / job.settings.fps);
}

/** Encodes what `draw` puts on `canvas` for each frame. The encoders are closed whatever happens. */
export async function encodeFrames(
  canvas: HTMLCanvasElement,
  draw: (frame: number) => void,
  job: EncodingJob,
  watcher: Watcher = {},
): Promise<void> {
  const { frames, settings, encoding } = job;
  const output = outputFor(job);
  const video = new VideoSampleSource({ codec: encoding.codec, bitrate: bitrateOf(settings) });
  const sampleOf = sampler(canvas, settings);
  const sound = await soundFor(job, watcher);
  output.addVideoTrack(video, { frameRate: settings.fps });
  if (sound) output.addAudioTrack(sound.source);

  try {
    await output.start();
    await forEachFrame(frames, watcher, async (frame) => {
      draw(frame);
      const sample = sampleOf(frame);
      await video.add(sample).finally(() => sample.close());
      await sound?.writeUntil((frame + 1) / settings.fps);
    });
    await output.finalize();
    await watcher.onProgress?.(frames, frames);
  } catch (error) {
    await output.cancel().catch(() => undefined);
    throw error;
  } finally {
    await sound?.close();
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
    ? new StreamTarget(new WritableStream({ write: sink }), { chunked: true, chunkSize: CHUNK_BYTES })
    : new BufferTarget();
  const job = { ...film, frames: frameCount(film.seconds, settings.fps), settings, encoding, target };
  await Easel.with({ ...settings, touchable: film.touchable }, (easel) =>
    encodeFrames(easel.canvas, (frame) => easel.drawFilm(film, frame / settings.fps), job, watcher),
  );
  return target instanceof BufferTarget && target.buffer
    ? new Blob([target.buffer], { type: `video/${encoding.container}` })
    : null;
}
