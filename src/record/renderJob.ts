import { loadFonts } from '../instruments/kit/font';
import type { Lesson } from '../scene/lesson/lesson';
import type { Scene } from '../scene/scene';
import type { Dimensions } from '../scene/videoFormat';
import { CODEC_NAMES } from './codecs';
import { checkLength, lessonFilm, sceneFilm } from './film';
import { smithChartSvg, stillOf } from './stills';
import { exportVideo, findEncoding } from './video';

/** What `stubwave render` asks of the page. */
export interface RenderJob extends Dimensions {
  readonly scene: Scene;
  readonly lesson: Lesson | null;
  readonly format: 'mp4' | 'webm' | 'png' | 'svg';
  readonly fps: number;
  readonly seconds?: number;
  /** The second of the film that a still shows. */
  readonly at: number;
  readonly bitrate?: number;
  readonly burnCaptions: boolean;
}

/** What the command gives the page in return. */
export interface RenderHost {
  write(position: number, base64: string): Promise<void>;
  progress(done: number, total: number): Promise<void>;
}

function toBase64(data: Blob): Promise<string> {
  return new Promise((done, fail) => {
    const reader = Object.assign(new FileReader(), { onerror: fail });
    reader.onload = () => done(String(reader.result).split(',').at(-1) ?? '');
    reader.readAsDataURL(data);
  });
}

/** Writes the file through `host`, and returns any captions to go beside it. */
export async function runRenderJob(job: RenderJob, host: RenderHost): Promise<string | undefined> {
  const { scene, lesson, format, seconds } = job;
  const film = lesson
    ? lessonFilm(lesson, scene.theme, job.burnCaptions, seconds)
    : sceneFilm(scene, job.fps, seconds);
  const write = async (position: number, data: BlobPart): Promise<void> =>
    host.write(position, await toBase64(new Blob([data])));
  if (format === 'png' || format === 'svg') {
    const frame = film.frameAt(job.at);
    await loadFonts();
    await write(0, format === 'png' ? await stillOf(frame, job) : smithChartSvg(frame.scene));
    return undefined;
  }
  checkLength(film);
  const settings = { ...job, container: format };
  const encoding = await findEncoding(settings);
  if (encoding.container !== format) {
    throw new Error(
      `this browser cannot encode ${format}, but it can encode ${CODEC_NAMES[encoding.codec]}; end --out with .${encoding.container}`,
    );
  }
  await exportVideo(film, settings, encoding, { onProgress: host.progress }, ({ position, data }) =>
    write(position, data),
  );
  return film.captions;
}
