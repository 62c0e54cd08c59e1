import { clamp, mix, wrapAngle } from '../physics/arithmetic';
import { evenedUp, sameShape, type Part } from '../physics/chain';
import { impedanceAt } from '../physics/circuit';
import { knownRange, measuredLoad } from '../physics/load';
import { wavelength, type Circuit, type Load } from '../physics/network';
import { loadOf, reflectionOf } from '../physics/reflection';
import { LENGTH_NAMES, retuned } from './chainOf';
import { parameter, PARAMETER_NAMES } from './parameters';
import type { Glide } from './parameters/parameter';
import type { Scene } from './scene';

/** From one number to another, as far as the glide has gone. */
type Between = (from: number, to: number) => number;

const GLIDES: Record<Glide, (from: number, to: number, part: number) => number> = {
  linear: mix,
  geometric: (from, to, part) => (from > 0 && to > 0 ? from * (to / from) ** part : mix(from, to, part)),
  angle: (from, to, part) => wrapAngle(from + wrapAngle(to - from) * part),
};

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Like circuits glide part by part. Other ends take a straight line on the Smith chart, which serves an open too. */
function blendEnd(from: Load, to: Load, { f, z0 }: Scene, part: number): Load {
  const [old, next] = [from, to].map((end) => (typeof end === 'string' ? undefined : end.circuit));
  if (
    old &&
    next &&
    old.joined === next.joined &&
    isSame(Object.keys(old).sort(), Object.keys(next).sort())
  ) {
    const values = (['ohms', 'henries', 'farads'] as const)
      .filter((name) => next[name] !== undefined)
      .map((name) => [name, GLIDES.geometric(old[name] ?? 0, next[name] ?? 0, part)]);
    return impedanceAt({ ...next, ...Object.fromEntries(values) } as Circuit, f);
  }
  const start = reflectionOf(from, z0);
  return loadOf(start.add(reflectionOf(to, z0).sub(start).mul(part)), z0);
}

/** Null for parts that cannot glide. */
function blendParts(from: Scene, to: Scene, length: Between, ratio: Between): Scene['parts'] {
  if (!from.parts || !to.parts || from.network !== to.network) return null;
  if (isSame(from.parts, to.parts)) return to.parts;
  const [olds, news] = evenedUp(from.parts, to.parts);
  if (!sameShape(olds, news)) return null;

  return news.map((next, index): Part => {
    const old = olds[index];
    if (next.kind === 'lumped') return { ...next, value: ratio((old as typeof next).value, next.value) };
    const { metres, z0 } = old as typeof next;
    const cable = {
      metres: length(metres, next.metres),
      z0: z0 === next.z0 ? z0 : ratio(z0 ?? from.z0, next.z0 ?? to.z0),
      ...(next.kind === 'taper' && { farZ0: ratio((old as typeof next).farZ0, next.farZ0) }),
    };
    return { ...next, ...cable } as Part;
  });
}

/** The scene `part` of the way from one to another, and valid if they are. What cannot glide changes at once. */
export function blend(from: Scene, to: Scene, part: number): Scene {
  if (part >= 1) return to;
  const scene: { -readonly [Key in keyof Scene]: Scene[Key] } = { ...to };
  for (const name of PARAMETER_NAMES) {
    const { glides } = parameter(name);
    if (glides && from[name] !== to[name])
      Object.assign(scene, { [name]: GLIDES[glides](from[name] as number, to[name] as number, part) });
  }
  if (to.measured) scene.f = clamp(scene.f, ...knownRange(to.measured));

  const ratio: Between = (old, next) => GLIDES.geometric(old, next, part);
  const length: Between = (old, next) =>
    old === next ? next : mix(old / wavelength(from), next / wavelength(to), part) * wavelength(scene);
  for (const name of LENGTH_NAMES) scene[name] = length(from[name], to[name]);
  for (const name of ['line-z0', 'stub-z0'] as const) {
    if (from[name] !== to[name]) scene[name] = ratio(from[name] ?? from.z0, to[name] ?? to.z0);
  }
  const isRetuned = scene.f !== to.f || scene.vf !== to.vf;
  scene.parts = blendParts(from, to, length, ratio) ?? (isRetuned ? retuned(to, scene) : to).parts ?? null;

  if (to.measured) {
    if (scene.f !== to.f) scene.load = measuredLoad(to.measured, scene.f);
  } else if (!isSame(from.load, to.load)) scene.load = blendEnd(from.load, to.load, scene, part);
  if (!isSame(from.source, to.source)) {
    const [old, next] = [from, to].map(({ source, z0 }) => source ?? { re: z0, im: 0 });
    const source = blendEnd(old, next, scene, part);
    scene.source = typeof source === 'string' ? (source === 'short' ? { re: 0, im: 0 } : next) : source;
  }
  return scene;
}
