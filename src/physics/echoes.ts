// The returned wave as a sum of arrows: the theory of small reflections, made exact.
import Complex from 'complex.js';
import { cablesOf, isInPath, type Cable, type Chain, type Lumped, type Stub } from './chain';
import { backwardAt, forwardAt, lumpedImpedance, type Port } from './port';
import { travel } from './reflection';
import { wavesAt } from './segment';
import type { Steady } from './steadyState';

/** What one place adds to the wave that leaves the junction for the generator, for 1 V incident. */
export interface Echo {
  /** A joint is all that lies between two main-path cables. A taper gives an echo for each slice. */
  readonly from: 'joint' | 'stub' | 'taper' | 'load';
  /** The cable that it comes from: for a joint or the load, the main-path cable that leads there. */
  readonly cable: Cable;
  readonly wave: Complex;
}

/** An echo under this is rounding, as at a joint between equal cables. */
const SILENT = 1e-10;

/**
 * How much of a wave from beyond a joint, and from each of its stubs, goes on towards the generator. By reciprocity
 * each is the share that would go the other way, times the ratio of the two Z0.
 */
function passing(
  chain: Chain,
  branches: readonly (Stub | Lumped)[],
  nearZ0: number,
  farZ0: number,
): { onward: Complex; stubs: Complex[] } {
  let port: Port = { voltage: Complex.ONE, current: new Complex(1 / farZ0, 0) };
  const stubCurrents: Complex[] = [];
  for (const branch of branches.toReversed()) {
    const ohms =
      branch.kind === 'stub' ? new Complex(branch.z0 ?? chain.z0, 0) : lumpedImpedance(branch, chain.f);
    const through = branch.way === 'shunt' ? port.voltage.div(ohms) : port.current;
    if (branch.kind === 'stub') stubCurrents.unshift(through);
    port =
      branch.way === 'shunt'
        ? { ...port, current: port.current.add(through) }
        : { ...port, voltage: port.voltage.add(through.mul(ohms)) };
  }
  const perAmpere = forwardAt(port, nearZ0).inverse().mul(nearZ0);
  return { onward: perAmpere.div(farZ0), stubs: stubCurrents.map((current) => current.mul(perAmpere)) };
}

/** The echoes from the generator's side on. They add up to Γ. */
export function echoesOf(chain: Chain, { gamma, segments, ports }: Steady): Echo[] {
  const cables = cablesOf(chain);
  const path = cables.filter(({ kind }) => kind !== 'stub');
  const echoes: Echo[] = [];
  /** What a backward wave here is worth at the junction, and the sum of the echoes not yet listed. */
  let worth = Complex.ONE;
  let rest = gamma;
  const add = (from: Echo['from'], cable: Cable, wave: Complex): void => {
    rest = rest.sub(wave);
    if (wave.abs() > SILENT || from === 'stub') echoes.push({ from, cable, wave });
  };

  path.forEach((cable, index) => {
    for (let slice = 0; slice < cable.slices && cable.kind !== 'input'; slice++) {
      const segment = segments[cable.column + slice];
      if (slice > 0) {
        worth = worth.mul(passing(chain, [], segments[cable.column + slice - 1].z0, segment.z0).onward);
        add('taper', cable, rest.sub(worth.mul(wavesAt(segment, 0).backward)));
      }
      worth = worth.mul(travel(segment.propagation, segment.metres));
    }
    const next: Cable | undefined = path[index + 1];
    const end = next?.part ?? chain.parts.length;
    const branches = chain.parts.slice(cable.part + 1, end).filter((part) => !isInPath(part));
    const nearZ0 = segments[cable.column + cable.slices - 1].z0;
    const farZ0 = next ? segments[next.column].z0 : cable.farZ0;
    const shares = passing(chain, branches as (Stub | Lumped)[], nearZ0, farZ0);
    const stubs = cables.filter(({ part }) => part > cable.part && part < end);
    const fromStubs = stubs.map(({ column }, k) =>
      worth.mul(shares.stubs[k]).mul(wavesAt(segments[column], 0).backward),
    );
    worth = worth.mul(shares.onward);
    const beyond = worth.mul(
      next ? wavesAt(segments[next.column], 0).backward : backwardAt(ports[end], farZ0),
    );

    // Where a taper meets a cable of its own Z0, the half step into its first or last slice is the taper's.
    const smooth = branches.length === 0 && cable.farZ0 === (next?.z0 ?? farZ0);
    const own = fromStubs.reduce((left, wave) => left.sub(wave), rest.sub(beyond));
    if (smooth) add('taper', next?.kind === 'taper' ? next : cable, own);
    else add('joint', cable, own);
    stubs.forEach((stub, k) => add('stub', stub, fromStubs[k]));
  });
  add('load', path[path.length - 1], rest);
  return echoes;
}
