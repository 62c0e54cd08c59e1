import { knownRange, measuredLoad } from '../../physics/load';
import type { Measurement } from '../../physics/network';
import { UNDRESSED } from '../../picture/frame';
import { lessonDressing } from '../../picture/lessonFrame';
import { ohms } from '../../scene/format';
import { InputError, within } from '../../scene/InputError';
import { builtInLesson } from '../../scene/lesson/builtIn';
import type { Lesson } from '../../scene/lesson/lesson';
import { readLink } from '../../scene/link';
import { LOAD_HOLDER } from '../../scene/measuredScene';
import { namesIn } from '../../scene/parameters';
import { changed, DEFAULT_SCENE, readSettings, sceneFrom, withSettings, type Scene } from '../../scene/scene';
import { refusals } from '../../scene/shown';
import type { Player } from '../player/Player';
import { stepFor, stepIndex } from './lessons/steps';
import { heldByPage } from './saving/ownPage';

type Link = Record<string, string>;

/** The keys that say what the page is doing, rather than what it shows. */
const PAGE_KEYS: readonly string[] = [...namesIn('app'), 'theme'];

function pagePart(link: Link): Link {
  return Object.fromEntries(Object.entries(link).filter(([key]) => PAGE_KEYS.includes(key)));
}

export function describesScene(link: Link): boolean {
  return Object.keys(link).some((key) => !PAGE_KEYS.includes(key));
}

function isReadable([key, value]: [string, string]): boolean {
  try {
    readSettings({ [key]: value }, DEFAULT_SCENE);
    return true;
  } catch {
    return false;
  }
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

function followSettings(player: Player, settings: Link, own: Lesson | null): void {
  const page = sceneFrom(pagePart(settings));
  const lesson = page.lesson === 'none' ? own : builtInLesson(page.lesson);
  const asked = 'time' in settings ? readSettings({ time: settings.time }, page).time : undefined;
  if (!lesson) return show(player, sceneFrom(settings), null, asked);

  const { step } = stepFor(lesson, stepIndex(page), page);
  const whole = lesson === own && describesScene(settings);
  let scene = whole ? sceneFrom(settings) : withSettings(step.scene, settings);
  if (whole && step.scene.measured && holdsLoadOf(scene, step.scene.measured)) {
    scene = changed(scene, { measured: step.scene.measured });
  }
  show(player, { ...scene, step: step.scene.step }, lesson, asked ?? step.cue ?? step.before.time);
}

/** The measurement that the page was served with, unless the link has since been given another load. */
export function takeServedLoad(player: Player): void {
  const measured = heldByPage(LOAD_HOLDER) as Measurement | null;
  const { scene } = player;
  if (measured && holdsLoadOf(scene, measured)) player.show(changed(scene, { measured }));
}

/**
 * Shows what a link names, or throws. A faulty link still keeps its mode and its lesson, so that a slip never
 * opens the controls in front of a room. `own` is a lesson that no link can name: the one that the page was
 * showing, or was saved with.
 */
export function follow(player: Player, hash: string, own: Lesson | null): void {
  const link = within('The link was not used', () => readLink(hash));
  try {
    followSettings(player, link, own);
    const refused = [...new Set(refusals(player.scene))];
    if (refused.length > 0) player.notify({ text: refused.join(' '), fault: false });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const page = Object.fromEntries(Object.entries(pagePart(link)).filter(isReadable));
    const keeps = 'mode' in page || 'lesson' in page;
    if (keeps) followSettings(player, page, own);
    throw new InputError(`${keeps ? 'Part of the' : 'The'} link was not used: ${error.message}`, {
      cause: error,
    });
  }
}
