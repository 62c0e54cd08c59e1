import { bitrateOf, CODEC_NAMES, type VideoSettings } from '../../../record/codecs';
import { checkLength, type Film } from '../../../record/film';
import { exportVideo, findEncoding, type Watcher } from '../../../record/video';
import { InputError } from '../../../scene/InputError';
import { download, fileName } from './download';

/** By the bit rate's estimate: a larger video streams to disk, and where it cannot, memory sets a limit. */
const STREAM_ABOVE = 100e6;
const MAX_IN_MEMORY = 500e6;

type Picker = (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;

/** A file on disk for a long video, or null for one that is made in memory. */
async function openStream(
  film: Film,
  settings: VideoSettings,
  name: string,
): Promise<FileSystemWritableFileStream | null> {
  const bytesPerSecond = bitrateOf(settings) / 8;
  const { showSaveFilePicker } = window as { showSaveFilePicker?: Picker };
  if (film.seconds * bytesPerSecond <= STREAM_ABOVE) return null;
  try {
    if (showSaveFilePicker) return await (await showSaveFilePicker({ suggestedName: name })).createWritable();
  } catch (error) {
    if ((error as Error).name === 'AbortError') throw error;
  }
  if (film.seconds * bytesPerSecond <= MAX_IN_MEMORY) return null;
  const most = Math.floor(MAX_IN_MEMORY / bytesPerSecond);
  throw new InputError(
    `This browser cannot stream to disk, so at this size a video may last ${most} s. Choose a smaller size, or use stubwave render.`,
  );
}

/** Saves the video, and any captions beside it. It returns the video's name. */
export async function saveVideo(
  film: Film,
  title: string,
  settings: VideoSettings,
  watcher: Watcher,
): Promise<string> {
  checkLength(film);
  const encoding = await findEncoding(settings);
  if (encoding.container !== settings.container) {
    watcher.onNote?.(
      `This browser cannot make ${settings.container.toUpperCase()} at this size, so the video is ${CODEC_NAMES[encoding.codec]}.`,
    );
  }
  const name = fileName(title, encoding.container);
  const stream = await openStream(film, settings, name);
  try {
    const video = await exportVideo(
      film,
      settings,
      encoding,
      watcher,
      stream ? (chunk) => stream.write(chunk) : undefined,
    );
    if (video) download(video, name);
    await stream?.close();
  } catch (error) {
    // Until it is closed, the browser writes to a copy, so an existing file is unharmed.
    await stream?.abort().catch(() => undefined);
    throw error;
  }
  if (film.captions) download(film.captions, fileName(title, 'vtt'));
  return name;
}
