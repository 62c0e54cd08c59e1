// Every size here is in a mount's units, in which a cable of the input's Z0 has a radius of about CABLE.
import { Vector3 } from 'three';
import type { End, Load } from '../physics/network';
import { cableThickness, type Rider, type Solid } from '../stage/model';
import { earth } from './lumpedHardware';
import { between, BRASS, CERAMIC, COPPER, DARK_STEEL, piece, pointAt, STEEL, wire } from './mount';
import type { Mount, Offset, Piece } from './mount';

export { SERIES_LENGTH, seriesPart, SHUNT_LENGTH, shuntPart } from './lumpedHardware';
export type { Mount } from './mount';

/** The gap in the path at a series stub, and the one that a break mark fills. */
export const SERIES_STUB_GAP = 3.6;
export const BREAK_LENGTH = 5;
/** How far a generator or a battery reaches behind its mount, and a load beyond its own. */
export const GENERATOR_LENGTH = 8.3;
export const LOAD_LENGTH = 10.3;

const CABLE = 0.74;
const BATTERY_BLUE = '#4a6fd0';

function connector(mount: Mount, from: number, to: number): Piece {
  return piece(mount, [from], [to], 1.2, BRASS, 'cylinder');
}

export function generator(mount: Mount): Piece[] {
  return [connector(mount, -1.5, 0.3), piece(mount, [-3.9, -0.3, -1], [-4.5, 0.3, 1], 3.7, STEEL, 'dial')];
}

/** What drives a step: a cell, standing on earth, and its switch. */
export function battery(mount: Mount, open = false): Piece[] {
  const axis = -6.2;
  const bar = (half: number, across: number): Piece =>
    piece(mount, [axis - half, across, 1], [axis + half, across, 1], 0.2, '#ffffff', 'wire');
  const cell = (from: number, to: number, radius: number, colour: string): Piece =>
    piece(mount, [axis, from], [axis, to], radius, colour, 'cylinder');
  // prettier-ignore
  const toSwitch: Offset[] = [[axis, 3], [axis, 4.6], [-4, 4.6]];
  // prettier-ignore
  const toCable: Offset[] = [[-1.4, 4.6], [-0.4, 4.6], [-0.4, 1]];
  return [
    connector(mount, -1, 0.3),
    ...[toSwitch, toCable].flatMap((points) => wire(mount, points, 0.28, DARK_STEEL)),
    piece(mount, [-4, 4.6], [-1.3, open ? 6.2 : 4.9], 0.3, COPPER),
    ...[-4, -1.4].map((along) => piece(mount, [along, 4.6, 0.1], [along, 4.6, 0.1], 0.55, BRASS)),
    cell(-3.6, 0.4, 1.9, BATTERY_BLUE),
    cell(0.4, 2.4, 1.9, COPPER),
    cell(2.4, 3.1, 0.7, STEEL),
    bar(0.7, -2.2),
    bar(0.7, 1.4),
    piece(mount, [axis, 0.7, 1], [axis, 2.1, 1], 0.2, '#ffffff', 'wire'),
    piece(mount, [axis, -3.6], [axis, -4.8], 0.28, DARK_STEEL, 'wire'),
    ...earth({ ...mount, at: pointAt(mount, [axis]), heading: new Vector3(0, -1, 0) }, 4.8),
  ];
}

/** `headings` point away from the junction, along each cable. */
export function junction({ at, unit }: Mount, headings: readonly Vector3[]): Piece[] {
  const arms = headings.map((heading) => piece({ at, unit, heading }, [0.9], [2], 1.05, BRASS, 'cylinder'));
  return [...arms, piece({ at, unit, heading: headings[0] }, [0], [0], 1.5, STEEL)];
}

/** Joins a junction to the start of a stub's lane. It has no electrical length, so it is thinner than a cable. */
export function riser(from: Vector3, to: Vector3, unit: number): Piece[] {
  const { mount, reach } = between(from, to, unit);
  return [
    piece(mount, [-reach], [reach], 0.42, DARK_STEEL, 'wire'),
    piece(mount, [reach], [reach], 1.1, STEEL),
  ];
}

/**
 * The path is broken from `from` to `to`, and a lead runs down from each side to the stub whose lane starts at `stub`:
 * one to its bared centre conductor, and the other to its shield.
 */
