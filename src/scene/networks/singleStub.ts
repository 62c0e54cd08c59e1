// What the shunt and the series stub share: both are `line`, `stub` and `end`.
import type { Part, Way } from '../../physics/chain';
import { findMatches, type Obstacle } from '../../physics/match';
import { wavelength, type Network } from '../../physics/network';
import { wavelengths } from '../format';
import type { Scene } from '../scene';
import { isCableImpedance, LOSSLESS_LOAD, NEEDLESS } from './designing';
import type { NetworkKind } from './kind';

const OBSTACLES: Record<Obstacle, string> = {
  'no-stub': 'There is no stub to tune.',
  needless: NEEDLESS,
  'lossless-load': LOSSLESS_LOAD,
  'out-of-reach': 'No lengths of these cables match this load.',
};

/** The scene's `line`, `stub` and `end` as a shunt stub, for the closed form. */
export function networkOf(scene: Scene): Network {
  const { f, z0, vf, loss, load, measured, input, line, stub, end } = scene;
  const lineZ0 = scene['line-z0'] ?? z0;
  const stubZ0 = scene['stub-z0'] ?? z0;
  return { f, z0, lineZ0, stubZ0, vf, loss, load, measured, input, line, stub, end };
}

/** `asShunt` gives the shunt stub that the same lengths match. */
export function singleStub(
  way: Way,
  asShunt: (network: Network) => Network,
): Omit<NetworkKind, 'title' | 'grid'> {
  const parts = (scene: Scene): Part[] => {
    const line: Part = { kind: 'line', metres: scene.line, z0: scene['line-z0'] };
    if (scene.end === 'none') return [line];
    return [{ kind: 'stub', way, end: scene.end, metres: scene.stub, z0: scene['stub-z0'] }, line];
  };
  return {
    parameters: ['line', 'stub', 'end', 'line-z0', 'stub-z0'],
    chooses: ['line', 'stub'],
    parts,
    adopt(given) {
      const [line, stub, ...others] = given.toReversed();
      if (line?.kind !== 'line' || others.length > 0 || !isCableImpedance(line.z0)) return null;
      const ofLine = { line: line.metres, 'line-z0': line.z0 };
      if (!stub) return { ...ofLine, end: 'none' };
      if (stub.kind !== 'stub' || stub.way !== way || !isCableImpedance(stub.z0)) return null;
      return { ...ofLine, stub: stub.metres, 'stub-z0': stub.z0, end: stub.end };
    },
    names: (given) => given.map(({ kind }) => kind),
    repeating: (given) => given.toReversed().map((part) => ('metres' in part ? part.metres : 0)),
    designs(scene, [line = 0, stub = 0]) {
      const { matches, obstacle } = findMatches(asShunt(networkOf(scene)), { line, stub });
      const lambda = wavelength(scene);
      const designs = matches.map((match) => ({
        label: `line ${wavelengths(match.line)}, stub ${wavelengths(match.stub)}`,
        parts: parts({ ...scene, line: match.line * lambda, stub: match.stub * lambda }),
        values: [match.line, match.stub],
      }));
      return { designs, obstacle: obstacle && OBSTACLES[obstacle] };
    },
  };
}
