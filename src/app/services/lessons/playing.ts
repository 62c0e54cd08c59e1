import { UNDRESSED } from '../../../picture/frame';
import { lessonDressing } from '../../../picture/lessonFrame';
import { clamp } from '../../../scene/blend';
import { builtInLesson } from '../../../scene/lesson/builtIn';
import type { Lesson } from '../../../scene/lesson/lesson';
import { momentIn, momentShowing, timeline, type TimedStep } from '../../../scene/lesson/timeline';
import { namesIn, type LessonName } from '../../../scene/parameters';
import { pick, type Scene } from '../../../scene/scene';
import { prefersStillness, type Player } from '../../player/Player';
import type { Binding } from '../../player/keys';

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

/** Glides to a step from whatever is showing, so that a lecturer can leave the script and come back to it. */
export function goToStep(player: Player, wanted: number, atOnce = false): void {
  const { lesson } = player.store.getState();
  if (!lesson) return;
  const { step, index } = stepFor(lesson, wanted, player.scene);
  const onward = index === stepIndex(player.scene) + 1;
  const move = atOnce || prefersStillness() ? 0 : onward ? step.move : Math.min(step.move, QUICK_MOVE);
  // Steady waves that are running carry on. Any others take the lesson's own time, as in its video.
  const scripted = step.scene.paused || step.scene.drive !== 'steady';
  const live = { ...step, move, cue: scripted ? (step.cue ?? step.before.time) : null };
  const before = momentShowing(player.scene, player.time);
  const dressing = lessonDressing(lesson, index);

  player.undoStack.clear();
  player.notify(null);
  player.store.setState({ blank: false });
  player.move((elapsed) => {
    const { scene, time, fork } = momentIn(live, before, elapsed);
    player.time = time;
    player.store.setState({ scene, dressing: { ...dressing, fork } });
    return elapsed < move;
  }, step.scene);
}

export function openLesson(
  player: Player,
  lesson: Lesson,
  name: LessonName | 'none' = 'none',
  index = 0,
): void {
  player.show({ ...player.settled, lesson: name });
  player.store.setState({ lesson });
  goToStep(player, index, true);
}

export function openBuiltIn(player: Player, name: LessonName): void {
  openLesson(player, builtInLesson(name), name);
}

/** The scene stays as it is. */
export function closeLesson(player: Player): void {
  player.show({ ...player.settled, lesson: 'none', step: 1 });
  player.store.setState({ lesson: null, dressing: UNDRESSED });
}

/** A click on a blanked screen only brings the picture back. */
export function turnPage(player: Player, by: number): void {
  if (player.store.getState().blank) player.store.setState({ blank: false });
  else if (player.store.getState().lesson?.steps[stepIndex(player.scene) + by])
    goToStep(player, stepIndex(player.scene) + by);
}

export const LESSON_KEYS: readonly Binding[] = [
  {
    keys: ['pagedown', 'arrowright', 'arrowdown'],
    label: 'PageDown →',
    does: 'next step',
    run: (player) => turnPage(player, 1),
  },
  {
    keys: ['pageup', 'arrowleft', 'arrowup'],
    label: 'PageUp ←',
    does: 'previous step',
    run: (player) => turnPage(player, -1),
  },
  {
    keys: ['home', 'end'],
    label: 'Home End',
    does: 'first or last step',
    run: (player, index) => goToStep(player, index ? Infinity : 0),
  },
  { keys: ['r'], does: 'restore this step', run: (player) => goToStep(player, stepIndex(player.scene)) },
  {
    keys: ['b', '.'],
    does: 'blank the projector',
    run: ({ store }) => store.setState(({ blank }) => ({ blank: !blank })),
  },
];
