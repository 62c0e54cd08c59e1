import { UNDRESSED } from '../../../picture/frame';
import { builtInLesson } from '../../../scene/lesson/builtIn';
import type { Lesson } from '../../../scene/lesson/lesson';
import type { Reply } from '../../../scene/lesson/question';
import type { LessonName } from '../../../scene/parameters';
import { DEFAULT_SCENE, pick } from '../../../scene/scene';
import type { Player } from '../../player/Player';
import type { Binding } from '../../player/keys';
import { hasLeftScript, showStep, stepIndex } from './steps';

/** Whether the viewer may be writing the open lesson. One who only plays with a built-in one is not. */
function mayBeWriting({ scene }: Player): boolean {
  return scene.mode === 'explore' && scene.lesson === 'none';
}

/** Does `leave`. If that drops changes to the step's scene, it says so and offers them back. */
function mindingChanges(player: Player, leave: () => void): void {
  const { lesson } = player.store.getState();
  const { settled, time } = player;
  const changed = lesson !== null && hasLeftScript(lesson, settled);
  leave();
  if (!changed) return;
  const bringBack = (): void => {
    if (player.store.getState().lesson !== lesson) player.store.setState({ lesson });
    showStep(player, stepIndex(settled), { atOnce: true });
    player.show(settled, time);
  };
  player.notify({
    text: `Your changes to the scene of step ${settled.step} were not kept in the lesson.`,
    fault: false,
    action: { label: 'Bring them back', run: bringBack },
  });
}

export function goToStep(player: Player, wanted: number, writing = mayBeWriting(player)): void {
  if (writing) mindingChanges(player, () => showStep(player, wanted));
  else showStep(player, wanted);
}

/** Replies to the present step's question, and goes on to its answer. */
export function giveReply(player: Player, reply: Reply): void {
  showStep(player, stepIndex(player.scene) + 1, { reply });
}

export function openLesson(
  player: Player,
  lesson: Lesson,
  name: LessonName | 'none' = 'none',
  index = 0,
): void {
  const open = (): void => {
    player.show({ ...player.settled, lesson: name });
    player.store.setState({ lesson });
    showStep(player, index, { atOnce: true });
  };
  if (mayBeWriting(player)) mindingChanges(player, open);
  else open();
}

export function openBuiltIn(player: Player, name: LessonName): void {
  openLesson(player, builtInLesson(name), name);
}

/** What a step may dim or hold back, to make its point. */
const WITHHELD = [
  'answers',
  'advice',
  'highlight',
  'words',
  'cables',
  'fields',
  'targets',
  'strokes',
] as const;

/** The scene stays as it is, but with nothing hidden. */
export function closeLesson(player: Player): void {
  player.show({ ...player.settled, ...pick(DEFAULT_SCENE, WITHHELD), lesson: 'none', step: 1 });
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
    does: 'next step, or the answer',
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
  { keys: ['r'], does: 'restore this step', run: (player) => showStep(player, stepIndex(player.scene)) },
  {
    keys: ['b', '.'],
    does: 'blank the projector',
    run: ({ store }) => store.setState(({ blank }) => ({ blank: !blank })),
  },
];
