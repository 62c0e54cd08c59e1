import { historyAt, simulate, timeWithin, type History } from '../physics/history';
import { findMatches, type Matching } from '../physics/match';
import { wavelength, type Network, type SegmentName } from '../physics/network';
import { turn } from '../physics/reflection';
import { wavesAt, type WavePair } from '../physics/segment';
import { solve, type Solution } from '../physics/steady';
import { remember } from './remember';
import { networkOf, type Scene } from './scene';

/** All that the physics says about a scene. Scenes that differ only in their view share one. */
export interface Analysis {
  readonly network: Network;
  readonly wavelength: number;
  readonly solution: Solution;
  readonly matching: Matching;
  /** Null under the steady drive. */
  readonly history: History | null;
  /** The complex waves of the moment, under any drive. Their real parts are volts. */
  wavesAt(name: SegmentName, along: number, time: number): WavePair;
}

/** What the matches depend on: everything but the lengths. */
export function matchKey({ f, z0, lineZ0, stubZ0, vf, loss, load, measured, end }: Network): unknown[] {
  return [f, z0, lineZ0, stubZ0, vf, loss, load, measured, end];
}

const matchesOf = remember(matchKey, findMatches);

export const analyse = remember(
  (scene: Scene) => [...matchKey(networkOf(scene)), scene.input, scene.line, scene.stub, scene.drive],
  (scene): Analysis => {
    const network = networkOf(scene);
    const solution = solve(network);
    const history = scene.drive === 'steady' ? null : simulate(network, scene.drive);
    return {
      network,
      wavelength: wavelength(network),
      solution,
      matching: matchesOf(network),
      history,
      wavesAt(name, along, time) {
        if (history) return historyAt(history, name, along, time);
        const { forward, backward } = wavesAt(solution[name], along);
        return { forward: forward.mul(turn(time)), backward: backward.mul(turn(time)) };
      },
    };
  },
);

/** The time within a steady period or a history that looks the same as `time`. */
export function momentOf(scene: Scene, time: number): number {
  const { history } = analyse(scene);
  if (!history) return time % 1;
  return scene.repeat && !scene.paused ? time % history.periods : timeWithin(history, time);
}
