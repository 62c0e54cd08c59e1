// The single shunt stub in closed form, as the paper has it. It is the chain solver's independent check.
import Complex from 'complex.js';
import { cableAdmittances, impedanceOf, propagation, type Network, type SegmentName } from './network';
import { admittanceOf, reflectionOf, travel, vswrOf } from './reflection';
import type { Segment, WavePair } from './segment';

export type Branch = 'line' | 'stub';

/** A cable with its two waves at the junction. */
type Arm = Segment & WavePair;

export interface Solution extends Readonly<Record<SegmentName, Arm>> {
  readonly gamma: Complex;
  readonly vswr: number;
  /** Seen from the junction, normalised to the input's Z0. */
  readonly yLine: Complex;
  readonly yStub: Complex;
}

/** Both branches count as shorts when their |1 + ρ| add up to less than this. */
export const DOUBLE_SHORT = 1e-9;

/** ρ of a branch's far end, on the branch's own Z0. */
export function endReflection(network: Network, branch: Branch): Complex {
  return reflectionOf(branch === 'line' ? network.load : network.end, impedanceOf(network, branch));
}

/** ρ·e^{−2γl}: the reflection coefficient of `metres` of a branch, on its own Z0. */
function branchReflection(network: Network, branch: Branch, metres: number): Complex {
  return endReflection(network, branch).mul(travel(propagation(network), 2 * metres));
}

/** The admittance of `metres` of a branch, normalised to the input's Z0. */
export function branchAdmittance(network: Network, branch: Branch, metres: number): Complex {
  if (branch === 'stub' && network.end === 'none') return Complex.ZERO;
  return admittanceOf(branchReflection(network, branch, metres), network.z0 / impedanceOf(network, branch));
}

/** Γ, FL and FS for a 1 V incident wave. docs/model.md has the equations. */
export function junctionWaves(network: Network): Record<Branch | 'gamma', Complex> {
  const y = cableAdmittances(network);
  const rhoLine = branchReflection(network, 'line', network.line);
  const rhoStub = branchReflection(network, 'stub', network.stub);
  const [lineVolts, stubVolts] = [rhoLine.add(1), rhoStub.add(1)];
  const d = lineVolts
    .mul(stubVolts)
    .mul(y.input)
    .add(rhoLine.neg().add(1).mul(stubVolts).mul(y.line))
    .add(rhoStub.neg().add(1).mul(lineVolts).mul(y.stub));

  if (d.isZero() || lineVolts.abs() + stubVolts.abs() < DOUBLE_SHORT) {
    // Two shorts in parallel leave the split open. Equal forward waves share the current as 1/Z0.
    const shared = new Complex(y.input / (y.line + y.stub), 0);
    return { gamma: new Complex(-1, 0), line: shared, stub: shared };
  }
  const line = stubVolts.mul(2 * y.input).div(d);
  const stub = network.end === 'none' ? Complex.ZERO : lineVolts.mul(2 * y.input).div(d);
  return { gamma: line.mul(lineVolts).sub(1), line, stub };
}

/** The forward and backward wave on every cable, for an incident wave of 1∠0 V at the junction. */
export function solve(network: Network): Solution {
  const waves = junctionWaves(network);
  const perMetre = propagation(network);
  const cable = (name: SegmentName): Omit<Segment, 'entering'> => ({
    z0: impedanceOf(network, name),
    metres: network[name],
    propagation: perMetre,
  });
  const branch = (name: Branch): Arm => {
    const forward = waves[name];
    const trip = travel(perMetre, network[name]);
    const echo = forward.mul(trip).mul(endReflection(network, name));
    return { ...cable(name), forward, backward: echo.mul(trip), entering: { forward, backward: echo } };
  };
  return {
    gamma: waves.gamma,
    vswr: vswrOf(waves.gamma),
    yLine: branchAdmittance(network, 'line', network.line),
    yStub: branchAdmittance(network, 'stub', network.stub),
    input: {
      ...cable('input'),
      forward: Complex.ONE,
      backward: waves.gamma,
      entering: { forward: travel(perMetre, -network.input), backward: waves.gamma },
    },
    line: branch('line'),
    stub: branch('stub'),
  };
}
