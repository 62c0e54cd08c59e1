import { GOAL, LEVEL_NAMES } from './level';
import type { Visit } from './visit';

/** Just short of the goal, this much of the picture shows, so that the last step is plain to see. */
const NEARLY = 0.72;

/** How much of a programme shows through the static, from 0 to 1. It is a reward, and no model of a receiver. */
export function clarityAt(delivered: number): number {
  return delivered >= GOAL ? 1 : NEARLY * (delivered / GOAL);
}

/** Each level has a programme of its own. A second station shows the next. */
export function programmeIn({ level }: Visit): number {
  return LEVEL_NAMES.indexOf(level.name);
}
