import Complex from 'complex.js';
import { max } from 'd3-array';
import { propagation, segmentNames, type SegmentName } from '../physics/network';
import { travel, turn } from '../physics/reflection';
import { junctionEnd, wavesAt, type WavePair } from '../physics/segment';
import type { Analysis } from './analysis';
import type { Scene } from './scene';
import { evenly } from './tables';

type Quantity = Scene['quantity'];

/** The input's Z0 over a cable's: it turns volts into current, with the incident wave's as 1. */
export function relativeAdmittance({ network, solution }: Analysis, name: SegmentName): number {
  return network.z0 / solution[name].z0;
}

/** The forward and backward part of a quantity at one moment, with the incident wave's peak as 1. */
export function partsOf(
  { forward, backward }: WavePair,
  quantity: Quantity,
  admittance: number,
): [number, number] {
  if (quantity === 'voltage') return [forward.re, backward.re];
  if (quantity === 'current') return [admittance * forward.re, -admittance * backward.re];
  return [admittance * forward.re ** 2, -admittance * backward.re ** 2];
}

function peakOn(analysis: Analysis, name: SegmentName, quantity: Quantity): number {
  const { history, solution, network, wavelength } = analysis;
  const [segment, admittance] = [solution[name], relativeAdmittance(analysis, name)];
  if (quantity === 'power') {
    return (
      Math.sqrt(admittance) * (history ? history.peaks[name].travelling : segment.entering.forward.abs())
    );
  }
  const factor = quantity === 'current' ? admittance : 1;
  if (history) return factor * history.peaks[name].total;
  // Waves only shrink away from the generator, so the peak lies within the first half wave.
  const sizes = evenly(0, Math.min(1, wavelength / 2 / network[name]), 16).map((along) => {
    const { forward, backward } = wavesAt(segment, along);
    return Math.max(
      forward.abs(),
      (quantity === 'current' ? forward.sub(backward) : forward.add(backward)).abs(),
    );
  });
  return factor * (max(sizes) ?? 0);
}

/** The largest amplitude that any curve reaches. For power, the curve's peak is the square of this. */
export function peakAmplitude(analysis: Analysis, quantity: Quantity): number {
  return Math.max(...segmentNames(analysis.network).map((name) => peakOn(analysis, name, quantity)));
}

/**
 * A cable's waves at the junction, measured against the incident wave there, so that they stand still once
 * they are steady. A pulse has no carrier to measure against, and gives its volts of the moment.
 */
export function junctionPhasors(analysis: Analysis, name: SegmentName, time: number): WavePair {
  const { history, network } = analysis;
  const { forward, backward } = analysis.wavesAt(name, junctionEnd(name), time);
  const undo = history ? travel(propagation(network), -network.input) : Complex.ONE;
  const still = (wave: Complex): Complex =>
    history?.drive === 'pulse' ? new Complex(wave.re * undo.abs(), 0) : wave.mul(undo).mul(turn(-time));
  return { forward: still(forward), backward: still(backward) };
}
