import { mix } from '../../physics/arithmetic';
import { paceOf } from '../chainOf';
import type { Scene } from '../scene';
import { glideAt, type Leaving } from '../transition';
import type { Lesson, Step } from './lesson';

/** A scene, the waves' time in periods, and what is being left. */
export interface Moment {
  readonly scene: Scene;
  readonly time: number;
  readonly leaving?: Leaving;
}

/** A step on the lesson's clock. `before` is the moment at which the step before it ends. */
export interface TimedStep extends Step {
  readonly start: number;
  readonly end: number;
  readonly before: Moment;
}

export function momentShowing(scene: Scene, time: number): Moment {
  return { scene, time };
}

/** The moment `elapsed` seconds after leaving `before` for a step. */
export function momentIn({ scene, cue, move }: Step, before: Moment, elapsed: number): Moment {
  const { scene: showing, leaving } = glideAt(before.scene, scene, elapsed, move);
  const runOn = (from: number, of: Scene): number => from + (of.paused ? 0 : paceOf(of) * elapsed);
  const time = runOn(cue ?? before.time, scene);
  if (!leaving || cue === null || cue === before.time) return { scene: showing, time, leaving };
  if (scene.paused && scene.drive === before.scene.drive) {
    // Held waves glide to their cue. Steady ones repeat, so they go forwards to its next occurrence.
    const next = scene.drive === 'steady' ? cue + Math.ceil(before.time - cue) : cue;
    return { scene: showing, time: mix(before.time, next, leaving.part), leaving };
  }
  return { scene: showing, time, leaving: { ...leaving, time: runOn(before.time, before.scene) } };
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
