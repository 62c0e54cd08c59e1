import { writeWebVtt, type Cue } from '../scene/lesson/captions';
import type { Film } from './film';

/** The box counts its chapters, and each name's bytes, in one byte. */
const MOST = 255;
const TICKS_PER_SECOND = 1e7;

/** The contents of MP4's `chpl` box, the list of chapters that ffmpeg and the players built on it read. */
export function chapterBox(chapters: readonly Cue[]): Uint8Array {
  const listed = chapters.slice(0, MOST);
  const version = [1, 0, 0, 0];
  const reserved = [0, 0, 0, 0];
  const entries = listed.flatMap(({ caption, start }) => {
    const time = new DataView(new ArrayBuffer(8));
    time.setBigUint64(0, BigInt(Math.round(start * TICKS_PER_SECOND)));
    const name = new Uint8Array(MOST);
    const { written } = new TextEncoder().encodeInto(caption, name);
    return [...new Uint8Array(time.buffer), written, ...name.subarray(0, written)];
  });
  return new Uint8Array([...version, ...reserved, listed.length, ...entries]);
}

/** One chapter alone marks nothing. */
export function chaptersOf({ chapters = [] }: Pick<Film, 'chapters'>): readonly Cue[] {
  return chapters.length > 1 ? chapters : [];
}

/** The text files that go beside a video, each with the ending that takes the place of the video's. */
export function sidecarsOf(film: Film): { ending: string; text: string }[] {
  const chapters = chaptersOf(film);
  return [
    ...(film.captions ? [{ ending: 'vtt', text: writeWebVtt(film.captions) }] : []),
    ...(chapters.length > 0 ? [{ ending: 'chapters.vtt', text: writeWebVtt(chapters) }] : []),
  ];
}
