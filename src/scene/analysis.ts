import type Complex from 'complex.js';
import { cablesOf, sliceAt, type Cable, type CableName, type Chain } from '../physics/chain';
import { historyAt, simulate, timeWithin, type History } from '../physics/history';
import { propagation, wavelength, type Network } from '../physics/network';
import { travel, turn } from '../physics/reflection';
import { NO_WAVES, scaledWaves, wavesAt, type Segment, type WavePair } from '../physics/segment';
import { solve, type Solution } from '../physics/closedForm';
import { solveChain, type Steady } from '../physics/steadyState';
import { chainOf } from './chainOf';
import { designsLike, nearestDesign, NETWORKS, type Design, type NetworkKind } from './networks';
import { networkOf } from './networks/singleStub';
import { namesIn } from './parameters';
import { remember } from './remember';
import type { Scene } from './scene';

/** All that the physics says about a scene. Scenes that differ only in their view share one. */
export interface Analysis {
  /** One of those scenes. Only its network may be read. */
  readonly scene: Scene;
  readonly kind: NetworkKind;
  readonly chain: Chain;
  readonly cables: readonly Cable[];
  readonly wavelength: number;
  /** For an incident wave of 1∠0 V at the junction. */
  readonly steady: Steady;
  /** The volts of that wave from this generator. Time is counted so that a matched generator's has phase 0. */
  readonly incident: Complex;
  /** Null under the steady drive. */
  readonly history: History | null;
  /** The network's matches that keep its present half waves, or why there is none. */
  readonly designs: readonly Design[];
  readonly obstacle: string | null;
  readonly nearest: Design | null;
  /** The paper's closed form, for the single shunt stub alone. */
  readonly singleStub: { readonly network: Network; readonly solution: Solution } | null;
  /** What a cable is called on screen, such as "transformer", "nearer stub" or "line 2". */
  called(cable: Cable): string;
  /** A cable's steady waves in volts, a segment for each slice. */
  segmentsOf(cable: Cable): readonly Segment[];
  /** The complex waves of the moment, under any drive. Their real parts are volts. A missing cable has none. */
  wavesAt(name: CableName, along: number, time: number): WavePair;
}

const ANALYSED = ['measured', ...namesIn('network')] as const;

function analysisOf(scene: Scene): Analysis {
  const chain = chainOf(scene);
  const cables = cablesOf(chain);
  const steady = solveChain(chain);
  const incident = steady.launched.mul(travel(propagation(chain), chain.input).abs());
  const segments = steady.segments.map((segment) => ({
    ...segment,
    entering: scaledWaves(segment.entering, incident),
  }));
  // Heavy loss can leave nothing of the incident wave to scale, so the input's is taken from the generator.
  const forward = steady.launched.mul(turn(chain.input / wavelength(chain)));
  segments[0].entering = { ...segments[0].entering, forward };
  const history = scene.drive === 'steady' ? null : simulate(chain, scene.drive);
  const network = scene.network === 'stub' ? networkOf(scene) : null;
  const kind = NETWORKS[scene.network];
  const names = kind.names(chain.parts, scene);
  return {
    scene,
    kind,
    chain,
    cables,
    wavelength: wavelength(chain),
    steady,
    incident,
    history,
    get designs() {
      return designsLike(scene, chain.parts).designs;
    },
    get obstacle() {
      return designsLike(scene, chain.parts).obstacle;
    },
    get nearest() {
      return nearestDesign(scene, chain.parts);
    },
    singleStub: network && { network, solution: solve(network) },
    called: (cable) => (cable.kind === 'input' ? 'input' : names[cable.part]),
    segmentsOf: ({ column, slices }) => segments.slice(column, column + slices),
    wavesAt(name, along, time) {
      if (history) return historyAt(history, name, along, time);
      const cable = cables.find((each) => each.name === name);
      if (!cable) return NO_WAVES;
      const place = sliceAt(cable, along);
      return scaledWaves(wavesAt(segments[cable.column + place.slice], place.along), turn(time));
    },
  };
}

export const analyse = remember((scene: Scene) => ANALYSED.map((name) => scene[name]), analysisOf);

/** The time within a steady period or a history that looks the same as `time`. */
export function momentOf(scene: Scene, time: number): number {
  const { history } = analyse(scene);
  if (!history) return time % 1;
  return scene.repeat && !scene.paused ? time % history.periods : timeWithin(history, time);
}
