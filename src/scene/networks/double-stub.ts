import Complex from 'complex.js';
import { range } from 'd3-array';
import { boundary } from '../../physics/bisect';
import type { Part, Stub } from '../../physics/chain';
import { halfWave, lengthToTurn, tidied } from '../../physics/matching/lengths';
import { refine, type Pair } from '../../physics/matching/refine';
import { MAX_WAVELENGTHS, propagation, wavelength } from '../../physics/network';
import { admittanceOf } from '../../physics/reflection';
import { metres, rounded, wavelengths } from '../format';
import type { Scene } from '../scene';
import { isCableImpedance, loadObstacle, none, offered, reflectionWith } from './designing';
import type { Design, NetworkKind } from './kind';

/** In wavelengths: the steps in which a move out of the forbidden region is sought. */
const MOVE_STEP = 0.005;
const NO_LENGTHS = 'No lengths of these two stubs were found to match this load.';

const endOf = (scene: Scene): Stub['end'] => (scene.end === 'short' ? 'short' : 'open');

/** From the stubs' metres, the nearer one's first. */
function chain(scene: Scene, [nearer, further]: Pair): Part[] {
  const stub = { kind: 'stub', way: 'shunt', end: endOf(scene), z0: scene['stub-z0'] } as const;
  const line = { kind: 'line', z0: scene['line-z0'] } as const;
  return [
    { ...stub, metres: further },
    { ...line, metres: scene.spacing },
    { ...stub, metres: nearer },
    { ...line, metres: scene.line },
  ];
}

function stubLengths(parts: readonly Part[]): Pair {
  const [further, nearer] = parts.filter((part) => part.kind === 'stub');
  return [nearer.metres, further.metres];
}

/** The wavelengths of lossless stub that add this normalised susceptance. */
function stubFor(scene: Scene, susceptance: number): number {
  const own = (susceptance * (scene['stub-z0'] ?? scene.z0)) / scene.z0;
  return halfWave(lengthToTurn(2 * Math.atan(own)) + (endOf(scene) === 'short' ? 0.25 : 0));
}

/** The load's normalised admittance at the nearer stub. */
function admittanceAtNearer(scene: Scene): Complex {
  return admittanceOf(reflectionWith(scene, chain(scene, [0, 0]).slice(3)));
}

/** The spacing turns y into (c + a·y)/(a + b·y). */
function spacingMatrix(scene: Scene): Record<'a' | 'b' | 'c', Complex> {
  const turn = propagation(scene).mul(scene.spacing);
  const z = (scene['line-z0'] ?? scene.z0) / scene.z0;
  return { a: turn.cosh(), b: turn.sinh().mul(z), c: turn.sinh().div(z) };
}

/**
 * The susceptances s for which g + js reaches the further stub with a conductance of 1, as middle ± √spread:
 * Re[(c + a·y)(a + b·y)*] = |a + b·y|² is a quadratic in s. A negative spread is the forbidden region.
 */
function susceptances(scene: Scene, g: number): { middle: number; spread: number } {
  const { a, b, c } = spacingMatrix(scene);
  const excess = (s: number): number => {
    const below = b.mul(g, s).add(a);
    return a.mul(g, s).add(c).sub(below).mul(below.conjugate()).re;
  };
  const square = (excess(1) + excess(-1)) / 2 - excess(0);
  const middle = (excess(-1) - excess(1)) / (4 * square);
  return { middle, spread: middle ** 2 - excess(0) / square };
}

