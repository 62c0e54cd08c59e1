// The steady state of any chain. (V, I) is carried from the load to the generator, the direction in which
// rounding errors shrink, and the sizes are then handed back the other way, where they can only underflow.
import Complex from 'complex.js';
import { cablesOf, impedanceAlong, slicesIn, type Cable, type Chain, type Part, type Stub } from './chain';
import { generatorFacing, type Power } from './generator';
import { propagation, resistanceOf } from './network';
import { backwardAt, forwardAt, joined, lumpedImpedance, reflectionAtPort, scaled } from './port';
import { DEGENERATE, terminal, throughLine, throughTaper, type Port, type Side } from './port';
import { travel, vswrOf } from './reflection';
import type { Segment } from './segment';

/** Its waves and ports are for an incident wave of 1∠0 V at the junction, where the input ends. */
export interface Steady {
  /** At the junction, on the input's Z0. */
  readonly gamma: Complex;
  readonly vswr: number;
  /** At the generator's end of the input. */
  readonly sourceVswr: number;
  /** On the generator's side of each part, and last at the load. */
  readonly ports: readonly Port[];
  /** Γ at each of those ports, on the input's Z0. It is known even where no wave gets through. */
  readonly reflections: readonly Complex[];
  /** By column. */
  readonly segments: readonly Segment[];
  /** The wave that this generator sends into the input, in volts, with its EMF at phase 0. */
  readonly launched: Complex;
  readonly loadVolts: Complex;
  readonly power: Power;
}

/** One part, looked into from the generator's side. Each factor turns this port's size into another's. */
interface Stage extends Side {
  readonly onward: Complex;
  readonly branch: Complex;
}

function loadStage({ load, z0 }: Chain): Stage {
  return { port: terminal(load, z0), z0, onward: Complex.ZERO, branch: Complex.ZERO };
}

function rawStage(chain: Chain, perMetre: Complex, part: Part, next: Side, degenerate: number): Stage {
  if (part.kind === 'lumped') {
    const own = terminal(lumpedImpedance(part, chain.f), next.z0);
    return { ...joined(part.way, next, { port: own, z0: next.z0 }, degenerate), z0: next.z0 };
  }
  const z0 = part.z0 ?? chain.z0;
  const turn = perMetre.mul(part.metres);
  if (part.kind === 'stub') {
    const own = throughLine(terminal(part.end, z0), z0, turn);
    return { ...joined(part.way, next, { port: own, z0 }, degenerate), z0: next.z0 };
  }
  const port =
    part.kind === 'line' ? throughLine(next.port, z0, turn) : throughTaper(next.port, z0, part.farZ0, turn);
  return { port, z0, onward: new Complex(Math.exp(-turn.re), 0), branch: Complex.ZERO };
}

/** A stage for each part and one for the load, each sized for a forward wave of 1 V on the input's Z0. */
function stagesOf(chain: Chain, degenerate: number): Stage[] {
  const perMetre = propagation(chain);
  const stages = [loadStage(chain)];
  for (const part of chain.parts.toReversed()) {
    const { port, z0, onward, branch } = rawStage(
      chain,
      perMetre,
      part,
      stages[stages.length - 1],
      degenerate,
    );
    const size = forwardAt(port, chain.z0).inverse();
    stages.push({ port: scaled(port, size), z0, onward: onward.mul(size), branch: branch.mul(size) });
  }
  return stages.reverse();
}

/** Γ at the junction alone, for sweeps and searches. */
export function reflectionOfChain(chain: Chain): Complex {
  const perMetre = propagation(chain);
  const { port } = chain.parts.reduceRight((next: Side, part) => {
    const { port, z0 } = rawStage(chain, perMetre, part, next, DEGENERATE);
    return { port: scaled(port, 1 / forwardAt(port, z0).abs()), z0 };
  }, loadStage(chain));
  return reflectionAtPort(port, chain.z0);
}

/**
 * A main-path cable's segments, from the ratio at its far end and the port at its near end. A taper's slices take
 * their waves from its exact voltage and current.
 */
function pathSegments(cable: Cable, perMetre: Complex, far: Port, near: Port): Segment[] {
  const shapes = Array.from({ length: cable.slices + 1 }, (_, edge) => {
    const along = edge / cable.slices;
    const turn = perMetre.mul((1 - along) * cable.metres);
    const port =
      cable.kind === 'taper'
        ? throughTaper(far, impedanceAlong(cable, along), cable.farZ0, turn)
        : throughLine(far, cable.z0, turn);
    return scaled(port, Math.exp(-perMetre.re * along * cable.metres));
  });
  const size = forwardAt(near, cable.z0).div(forwardAt(shapes[0], cable.z0));
  const ports = shapes.map((shape) => scaled(shape, size));
  return slicesIn(cable).map(({ metres, z0 }, slice) => ({
    z0,
    metres,
    propagation: perMetre,
    entering: { forward: forwardAt(ports[slice], z0), backward: backwardAt(ports[slice + 1], z0) },
  }));
}

/** `size` turns the stage's own sizes into those for a 1 V incident wave. */
function stubSegment(
  stub: Stub,
  { z0, metres }: Cable,
  perMetre: Complex,
  stage: Stage,
  size: Complex,
): Segment {
  const end = terminal(stub.end, z0);
  const factor = size.mul(stage.branch);
  const forward = forwardAt(throughLine(end, z0, perMetre.mul(metres)), z0).mul(factor);
  const backward = backwardAt(end, z0).mul(factor.mul(Math.exp(-perMetre.re * metres)));
  return { z0, metres, propagation: perMetre, entering: { forward, backward } };
}

/** The waves on every cable, and where the generator's power goes. */
export function solveChain(chain: Chain, degenerate = DEGENERATE): Steady {
  const perMetre = propagation(chain);
  const stages = stagesOf(chain, degenerate);
  const sizes = [Complex.ONE];
  stages.forEach(({ onward }, index) => sizes.push(sizes[index].mul(onward)));
  const ports = stages.map(({ port }, index) => scaled(port, sizes[index]));
  const reflections = stages.map(({ port }) => backwardAt(port, chain.z0));

  const segments: Segment[] = [];
  for (const cable of cablesOf(chain)) {
    const { z0, metres, part, column } = cable;
    if (cable.kind === 'input') {
      const entering = { forward: travel(perMetre, -metres), backward: reflections[0] };
      segments[column] = { z0, metres, propagation: perMetre, entering };
    } else if (cable.kind === 'stub') {
      segments[column] = stubSegment(chain.parts[part] as Stub, cable, perMetre, stages[part], sizes[part]);
    } else {
      pathSegments(cable, perMetre, stages[part + 1].port, ports[part]).forEach(
        (segment, slice) => (segments[column + slice] = segment),
      );
    }
  }

  const atLoad = ports[chain.parts.length];
  const { launched, sourceVswr, powerFor } = generatorFacing(chain, reflections[0]);
  return {
    gamma: reflections[0],
    vswr: vswrOf(reflections[0]),
    sourceVswr,
    ports,
    reflections,
    segments,
    launched,
    loadVolts: atLoad.voltage.mul(launched).mul(travel(perMetre, chain.input)),
    power: powerFor(atLoad.current.abs() ** 2 * resistanceOf(chain.load) * chain.z0),
  };
}
