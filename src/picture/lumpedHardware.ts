import { range } from 'd3-array';
import type { Vector3 } from 'three';
import type { Element } from '../physics/chain';
import { between, BRASS, CERAMIC, COPPER, DARK_STEEL, piece, pointAt, STEEL, wire } from './mount';
import type { Mount, Offset, Piece } from './mount';

/** In hardware units: the gap in the path that a series part fills, and how far a shunt part hangs from it. */
export const SERIES_LENGTH = 10;
export const SHUNT_LENGTH = 13.5;

const LEAD_RADIUS = 0.32;
const EARTH_DEPTH = 1.7;
const COIL = { halfLength: 3.4, radius: 1.9, turns: 4.5, sides: 12, wire: 0.36, lean: 0.85 };

/** The turns lean, as in the symbol: seen squarely from the side, a true helix is only a zigzag. */
function coil(mount: Mount): Piece[] {
  const steps = COIL.turns * COIL.sides;
  const points = range(steps + 1).map((step): Offset => {
    const angle = (2 * Math.PI * step) / COIL.sides;
    const along = (COIL.halfLength - COIL.lean) * ((2 * step) / steps - 1) - COIL.lean * Math.cos(angle);
    return [along, COIL.radius * Math.sin(angle), 0.3 * COIL.radius * Math.cos(angle)];
  });
  return wire(mount, points, COIL.wire, COPPER);
}

function plates(mount: Mount): Piece[] {
  return [-1, 1].map((side) => piece(mount, [0.85 * side, -2.5], [0.85 * side, 2.5], 0.42, STEEL));
}

/** Each body is centred on its mount, and its leads start `half` a length to either side. */
const BODIES: Record<Element, { half: number; shape(mount: Mount): Piece[] }> = {
  resistor: { half: 3, shape: (mount) => [piece(mount, [-1.5], [1.5], 1.6, CERAMIC, 'resistor')] },
  inductor: { half: COIL.halfLength, shape: coil },
  capacitor: { half: 1.1, shape: plates },
};

/** A part on its leads. It shrinks to fit a gap that is too short for it. */
function onLeads(from: Vector3, to: Vector3, unit: number, element: Element): Piece[] {
  const { half, shape } = BODIES[element];
  const fitted = Math.min(unit, from.distanceTo(to) / (2 * half));
  if (fitted === 0) return [];
  const { mount, reach } = between(from, to, fitted);
  const leads = [-1, 1].map((side) =>
    piece(mount, [side * half], [side * reach], LEAD_RADIUS, DARK_STEEL, 'wire'),
  );
  return [...leads, ...shape(mount)];
}

/** The earth symbol, starting `along` a mount. */
export function earth(mount: Mount, along: number): Piece[] {
  return [1.9, 1.2, 0.5].map((half, bar) => {
    const place = along + (bar * EARTH_DEPTH) / 2;
    return piece(mount, [place, -half], [place, half], 0.24, DARK_STEEL);
  });
}

/** A part that bridges a gap in the path. */
export function seriesPart(from: Vector3, to: Vector3, unit: number, element: Element): Piece[] {
  const terminals = [from, to].map((at) =>
    piece({ ...between(from, to, unit).mount, at }, [0], [0], 1, BRASS),
  );
  return [...onLeads(from, to, unit, element), ...terminals];
}

/** A part from the path to earth. The mount's heading is the way that it hangs. */
export function shuntPart(mount: Mount, element: Element): Piece[] {
  const foot = SHUNT_LENGTH - EARTH_DEPTH;
  return [
    piece(mount, [0], [2], LEAD_RADIUS, DARK_STEEL, 'wire'),
    ...onLeads(pointAt(mount, [2]), pointAt(mount, [foot]), mount.unit, element),
    ...earth(mount, foot),
    piece(mount, [0], [0], 1.3, STEEL),
  ];
}
