import { bitrateOf, SOUND_BITRATE, type VideoSettings } from '../../../record/codecs';
import { MAX_FILM_SECONDS } from '../../../scene/videoFormat';

/** In bytes, by the bit rate's estimate: a larger video streams to disk, and where it cannot, memory sets a limit. */
const STREAM_ABOVE = 100e6;
const MAX_IN_MEMORY = 500e6;
const MAX_TAKE_SECONDS = 900;

type Picker = (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;

export const savePicker = (): Picker | undefined =>
  (globalThis as { showSaveFilePicker?: Picker }).showSaveFilePicker?.bind(globalThis);

const secondsIn = (bytes: number, settings: VideoSettings): number =>
  Math.floor((8 * bytes) / (bitrateOf(settings) + SOUND_BITRATE));

export const shouldStream = (seconds: number, settings: VideoSettings): boolean =>
  seconds > secondsIn(STREAM_ABOVE, settings);

export const longestInMemory = (settings: VideoSettings): number => secondsIn(MAX_IN_MEMORY, settings);

/** A take may last as long as this browser could save it. */
export function longestTake(settings: VideoSettings): number {
  return Math.min(MAX_TAKE_SECONDS, savePicker() ? MAX_FILM_SECONDS : longestInMemory(settings));
}
