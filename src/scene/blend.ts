import { knownRange, measuredLoad } from '../physics/load';
import { SEGMENT_NAMES, wavelength } from '../physics/network';
import { loadOf, reflectionOf } from '../physics/reflection';
import type { Scene } from './scene';

const LINEAR = ['z0', 'loss', 'helix', 'probe-at', 'elevation'] as const;
const GEOMETRIC = ['f', 'vf', 'zoom'] as const;

export const mix = (from: number, to: number, part: number): number => from + (to - from) * part;
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** Starts and stops gently. */
export function ease(part: number): number {
  const t = clamp(part, 0, 1);
  return t * t * (3 - 2 * t);
}

/** Degrees, into −180 to 180. */
export function wrapAngle(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

/** The scene `part` of the way from one to another, and valid if they are. What cannot glide changes at once. */
export function blend(from: Scene, to: Scene, part: number): Scene {
  if (part >= 1) return to;
  const scene: { -readonly [Key in keyof Scene]: Scene[Key] } = { ...to };
  for (const key of LINEAR) scene[key] = mix(from[key], to[key], part);
  for (const key of GEOMETRIC) scene[key] = from[key] * (to[key] / from[key]) ** part;
  scene.azimuth = wrapAngle(from.azimuth + wrapAngle(to.azimuth - from.azimuth) * part);
  for (const key of ['line-z0', 'stub-z0'] as const) {
    if (from[key] !== to[key]) scene[key] = mix(from[key] ?? from.z0, to[key] ?? to.z0, part);
  }
  if (to.measured) scene.f = clamp(scene.f, ...knownRange(to.measured));

  const [before, now, after] = [from, scene, to].map(wavelength);
  for (const key of SEGMENT_NAMES) {
    if (from[key] !== to[key]) scene[key] = mix(from[key] / before, to[key] / after, part) * now;
  }
  if (to.measured) {
    if (scene.f !== to.f) scene.load = measuredLoad(to.measured, scene.f);
  } else if (JSON.stringify(from.load) !== JSON.stringify(to.load)) {
    // A straight line on the Smith chart, which also serves for an open or a short.
    const [start, end] = [reflectionOf(from.load, to.z0), reflectionOf(to.load, to.z0)];
    scene.load = loadOf(start.add(end.sub(start).mul(part)), to.z0);
  }
  return scene;
}