export function seriesStub(
  from: Vector3,
  to: Vector3,
  stub: Vector3,
  unit: number,
  heading: Vector3,
): Piece[] {
  const { mount, reach } = between(from, to, unit);
  const foot = { at: stub, heading, unit };
  const way = heading.dot(mount.heading) < 0 ? -1 : 1;
  const sides = [-reach, reach].flatMap((along): Piece[] => {
    const top = piece(mount, [way * along], [way * along], 1, BRASS);
    const colour = along < 0 ? COPPER : DARK_STEEL;
    return [{ ...top, to: pointAt(foot, [along]), radius: 0.34 * unit, colour, finish: 'wire' }, top];
  });
  return [
    ...sides,
    piece(foot, [-reach], [0], 0.34, COPPER, 'wire'),
    piece(foot, [-0.4, 0, 0.2], [0.7, 0, 0.2], 1, CERAMIC, 'cylinder'),
    piece(foot, [0.7, 0, 0.4], [reach + 1.4, 0, 0.4], 1.6, STEEL, 'cylinder'),
  ];
}

/** A flange where two cables meet. Each admittance is the input's Z0 over a cable's, and `least` is the chain's least. */
export function step(mount: Mount, admittance: number, nextAdmittance: number, least: number): Piece[] {
  const radius = CABLE * cableThickness(Math.max(admittance, nextAdmittance), least) + 0.75;
  return [piece(mount, [-0.3], [0.3], radius, BRASS, 'cylinder')];
}

/** Stands for cable that is left out. It fills BREAK_LENGTH behind the mount, where the drawn part starts. */
export function breakMark(mount: Mount, cableColour: string, ink: string): Piece[] {
  const stroke = (along: number): Piece =>
    piece(mount, [along - 0.6, -2.1], [along + 0.6, 2.1], 0.22, ink, 'wire');
  return [piece(mount, [-BREAK_LENGTH], [-2.2], CABLE, cableColour, 'cylinder'), stroke(-1.9), stroke(-0.4)];
}

function resistor(mount: Mount): Piece[] {
  return [
    connector(mount, -0.3, 1),
    piece(mount, [2.7], [5.7], 1.75, CERAMIC, 'resistor'),
    piece(mount, [7.2], [8.2], 0.28, DARK_STEEL),
    ...earth(mount, 8.3),
  ];
}

function antenna(mount: Mount): Piece[] {
  const elements = [3.6, 2.8, 2].map((half, index) => {
    const height = 6.5 + 2.6 * index;
    return piece(mount, [2 - half, height, -0.7 * half], [2 + half, height, 0.7 * half], 0.3, DARK_STEEL);
  });
  return [
    connector(mount, -0.3, 1),
    piece(mount, [2, -1.3], [2, 1.4], 1.7, STEEL, 'cylinder'),
    piece(mount, [2, 1.5], [2, 13], 0.42, DARK_STEEL),
    ...elements,
  ];
}

/** What ends a cable. A load that absorbs glows with the share of the power that it gets. */
export function termination(
  mount: Mount,
  load: Load | End,
  glow?: { share: number; colour: string; antenna: boolean },
): Piece[] {
  if (load === 'open') return [connector(mount, -0.3, 0.8), piece(mount, [0.8], [2], 2, STEEL, 'cut')];
  if (load === 'short')
    return [connector(mount, -0.3, 0.8), piece(mount, [0.8], [1.7], 2.5, COPPER, 'cylinder')];
  if (!glow) return resistor(mount);
  const centre: Offset = glow.antenna ? [2, 9] : [4.2];
  const halo = piece(mount, centre, centre, glow.antenna ? 9 : 6.5, glow.colour, 'glow');
  return [{ ...halo, opacity: glow.share ** 2 }, ...(glow.antenna ? antenna(mount) : resistor(mount))];
}

export function probe(mount: Mount, colour: string): Piece[] {
  return [piece(mount, [-0.55], [0.55], 1.75, colour, 'cylinder')];
}

/** A ball that rides on a total wave. Its radius, like a tie's, is in the world. */
export function bead(rider: Rider, radius: number, colour: string): Solid {
  return { from: rider, to: rider, radius, colour, finish: 'capsule' };
}

/** A dotted line between two beads, which says that they are one voltage. */
export function tie(from: Rider, to: Rider, radius: number, colour: string): Solid {
  return { from, to, radius, colour, finish: 'dotted' };
}

export function faded(solids: readonly Solid[], opacity: number): Solid[] {
  return solids.map((solid) => ({ ...solid, opacity: opacity * (solid.opacity ?? 1) }));
}
