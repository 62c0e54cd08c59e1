import { escapeTags } from '../text';

/** Words, and the seconds of a video between which they hold. */
export interface Cue {
  readonly caption: string;
  readonly start: number;
  readonly end: number;
}

/** Players show a chapter's name on one short line. */
const LONGEST_CHAPTER_NAME = 60;

function timestamp(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = String(Math.floor(milliseconds / 3.6e6)).padStart(2, '0');
  return hours + new Date(milliseconds).toISOString().slice(13, 23);
}

const oneLine = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Markup, an arrow or a blank line in a caption would be read as WebVTT's own. */
function asText(caption: string): string {
  return escapeTags(oneLine(caption));
}

/** The cues that have words and time, with the last one cut or drawn out to end at `seconds`. */
export function cuesUntil(cues: readonly Cue[], seconds: number): Cue[] {
  return cues
    .map(({ caption, start, end }, index) => ({
      caption,
      start,
      end: index === cues.length - 1 ? seconds : Math.min(end, seconds),
    }))
    .filter(({ caption, start, end }) => caption.trim() && start < end);
}

/** A caption's first sentence, cut at a word if it is long. */
export function chapterName(caption: string): string {
  const [sentence] = oneLine(caption).split(/(?<=[.?!]) (?=\P{Ll})/u);
  const letters = [...sentence.replace(/(?<!\.)\.$/, '')];
  if (letters.length <= LONGEST_CHAPTER_NAME) return letters.join('');
  const opening = letters.slice(0, LONGEST_CHAPTER_NAME).join('');
  return `${opening.replace(/[,;:]? \S*$/, '')}…`;
}

/** Captions or chapters as WebVTT, until `seconds`. */
export function writeWebVtt(cues: readonly Cue[], seconds = cues.at(-1)?.end ?? 0): string {
  const blocks = cuesUntil(cues, seconds).map(
    ({ caption, start, end }) => `${timestamp(start)} --> ${timestamp(end)}\n${asText(caption)}\n`,
  );
  return ['WEBVTT\n', ...blocks].join('\n');
}
