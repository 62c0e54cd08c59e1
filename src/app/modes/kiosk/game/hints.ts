import { greatest, least } from 'd3-array';
import { gap, GOAL, scoreOf, sweepOf, type Level, type Position, type RingName } from './level';

/** Which ring to move, and whether to raise or lower its value. */
export interface Hint {
  readonly ring: RingName;
  readonly way: 'more' | 'less';
}

/** Across each ring's travel, for one ring and for two. */
const STEPS = [240, 60];
/** Hints aim a little inside a patch of wins, so that they do not end on its rim. */
const INSIDE = 0.005;
/** A hint stays with its ring until the other is this many times further out. */
const LOYALTY = 3;

const wins = new WeakMap<Level, Position[]>();

function winsIn(level: Level): Position[] {
  const { rings, start, solutions } = level;
  const found =
    wins.get(level) ??
    rings
      .reduce((grid, ring) => grid.flatMap((each) => sweepOf(each, ring, STEPS[rings.length - 1])), [start])
      .filter((position) => scoreOf(level, position) >= GOAL + INSIDE)
      .concat(solutions);
  wins.set(level, found);
  return found;
}

export function nearestOf(level: Level, places: readonly Position[], position: Position): Position {
  return least(places, (place) => gap(level, position, place)) ?? position;
}

/** A move that brings the nearest win nearer. `last` is returned while it is still good advice. */
export function hintFor(level: Level, position: Position, last: Hint | null): Hint {
  const win = nearestOf(level, winsIn(level), position);
  const error = (ring: RingName): number => win[ring] - position[ring];
  const wayOf = (ring: RingName): Hint['way'] => (error(ring) > 0 ? 'more' : 'less');
  const weight = (ring: RingName): number =>
    Math.abs(error(ring)) * (ring === last?.ring && wayOf(ring) === last.way ? LOYALTY : 1);
  const ring = greatest(level.rings, weight) ?? level.rings[0];
  return ring === last?.ring && wayOf(ring) === last.way ? last : { ring, way: wayOf(ring) };
}
