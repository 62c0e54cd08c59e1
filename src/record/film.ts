import { UNDRESSED, type Frame } from '../picture/frame';
import { analyse } from '../scene/analysis';
import { paceOf } from '../scene/chainOf';
import { InputError } from '../scene/InputError';
import type { Cue } from '../scene/lesson/captions';
import type { Scene } from '../scene/scene';
import type { Easel } from './Easel';
import { storyEnd } from './storyEnd';

/** A sound file, and the second of the film at which it starts. */
export interface Clip {
  readonly start: number;
  readonly file: Blob;
}

/** Something to record: a frame for every time, whatever the machine's speed. */
export interface Film {
  readonly seconds: number;
  frameAt(seconds: number): Frame;
  /** Draws a moment that has more to it than its frame: a card or a pointer. */
  draw?(easel: Easel, seconds: number): void;
  /** Whether the picture shows its handles. */
  readonly touchable?: boolean;
  readonly title?: string;
  readonly author?: string;
  readonly captions?: readonly Cue[];
  readonly chapters?: readonly Cue[];
  /** In order, and each over before the next starts. */
  readonly clips?: readonly Clip[];
}

export function checkLength({ seconds }: Film, most: number, what: string): void {
  if (seconds <= most) return;
  throw new InputError(`${what} may last ${most} s, but this one would last ${Math.ceil(seconds)} s.`);
}

export function frameCount(seconds: number, fps: number): number {
  return Math.max(1, Math.round(seconds * fps));
}

/**
 * Steady waves make a seamless loop: whole periods in whole frames, at the speed nearest the scene's.
 * Any other drive runs from the scene's time until its story ends.
 */
export function sceneFilm(scene: Scene, fps: number, wanted?: number): Film {
  const analysis = analyse(scene);
  const periods = analysis.history ? Math.max(1, storyEnd(analysis) - scene.time) : 1;
  const seconds = frameCount(wanted ?? periods / paceOf(scene), fps) / fps;
  const speed = analysis.history ? paceOf(scene) : Math.max(1, Math.round(seconds * paceOf(scene))) / seconds;
  return { seconds, frameAt: (at) => ({ scene, dressing: UNDRESSED, time: scene.time + speed * at }) };
}
