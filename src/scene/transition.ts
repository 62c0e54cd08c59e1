import { ease } from '../physics/arithmetic';
import { blend } from './blend';
import { CAMERA_NAMES, namesIn } from './parameters';
import { differences, type Scene } from './scene';

/** What is being left behind, on the way to another scene. The picture fades from it to the new one. */
export interface Leaving {
  /** It has the old scene's choices, and whatever glides has the same value as in the new one. */
  readonly scene: Scene;
  /** Its own time in periods, where the clock has jumped. */
  readonly time?: number;
  /** How far the change has gone, eased, from 0 to 1. */
  readonly part: number;
  readonly seconds: number;
  /** The scenes that a glide starts from and ends at. A mere fade has none. */
  readonly ends?: readonly [Scene, Scene];
}

const UNDRAWN: readonly string[] = [...CAMERA_NAMES, 'speed', 'time', 'paused', 'repeat'];
const DRAWN = namesIn('network', 'view').filter((name) => !UNDRAWN.includes(name));

/** Both sides of a glide that lasts `move` seconds. Once it is over, nothing is leaving. */
export function glideAt(
  from: Scene,
  to: Scene,
  seconds: number,
  move: number,
): { scene: Scene; leaving?: Leaving } {
  if (seconds >= move) return { scene: to };
  const part = ease(seconds / move);
  return {
    scene: blend(from, to, part),
    leaving: { scene: blend(to, from, 1 - part), part, seconds, ends: [from, to] },
  };
}

/** Whether two scenes show different things, wherever the camera and the clock may be. */
export function looksDifferent(one: Scene, other: Scene): boolean {
  return (
    one.measured?.name !== other.measured?.name || Object.keys(differences(one, other, DRAWN)).length > 0
  );
}

/** Whether anything that cannot glide changes between two scenes. */
export function isCut(from: Scene, to: Scene): boolean {
  return looksDifferent(blend(from, to, 0.5), blend(to, from, 0.5));
}
