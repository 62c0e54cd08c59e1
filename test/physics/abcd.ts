import Complex from 'complex.js';
import {
  impedanceOf,
  propagation,
  type Load,
  type Network,
  type SegmentName,
} from '../../src/physics/network';
import { DOUBLE_SHORT } from '../../src/physics/closedForm';

/**
 * The second solver. It works in voltage and current alone, and shares no formula with the first.
 * Each matrix carries (V, I) towards the generator, the direction in which rounding errors shrink.
 */
export interface Port {
  readonly voltage: Complex;
  readonly current: Complex;
}

/** [cosh γl, Z0·sinh γl; sinh γl / Z0, cosh γl]·(V, I), divided by e^{αl} so that it cannot overflow. */
function carry({ voltage, current }: Port, z0: number, gamma: Complex, metres: number): Port {
  const decay = Math.exp(-2 * gamma.re * metres);
  const [even, odd] = [(1 + decay) / 2, (1 - decay) / 2];
  const [cos, sin] = [Math.cos(gamma.im * metres), Math.sin(gamma.im * metres)];
  const [cosh, sinh] = [new Complex(even * cos, odd * sin), new Complex(odd * cos, even * sin)];
  return {
    voltage: cosh.mul(voltage).add(sinh.mul(current).mul(z0)),
    current: sinh.mul(voltage).div(z0).add(cosh.mul(current)),
  };
}

function scaled({ voltage, current }: Port, by: Complex): Port {
  return { voltage: voltage.mul(by), current: current.mul(by) };
}

/** A voltage and current in the load's ratio, sized so that |V + Z0·I| = 2. */
function terminal(load: Load, z0: number): Port {
  if (load === 'open') return { voltage: new Complex(2, 0), current: Complex.ZERO };
  const ohms = load === 'short' ? Complex.ZERO : new Complex(load.re, load.im);
  const current = ohms.add(z0).inverse().mul(2);
  return { voltage: ohms.mul(current), current };
}

/** V and I anywhere: `along` runs from 0 at the generator's side of a cable to 1 at its far end. */
export function solveAbcd(network: Network): (name: SegmentName, along: number) => Port {
  const { z0, lineZ0, stubZ0 } = network;
  const gamma = propagation(network);
  const lineEnd = terminal(network.load, lineZ0);
  const stubEnd = terminal(network.end === 'short' ? 'short' : 'open', stubZ0);
  const line = carry(lineEnd, lineZ0, gamma, network.line);
  const stub = carry(stubEnd, stubZ0, gamma, network.end === 'none' ? 0 : network.stub);

  // Weighting each branch by the other's voltage makes the two voltages equal.
  const bothShort = line.voltage.abs() + stub.voltage.abs() < DOUBLE_SHORT;
  const lineWeight = bothShort ? line.current.mul(lineZ0).inverse() : stub.voltage;
  const stubWeight = bothShort ? stub.current.mul(stubZ0).inverse() : line.voltage;
  const junction = {
    voltage: line.voltage.mul(lineWeight),
    current: line.current.mul(lineWeight).add(stub.current.mul(stubWeight)),
  };
  // A matched generator whose incident wave is 1 V makes V + Z0·I = 2.
  const drive = junction.voltage.add(junction.current.mul(z0)).inverse().mul(2);
  const farEnds: Record<SegmentName, Port> = {
    input: scaled(junction, drive),
    line: scaled(lineEnd, drive.mul(lineWeight)),
    stub: scaled(stubEnd, network.end === 'none' ? Complex.ZERO : drive.mul(stubWeight)),
  };

  return (name, along) => {
    const port = carry(farEnds[name], impedanceOf(network, name), gamma, (1 - along) * network[name]);
    const x = (name === 'input' ? along - 1 : along) * network[name];
    return scaled(port, new Complex(Math.exp(Math.min(-gamma.re * x, 600)), 0));
  };
}
