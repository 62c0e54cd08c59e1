// The returned wave as a sum of arrows: the theory of small reflections, made exact.
import Complex from 'complex.js';
import { cablesOf, isInPath, slicesIn, type Cable, type Chain, type Lumped, type Stub } from './chain';
import { historyAt, loadHistoryAt, type History } from './history';
import { propagation, wavelength } from './network';
import { backwardAt, forwardAt, lumpedImpedance, reflectionAtPort, type Port } from './port';
import { travel } from './reflection';
import { currentOf, voltageOf, wavesAt } from './segment';
import type { Steady } from './steadyState';

/** What one place adds to the wave that leaves the junction for the generator: a share of one wave there. */
export interface Echo {
  /** A joint is all that lies between two main-path cables. A taper gives an echo for each slice. */
  readonly from: 'joint' | 'stub' | 'taper' | 'load';
  /** The cable that it comes from: for a joint or the load, the main-path cable that leads there. */
  readonly cable: Cable;
  readonly slice: number;
  /** The forward wave as it leaves that slice, the backward wave as it leaves it, or the load's own on the cable's last Z0. */
  readonly cause: 'forward' | 'backward' | 'load';
  /** How much of the cause gets through the joints on the way to the junction. */
  readonly share: Complex;
  /** The length of that way. */
  readonly metres: number;
}

/** A share under this is rounding, as at a joint between equal cables. */
const SILENT = 1e-10;
/** Keeps a place at a slice's end within that slice. */
const INSIDE = 1e-9;

/**
 * What a joint reflects, and how much of a wave from beyond it and from each of its stubs goes on towards the
 * generator. By reciprocity each of those is the share that would go the other way, times the ratio of the two Z0.
 */
function scatteringOf(
  chain: Chain,
  branches: readonly (Stub | Lumped)[],
  nearZ0: number,
  farZ0: number,
): { reflected: Complex; onward: Complex; stubs: Complex[] } {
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
  return {
    reflected: reflectionAtPort(port, nearZ0),
    onward: perAmpere.div(farZ0),
    stubs: stubCurrents.map((current) => current.mul(perAmpere)),
  };
}

/** The main path's echoes from the generator's side on, then the load's, and then the stubs'. */
export function echoesOf(chain: Chain): Echo[] {
  const cables = cablesOf(chain);
  const pieces = cables
    .filter(({ kind }) => kind !== 'stub')
    .flatMap((cable) => slicesIn(cable).map((piece, slice) => ({ ...piece, cable, slice })));
  const ofPath: Echo[] = [];
  const ofStubs: Echo[] = [];
  let worth = Complex.ONE;
  let metres = 0;

  pieces.forEach(({ cable, slice, z0, metres: length }, index) => {
    const toNearEnd = metres;
    if (cable.kind !== 'input') metres += length;
    const next = pieces.at(index + 1);
    const end = next?.cable.part ?? chain.parts.length;
    const branches = chain.parts.slice(cable.part + 1, end).filter((part) => !isInPath(part));
    if (!next && branches.length === 0 && cable.kind !== 'taper') {
      ofPath.push({ from: 'load', cable, slice, cause: 'backward', share: worth, metres: toNearEnd });
      return;
    }
    const joint = scatteringOf(chain, branches as (Stub | Lumped)[], z0, next?.z0 ?? cable.farZ0);
    // Where a taper meets a cable of its own Z0, the half step into its first or last slice is the taper's.
    const smooth = branches.length === 0 && (!next || next.cable === cable || next.cable.z0 === cable.farZ0);
    const share = worth.mul(joint.reflected);
    if (share.abs() > SILENT)
      ofPath.push({ from: smooth ? 'taper' : 'joint', cable, slice, cause: 'forward', share, metres });
    cables
      .filter(({ part }) => part > cable.part && part < end)
      .forEach((stub, k) => {
        const share = worth.mul(joint.stubs[k]);
        ofStubs.push({ from: 'stub', cable: stub, slice: 0, cause: 'backward', share, metres });
      });
    worth = worth.mul(joint.onward);
    if (!next) ofPath.push({ from: 'load', cable, slice, cause: 'load', share: worth, metres });
  });
  return [...ofPath, ...ofStubs];
}

/** Where on its slice an echo's cause is taken: at the end that it leaves by, or for the input at the junction. */
function placeOf({ cause, cable }: Echo): number {
  return cause === 'forward' || cable.kind === 'input' ? 1 : 0;
}

/** Each echo at the junction, for 1 V incident. They add up to Γ. */
export function steadyEchoes(chain: Chain, echoes: readonly Echo[], steady: Steady): Complex[] {
  const waves = echoes.map((echo) => {
    const cause =
      echo.cause === 'load'
        ? backwardAt(steady.ports[chain.parts.length], echo.cable.farZ0)
        : wavesAt(steady.segments[echo.cable.column + echo.slice], placeOf(echo))[echo.cause];
    return cause.mul(echo.share).mul(travel(propagation(chain), echo.metres));
  });
  // Slices stand for a taper only nearly, so its echoes share what is left over.
  const slices = echoes.filter(({ from }) => from === 'taper').length;
  const left = waves.reduce((rest, wave) => rest.sub(wave), steady.gamma);
  return waves.map((wave, index) => (echoes[index].from === 'taper' ? wave.add(left.div(slices)) : wave));
}

function loadPortAt(history: History, time: number): Port {
  const waves = loadHistoryAt(history, time);
  return { voltage: voltageOf(waves), current: currentOf(waves, history.chain.z0) };
}

/** Each echo at the junction at one moment, in volts. A coil or a capacitor between the cables would smear them. */
export function echoesAt(history: History, echoes: readonly Echo[], time: number): Complex[] {
  const { chain } = history;
  return echoes.map((echo) => {
    const { cable, slice, cause, share, metres } = echo;
    const then = time - metres / wavelength(chain);
    const along = (slice + placeOf(echo) * (1 - 2 * INSIDE) + INSIDE) / cable.slices;
    const wave =
      cause === 'load'
        ? backwardAt(loadPortAt(history, then), cable.farZ0)
        : historyAt(history, cable.name, along, then)[cause];
    return wave.mul(share).mul(Math.exp(-propagation(chain).re * metres));
  });
}
