import type { Caption } from '../scene/lesson/caption';
import type { Scene } from '../scene/scene';
import type { Leaving } from '../scene/transition';

export type { Caption };

/** What a lesson or the exhibit adds to a scene. */
export interface Dressing {
  readonly caption?: Caption;
  /** For people who know nothing of impedance: an antenna, the whole input, and only the waves of its story. */
  readonly exhibit?: boolean;
  /** The load is for a student to find, so neither its value nor its kind is shown. */
  readonly unknownLoad?: boolean;
  /** Nothing can be dragged that would change the network or move the camera. */
  readonly locked?: boolean;

  /** The Smith chart has the whole picture, as a sheet of paper would. */
  readonly chartAlone?: boolean;
  /** The extremes of the lengths, to frame instead of the scene's, so that the camera stays still. */
  readonly reach?: readonly Partial<Scene>[];
  readonly leaving?: Leaving & { readonly dressing: Dressing };
}

/** Everything that decides a picture, but for its size. `time` is in periods. */
export interface Frame {
  readonly scene: Scene;
  readonly time: number;
  readonly dressing: Dressing;
}

export const UNDRESSED: Dressing = {};

export function arrived({ leaving: _, ...dressing }: Dressing): Dressing {
  return dressing;
}

/**
 * `dressing` on the way from `before`. If that was itself on its way, it is left from where it had got to, so
 * that hurrying through a lesson jolts nothing.
 */
export function onTheWay(dressing: Dressing, leaving: Leaving | undefined, before: Dressing): Dressing {
  if (!leaving) return dressing;
  const earlier = before.leaving && { ...before.leaving, dressing: arrived(before.leaving.dressing) };
  return { ...dressing, leaving: { ...leaving, dressing: { ...before, leaving: earlier } } };
}

/** A measured load, an unknown one and the exhibit's are drawn as an antenna, and any other as a resistor. */
export function hasAntenna(scene: Scene, dressing: Dressing): boolean {
  return Boolean(dressing.exhibit || dressing.unknownLoad || scene.measured);
}
