import type { Dressing } from '../../../../picture/frame';
import type { Scene } from '../../../../scene/scene';
import { sweepOf, type Level } from './level';
import { BURIED_RUN, LAMBDA } from './levels';
import { REPLAY } from './replay';
import { networkOf, type Visit } from './visit';

/** In periods a second. */
const SPEED = { waves: 0.5, pulse: 1.4 };
/** In periods: a pulse's own length, and the wait after it has left the cable. */
const PULSE = 0.5;
const LULL = 0.5;

export const offersEngineering = ({ level, phase }: Visit): boolean =>
  level.name !== 'fault' && phase !== 'idle' && phase !== 'finale';

/** The camera frames everything that the rings can reach, and then never moves. */
export function dressingFor(level: Level): Dressing {
  const corners = level.rings
    .filter((ring) => ring === 'stub' || ring === 'line')
    .reduce((found, ring) => found.flatMap((each) => sweepOf(each, ring, 1)), [level.start]);
  const reach = corners.map((corner) => {
    const { input, line, stub } = level.sceneAt(corner);
    return { input, line, stub };
  });
  return { exhibit: true, locked: true, ...(corners.length > 1 && { reach }) };
}

/** A fault's replay is the stage's own pulse. Any other is drawn over bare cables. */
export function sceneIn(visit: Visit): Scene {
  const { level, replaying, engineering } = visit;
  if (replaying && level.name === 'fault') return level.sceneAt(level.start);
  return {
    ...networkOf(visit),
    ...(replaying && { waves: [] }),
    ...(engineering && offersEngineering(visit) && { smith: true, instruments: ['dashboard'] }),
  };
}

/** The waves' time, in periods, `elapsed` seconds into a phase and `clock` seconds after the exhibit opened. */
export function timeIn(visit: Visit, scene: Scene, elapsed: number, clock: number): number {
  if (scene.drive === 'steady') return (clock * SPEED.waves) % 1;
  const thereAndBack = (2 * scene.input) / LAMBDA + PULSE;
  if (visit.replaying) return (thereAndBack * (elapsed - REPLAY.after)) / REPLAY.seconds;
  return (clock * SPEED.pulse) % (2 * BURIED_RUN + PULSE + LULL);
}

/** The one moment that stands for the rest, when nothing may move: for a pulse, its echo on the way home. */
export function stillTimeIn({ drive, input }: Scene): number {
  return drive === 'steady' ? 0 : (2 * input) / LAMBDA - PULSE / 4;
}

/** When the middle of the echo from `place` wavelengths away is back at the transmitter. */
export function echoTime(place: number): number {
  return 2 * place + PULSE / 2;
}
