import { captionOf } from '../scene/lesson/caption';
import type { Lesson } from '../scene/lesson/lesson';
import { lessonAt, type TimedStep } from '../scene/lesson/timeline';
import { onTheWay, type Dressing, type Frame } from './frame';

export function lessonDressing({ steps }: Pick<Lesson, 'steps'>, index: number): Dressing {
  const caption = captionOf(steps, index);
  return caption.longest === 0 ? {} : { caption };
}

/** A lesson's frame at any time. `dress` gives what each step adds to its scene. */
export function lessonFrames(
  steps: readonly TimedStep[],
  dress: (index: number) => Dressing,
): (seconds: number) => Frame {
  // A step that has arrived keeps one dressing, so that its still parts are not painted again.
  const dressings = steps.map((_, index) => dress(index));
  return (seconds) => {
    const { index, moment } = lessonAt(steps, seconds);
    const dressing = onTheWay(dressings[index], moment.leaving, dressings[Math.max(0, index - 1)]);
    return { scene: moment.scene, time: moment.time, dressing };
  };
}
