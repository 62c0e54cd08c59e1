import { clamp } from '../../../physics/arithmetic';
import { onTheWay } from '../../../picture/frame';
import { lessonDressing } from '../../../picture/lessonFrame';
import { momentOf } from '../../../scene/analysis';
import { captionOf } from '../../../scene/lesson/caption';
import { CARRIED, type Lesson } from '../../../scene/lesson/lesson';
import type { Reply } from '../../../scene/lesson/question';
import { momentIn, momentShowing, timeline, type TimedStep } from '../../../scene/lesson/timeline';
import { namesIn } from '../../../scene/parameters';
import { differences, pick, type Scene } from '../../../scene/scene';
import { prefersStillness, type Player } from '../../player/Player';

/** Going back or jumping is a correction, so it is quick. */
const QUICK_MOVE = 0.6;

export function stepIndex(scene: Scene): number {
  return Math.round(scene.step) - 1;
}

/** A lesson's step as this page would show it: in the room's theme, with the page's own settings. */
export function stepFor(lesson: Lesson, wanted: number, page: Scene): { step: TimedStep; index: number } {
  const index = clamp(wanted, 0, lesson.steps.length - 1);
  const step = timeline(lesson, page.theme)[index];
  return {
    index,
    step: { ...step, scene: { ...step.scene, ...pick(page, namesIn('app')), step: index + 1 } },
  };
}

/** Whether `scene` is no longer what its step of the lesson holds. */
export function hasLeftScript(lesson: Lesson, scene: Scene): boolean {
  const scripted = stepFor(lesson, stepIndex(scene), scene).step.scene;
  // Where reduced motion is asked for, the page pauses by itself.
  const names = prefersStillness() ? CARRIED.filter((name) => name !== 'paused') : CARRIED;
  if (Object.keys(differences(scene, scripted, names)).length > 0) return true;
  if (!scene.paused || !scripted.paused) return false;
  return Math.abs(momentOf(scene, scene.time) - momentOf(scene, scripted.time)) > 1e-6;
}

interface Arrival {
  readonly atOnce?: boolean;
  /** What the viewer said to the question of the step before. */
  readonly reply?: Reply;
}

/** Glides to a step from whatever is showing, so that a lecturer can leave the script and come back to it. */
export function showStep(player: Player, wanted: number, { atOnce, reply }: Arrival = {}): void {
  const { lesson } = player.store.getState();
  if (!lesson) return;
  const { step, index } = stepFor(lesson, wanted, player.scene);
  const onward = index === stepIndex(player.scene) + 1;
  const move = atOnce || prefersStillness() ? 0 : onward ? step.move : Math.min(step.move, QUICK_MOVE);
  // Steady waves that are running carry on. Any others take the lesson's own time, as in its video.
  const scripted = step.scene.paused || step.scene.drive !== 'steady';
  const live = { ...step, move, cue: scripted ? (step.cue ?? step.before.time) : null };
  const before = momentShowing(player.scene, player.time);
  const left = player.frame.dressing;
  const dressing = {
    ...lessonDressing(lesson, index),
    ...(reply !== undefined && { caption: captionOf(lesson.steps, index, reply) }),
  };

  player.undoStack.clear();
  player.notify(null);
  player.store.setState({ blank: false });
  player.move((elapsed) => {
    const { scene, time, leaving } = momentIn(live, before, elapsed);
    player.time = time;
    player.store.setState({ scene, dressing: onTheWay(dressing, leaving, left) });
    return elapsed < move;
  }, step.scene);
}
