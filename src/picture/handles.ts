// What can be dragged on the stage, for any chain, and what each drag changes.
import { least } from 'd3-array';
import type { Vector3 } from 'three';
import type { Drag, Grip } from '../instruments/instrument';
import { distance, type Point } from '../instruments/kit/geometry';
import { clamp } from '../physics/arithmetic';
import type { Lumped, Part, Stub } from '../physics/chain';
import { MAX_WAVELENGTHS } from '../physics/network';
import { withLength, withPart } from '../scene/chainOf';
import { parameter } from '../scene/parameters';

import { probedCable } from '../scene/shown';
import { cableColour, THEMES } from '../scene/theme';
import { SHUNT_LENGTH } from './hardware';
import { onward, placementOf, pointOn, type Placement, type Site } from './lanes';
import { railOf, sliding, type Rail } from './rail';
import type { Staging } from './staging';

export interface Handle extends Grip {
  /** The way that it moves on the screen. */
  readonly direction: Point;
  readonly colour: string;
  /** Its ring's radius, as a share of the usual one. */
  readonly size: number;
}

/** Within this many layout units of a match, a handle settles on it. A length settles by 0.004 λ at most. */
const MAGNET = { units: 0.35, wavelengths: 0.004 };
/** A drag of this many layout units upwards multiplies a value by e. */
const FOLD = { lumped: 12, z0: 25 };
const LUMPED_RANGES = { resistor: [1e-3, 1e9], inductor: [1e-15, 1e3], capacitor: [1e-18, 1] } as const;
/** In the hardware's units: a stub's ring lies round the hardware at its end. */
const STUB_END = 1.2;
const UP: Point = [0, -1];

/** The part's number in each match, the nearest first. While an answer is hidden, no magnet may give it away. */
function matchesFor({ scene, analysis }: Staging, index: number, read: (part: Part) => number): number[] {
  if (!scene.answers) return [];
  const kinds = (parts: readonly Part[]): string => parts.map(({ kind }) => kind).join();
  return [analysis.nearest ?? [], analysis.designs]
    .flat()
    .filter(({ parts }) => kinds(parts) === kinds(analysis.chain.parts))
    .map(({ parts }) => read(parts[index]));
}

/** A length in wavelengths, or a match's if that is very near. Without loss, matches repeat every half wave. */
function settled(staging: Staging, { cable }: Placement, rail: Rail, length: number): number {
  const { wavelength, chain } = staging.analysis;
  const reach = Math.min(MAGNET.wavelengths, MAGNET.units / Math.hypot(...rail.pace(0)));
  const matches = matchesFor(staging, cable.part, (part) =>
    'metres' in part ? part.metres / wavelength : NaN,
  );
  const repeats = matches.map((match) =>
    chain.loss > 0 ? match : match + Math.round(2 * (length - match)) / 2,
  );
  return repeats.find((match) => Math.abs(match - length) < reach) ?? length;
}

function stubHandle(staging: Staging, stub: Placement, { end }: Stub): Handle {
  const { scene, analysis, fit, project } = staging;
  const { name, part } = stub.cable;
  const rail = railOf(staging, stub);

  return {
    name,
    at: project(onward(pointOn(stub, 1), stub.heading, STUB_END * fit.unit)),
    direction: rail.pace(stub.wavelengths),
    colour: cableColour(THEMES[scene.theme], name),
    size: 1,
    grab: sliding(rail, stub.wavelengths, (length, _, now) =>
      withLength(
        now,
        name,
        clamp(settled(staging, stub, rail, length), 0, MAX_WAVELENGTHS) * analysis.wavelength,
      ),
    ),
    tap: (now) => withPart(now, part, { end: end === 'open' ? 'short' : 'open' }),
  };
}

/** The start of a line is a tap on one run of cable: what the line loses the input gains, and the load stays put. */
function junctionHandle(staging: Staging, { from }: Site, line: Placement): Handle {
  const { scene, analysis, lanes, project } = staging;
  const [input] = lanes.cables;
  const rail = railOf(staging, { ...input, start: from });
  const run = input.wavelengths + line.wavelengths;
  const longest = Math.min(run - input.drawnFrom * input.wavelengths, MAX_WAVELENGTHS);
  return {
    name: line.cable.name.replace('line', 'junction'),
    at: project(from),
    direction: rail.pace(0),
    colour: cableColour(THEMES[scene.theme], line.cable.name),
    size: 1,
    grab: sliding(rail, 0, (shift, _, now) => {
      const wanted = settled(staging, line, rail, line.wavelengths - shift);
      const length = clamp(wanted, Math.max(0, run - MAX_WAVELENGTHS), longest);
      const changes = withLength(now, line.cable.name, length * analysis.wavelength);
      return { ...changes, input: (run - length) * analysis.wavelength };
    }),
  };
}

