// The pieces of a network in time. Each is a one-port that holds all that lies beyond it, so a sample is solved by
// one pass to the load and back, however short the cables are.

export const SAMPLES_PER_PERIOD = 256;

/** To the wave of one sample, a port answers reflection·wave + known. */
export interface OnePort {
  /** How much of a wave comes back within the same sample. Its size is always under 1. */
  readonly reflection: number;
  /** What comes back in the next sample because of the earlier ones. */
  readonly known: number;
  /** Takes one sample's wave. */
  receive(wave: number): void;
}

/** The carrier's phase in half a sample. */
export const HALF_SAMPLE = Math.PI / SAMPLES_PER_PERIOD;
/** In samples. A short at no distance at all would divide by zero; this far away it is a vanishing inductor. */
const LEAST_DELAY = 1e-6;

export class Resistor implements OnePort {
  readonly known = 0;

  constructor(readonly reflection: number) {}

  receive(): void {}
}

/**
 * An inductor (`sign` −1) or a capacitor (1), by the trapezoidal rule. On its own port resistance it is a delay of
 * one sample; `reflection` is that resistance’s.
 */
export class Reactance implements OnePort {
  known = 0;

  constructor(
    readonly reflection: number,
    private readonly sign: number,
  ) {}

  receive(wave: number): void {
    const answer = this.reflection * wave + this.known;
    this.known = this.sign * (wave - this.reflection * answer);
  }
}

/** A change of Z0 that reflects `mismatch`, in front of a port. */
export class Step implements OnePort {
  readonly reflection: number;
  known = 0;
  private readonly gain: number;

  constructor(
    private readonly port: OnePort,
    private readonly mismatch: number,
  ) {
    this.gain = 1 / (1 + mismatch * port.reflection);
    this.reflection = (mismatch + port.reflection) * this.gain;
  }

  receive(wave: number): void {
    const { port, mismatch, gain } = this;
    port.receive(((1 + mismatch) * wave - mismatch * port.known) * gain);
    this.known = (1 - mismatch) * gain * port.known;
  }
}

/**
 * Two ports on one Z0, in parallel (`sign` 1) or in series (−1). They share the sum of a wave and `sign` times its
 * answer, which is the voltage in parallel and Z0 times the current in series.
 */
export class Tee implements OnePort {
  readonly reflection: number;
  known = 0;
  private readonly firstGain: number;
  private readonly secondGain: number;
  private readonly share: number;

  constructor(
    private readonly first: OnePort,
    private readonly second: OnePort,
    private readonly sign: number,
  ) {
    this.firstGain = 1 / (1 + sign * first.reflection);
    this.secondGain = 1 / (1 + sign * second.reflection);
    this.share = 2 / (2 * this.firstGain + 2 * this.secondGain - 1);
    this.reflection = sign * (this.share - 1);
  }

  receive(wave: number): void {
    const { first, second, firstGain, secondGain, share, sign } = this;
    const shared = share * wave + sign * this.known;
    first.receive((shared - sign * first.known) * firstGain);
    second.receive((shared - sign * second.known) * secondGain);
    this.known = share * (firstGain * first.known + secondGain * second.known);
  }
}

/**
 * A cable in front of a port. Each way, it is whole samples of delay and an all-pass filter for the rest. The filter
 * loses nothing and is exact at the carrier, so even a sharp resonance settles on the steady state.
 */
export class DelayLine implements OnePort {
  readonly reflection: number;
  known = 0;
  /** This sample's waves where they enter, and the volts at the two ends. */
  forward = 0;
  backward = 0;
  nearVolts = 0;
  farVolts = 0;
  /** The waves on their way, forward and backward in turn. */
  private readonly queue: Float64Array;
  private oldest = 0;
  private readonly allPass: number;
  private forwardMemory = 0;
  private backwardMemory = 0;

  /** `left` is the share of a wave that survives the crossing. */
  constructor(
    private readonly port: OnePort,
    samples: number,
    private readonly left: number,
  ) {
    const whole = Math.max(0, Math.round(samples) - 1);
    const rest = Math.max(LEAST_DELAY, samples - whole);
    this.queue = new Float64Array(2 * whole);
    this.allPass = Math.sin((1 - rest) * HALF_SAMPLE) / Math.sin((1 + rest) * HALF_SAMPLE);
    // This much of a wave crosses within the same sample.
    const instant = whole === 0 ? left * this.allPass : 0;
    this.reflection = instant ** 2 * port.reflection;
  }

  receive(wave: number): void {
    const { port, queue, oldest, allPass, left } = this;
    const queued = queue.length > 0;
    const forwardIn = queued ? queue[oldest] : wave;
    const forwardOut = allPass * forwardIn + this.forwardMemory;
    const reaching = left * forwardOut;
    const turned = port.reflection * reaching + port.known;
    const backwardIn = queued ? queue[oldest + 1] : turned;
    const backwardOut = allPass * backwardIn + this.backwardMemory;
    this.forwardMemory = forwardIn - allPass * forwardOut;
    this.backwardMemory = backwardIn - allPass * backwardOut;
    if (queued) {
      queue[oldest] = wave;
      queue[oldest + 1] = turned;
      this.oldest = oldest + 2 === queue.length ? 0 : oldest + 2;
    }
    this.forward = wave;
    this.backward = turned;
    this.nearVolts = wave + left * backwardOut;
    this.farVolts = reaching + turned;
    port.receive(reaching);
    const due = queued ? queue[this.oldest + 1] : port.reflection * left * this.forwardMemory + port.known;
    this.known = left * (allPass * due + this.backwardMemory);
  }
}
