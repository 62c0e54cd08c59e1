import { sidecarsOf } from '../../../record/chapters';
import { CODEC_NAMES, type VideoSettings } from '../../../record/codecs';
import { checkLength, type Film } from '../../../record/film';
import { exportGif } from '../../../record/gif';
import { exportVideo, findEncoding } from '../../../record/video';
import type { Watcher } from '../../../record/watcher';
import { InputError } from '../../../scene/InputError';
import { GIF, MAX_FILM_SECONDS, MAX_GIF_SECONDS, type Dimensions } from '../../../scene/videoFormat';
import { fileName, type Made } from './download';
import { longestInMemory, savePicker, shouldStream } from './videoLimits';

/** A film's name, and its files that are still to be handed to the browser. */
export interface Finished {
  readonly name: string;
  readonly files: readonly Made[];
}

/** A file on disk for a long video, or null for one that is made in memory. */
async function openStream(
  { seconds }: Film,
  settings: VideoSettings,
  name: string,
): Promise<FileSystemWritableFileStream | null> {
  if (!shouldStream(seconds, settings)) return null;
  const pick = savePicker();
  try {
    if (pick) return await (await pick({ suggestedName: name })).createWritable();
  } catch (error) {
    if ((error as Error).name === 'AbortError') throw error;
  }
  const most = longestInMemory(settings);
  if (seconds <= most) return null;
  throw new InputError(
    pick
      ? `The browser would not let a file be chosen, and without one a video of this size may last ${most} s. Try again, or choose a smaller size.`
      : `This browser cannot stream to disk, so at this size a video may last ${most} s. Choose a smaller size, or use stubwave render.`,
  );
}

export async function makeVideo(
  film: Film,
  title: string,
  settings: VideoSettings,
  watcher: Watcher,
): Promise<Finished> {
  checkLength(film, MAX_FILM_SECONDS, 'A video');
  const encoding = await findEncoding(settings);
  if (encoding.container !== settings.container) {
    watcher.onNote?.(
      `This browser cannot make ${settings.container.toUpperCase()} at this size, so the video is ${CODEC_NAMES[encoding.codec]}.`,
    );
  }
  const name = fileName(title, encoding.container);
  const beside = sidecarsOf(film).map(({ ending, text }) => ({
    name: fileName(title, ending),
    contents: text,
  }));
  const stream = await openStream(film, settings, name);
  try {
    const sink = stream?.write.bind(stream);
    const video = await exportVideo(film, settings, encoding, watcher, sink);
    await stream?.close();
    return { name, files: video ? [{ name, contents: video }, ...beside] : beside };
  } catch (error) {
    // Until it is closed, the browser writes to a copy, so an existing file is unharmed.
    await stream?.abort().catch(() => undefined);
    throw error;
  }
}

export async function makeGif(
  film: Film,
  title: string,
  size: Dimensions,
  watcher: Watcher,
): Promise<Finished> {
  checkLength(film, MAX_GIF_SECONDS, 'A GIF');
  const pieces: BlobPart[] = [];
  await exportGif(film, { ...size, fps: GIF.fps }, watcher, (bytes) => pieces.push(bytes));
  const name = fileName(title, 'gif');
  return { name, files: [{ name, contents: new Blob(pieces, { type: 'image/gif' }) }] };
}
