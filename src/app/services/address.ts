import { messageOf } from '../../scene/InputError';
import { builtInLesson } from '../../scene/lesson/builtIn';
import type { Lesson } from '../../scene/lesson/lesson';
import { readLink, writeLink } from '../../scene/link';
import { INSTALLATION, PRACTICE_NAMES } from '../../scene/parameters';
import { DEFAULT_SCENE, pick, type Scene } from '../../scene/scene';
import { prefersStillness, type Player } from '../player/Player';
import { describesScene, follow, takeServedLoad } from './following';
import { embeddedLesson } from './lessons/handout';
import { stepFor, stepIndex } from './lessons/steps';
import { keep, recall } from './lessons/storage';
import { openingLink } from './saving/ownPage';

/** In milliseconds. A change of address costs as much as a frame, and Safari refuses more than 100 in 30 seconds. */
const LEAST_GAP = 350;

/** With a built-in lesson, a link's other keys are changes to that lesson's step. */
export function linkTo(scene: Scene): string {
  // A problem's scene holds its answer.
  if (scene.mode === 'practice')
    return writeLink({ ...DEFAULT_SCENE, ...pick(scene, [...INSTALLATION, ...PRACTICE_NAMES]) });
  if (scene.lesson === 'none') return writeLink(scene);
  const { step } = stepFor(builtInLesson(scene.lesson), stepIndex(scene), DEFAULT_SCENE);
  return writeLink(scene, { ...step.scene, step: 1 });
}

/** The open lesson, if it is one that no link can name. */
function ownLesson({ scene, store }: Player): Lesson | null {
  return scene.lesson === 'none' ? store.getState().lesson : null;
}

/** Whether this place in the tab's history was written while `lesson` was open. */
function wasWrittenFor(lesson: Lesson | null): boolean {
  return lesson !== null && history.state?.lesson === lesson.title;
}

/** The tab's storage outlives a page, so the lesson kept there is taken up only where it was left. */
function interruptedLesson(): Lesson | null {
  const lesson = recall('showing');
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return arrival?.type === 'reload' || wasWrittenFor(lesson) ? lesson : null;
}

/** A link to some other scene leaves the open lesson, whose caption would no longer be true. */
function continuedLesson(player: Player): Lesson | null {
  const lesson = ownLesson(player);
  const link = readLink(location.hash);
  return wasWrittenFor(lesson) || 'step' in link || !describesScene(link) ? lesson : null;
}

/** Opens what the address names. A faulty link stays in place to be mended. */
export function openAddress(player: Player): void {
  player.attempt(() => {
    const handed = embeddedLesson();
    const interrupted = interruptedLesson();
    const unlinked = handed && !interrupted ? 'mode=present' : openingLink();
    const hash = location.hash.length < 2 ? unlinked : location.hash;
    follow(player, hash, interrupted ?? handed);
    takeServedLoad(player);
  });
  if (prefersStillness() && player.scene.mode !== 'kiosk' && !/[#&]paused/.test(location.hash)) {
    player.show({ ...player.scene, paused: true });
  }
}

function writeAddress(player: Player): void {
  const { settled } = player;
  // A reload of the exhibit starts it afresh, whatever the last visitor was doing.
  const hash = linkTo(
    settled.mode === 'kiosk' ? { ...DEFAULT_SCENE, ...pick(settled, INSTALLATION) } : settled,
  );
  const lesson = ownLesson(player)?.title;
  if (`#${hash}` !== (location.hash || '#') || lesson !== history.state?.lesson)
    history.replaceState({ lesson }, '', hash ? `#${hash}` : location.href.split('#')[0]);
}

/** From now on the address holds the scene, and the scene follows the address. */
export function keepAddress(player: Player): void {
  let timer = 0;
  let due = false;
  let following = false;
  let known = location.hash;
  const write = (): void => {
    due = false;
    // A new link is in the address some time before its event comes.
    if (location.hash !== known) return;
    const { notice, scene } = player.store.getState();
    // The exhibit plays by itself, and would soon write over a link that is waiting to be mended.
    if (!(notice?.fault && scene.mode === 'kiosk')) writeAddress(player);
    known = location.hash;
  };
  // A lone change is written at once, and a drag when it rests.
  const onChange = (): void => {
    due = true;
    if (timer === 0) write();
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      timer = 0;
      if (due) write();
    }, LEAST_GAP);
  };
  const keepLesson = (): unknown => keep('showing', ownLesson(player));
  player.store.subscribe((now, before) => {
    if (now.lesson !== before.lesson) keepLesson();
    const moved = (now.destination ?? now.scene) !== (before.destination ?? before.scene);
    if (!following && (moved || now.lesson !== before.lesson)) onChange();
  });
  keepLesson();
  if (!player.store.getState().notice?.fault) write();

  window.addEventListener('hashchange', () => {
    const before = player.scene;
    known = location.hash;
    following = true;
    try {
      player.notify(null);
      follow(player, location.hash, continuedLesson(player));
      onChange();
    } catch (error) {
      due = false;
      player.notify({ text: messageOf(error), fault: true });
    }
    following = false;
    player.undoStack.record(before, player.scene, {});
  });
}
