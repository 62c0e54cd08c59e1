import { cableAdmittances, impedanceOf, propagation, wavelength } from './network';
import type { Load, Network, SegmentName } from './network';

export const SAMPLES_PER_PERIOD = 256;
/** One sample holds, for input, line and stub in turn: forward re, im, backward re, im. */
export const SAMPLE_SIZE = 12;
export const OFFSET: Record<SegmentName, number> = { input: 0, line: 4, stub: 8 };
export const BACKWARD = 2;

/** A short at no distance at all would divide by zero. This far away it acts as a vanishing inductor. */
const LEAST_DELAY = 1e-6;

interface Delay {
  readonly whole: number;
  /** The weights of the samples `whole` and `whole + 1` ago, with the cable's loss in them. */
  readonly newer: number;
  readonly older: number;
}

/** y[n] = b0·x[n] + b1·x[n−1] − a1·y[n−1]. */
interface Filter {
  readonly b0: number;
  readonly b1: number;
  readonly a1: number;
}

interface BranchLine extends Delay, Filter {
  readonly offset: number;
  readonly admittance: number;
  /** How much of a wave reaches the far end, and how much comes back, within the same sample. */
  readonly instant: number;
  readonly echo: number;
  /** The end filter's memory, for the real and the imaginary part. */
  readonly memory: Float64Array;
}

function delayOf(network: Network, name: SegmentName): Delay {
  const samples = Math.max(LEAST_DELAY, (network[name] / wavelength(network)) * SAMPLES_PER_PERIOD);
  const [whole, left] = [Math.floor(samples), Math.exp(-propagation(network).re * network[name])];
  return { whole, newer: left * (1 - (samples - whole)), older: left * (samples - whole) };
}

/** (Z − Z0)/(Z + Z0) of a series R-L or R-C by the trapezoidal rule, warped to be exact at the carrier. */
function endFilter(load: Load, z0: number): Filter {
  if (typeof load === 'string') return { b0: load === 'open' ? 1 : -1, b1: 0, a1: 0 };
  const warp = Math.tan(Math.PI / SAMPLES_PER_PERIOD);
  const reactive = load.im > 0 ? load.im / warp : -load.im * warp;
  const sign = Math.sign(load.im);
  const lead = load.re + z0 + reactive;
  return {
    b0: (load.re - z0 + reactive) / lead,
    b1: (sign * (load.re - z0 - reactive)) / lead,
    a1: (sign * (load.re + z0 - reactive)) / lead,
  };
}

function delayed(samples: Float64Array, index: number, { whole, newer, older }: Delay): number {
  const at = index - whole * SAMPLE_SIZE;
  return (at >= 0 ? newer * samples[at] : 0) + (at >= SAMPLE_SIZE ? older * samples[at - SAMPLE_SIZE] : 0);
}

/**
 * The network as delay lines. The returned function completes one part (0 real, 1 imaginary) of sample `n`,
 * which must hold the launched wave and otherwise zeros. It solves for the junction's voltage implicitly,
 * so a branch shorter than one sample is as stable as any other.
 */
export function delayLines(network: Network): (samples: Float64Array, n: number, part: number) => void {
  const y = cableAdmittances(network);
  const input = delayOf(network, 'input');
  const branch = (name: 'line' | 'stub', load: Load): BranchLine => {
    const [delay, filter] = [delayOf(network, name), endFilter(load, impedanceOf(network, name))];
    const instant = delay.whole === 0 ? delay.newer : 0;
    const echo = instant * instant * filter.b0;
    const memory = new Float64Array(2);
    return { ...delay, ...filter, offset: OFFSET[name], admittance: y[name], instant, echo, memory };
  };
  const branches = [branch('line', network.load)];
  if (network.end !== 'none') branches.push(branch('stub', network.end));
  const total = branches.reduce((sum, b) => sum + (b.admittance * (1 - b.echo)) / (1 + b.echo), y.input);
  const [atEnd, arriving] = [new Float64Array(2), new Float64Array(2)];

  return (samples, n, part) => {
    const base = n * SAMPLE_SIZE + part;
    const incident = delayed(samples, base, input);
    let current = y.input * incident;
    for (let k = 0; k < branches.length; k++) {
      const b = branches[k];
      atEnd[k] = delayed(samples, base + b.offset, b);
      samples[base + b.offset + BACKWARD] = b.b0 * atEnd[k] + b.memory[part];
      arriving[k] = delayed(samples, base + b.offset + BACKWARD, b);
      current += (b.admittance * arriving[k]) / (1 + b.echo);
    }
    const volts = (2 * current) / total;
    samples[base + BACKWARD] = volts - incident;
    for (let k = 0; k < branches.length; k++) {
      const b = branches[k];
      const forward = (volts - arriving[k]) / (1 + b.echo);
      const reaching = atEnd[k] + b.instant * forward;
      const reflected = b.b0 * reaching + b.memory[part];
      samples[base + b.offset] = forward;
      samples[base + b.offset + BACKWARD] = reflected;
      b.memory[part] = b.b1 * reaching - b.a1 * reflected;
    }
  };
}
