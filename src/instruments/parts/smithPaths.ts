import Complex from 'complex.js';
import { measuredReflection } from '../../physics/load';
import { impedanceOf, type Measurement, type SegmentName } from '../../physics/network';
import { renormalise, travel } from '../../physics/reflection';
import { branchReflection, type Branch } from '../../physics/steady';
import type { Analysis } from '../../scene/analysis';
import { evenly } from '../../scene/tables';

/** Every path here is in the plane of Γ on the input's Z0. */
const LONGEST_CHORD = 0.06;

/** `curve` from 0 to 1, with more points wherever it moves fast. */
function traced(curve: (part: number) => Complex, steps: number): Complex[] {
  const points = [curve(0)];
  const reach = (from: number, to: number, depth: number): void => {
    const end = curve(to);
    if (depth === 0 || end.sub(points[points.length - 1]).abs() < LONGEST_CHORD) return void points.push(end);
    reach(from, (from + to) / 2, depth - 1);
    reach((from + to) / 2, to, depth - 1);
  };
  for (let step = 0; step < steps; step++) reach(step / steps, (step + 1) / steps, 18);
  return points;
}

/** From a branch's far end to the junction. Without loss, whole turns after the first would only retrace it. */
export function branchPath({ network, wavelength }: Analysis, branch: Branch): Complex[] {
  const turns = (2 * network[branch]) / wavelength;
  const drawn = network.loss > 0 || turns < 2 ? turns : 1 + (turns % 1);
  const at = (part: number): Complex =>
    renormalise(
      branchReflection(network, branch, (part * drawn * wavelength) / 2),
      impedanceOf(network, branch),
      network.z0,
    );
  return traced(at, Math.max(1, Math.ceil(32 * drawn)));
}

/** The move that adding the stub makes: y from the line's to the line's plus the stub's. */
export function movePath({ solution: { yLine, yStub, gamma } }: Analysis): Complex[] {
  if (yLine.isInfinite()) return [gamma];
  const added = yStub.isInfinite() ? new Complex(0, 1e4) : yStub;
  return traced((part) => {
    const y = yLine.add(added.mul(part));
    return y.neg().add(1).div(y.add(1));
  }, 8);
}

/** What a probe sees looking away from the generator. */
export function probedReflection({ network, solution }: Analysis, name: SegmentName, along: number): Complex {
  const rest = (1 - along) * network[name];
  if (name === 'input') return solution.gamma.mul(travel(solution.input.propagation, 2 * rest));
  return renormalise(branchReflection(network, name, rest), impedanceOf(network, name), network.z0);
}

/** A measured load across its frequencies, thinned to what a chart can show. */
export function locus(measured: Measurement, z0: number): Complex[] {
  const last = measured.f.length - 1;
  return evenly(0, last, Math.min(last, 1500)).map((index) => {
    const rho = measuredReflection(measured, measured.f[Math.round(index)]);
    return renormalise(rho.abs() > 1 ? rho.sign() : rho, measured.reference, z0);
  });
}