/** Dragging up multiplies a number and dragging down divides it. */
function scaling(
  start: number,
  fold: number,
  matches: () => number[],
  change: (value: number, ...rest: Parameters<Drag>) => ReturnType<Drag>,
): Grip['grab'] {
  return (from) => (to, now) => {
    const value = start * Math.exp((from[1] - to[1]) / fold);
    const match = matches().find((each) => Math.abs(Math.log(each / value)) < MAGNET.units / fold);
    return change(match ?? Number(value.toPrecision(4)), to, now);
  };
}

function lumpedHandle(staging: Staging, { from, to }: Site, part: Lumped, index: number): Handle {
  const { scene, fit, project } = staging;
  const middle: Vector3 = from.clone().lerp(to, 0.5);
  if (part.way === 'shunt') middle.y -= (SHUNT_LENGTH / 2) * fit.unit;
  const [lowest, highest] = LUMPED_RANGES[part.element];
  const matches = (): number[] =>
    matchesFor(staging, index, (each) =>
      each.kind === 'lumped' && each.element === part.element ? each.value : NaN,
    );
  return {
    name: `part${index + 1}`,
    at: project(middle),
    direction: UP,
    colour: THEMES[scene.theme].muted,
    size: 1.25,
    grab: scaling(part.value, FOLD.lumped, matches, (value, _, now) =>
      withPart(now, index, { value: clamp(value, lowest, highest) }),
    ),
  };
}

/** A transformer's section is tuned by its Z0. */
function impedanceHandle(staging: Staging, line: Placement): Handle {
  const { name, part, z0 } = line.cable;
  const [lowest, highest] = parameter('z0').range ?? [z0, z0];
  const matches = (): number[] =>
    matchesFor(staging, part, (each) => (each.kind === 'line' && each.z0) || NaN);
  return {
    name: `${name} Z0`,
    at: staging.project(pointOn(line, 0.5)),
    direction: UP,
    colour: cableColour(THEMES[staging.scene.theme], name),
    size: 0.7,
    grab: scaling(z0, FOLD.z0, matches, (value, _, now) =>
      withPart(now, part, { z0: clamp(value, lowest, highest) }),
    ),
  };
}

/** The probe goes to the nearest point of any cable. */
function probeHandle(staging: Staging, probed: Placement): Handle {
  const { scene, lanes, project } = staging;
  const drag: Drag = (to) => {
    const places = lanes.cables.map((placement) => {
      const { cable, wavelengths, drawnFrom } = placement;
      const rail = railOf(staging, placement);
      const along = clamp(rail.nearest(to, wavelengths / 2) / wavelengths || 0, drawnFrom, 1);
      return { name: cable.name, along, away: distance(rail.at(along * wavelengths), to) };
    });
    const { name, along } = least(places, ({ away }) => away) ?? places[0];
    return { probe: name, 'probe-at': Number(along.toFixed(4)) };
  };
  return {
    name: 'probe',
    at: project(pointOn(probed, scene['probe-at'])),
    direction: railOf(staging, probed).pace(scene['probe-at'] * probed.wavelengths),
    colour: THEMES[scene.theme].probe,
    size: 0.8,
    grab: () => drag,
  };
}

function siteHandles(staging: Staging, site: Site, index: number): Handle[] {
  const { scene, analysis } = staging;
  const { part, placement } = site;

  if (part.kind === 'lumped') return [lumpedHandle(staging, site, part, index)];
  if (!placement) return [];
  if (part.kind === 'stub') return [stubHandle(staging, placement, part)];
  const sections = analysis.kind.sections?.(scene) ?? 0;
  const section =
    part.kind === 'line' && part.z0 !== null && (scene.network === 'custom' || index < sections);
  // Every section of a multi-section transformer is a quarter wave, so only its Z0 is worth a handle.
  const slides = !(index < sections && sections > 1);
  return [
    ...(slides ? [junctionHandle(staging, site, placement)] : []),
    ...(section ? [impedanceHandle(staging, placement)] : []),
  ];
}

export function handlesOf(staging: Staging): Handle[] {
  const { scene, dressing, lanes } = staging;
  const name = probedCable(scene);
  const probed = name && placementOf(lanes, name);
  return [
    ...(dressing.locked ? [] : lanes.sites).flatMap((site, index) => siteHandles(staging, site, index)),
    ...(probed ? [probeHandle(staging, probed)] : []),
  ];
}
