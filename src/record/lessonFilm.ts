import { clamp, ease } from '../physics/arithmetic';
import { UNDRESSED } from '../picture/frame';
import { lessonDressing, lessonFrames } from '../picture/lessonFrame';
import { captionOf } from '../scene/lesson/caption';
import { chapterName, cuesUntil, type Cue } from '../scene/lesson/captions';
import type { Lesson } from '../scene/lesson/lesson';
import { timeline } from '../scene/lesson/timeline';
import type { Scene } from '../scene/scene';
import { paintCreditCard } from './creditCard';
import type { Easel } from './Easel';
import type { Film } from './film';
import type { LessonMedia } from './lessonMedia';

const CARD_SECONDS = 4;
/** Of a card's time, this much is the change between it and the lesson. One fades out before the other fades in. */
const CHANGE_SECONDS = 0.8;

export interface LessonFilmOptions {
  /** The room's, for the steps that choose none. */
  readonly theme: Scene['theme'];
  readonly burnCaptions: boolean;
  /** Whether it has a title card and a closing card. */
  readonly cards: boolean;
  /** By default, as long as the lesson. */
  readonly seconds?: number;
  /** The index of the step to stop at. By default it is the lesson's last. */
  readonly lastStep?: number;
}

export interface LessonFilm extends Film {
  /** The second at which each step has arrived. */
  readonly arrivals: readonly number[];
}

/** A step's sound starts with the step, which then holds for at least as long. */
function holdingFor(lesson: Lesson, { sounds }: LessonMedia): Lesson {
  const steps = lesson.steps.map((step, index) => ({
    ...step,
    hold: Math.max(step.hold, sounds[index]?.seconds ?? 0),
  }));
  return { ...lesson, steps };
}

export function lessonFilm(lesson: Lesson, media: LessonMedia, options: LessonFilmOptions): LessonFilm {
  const { lastStep = Infinity } = options;
  const steps = timeline(holdingFor(lesson, media), options.theme).slice(0, lastStep + 1);
  const card = options.cards ? CARD_SECONDS : 0;
  const lessonEnd = card + steps[steps.length - 1].end;
  const seconds = options.seconds ?? lessonEnd + card;
  const closing = Math.max(lessonEnd, seconds - card);
  const frames = lessonFrames(steps, (index) =>
    options.burnCaptions ? lessonDressing(lesson, index) : UNDRESSED,
  );
  const frameAt: Film['frameAt'] = (at) => frames(Math.max(0, at - card));
  const cues = (words: (index: number) => string): Cue[] =>
    cuesUntil(
      steps.map(({ start, end }, index) => ({ caption: words(index), start: card + start, end: card + end })),
      Math.min(closing, seconds),
    );

  const drawWithCards = (easel: Easel, at: number): void => {
    const frame = frameAt(at);
    // From −1 in the lesson, through 0 with neither showing, to 1 on a card.
    const towardsCard = clamp((2 * Math.max(card - at, at - closing)) / CHANGE_SECONDS - 1, -1, 1);
    const credits = { ...lesson, logo: media.logo, kind: at < card ? 'title' : 'closing' } as const;
    if (towardsCard < 0) easel.draw(frame);
    easel.paint(frame.scene.theme, (pen) => {
      if (towardsCard >= 0) paintCreditCard(pen, credits, at);
      const alpha = 1 - ease(Math.abs(towardsCard));
      if (alpha > 0) pen.surface.box(pen.area, 0, { fill: pen.ground, alpha });
    });
  };
  const chapters = [
    { caption: chapterName(lesson.title) || 'Title', start: 0, end: card },
    ...cues((index) => chapterName(steps[index].caption) || `Step ${index + 1}`),
    { caption: 'Credits', start: closing, end: seconds },
  ];
  return {
    seconds,
    frameAt,
    ...(options.cards && { draw: drawWithCards }),
    title: lesson.title,
    author: lesson.author,
    captions: cues((index) => captionOf(lesson.steps, index).text),
    chapters: cuesUntil(chapters, seconds),
    clips: steps.flatMap(({ start }, index) => {
      const sound = media.sounds[index];
      return sound && card + start < seconds ? [{ start: card + start, file: sound.file }] : [];
    }),
    arrivals: steps.map(({ start, move }) => card + start + move),
  };
}
