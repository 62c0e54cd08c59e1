import { UNDRESSED, type Frame } from '../picture/frame';
import { lessonDressing, lessonFrames } from '../picture/lessonFrame';
import { analyse } from '../scene/analysis';
import { InputError } from '../scene/InputError';
import { writeWebVtt } from '../scene/lesson/captions';
import type { Lesson } from '../scene/lesson/lesson';
import { timeline } from '../scene/lesson/timeline';
import type { Scene } from '../scene/scene';
import { MAX_FILM_SECONDS } from '../scene/videoFormat';

/** Something to record: a frame for every time, whatever the machine's speed. */
export interface Film {
  readonly seconds: number;
  frameAt(seconds: number): Frame;
  /** WebVTT. */
  readonly captions?: string;
  readonly sound?: AudioBuffer;
}

export function checkLength({ seconds }: Film): void {
  if (seconds <= MAX_FILM_SECONDS) return;
  throw new InputError(
    `A video may last ${MAX_FILM_SECONDS} s, but this one would last ${Math.ceil(seconds)} s.`,
  );
}

export function frameCount(seconds: number, fps: number): number {
  return Math.max(1, Math.round(seconds * fps));
}

/**
 * Steady waves make a seamless loop: whole periods in whole frames, at the speed nearest the scene's.
 * A pulse or a switch-on runs from the scene's time until it has settled.
 */
export function sceneFilm(scene: Scene, fps: number, wanted?: number): Film {
  const { history } = analyse(scene);
  const natural = history ? Math.max(1, (history.settledAt ?? history.periods) + 1 - scene.time) : 1;
  const seconds = frameCount(wanted ?? natural / scene.speed, fps) / fps;
  const speed = history ? scene.speed : Math.max(1, Math.round(seconds * scene.speed)) / seconds;
  return { seconds, frameAt: (at) => ({ scene, dressing: UNDRESSED, time: scene.time + speed * at }) };
}

export function lessonFilm(
  lesson: Lesson,
  theme: Scene['theme'],
  burnCaptions: boolean,
  wanted?: number,
): Film {
  const steps = timeline(lesson, theme);
  const seconds = wanted ?? steps[steps.length - 1].end;
  const frameAt = lessonFrames(steps, (index) => (burnCaptions ? lessonDressing(lesson, index) : UNDRESSED));
  return { seconds, frameAt, captions: writeWebVtt(steps, seconds) };
}
