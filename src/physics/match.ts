import type Complex from 'complex.js';
import { least } from 'd3-array';
import { evenly } from './arithmetic';
import { boundary } from './bisect';
import { halfWave, lengthToTurn } from './matching/lengths';
import { EXACT } from './matching/refine';
import { MAX_WAVELENGTHS, propagation, wavelength, type Network } from './network';
import { branchAdmittance, endReflection, junctionWaves, type Branch } from './closedForm';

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

const SHORTEST: Match = { line: 0, stub: 0 };

export function withMatch(network: Network, match: Match): Network {
  return { ...network, line: match.line * wavelength(network), stub: match.stub * wavelength(network) };
}

/** The e^{−2γS} with which the stub would complete this line's admittance to 1. */
function neededTrip(network: Network, line: number): Complex {
  const missing = branchAdmittance(network, 'line', line * wavelength(network))
    .neg()
    .add(1);
  const own = network.z0 / network.stubZ0;
  return missing.neg().add(own).div(missing.add(own)).div(endReflection(network, 'stub'));
}

/** g = y0(1 − m²)/(1 + m² + 2m·cos θ) = 1 gives the angle θ that the line must turn ρ = m∠φ to. */
function losslessMatches(network: Network): Match[] {
  const rho = endReflection(network, 'line');
  const m = rho.abs();
  const y0 = network.z0 / network.lineZ0;
  const cosine = (y0 * (1 - m * m) - 1 - m * m) / (2 * m);
  if (!(Math.abs(cosine) < 1 + 1e-12)) return [];
  // Where the circle only touches g = 1 there is one match, which acos would split in two by rounding.
  const touches = Math.abs(cosine) > 1 - 1e-14;
  const angle = Math.acos(touches ? Math.sign(cosine) : cosine);
  return (touches ? [angle] : [angle, -angle]).map((theta) => {
    const line = halfWave(lengthToTurn(rho.arg() - theta));
    return { line, stub: halfWave(lengthToTurn(-neededTrip(network, line).arg())) };
  });
}

/** Wavelengths over one half wave: even steps, and a crowd round the voltage minimum, where y changes fastest. */
export function trialLengths(network: Network, branch: Branch, steps: number): number[] {
  const minimum = lengthToTurn(endReflection(network, branch).arg() - Math.PI);
  const even = evenly(0, 0.5, steps);
  const offsets = Array.from({ length: 28 }, (_, step) => 0.06 * 0.65 ** step);
  const crowded = offsets.flatMap((offset) => [halfWave(minimum - offset), halfWave(minimum + offset)]);
  return [...even, ...crowded].sort((a, b) => a - b);
}

/** For one line: the stub that the needed trip's angle gives, and by how much its size asks for a longer one. */
interface Trial {
  readonly line: number;
  readonly stub: number;
  readonly excess: number;
}

/** A match, and which way the line's admittance crosses the g = 1 circle there. */
interface Crossing extends Match {
  readonly rising: boolean;
}

/** The angle gives the stub only up to half waves, so the one nearest `near` is taken. */
function trial(network: Network, line: number, near: number): Trial {
  const trip = neededTrip(network, line);
  const turned = lengthToTurn(-trip.arg());
  const stub = turned + Math.round(2 * (near - turned)) / 2;
  const nepersPerWavelength = 2 * propagation(network).re * wavelength(network);
  return { line, stub, excess: -Math.log(trip.abs()) / nepersPerWavelength - stub };
}

/** With loss, a match is a line at which the excess is whole half waves. These have the shortest stubs from `leastStub` on. */
function crossingsBetween(network: Network, from: Trial, to: Trial, leastStub: number): Crossing[] {
  const rising = to.excess > from.excess;
  const low = Math.max(Math.min(from.excess, to.excess), leastStub - Math.max(from.stub, to.stub));
  const high = Math.min(Math.max(from.excess, to.excess), MAX_WAVELENGTHS - from.stub);
  const fewest = Math.ceil(2 * low) / 2;
  return [fewest, fewest + 0.5, fewest + 1]
    .filter((added) => added <= high)
    .map((added) => {
      const isBefore = (line: number): boolean => {
        const { excess } = trial(network, line, from.stub);
        return rising ? excess < added : excess >= added;
      };
      const line = boundary(isBefore, from.line, to.line);
      return { line, stub: trial(network, line, from.stub).stub + added, rising };
    })
    .filter((match) => match.stub >= leastStub && isMatch(network, match));
}

/** The matches whose line lies in the half wave that begins at `start.line`. */
function crossingsFrom(network: Network, start: Match): Crossing[] {
  const trials: Trial[] = [];
  for (const offset of trialLengths(network, 'line', 64))
    trials.push(trial(network, start.line + offset, trials.at(-1)?.stub ?? 0));
  return trials.slice(1).flatMap((to, index) => crossingsBetween(network, trials[index], to, start.stub));
}

/** The least cable that matches, for each way of crossing. */
function lossyMatches(network: Network, from: Match): Match[] {
  const total = (match: Match | undefined): number => (match ? match.line + match.stub : Infinity);
  let best: (Crossing | undefined)[] = [undefined, undefined];
  for (let line = from.line; line < MAX_WAVELENGTHS; line += 0.5) {
    if (best.every((match) => total(match) < line + from.stub)) break;
    const found = [...best, ...crossingsFrom(network, { ...from, line })];
    best = [true, false].map((rising) =>
      least(
        found.filter((match) => match?.rising === rising),
        total,
      ),
    );
  }
  return best.flatMap((match) => (match ? [{ line: match.line, stub: match.stub }] : []));
}

function isMatch(network: Network, match: Match): boolean {
  if (!(match.stub >= 0 && Math.max(match.line, match.stub) <= MAX_WAVELENGTHS)) return false;
  return junctionWaves(withMatch(network, match)).gamma.abs() < EXACT;
}

/**
 * The matches for this load, these cables and this kind of stub, no shorter than `from`, which is in whole half
 * waves. The present lengths play no part.
 */
export function findMatches(network: Network, from = SHORTEST): Matching {
  const size = endReflection(network, 'line').abs();
  const none = (obstacle: Obstacle): Matching => ({ matches: [], obstacle });
  if (size > 1 - 1e-12) return none('lossless-load');
  if (size < 1e-12 && network.lineZ0 === network.z0) return none('needless');
  if (network.end === 'none') return none('no-stub');

  const found =
    network.loss > 0
      ? lossyMatches(network, from)
      : losslessMatches(network).map(({ line, stub }) => ({
          line: line + from.line,
          stub: stub + from.stub,
        }));
  const matches = found.filter((match) => isMatch(network, match)).sort((a, b) => a.line - b.line);
  return matches.length > 0 ? { matches, obstacle: null } : none('out-of-reach');
}
