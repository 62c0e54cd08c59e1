import { ease, mix } from '../../../../physics/arithmetic';
import type { Scene } from '../../../../scene/scene';
import type { Level, Position } from './level';
import { echoLevel } from './levels';

/** The invitation tunes an antenna and spoils it again. Each takes `turning` seconds, and is then left for `resting`. */
const LOOP = { turning: 3, resting: 4 };
const DIAL = { spoilt: 0.25, tuned: 0.6 };
const VIEW: Partial<Scene> = { quantity: 'fields', azimuth: -22, elevation: 12, zoom: 0.94, 'pan-y': 0 };

const TUNING = echoLevel(DIAL.tuned, DIAL.spoilt);

export const INVITATION: Level = {
  ...TUNING,
  sceneAt: (position) => ({ ...TUNING.sceneAt(position), ...VIEW }),
};

/** Where the dial is, any number of seconds after the invitation began. */
export function invitationAt(seconds: number): Position {
  const half = LOOP.turning + LOOP.resting;
  const turned = ease(((seconds % half) - LOOP.resting) / LOOP.turning);
  const tuned = seconds % (2 * half) < half ? turned : 1 - turned;
  return { ...INVITATION.start, antenna: mix(DIAL.spoilt, DIAL.tuned, tuned) };
}
