// A chain as one-ports, with its generator.
import { clamp } from './arithmetic';
import { cableOfPart, cablesOf, staircase, type Cable, type Chain, type Element, type Way } from './chain';
import { circuitOf } from './circuit';
import { propagation, wavelength, type Load } from './network';
import {
  DelayLine,
  HALF_SAMPLE,
  Reactance,
  Resistor,
  SAMPLES_PER_PERIOD,
  Step,
  Tee,
  type OnePort,
} from './onePorts';
import { lumpedImpedance } from './port';

export interface Simulation {
  /** By column. */
  readonly segments: readonly DelayLine[];
  /** A cable of no length on the input's Z0, just before the load. */
  readonly load: DelayLine;
  /** Solves the next sample, for this EMF. */
  advance(emf: number): void;
}

/** A perfect short or open is held this far from ±1, so that two of them together still have one answer. */
const NEARLY_ONE = 1 - 1e-9;

function mismatch(ohms: number, z0: number): number {
  return clamp((ohms - z0) / (ohms + z0), -NEARLY_ONE, NEARLY_ONE);
}

/** The trapezoidal rule is warped to be exact at the carrier. */
function element(kind: Element, value: number, f: number, z0: number): OnePort {
  const ohms = lumpedImpedance({ element: kind, value }, f).abs();
  if (kind === 'resistor') return new Resistor(mismatch(ohms, z0));
  return kind === 'inductor'
    ? new Reactance(mismatch(ohms / Math.tan(HALF_SAMPLE), z0), -1)
    : new Reactance(mismatch(ohms * Math.tan(HALF_SAMPLE), z0), 1);
}

function tee(way: Way, first: OnePort, second: OnePort): OnePort {
  return new Tee(first, second, way === 'shunt' ? 1 : -1);
}

function termination(load: Load, f: number, z0: number): OnePort {
  if (typeof load === 'string') return new Resistor(load === 'open' ? NEARLY_ONE : -NEARLY_ONE);
  const { joined, ohms, henries, farads } = circuitOf(load, f);
  const values: [Element, number | undefined][] = [
    ['resistor', ohms],
    ['inductor', henries],
    ['capacitor', farads],
  ];
  return values
    .flatMap(([kind, value]) => (value === undefined ? [] : [element(kind, value, f, z0)]))
    .reduce((first, second) => tee(joined === 'parallel' ? 'shunt' : 'series', first, second));
}

/** A port on `own` ohms, as a cable of `z0` sees it. */
function seenFrom(z0: number, port: OnePort, own: number): OnePort {
  return own === z0 ? port : new Step(port, mismatch(own, z0));
}

/** The chain at rest, ready for its first sample. */
export function startSimulation(tapered: Chain): Simulation {
  const chain = staircase(tapered);
  const { f, z0 } = chain;
  const cables = cablesOf(chain);
  const segments: DelayLine[] = [];
  const cable = ({ metres, column }: Cable, end: OnePort): DelayLine => {
    const samples = (metres / wavelength(chain)) * SAMPLES_PER_PERIOD;
    segments[column] = new DelayLine(end, samples, Math.exp(-propagation(chain).re * metres));
    return segments[column];
  };

  const load = new DelayLine(termination(chain.load, f, z0), 0, 1);
  let onward: OnePort = load;
  let onwardZ0 = z0;
  for (const [index, part] of [...chain.parts.entries()].reverse()) {
    if (part.kind === 'lumped') {
      onward = tee(part.way, onward, element(part.element, part.value, f, onwardZ0));
      continue;
    }
    const own = cableOfPart(cables, index);
    if (part.kind === 'stub') {
      const stub = cable(own, termination(part.end, f, own.z0));
      onward = tee(part.way, onward, seenFrom(onwardZ0, stub, own.z0));
    } else {
      onward = cable(own, seenFrom(own.z0, onward, onwardZ0));
      onwardZ0 = own.z0;
    }
  }
  const input = cable(cables[0], seenFrom(z0, onward, onwardZ0));
  const source = termination(chain.source, f, z0);
  const gain = 1 / (1 - source.reflection * input.reflection);

  return {
    segments,
    load,
    advance(emf) {
      // An EMF in series adds half of itself to each wave that passes it.
      const fromInput = input.known;
      const fromSource = source.known + ((1 - source.reflection) * emf) / 2;
      const launched = (fromSource + source.reflection * fromInput) * gain;
      source.receive(input.reflection * launched + fromInput - emf / 2);
      input.receive(launched);
    },
  };
}
