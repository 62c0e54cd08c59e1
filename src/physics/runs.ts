// A chain as a wavefront meets it: runs of cable in which nothing happens, between joints that scatter.
import { sum } from 'd3-array';
import { cableOfPart, cablesOf, type Cable, type Chain } from './chain';
import { isResistive } from './circuit';
import { ladderVolts, type Rung } from './ladder';
import { wavelength, type Load } from './network';
import { lumpedImpedance } from './port';
import { reflectionOf } from './reflection';

/** One cable, or several of one Z0 with nothing between them. */
export interface Run {
  readonly cables: readonly Cable[];
  readonly metres: number;
}

/** A run's end: the near one is on the generator's side. */
export interface RunEnd {
  readonly run: Run;
  readonly side: 'near' | 'far';
}

/** A wave that sets out from a run's end, as a share of what caused it. */
export interface Departure extends RunEnd {
  readonly share: number;
}

export interface Runs {
  readonly runs: readonly Run[];
  /** What 1 V of EMF sends out. */
  readonly launched: readonly Departure[];
  /** What a wave sends out when it arrives at an end. */
  scattered(end: RunEnd): readonly Departure[];
  /** Every joint is made of resistances, so an echo is a scaled copy. Otherwise the shares only say who echoes. */
  readonly exact: boolean;
}

type Joint = (Rung & { readonly end?: RunEnd })[];

/** A cable of fewer wavelengths than this is crossed within a tenth of the fastest edge, and counts as a joint. */
const SHORTEST = 0.01;
/** An edge's spectrum reaches about this many times the frequency. */
const EDGE = 3;

/** A load's resistance, or for a reactive one a resistance that echoes as strongly, and at least by half. */
function echoingResistance(load: Load, z0: number): number {
  if (typeof load === 'string') return load === 'open' ? Infinity : 0;
  if (isResistive(load)) return load.re;
  const size = Math.max(0.5, reflectionOf(load, z0).abs());
  return (z0 * (1 - size)) / (1 + size);
}

function departures(joint: Joint, driven: number, emf: number): Departure[] {
  const volts = ladderVolts(joint, driven);
  return joint.flatMap(({ end }, index) =>
    end ? [{ ...end, share: emf * volts[index] - Number(index === driven) }] : [],
  );
}

export function runsOf(chain: Chain): Runs {
  const cables = cablesOf(chain);
  const runs: Run[] = [];
  const atGenerator: Joint = [{ way: 'shunt', ohms: echoingResistance(chain.source, chain.z0) }];
  const joints = [atGenerator];
  let joint = atGenerator;
  let onward: { cables: Cable[]; metres: number } | undefined;
  let exact = isResistive(chain.source) && isResistive(chain.load) && !chain.measured;
  const isShort = ({ metres }: Cable): boolean => metres < SHORTEST * wavelength(chain);

  const addToPath = (cable: Cable): void => {
    if (cable.metres === 0) return;
    exact &&= cable.z0 === cable.farZ0;
    if (onward && joint.length === 1 && joint[0].ohms === cable.z0 && cable.z0 === cable.farZ0) {
      onward.cables.push(cable);
      onward.metres += cable.metres;
    } else if (isShort(cable)) exact = false;
    else {
      const run = (onward = { cables: [cable], metres: cable.metres });
      runs.push(run);
      joint.push({ way: 'shunt', ohms: cable.z0, end: { run, side: 'near' } });
      joint = [{ way: 'shunt', ohms: cable.farZ0, end: { run, side: 'far' } }];
      joints.push(joint);
    }
  };
  const addStub = (cable: Cable, way: Rung['way'], ohms: number): void => {
    if (isShort(cable)) {
      exact &&= cable.metres === 0;
      joint.push({ way, ohms });
      return;
    }
    const run = { cables: [cable], metres: cable.metres };
    runs.push(run);
    joint.push({ way, ohms: cable.z0, end: { run, side: 'near' } });
    joints.push([
      { way: 'shunt', ohms: cable.z0, end: { run, side: 'far' } },
      { way: 'shunt', ohms },
    ]);
  };

  addToPath(cables[0]);
  chain.parts.forEach((part, index) => {
    if (part.kind === 'lumped') {
      exact &&= part.element === 'resistor';
      joint.push({ way: part.way, ohms: lumpedImpedance(part, EDGE * chain.f).abs() });
    } else if (part.kind === 'stub')
      addStub(cableOfPart(cables, index), part.way, echoingResistance(part.end, 0));
    else addToPath(cableOfPart(cables, index));
  });
  joint.push({ way: 'shunt', ohms: echoingResistance(chain.load, onward?.cables.at(-1)?.farZ0 ?? chain.z0) });

  // An arriving wave acts as twice its volts behind its cable's Z0.
  const scatterings = joints.flatMap((each) =>
    each.flatMap(({ end }, index) => (end ? [{ ...end, leaving: departures(each, index, 2) }] : [])),
  );
  return {
    runs,
    launched: departures(atGenerator, 0, 1),
    scattered: ({ run, side }) =>
      scatterings.find((end) => end.run === run && end.side === side)?.leaving ?? [],
    exact,
  };
}

/** The share of a wave that an end sends back along its own run. */
export function reflectionAtEnd({ scattered }: Runs, end: RunEnd): number {
  return scattered(end).find(({ run }) => run === end.run)?.share ?? 0;
}

/** Metres of main path from the generator to a cable's near end. */
export function distanceTo(cables: readonly Cable[], { part }: Pick<Cable, 'part'>): number {
  return sum(cables, (cable) => (cable.kind !== 'stub' && cable.part < part ? cable.metres : 0));
}
