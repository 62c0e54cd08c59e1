import { loadFonts } from '../instruments/kit/font';
import { rounded } from '../scene/format';
import { InputError } from '../scene/InputError';
import type { Lesson } from '../scene/lesson/lesson';
import type { Scene } from '../scene/scene';
import { MAX_FILM_SECONDS, MAX_GIF_SECONDS, type Dimensions } from '../scene/videoFormat';
import { sidecarsOf } from './chapters';
import { CODEC_NAMES, type Container } from './codecs';
import { toDataUrl } from './dataUrl';
import { Easel } from './Easel';
import { checkLength, sceneFilm, type Film } from './film';
import { exportGif } from './gif';
import { lessonFilm } from './lessonFilm';
import { loadLessonMedia, type Folder } from './lessonMedia';
import { lessonHandout, paperFor, sceneHandout } from './paper';
import { planSound } from './soundCodec';
import { smithChartSvg, stillOf } from './stills';
import { exportVideo, findEncoding } from './video';

export type Format = Container | 'gif' | 'png' | 'svg' | 'pdf';

/** What `stubwave render` asks of the page. */
export interface RenderJob extends Dimensions {
  readonly scene: Scene;
  readonly lesson: Lesson | null;
  readonly format: Format;
  readonly fps: number;
  readonly seconds?: number;
  /** The second of the film that a still shows. By default it shows the scene's step. */
  readonly at?: number;
  readonly bitrate?: number;
  readonly burnCaptions: boolean;
  readonly cards: boolean;
  readonly transparent: boolean;
}

/** What the command gives the page in return. */
export interface RenderHost {
  write(position: number, base64: string): Promise<void>;
  progress(done: number, total: number): Promise<void>;
  note(text: string): Promise<void>;
}

export type Sidecars = ReturnType<typeof sidecarsOf>;

async function write(host: RenderHost, position: number, data: BlobPart): Promise<void> {
  const url = await toDataUrl(new Blob([data]));
  await host.write(position, url.slice(url.indexOf(',') + 1));
}

/** The film, and the second of it that a still shows. */
async function filmFor(job: RenderJob, folder: Folder): Promise<{ film: Film; at: number }> {
  const { scene, lesson, at } = job;
  if (!lesson) return { film: sceneFilm(scene, job.fps, job.seconds), at: at ?? 0 };
  const media = await loadLessonMedia(lesson, folder);
  if (at === undefined && (job.format === 'png' || job.format === 'svg')) {
    // Cut short there, the lesson shows that step even if it holds for no time.
    const index = Math.round(scene.step) - 1;
    const film = lessonFilm(lesson, media, { ...job, theme: scene.theme, cards: false, lastStep: index });
    return { film, at: film.arrivals[index] };
  }
  const film = lessonFilm(lesson, media, { ...job, theme: scene.theme });
  if (at !== undefined && at > film.seconds)
    throw new InputError(`at: ${at} s is past the end; the film lasts ${rounded(film.seconds, 5)} s`);
  return { film, at: at ?? 0 };
}

async function renderVideo(
  film: Film,
  job: RenderJob,
  container: Container,
  host: RenderHost,
): Promise<void> {
  checkLength(film, MAX_FILM_SECONDS, 'A video');
  const settings = { ...job, container };
  const encoding = await findEncoding(settings);
  if (encoding.container !== container) {
    throw new Error(
      `this browser cannot encode ${container}, but it can encode ${CODEC_NAMES[encoding.codec]}; end --out with .${encoding.container}`,
    );
  }
  if (film.clips?.length && !(await planSound(container)).codec)
    throw new Error('this browser cannot encode the narration; name another with --browser');
  const watcher = { onProgress: host.progress, onNote: host.note };
  await exportVideo(film, settings, encoding, watcher, ({ position, data }) => write(host, position, data));
}

async function renderGif(film: Film, job: RenderJob, host: RenderHost): Promise<void> {
  checkLength(film, MAX_GIF_SECONDS, 'A GIF');
  if (film.clips?.length) await host.note('A GIF has no sound, so the narration is left out.');
  let length = 0;
  await exportGif(film, job, { onProgress: host.progress }, async (bytes) => {
    await write(host, length, bytes);
    length += bytes.length;
  });
}

/** The command then prints the page. */
async function layOutPaper({ lesson, scene, ...size }: RenderJob): Promise<void> {
  if (lesson?.logo) await loadLessonMedia({ ...lesson, steps: [] });
  const handout = lesson
    ? lessonHandout(lesson, scene.theme)
    : sceneHandout({ scene, time: scene.time, dressing: {} }, scene.theme);
  document.title = handout.title;
  await Easel.with(size, async ({ picture }) => document.body.append(paperFor(handout, picture)));
  await Promise.all([...document.images].map((image) => image.decode()));
}

/** Writes the file through `host`, and returns any text files to go beside it. */
export async function runRenderJob(job: RenderJob, host: RenderHost, folder: Folder): Promise<Sidecars> {
  const { format, transparent } = job;
  await loadFonts();
  if (format === 'pdf') return layOutPaper(job).then(() => []);
  const { film, at } = await filmFor(job, folder);
  if (format === 'png') await write(host, 0, await stillOf(film, at, job, transparent));
  else if (format === 'svg') await write(host, 0, smithChartSvg(film.frameAt(at).scene, transparent));
  else if (format === 'gif') await renderGif(film, job, host);
  else return renderVideo(film, job, format, host).then(() => sidecarsOf(film));
  return [];
}
