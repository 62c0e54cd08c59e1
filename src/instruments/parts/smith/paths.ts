// Paths in the plane of Γ. Each is on the input's Z0 unless it is given another.
import Complex from 'complex.js';
import { evenly } from '../../../physics/arithmetic';
import { impedanceAlong, type Cable, type CableName, type Lumped, type Stub } from '../../../physics/chain';
import { measuredReflection } from '../../../physics/load';
import { propagation, type Measurement } from '../../../physics/network';
import { lumpedImpedance, reflectionAtPort, throughTaper } from '../../../physics/port';
import { reflectionOf, renormalise, travel } from '../../../physics/reflection';
import type { Analysis } from '../../../scene/analysis';
import { addedAs, gridValue, legsOf, ownReflection, type Leg } from '../../../scene/working/legs';

const LONGEST_CHORD = 0.06;
const STEPS_PER_TURN = 32;
const MOST_HALVINGS = 18;
/** Stands for an infinite admittance or impedance, which is then within a pixel of its place. */
const VAST = 1e4;
const MOST_LOCUS_POINTS = 1500;

/** `curve` from 0 to 1, with more points wherever it moves fast. `fineness` divides the longest chord. */
export function traced(curve: (part: number) => Complex, steps: number, fineness = 1): Complex[] {
  const points = [curve(0)];
  const reach = (from: number, to: number, depth: number): void => {
    const end = curve(to);
    if (depth > 0 && end.sub(points[points.length - 1]).abs() * fineness >= LONGEST_CHORD) {
      reach(from, (from + to) / 2, depth - 1);
      reach((from + to) / 2, to, depth - 1);
    } else points.push(end);
  };
  for (let step = 0; step < steps; step++) reach(step / steps, (step + 1) / steps, MOST_HALVINGS);
  return points;
}

/** Γ looking away from the generator, `metres` from a cable's far end. */
export function reflectionOn(analysis: Analysis, leg: Leg, cable: Cable, metres: number): Complex {
  const { chain } = analysis;
  if (cable.kind !== 'taper')
    return renormalise(ownReflection(analysis, leg, cable.z0, metres), cable.z0, chain.z0);
  const far = { voltage: leg.from.add(1), current: Complex.ONE.sub(leg.from).div(chain.z0) };
  const z0 = impedanceAlong(cable, cable.metres > 0 ? 1 - metres / cable.metres : 0);
  return reflectionAtPort(throughTaper(far, z0, cable.farZ0, propagation(chain).mul(metres)), chain.z0);
}

/** From a cable's far end to its near one. Without loss, a uniform cable's later whole turns would only retrace it. */
export function cablePath(analysis: Analysis, leg: Leg, cable: Cable, fineness = 1): Complex[] {
  const { chain, wavelength } = analysis;
  const turns = (2 * cable.metres) / wavelength;
  const retraces = chain.loss === 0 && cable.kind !== 'taper' && turns >= 2;
  const shown = retraces ? 1 + (turns % 1) : turns;
  const at = (part: number): Complex => reflectionOn(analysis, leg, cable, (part * shown * wavelength) / 2);
  return traced(at, Math.max(1, Math.ceil(STEPS_PER_TURN * shown)), fineness);
}

/** The move that adding a stub or a lumped part makes: its own y, or z, is added a little at a time. */
export function movePath(analysis: Analysis, leg: Leg, part: Stub | Lumped, fineness = 1): Complex[] {
  const { f, z0 } = analysis.chain;
  const as = addedAs(part.way);
  const start = gridValue(leg.from, as);
  if (start.isInfinite()) return [leg.to];
  const own = leg.cable
    ? reflectionOn(analysis, leg, leg.cable, leg.cable.metres)
    : reflectionOf(lumpedImpedance(part as Lumped, f), z0);
  const whole = gridValue(own, as);
  const added =
    whole.abs() < VAST ? whole : whole.isInfinite() ? new Complex(0, VAST) : whole.sign().mul(VAST);
  const at = (share: number): Complex => {
    const sum = start.add(added.mul(share));
    return Complex.ONE.sub(sum)
      .div(sum.add(1))
      .mul(as === 'y' ? 1 : -1);
  };
  return traced(at, 8, fineness);
}

/** What a probe sees looking away from the generator. `along` runs from 0 on the generator's side. */
export function probedReflection(analysis: Analysis, name: CableName, along: number): Complex {
  const { chain, steady } = analysis;
  const leg = legsOf(analysis).find(({ cable }) => cable?.name === name);
  if (leg?.cable) return reflectionOn(analysis, leg, leg.cable, (1 - along) * leg.cable.metres);
  return steady.gamma.mul(travel(propagation(chain), 2 * (1 - along) * chain.input));
}

/** A measured load across its frequencies, thinned to what a chart can show. */
export function locus(measured: Measurement, z0: number): Complex[] {
  const last = measured.f.length - 1;
  return evenly(0, last, Math.min(last, MOST_LOCUS_POINTS)).map((index) => {
    const rho = measuredReflection(measured, measured.f[Math.round(index)]);
    return renormalise(rho.abs() > 1 ? rho.sign() : rho, measured.reference, z0);
  });
}
