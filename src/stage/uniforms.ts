import type { Vector3 } from 'three';
import { channels } from '../scene/theme';
import { DISTANCE } from './camera';
import { QUANTITIES, type Tables } from './materials';
import { FINISHES, type Solid, type StageModel } from './model';

/** Against the total wave's. */
export const CABLE_RADIUS = 1.05;
/** A dash and its gap, in radii of the total wave. */
const DASH = 4.2;

/** Solids do not write depth, so they go far to near, between the glows and the beads. */
function inDrawingOrder(solids: readonly Solid[], eye: Vector3): Solid[] {
  const depth = ({ finish, from, to }: Solid): number =>
    finish === 'glow' ? 1e3 : finish === 'bead' ? 0 : from.distanceTo(eye) + to.distanceTo(eye);
  return [...solids].sort((a, b) => depth(b) - depth(a));
}

/** Lays a model out as the shaders read it. `pixels` is the size of one unit of the world on the canvas. */
export function writeTables(tables: Tables, model: StageModel, eye: Vector3, pixels: number): void {
  const { radius, segments } = model;
  const dashes = Math.max(5, Math.min(64, Math.round(segments[0].stride.length() / (DASH * radius))));
  tables.display.set([
    model.height,
    QUANTITIES.indexOf(model.quantity),
    model.helix,
    1 / (pixels * DISTANCE),
  ]);
  tables.gauge.set([
    radius,
    Math.max(model.travelling * radius, 0.6 / pixels),
    CABLE_RADIUS * radius,
    dashes,
  ]);
  tables.cableColour.set(channels(model.cableColour));

  segments.forEach(({ start, stride, forward, backward, ...segment }, index) => {
    const placement = [...start, segment.wavelengths, ...stride, segment.nepersPerWavelength];
    const waves = [forward.re, forward.im, backward.re, backward.im];
    const looks = [...channels(segment.colour), segment.admittance, ...channels(segment.backwardColour)];
    tables.segments.set([...placement, ...waves, ...looks], 20 * index);
  });
  inDrawingOrder(model.solids, eye).forEach(({ from, to, rides, ...solid }, index) => {
    const extra = rides ? 2 * rides.segment + rides.along : (solid.strength ?? 0);
    const shape = [...from, solid.radius, ...to, FINISHES.indexOf(solid.finish)];
    tables.solids.set([...shape, ...channels(solid.colour), extra], 12 * index);
  });
}

/** The only thing that changes while the waves play. The phase is wrapped here, in doubles. */
export function writeClock({ clock }: Tables, time: number, timed: boolean): void {
  const fraction = time - Math.floor(time);
  clock[0] = Math.cos(2 * Math.PI * fraction);
  clock[1] = Math.sin(2 * Math.PI * fraction);
  clock[2] = fraction;
  clock[3] = timed ? time : -1;
}
