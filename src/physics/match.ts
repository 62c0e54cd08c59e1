import type Complex from 'complex.js';
import { boundary } from './bisect';
import { MAX_WAVELENGTHS, propagation, wavelength, type Network } from './network';
import { branchAdmittance, endReflection, junctionWaves, type Branch } from './steady';

/** Lengths in wavelengths. */
export interface Match {
  readonly line: number;
  readonly stub: number;
}

/** Why there is no match to give. */
export type Obstacle = 'no-stub' | 'needless' | 'lossless-load' | 'out-of-reach';

export interface Matching {
  /** The shortest match on each side of the g = 1 circle, shorter line first. Each gives |Γ| < 1e-9. */
  readonly matches: readonly Match[];
  readonly obstacle: Obstacle | null;
}

const TOLERANCE = 1e-9;

export function withMatch(network: Network, match: Match): Network {
  return { ...network, line: match.line * wavelength(network), stub: match.stub * wavelength(network) };
}

/** Into [0, 1/2), with a rounding error short of 1/2 counted as 0. */
function halfWave(wavelengths: number): number {
  const wrapped = wavelengths - Math.floor(2 * wavelengths) / 2;
  return wrapped > 0.5 - 1e-14 ? 0 : wrapped;
}

/** The e^{−2γS} with which the stub would complete this line's admittance to 1. */
function neededTrip(network: Network, line: number): Complex {
  const missing = branchAdmittance(network, 'line', line * wavelength(network))
    .neg()
    .add(1);
  const own = network.z0 / network.stubZ0;
  return missing.neg().add(own).div(missing.add(own)).div(endReflection(network, 'stub'));
}

/** The length that turns a reflection clockwise by `radians`. */
function lengthToTurn(radians: number): number {
  return radians / (4 * Math.PI);
}

/** g = y0(1 − m²)/(1 + m² + 2m·cos θ) = 1 gives the angle θ that the line must turn ρ = m∠φ to. */
function losslessMatches(network: Network): Match[] {
  const rho = endReflection(network, 'line');
  const [m, y0] = [rho.abs(), network.z0 / network.lineZ0];
  const cosine = (y0 * (1 - m * m) - 1 - m * m) / (2 * m);
  if (!(Math.abs(cosine) < 1 + 1e-12)) return [];
  const angle = Math.acos(Math.max(-1, Math.min(1, cosine)));
  return (Math.abs(cosine) >= 1 ? [angle] : [angle, -angle]).map((theta) => {
    const line = halfWave(lengthToTurn(rho.arg() - theta));
    return { line, stub: halfWave(lengthToTurn(-neededTrip(network, line).arg())) };
  });
}

/** Wavelengths over one half wave: even steps, and a crowd round the voltage minimum, where y changes fastest. */
export function trialLengths(network: Network, branch: Branch, steps: number): number[] {
  const minimum = lengthToTurn(endReflection(network, branch).arg() - Math.PI);
  const even = Array.from({ length: steps + 1 }, (_, step) => step / (2 * steps));
  const offsets = Array.from({ length: 28 }, (_, step) => 0.06 * 0.65 ** step);
  const crowded = offsets.flatMap((offset) => [halfWave(minimum - offset), halfWave(minimum + offset)]);
  return [...even, ...crowded].sort((a, b) => a - b);
}

/**
 * With loss, the needed trip's angle gives the stub's length up to half waves, and its size gives the
 * stub's loss. A match is a line length at which the two agree.
 */
function lossyMatches(network: Network): Match[] {
  const nepers = 2 * propagation(network).re * wavelength(network);
  const trials = trialLengths(network, 'line', 64);
  const best = new Map<boolean, Match>();
  const total = (match: Match | undefined): number => (match ? match.line + match.stub : Infinity);
  const probe = (line: number, near: number): { stub: number; excess: number } => {
    const trip = neededTrip(network, line);
    const turned = lengthToTurn(-trip.arg());
    const stub = turned + Math.round(2 * (near - turned)) / 2;
    return { stub, excess: -Math.log(trip.abs()) / nepers - stub };
  };

  for (let start = 0; start < MAX_WAVELENGTHS; start += 0.5) {
    if (start > Math.max(total(best.get(true)), total(best.get(false)))) break;
    let from = probe(start, 0);
    for (let step = 1; step < trials.length; step++) {
      const [left, right] = [start + trials[step - 1], start + trials[step]];
      const to = probe(right, from.stub);
      const rising = to.excess > from.excess;
      const low = Math.max(Math.min(from.excess, to.excess), -Math.max(from.stub, to.stub));
      const high = Math.min(Math.max(from.excess, to.excess), MAX_WAVELENGTHS - from.stub, low + 1);
      for (let added = Math.ceil(2 * low) / 2; added <= high; added += 0.5) {
        const near = from.stub;
        const line = boundary((at) => probe(at, near).excess < added === rising, left, right);
        const match = { line, stub: probe(line, near).stub + added };
        if (total(match) < total(best.get(rising)) && isMatch(network, match)) best.set(rising, match);
      }
      from = to;
    }
  }
  return [...best.values()];
}

function isMatch(network: Network, match: Match): boolean {
  if (!(match.stub >= 0 && match.stub <= MAX_WAVELENGTHS)) return false;
  return junctionWaves(withMatch(network, match)).gamma.abs() < TOLERANCE;
}

/** The matches for this load, these cables and this kind of stub. The present lengths play no part. */
export function findMatches(network: Network): Matching {
  const size = endReflection(network, 'line').abs();
  const none = (obstacle: Obstacle): Matching => ({ matches: [], obstacle });
  if (size > 1 - 1e-12) return none('lossless-load');
  if (size < 1e-12 && network.lineZ0 === network.z0) return none('needless');
  if (network.end === 'none') return none('no-stub');

  const found = network.loss > 0 ? lossyMatches(network) : losslessMatches(network);
  const matches = found.filter((match) => isMatch(network, match)).sort((a, b) => a.line - b.line);
  return matches.length > 0 ? { matches, obstacle: null } : none('out-of-reach');
}

/** The match that is least cutting away. Without loss, matches repeat every half wave. */
export function nearestMatch(network: Network, matches: readonly Match[]): Match | undefined {
  const [line, stub] = [network.line / wavelength(network), network.stub / wavelength(network)];
  const repeat = (length: number, near: number): number =>
    network.loss > 0 ? length : length + Math.max(0, Math.min(39, Math.round(2 * (near - length)))) / 2;
  const distance = (match: Match): number => 3 * Math.abs(match.line - line) + Math.abs(match.stub - stub);
  return matches
    .map((match) => ({ line: repeat(match.line, line), stub: repeat(match.stub, stub) }))
    .sort((a, b) => distance(a) - distance(b))[0];
}
