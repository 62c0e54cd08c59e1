import Complex from 'complex.js';
import { retune } from '../../../physics/sweep';
import { findMatches, type Match } from '../../../physics/match';
import { wavelength } from '../../../physics/network';
import { loadOf, returnedPower } from '../../../physics/reflection';
import { reflectionAt } from '../../../physics/sweep';
import { clamp, mix } from '../../../scene/blend';
import { DEFAULT_SCENE, networkOf, type Scene } from '../../../scene/scene';

/** The share of the power that wins. */
export const GOAL = 0.95;
/** A solution still wins with both lengths out by this many wavelengths. */
export const FINGER = 0.01;
/** In wavelengths: the run of cable that the junction slides along, and how far each handle goes. */
export const RUN = 1.6;
export const LIMITS = { line: [0.12, 0.75], stub: [0.1, 0.62] } as const;
export const LAMBDA = wavelength(DEFAULT_SCENE);

export const EXHIBIT_SCENE: Scene = {
  ...DEFAULT_SCENE,
  waves: ['forward', 'backward'],
  speed: 0.5,
  elevation: 24,
};

export interface Level {
  readonly load: Scene['load'];
  readonly frequencies: readonly number[];
  readonly movesJunction: boolean;
  readonly start: Match;
  /** At least one. */
  readonly solutions: readonly Match[];
}

const KINDS = [
  { vswr: [2.6, 3.4], movesJunction: false, stations: [1] },
  { vswr: [2.4, 3], movesJunction: true, stations: [1] },
  { vswr: [3.8, 4.4], movesJunction: true, stations: [1] },
  { vswr: [1.8, 2.2], movesJunction: true, stations: [1, 1.08] },
] as const;

export const LEVEL_COUNT = KINDS.length;

export function lengthsOf({ line, stub }: Match): Pick<Scene, 'input' | 'line' | 'stub'> {
  return { input: (RUN - line) * LAMBDA, line: line * LAMBDA, stub: stub * LAMBDA };
}

/** The share delivered at each frequency. The exhibit's cables lose nothing. */
export function deliveredAt(scene: Scene, frequencies: readonly number[]): number[] {
  return frequencies.map((f) => 1 - returnedPower(reflectionAt(networkOf(scene), f)));
}

export function withinLimits(match: Match): Match {
  return {
    line: clamp(match.line, LIMITS.line[0], LIMITS.line[1]),
    stub: clamp(match.stub, LIMITS.stub[0], LIMITS.stub[1]),
  };
}

function attempt(kind: (typeof KINDS)[number], random: () => number): Level | null {
  const vswr = mix(kind.vswr[0], kind.vswr[1], random());
  const load = loadOf(
    new Complex({ abs: (vswr - 1) / (vswr + 1), arg: 2 * Math.PI * random() }),
    DEFAULT_SCENE.z0,
  );
  const frequencies = kind.stations.map((ratio) => ratio * DEFAULT_SCENE.f);
  const worst = (match: Match): number =>
    Math.min(...deliveredAt({ ...DEFAULT_SCENE, load, ...lengthsOf(match) }, frequencies));
  const reachable = ({ line, stub }: Match): boolean =>
    line > LIMITS.line[0] + 0.03 &&
    line < LIMITS.line[1] - 0.03 &&
    stub > LIMITS.stub[0] + 0.03 &&
    stub < LIMITS.stub[1] - 0.03;
  const forgiving = ({ line, stub }: Match): boolean =>
    [-FINGER, FINGER].every(
      (slip) =>
        worst({ line: line + slip, stub: stub + slip }) >= GOAL &&
        worst({ line: line + slip, stub: stub - slip }) >= GOAL,
    );

  // A match half way between two stations serves both best. Matches repeat every half wave.
  const centre = mix(frequencies[0], frequencies[frequencies.length - 1], 0.5);
  const scale = DEFAULT_SCENE.f / centre;
  const matches = findMatches(retune(networkOf({ ...DEFAULT_SCENE, load }), centre))
    .matches.flatMap(({ line, stub }) =>
      [0, 0.5].flatMap((a) => [0, 0.5].map((b) => ({ line: (line + a) * scale, stub: (stub + b) * scale }))),
    )
    .filter(reachable);
  const solutions = matches.filter(forgiving);
  // Two stations teach nothing unless a match cut for the first alone can fail the second.
  const cutForFirst = matches.map(({ line, stub }) => ({ line: line / scale, stub: stub / scale }));
  const teaches = frequencies.length === 1 || cutForFirst.some((match) => worst(match) < GOAL - 0.03);
  if (solutions.length === 0 || !teaches) return null;

  const line = kind.movesJunction ? mix(0.3, 0.65, random()) : solutions[0].line;
  const start = { line, stub: mix(0.3, 0.55, random()) };
  const open = kind.movesJunction ? solutions : solutions.filter((match) => match.line === line);
  const needsJunction = !kind.movesJunction || matches.every((match) => Math.abs(match.line - line) > 0.05);
  const fair = line > 0.28 && needsJunction && worst(start) > 0.2 && worst(start) < 0.5;
  return fair ? { load, frequencies, movesJunction: kind.movesJunction, start, solutions: open } : null;
}

/** Draws levels until one has a solution that a finger can hit, and a start that is plainly wrong. */
export function generateLevel(index: number, random: () => number): Level {
  for (;;) {
    const level = attempt(KINDS[index], random);
    if (level) return level;
  }
}

export function nearestSolution({ solutions }: Level, scene: Scene): Match {
  const away = ({ line, stub }: Match): number =>
    Math.hypot(line - scene.line / LAMBDA, stub - scene.stub / LAMBDA);
  return [...solutions].sort((a, b) => away(a) - away(b))[0];
}
