import type { Scene } from '../../../../scene/scene';
import { INVITATION } from './attract';
import type { Hint } from './hints';
import { readingOf, type Level, type Position, type Reading, type RingName } from './level';

/** All that the exhibit knows of the person in front of it. */
export interface Visit {
  readonly phase: 'idle' | 'playing' | 'showing' | 'won' | 'finale' | 'free';
  /** The level's place in the round. */
  readonly index: number;
  readonly level: Level;
  readonly position: Position;
  /** Only free play changes it. */
  readonly shorted: boolean;
  /** The rings under a finger. */
  readonly held: readonly RingName[];
  readonly hint: Hint | null;
  /** Where the spade has found nothing. */
  readonly holes: readonly number[];
  /** The visitor asked for this level's answer. */
  readonly shown: boolean;
  readonly replaying: boolean;
  /** For each level finished, whether the visitor solved it without being shown. */
  readonly stars: readonly boolean[];
  readonly engineering: boolean;
}

export const NOBODY: Visit = {
  phase: 'idle',
  index: 0,
  level: INVITATION,
  position: INVITATION.start,
  shorted: false,
  held: [],
  hint: null,
  holes: [],
  shown: false,
  replaying: false,
  stars: [],
  engineering: false,
};

/** A fault stays hidden, and unmended, until it has been dug up. */
export function isBuried({ level, phase }: Visit): boolean {
  return level.name === 'fault' && (phase === 'playing' || phase === 'showing');
}

export function networkOf(visit: Visit): Scene {
  const { level, position, shorted } = visit;
  const scene = level.sceneAt(isBuried(visit) ? level.start : position);
  return shorted ? { ...scene, end: 'short' } : scene;
}

const readings = new WeakMap<Visit, Reading>();

export function readingIn(visit: Visit): Reading {
  const reading = readings.get(visit) ?? readingOf(networkOf(visit), visit.level.stations);
  readings.set(visit, reading);
  return reading;
}
