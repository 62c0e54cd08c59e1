import { blend, ease, mix } from '../blend';
import type { Scene } from '../scene';
import type { Lesson, Step } from './lesson';

/** A scene, the waves' time in periods, and how far the branches have parted. */
export interface Moment {
  readonly scene: Scene;
  readonly time: number;
  readonly fork: number;
}

/** A step on the lesson's clock. `before` is the moment at which the step before it ends. */
export interface TimedStep extends Step {
  readonly start: number;
  readonly end: number;
  readonly before: Moment;
}

export function momentShowing(scene: Scene, time: number): Moment {
  return { scene, time, fork: Number(scene.end !== 'none') };
}

/** The moment `elapsed` seconds after leaving `before` for a step. */
export function momentIn({ scene, cue, move }: Step, before: Moment, elapsed: number): Moment {
  const part = elapsed >= move ? 1 : ease(elapsed / move);
  let time = (cue ?? before.time) + (scene.paused ? 0 : scene.speed * elapsed);
  if (scene.paused && cue !== null && scene.drive === before.scene.drive && part < 1) {
    // Held waves glide to their cue. Steady ones repeat, so they go forwards to its next occurrence.
    time = mix(before.time, scene.drive === 'steady' ? cue + Math.ceil(before.time - cue) : cue, part);
  }
  return {
    scene: blend(before.scene, scene, part),
    time,
    fork: mix(before.fork, Number(scene.end !== 'none'), part),
  };
}

/** Each step's place in time. `theme` is the room's, for the steps that choose none. */
export function timeline(lesson: Lesson, theme: Scene['theme']): TimedStep[] {
  const timed: TimedStep[] = [];
  for (const written of lesson.steps) {
    const last = timed.at(-1);
    const scene = written.themed ? written.scene : { ...written.scene, theme };
    const before = last
      ? momentIn(last, last.before, last.move + last.hold)
      : momentShowing(scene, written.cue ?? 0);
    const start = last?.end ?? 0;
    const time = scene.paused ? (written.cue ?? before.time) : 0;
    timed.push({
      ...written,
      scene: { ...scene, time },
      start,
      end: start + written.move + written.hold,
      before,
    });
  }
  return timed;
}

/** The step that is showing at `seconds`, and its moment. Past the end, the last step runs on. */
export function lessonAt(steps: readonly TimedStep[], seconds: number): { index: number; moment: Moment } {
  const found = steps.findIndex(({ end }) => seconds < end);
  const index = found < 0 ? steps.length - 1 : found;
  return { index, moment: momentIn(steps[index], steps[index].before, seconds - steps[index].start) };
}
