import { range } from 'd3-array';
import { clamp, mix } from '../../../../physics/arithmetic';
import { reflectionOfChain, solveChain } from '../../../../physics/steadyState';
import { chainOf } from '../../../../scene/chainOf';
import type { Scene } from '../../../../scene/scene';

export const LEVEL_NAMES = ['echo', 'stub', 'both', 'fault', 'stations'] as const;
export type LevelName = (typeof LEVEL_NAMES)[number];

/** The share of the power that wins. */
export const GOAL = 0.95;

/** Each ring's two stops. The antenna's is a dial from 0 to 1, and the others are in wavelengths. */
export const STOPS = {
  antenna: [0, 1],
  stub: [0.04, 0.46],
  line: [0.14, 0.6],
  spade: [0.75, 2.35],
} as const;

export type RingName = keyof typeof STOPS;
export type Position = Readonly<Record<RingName, number>>;

export interface Level {
  readonly name: LevelName;
  readonly rings: readonly RingName[];
  readonly start: Position;
  /** The best place in each patch of wins; at least one. */
  readonly solutions: readonly Position[];
  /** Each station's frequency over the scene's. The stage shows the first. */
  readonly stations: readonly number[];
  sceneAt(position: Position): Scene;
}

/** Shares of the transmitter's power. */
export interface Reading {
  /** One for each station. */
  readonly delivered: readonly number[];
  /** The mean over the stations. */
  readonly returned: number;
}

export function readingOf(scene: Scene, stations: readonly number[]): Reading {
  const chain = chainOf(scene);
  const powers = stations.map((ratio) => solveChain({ ...chain, f: ratio * chain.f }).power);
  return {
    delivered: powers.map(({ load }) => load),
    returned: powers.reduce((sum, { returned }) => sum + returned, 0) / powers.length,
  };
}

/** The share that the worst station would deliver, with the rings left here. Only a fault absorbs any power. */
export function scoreOf(level: Level, position: Position): number {
  const chain = chainOf(level.sceneAt(position));
  const returned = (ratio: number): number => reflectionOfChain({ ...chain, f: ratio * chain.f }).abs() ** 2;
  return 1 - Math.max(...level.stations.map(returned));
}

export function placed(position: Position, ring: RingName, value: number): Position {
  return { ...position, [ring]: clamp(value, STOPS[ring][0], STOPS[ring][1]) };
}

/** `position` with one ring at each of `steps + 1` even places from stop to stop. */
export function sweepOf(position: Position, ring: RingName, steps: number): Position[] {
  const [low, high] = STOPS[ring];
  return range(steps + 1).map((step) => placed(position, ring, mix(low, high, step / steps)));
}

/** The stub and the junction move on one scale, so this is also how far apart they are on the screen. */
export function gap({ rings }: Level, from: Position, to: Position): number {
  return Math.hypot(...rings.map((ring) => to[ring] - from[ring]));
}