/** Exact for stubs without loss. Stubs with loss are refined from there. */
function designsFor(scene: Scene, from: Pair): (Design | null)[] {
  const lambda = wavelength(scene);
  const y = admittanceAtNearer(scene);
  const { a, b, c } = spacingMatrix(scene);
  const { middle, spread } = susceptances(scene, y.re);
  const cut = (lengths: Pair): Part[] => chain(scene, [lengths[0] * lambda, lengths[1] * lambda]);
  const polished = (start: Pair): Pair | null =>
    refine((lengths) => reflectionWith(scene, cut(lengths)), start);
  return [1, -1].map((sign) => {
    const s = middle + sign * Math.sqrt(Math.max(0, spread));
    const arriving = a.mul(y.re, s).add(c).div(b.mul(y.re, s).add(a));
    let found = polished([from[0] + stubFor(scene, s - y.im), from[1] + stubFor(scene, -arriving.im)]);
    // Loss can take a short stub below nothing. Half a wave more then serves.
    const lengthened = (length: number): number => (tidied(length) < 0 ? length + 0.5 : length);
    if (found) found = polished([lengthened(found[0]), lengthened(found[1])]);
    if (!found) return null;
    const values = [tidied(found[0]), tidied(found[1])] as const;
    return {
      label: `nearer ${wavelengths(values[0])}, further ${wavelengths(values[1])}`,
      parts: cut(values),
      values,
    };
  });
}

/** Why the nearer stub cannot reach the circle, and the least move away from the load that lets it. */
function forbidden(scene: Scene): string {
  const lambda = wavelength(scene);
  const g = admittanceAtNearer(scene).re;
  const isAllowed = (conductance: number): boolean => susceptances(scene, conductance).spread >= 0;
  if (isAllowed(g) || !isAllowed(Math.min(1, g / 1000))) return NO_LENGTHS;
  const limit = boundary(isAllowed, Math.min(1, g / 1000), g);
  const move = range(MOVE_STEP, Math.min(0.5, MAX_WAVELENGTHS - scene.line / lambda), MOVE_STEP).find(
    (extra) => {
      const moved = { ...scene, line: scene.line + extra * lambda };
      return isAllowed(admittanceAtNearer(moved).re) && designsFor(moved, [0, 0]).some(Boolean);
    },
  );
  const cause = `No match: g at the nearer stub is over ${rounded(limit)}.`;
  if (move === undefined) return cause;
  return `${cause} Move both stubs ${wavelengths(move)} (${metres(move * lambda, 2)}) further from the load.`;
}

export const doubleStub: NetworkKind = {
  title: 'Double stub',
  parameters: ['line', 'spacing', 'end', 'line-z0', 'stub-z0'],
  grid: 'admittance',
  parts(scene, kept) {
    const idle = stubFor(scene, 0) * wavelength(scene);
    return chain(scene, kept ? stubLengths(kept) : [idle, idle]);
  },
  adopt([further, spacing, nearer, line, ...others]) {
    const isShunt = (part: Part | undefined): part is Stub => part?.kind === 'stub' && part.way === 'shunt';
    if (!isShunt(further) || !isShunt(nearer) || spacing.kind !== 'line' || line?.kind !== 'line')
      return null;
    const isAlike = further.end === nearer.end && further.z0 === nearer.z0 && spacing.z0 === line.z0;
    if (others.length > 0 || !isAlike || !isCableImpedance(line.z0) || !isCableImpedance(nearer.z0))
      return null;
    return {
      line: line.metres,
      spacing: spacing.metres,
      end: nearer.end,
      'line-z0': line.z0,
      'stub-z0': nearer.z0,
    };
  },
  names: () => ['further stub', 'spacing', 'nearer stub', 'line'],
  // One of these is always outside the forbidden region.
  triedAt: [0, 0.25],
  repeating: stubLengths,
  designs(scene, [nearer = 0, further = 0]) {
    const obstacle = loadObstacle(scene);
    if (obstacle) return none(obstacle);
    if (spacingMatrix(scene).b.abs() < 1e-6)
      return none('Stubs that are whole half waves apart act as one. Try a spacing of λ/8.');
    const found = designsFor(scene, [nearer, further])
      .filter((design) => design !== null)
      .sort((one, other) => one.values[0] - other.values[0]);
    return found.length > 0 ? offered(scene, found, NO_LENGTHS) : none(forbidden(scene));
  },
};
