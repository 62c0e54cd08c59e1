// Where any chain lies in the world. The main path runs along x from the origin, and each stub has a lane beneath.
import { MathUtils, Vector3 } from 'three';
import type { Cable, CableName, Part } from '../physics/chain';
import type { Analysis } from '../scene/analysis';
import { BREAK_LENGTH, SERIES_LENGTH, SERIES_STUB_GAP } from './hardware';

/** The sizes that a chain is laid out with. Lengths are in the world. */
export interface Measures {
  /** The logarithm of the length of one wavelength. */
  readonly logStride: number;
  /** One of the hardware's own units. */
  readonly unit: number;
  /** From one lane's cable to the next. */
  readonly pitch: number;
  /** The wavelengths left out at the generator's end of the input. */
  readonly hidden: number;
  /** From 0, for lanes, to 1, for stubs that branch from their junctions. */
  readonly fork: number;
}

export interface Placement {
  readonly cable: Cable;
  readonly start: Vector3;
  /** One wavelength along the cable, and the same direction with a length of 1. */
  readonly stride: Vector3;
  readonly heading: Vector3;
  readonly wavelengths: number;
  /** How far along the cable its drawing begins, from 0 to 1. */
  readonly drawnFrom: number;
}

/** A part's share of the main path, which for a shunt stub is one point. */
export interface Site {
  readonly part: Part;
  readonly from: Vector3;
  readonly to: Vector3;
  readonly heading: Vector3;
  readonly placement?: Placement;
  /** Where a stub's lane begins. */
  readonly foot?: Vector3;
}

export interface Lanes {
  /** In the order of the analysis's cables, so the input is first. */
  readonly cables: readonly Placement[];
  readonly sites: readonly Site[];
  /** Where the generator and the load are joined on. */
  readonly generator: Vector3;
  readonly load: { readonly at: Vector3; readonly heading: Vector3 };
  /** From 0, for a whole input, to 1, for one with a break mark. */
  readonly broken: number;
}

export type Layable = Pick<Analysis, 'chain' | 'cables' | 'wavelength'>;

/** In the hardware's units. A cable shorter than LEAST_CABLE gets leads to make up the rest, so that it stands clear. */
const LEAST_CABLE = 7;
const SHUNT_PART_GAP = 8;
const BETWEEN_STUBS = 4;
/** The generator's connector covers the end of the break mark. */
const BREAK_ROOM = BREAK_LENGTH - 1.6;
/** In wavelengths: a break mark is whole once this much is left out. */
const BREAK_FADE = 0.01;
const BRANCH_ANGLE = MathUtils.degToRad(40);

/** Stubs share lanes in pairs. */
export function stubLaneCount(cables: readonly Cable[]): number {
  return Math.ceil(cables.filter(({ kind }) => kind === 'stub').length / 2);
}

/**
 * The first half of the stubs point back and the others on, with the outermost in the highest lane, so no riser
 * crosses a wave. It depends on no length, so no stub changes lanes during a glide.
 */
function laneOf(ordinal: number, count: number): { lane: number; backwards: boolean } {
  const backwards = ordinal < Math.floor(count / 2);
  return { lane: backwards ? ordinal + 1 : count - ordinal, backwards };
}

/** Turned from the x axis towards the viewer. */
function headingAt(angle: number): Vector3 {
  return new Vector3(Math.cos(angle), 0, Math.sin(angle));
}

export function onward(from: Vector3, heading: Vector3, distance: number): Vector3 {
  return from.clone().addScaledVector(heading, distance);
}

export function pointOn({ start, stride, wavelengths }: Placement, along: number): Vector3 {
  return onward(start, stride, along * wavelengths);
}

export function placementOf({ cables }: Lanes, name: CableName): Placement | undefined {
  return cables.find(({ cable }) => cable.name === name);
}

/** The main path that a part without a cable in it takes, in the hardware's units. */
function gapFor(part: Part, next: Part | undefined): number {
  if (part.kind === 'lumped') return part.way === 'series' ? SERIES_LENGTH : SHUNT_PART_GAP;
  if (part.kind === 'stub' && part.way === 'series') return SERIES_STUB_GAP;
  return next?.kind === 'stub' ? BETWEEN_STUBS : 0;
}

export function layLanes({ chain, cables, wavelength }: Layable, measures: Measures): Lanes {
  const { unit, pitch, fork } = measures;
  const perWavelength = Math.exp(measures.logStride);
  const stubs = cables.filter(({ kind }) => kind === 'stub');
  const lengthOf = (cable: Cable): number => (perWavelength * cable.metres) / wavelength;
  const leadsOf = (cable: Cable): number => Math.max(0, LEAST_CABLE * unit - lengthOf(cable));
  const place = (cable: Cable, start: Vector3, heading: Vector3, drawnFrom = 0): Placement => ({
    cable,
    start,
    stride: heading.clone().multiplyScalar(perWavelength),
    heading,
    wavelengths: cable.metres / wavelength,
    drawnFrom,
  });

  const whole = chain.input / wavelength;
  const hidden = Math.min(measures.hidden, whole);
  const broken = Math.min(1, hidden / BREAK_FADE);
  let heading = headingAt(0);
  const input = place(cables[0], new Vector3(-hidden * perWavelength), heading, hidden && hidden / whole);
  let from = pointOn(input, 1);

  const siteOf = (part: Part, index: number): Site => {
    const cable = cables.find((each) => each.part === index);
    if (cable && cable.kind !== 'stub') {
      const placement = place(cable, onward(from, heading, leadsOf(cable) / 2), heading);
      return { part, from, heading, placement, to: onward(from, heading, lengthOf(cable) + leadsOf(cable)) };
    }
    const gap = unit * gapFor(part, chain.parts[index + 1]);
    const site = { part, from, heading, to: onward(from, heading, gap) };
    if (!cable || part.kind !== 'stub') return site;

    const { lane, backwards } = laneOf(stubs.indexOf(cable), stubs.length);
    const halfGap = part.way === 'series' ? gap / 2 : 0;
    const foot = onward(from, heading, halfGap).setY(-lane * pitch * (1 - fork));
    const outward = headingAt(backwards ? Math.PI - fork * BRANCH_ANGLE : fork * BRANCH_ANGLE);
    // In a fork, the way on from a lone stub turns away from the viewer as the stub turns towards them.
    if (stubs.length === 1) heading = headingAt(-fork * BRANCH_ANGLE);
    const start = onward(foot, outward, halfGap + leadsOf(cable) / 2);
    return { ...site, foot, placement: place(cable, start, outward) };
  };
  const sites = chain.parts.map((part, index) => {
    const site = siteOf(part, index);
    from = site.to;
    return site;
  });

  return {
    cables: [input, ...sites.flatMap(({ placement }) => placement ?? [])],
    sites,
    generator: new Vector3(-broken * BREAK_ROOM * unit),
    load: { at: from, heading },
    broken,
  };
}
