import { knownRange, measuredLoad } from '../../physics/load';
import type { Measurement } from '../../physics/network';
import { UNDRESSED } from '../../picture/frame';
import { lessonDressing } from '../../picture/lessonFrame';
import { ohms } from '../../scene/format';
import { messageOf, within } from '../../scene/InputError';
import { builtInLesson } from '../../scene/lesson/builtIn';
import type { Lesson } from '../../scene/lesson/lesson';
import { readLink, writeLink } from '../../scene/link';
import { LOAD_HOLDER } from '../../scene/measuredScene';
import { INSTALLATION, namesIn } from '../../scene/parameters';
import {
  changed,
  DEFAULT_SCENE,
  pick,
  readSettings,
  sceneFrom,
  withSettings,
  type Scene,
} from '../../scene/scene';
import { embeddedLesson } from './lessons/handout';
import { stepFor, stepIndex } from './lessons/playing';
import { keep, recall } from './lessons/storage';
import { prefersStillness, type Player } from '../player/Player';

/** In milliseconds. A change of address costs as much as a frame, and Safari refuses more than 100 in 30 seconds. */
const LEAST_GAP = 350;

/** With a built-in lesson, a link's other keys are changes to that lesson's step. */
export function linkTo(scene: Scene): string {
  if (scene.lesson === 'none') return writeLink(scene);
  const { step } = stepFor(builtInLesson(scene.lesson), stepIndex(scene), DEFAULT_SCENE);
  return writeLink(scene, { ...step.scene, step: 1 });
}

/** A link holds a measured load only as its value at the link's frequency. */
function holdsLoadOf({ f, load }: Scene, measured: Measurement): boolean {
  const [lowest, highest] = knownRange(measured);
  return f >= lowest && f <= highest && ohms(measuredLoad(measured, f), 6) === ohms(load, 6);
}

function show(player: Player, scene: Scene, lesson: Lesson | null, time?: number): void {
  player.show(scene, time);
  player.store.setState({ lesson, dressing: lesson ? lessonDressing(lesson, stepIndex(scene)) : UNDRESSED });
}

/** `own` is a lesson that no link can name: the one that the page was showing, or was saved with. */
function follow(player: Player, hash: string, own: Lesson | null): void {
  within('The link was not used', () => followSettings(player, readLink(hash), own));
}

function followSettings(player: Player, settings: Record<string, string>, own: Lesson | null): void {
  const pageSettings = Object.entries(settings).filter(([key]) => [...namesIn('app'), 'theme'].includes(key));
  const page = sceneFrom(Object.fromEntries(pageSettings));
  const lesson = page.lesson === 'none' ? own : builtInLesson(page.lesson);
  const asked = 'time' in settings ? readSettings({ time: settings.time }, page).time : undefined;
  if (!lesson) return show(player, sceneFrom(settings), null, asked);

  const { step } = stepFor(lesson, stepIndex(page), page);
  const whole = lesson === own && pageSettings.length < Object.keys(settings).length;
  let scene = whole ? sceneFrom(settings) : withSettings(step.scene, settings);
  if (whole && step.scene.measured && holdsLoadOf(scene, step.scene.measured)) {
    scene = changed(scene, { measured: step.scene.measured });
  }
  show(player, { ...scene, step: step.scene.step }, lesson, asked ?? step.cue ?? step.before.time);
}

/** The measurement that the page was served with, unless the link has since been given another load. */
function takeServedLoad(player: Player): void {
  const text = document.getElementById(LOAD_HOLDER)?.textContent;
  if (!text) return;
  const [measured, { scene }] = [JSON.parse(text) as Measurement, player];
  if (holdsLoadOf(scene, measured)) player.show(changed(scene, { measured }));
}

/** Opens what the address names. A faulty link leaves the scene as it was, and stays in place to be mended. */
export function openAddress(player: Player): void {
  player.attempt(() => {
    const handed = embeddedLesson();
    const hash = handed && location.hash.length < 2 && !recall('showing') ? 'mode=present' : location.hash;
    follow(player, hash, recall('showing') ?? handed);
    takeServedLoad(player);
  });
  if (prefersStillness() && player.scene.mode !== 'kiosk' && !/[#&]paused/.test(location.hash)) {
    player.show({ ...player.scene, paused: true });
  }
}

/** From now on the address holds the scene, and the scene follows the address. */
export function keepAddress(player: Player): void {
  let [timer, due] = [0, false];
  const write = (): void => {
    const { settled } = player;
    // A reload of the exhibit starts it afresh, whatever the last visitor was doing.
    const hash = linkTo(
      settled.mode === 'kiosk' ? { ...DEFAULT_SCENE, ...pick(settled, INSTALLATION) } : settled,
    );
    if (`#${hash}` !== (location.hash || '#'))
      history.replaceState(null, '', hash ? `#${hash}` : location.href.split('#')[0]);
  };
  // A lone change is written at once, and a drag when it rests.
  const onChange = (): void => {
    due = timer !== 0;
    if (!due) write();
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      timer = 0;
      if (due) write();
    }, LEAST_GAP);
  };
  const keepLesson = (): unknown =>
    keep('showing', player.scene.lesson === 'none' ? player.store.getState().lesson : null);
  player.store.subscribe((now, before) => {
    if (now.lesson !== before.lesson) keepLesson();
    if ((now.destination ?? now.scene) !== (before.destination ?? before.scene)) onChange();
  });
  keepLesson();
  if (!player.store.getState().notice) write();

  window.addEventListener('hashchange', () => {
    const before = player.scene;
    try {
      follow(player, location.hash, before.lesson === 'none' ? player.store.getState().lesson : null);
      player.undoStack.record(before, player.scene, {});
      player.notify(null);
    } catch (error) {
      due = false;
      player.notify({ text: messageOf(error), fault: true });
    }
  });
}
