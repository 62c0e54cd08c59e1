import type { SegmentName } from '../physics/network';
import type { Caption } from '../scene/lesson/caption';
import type { Scene } from '../scene/scene';
import type { Leaving } from '../scene/transition';

export type HandleName = 'stub' | 'end' | 'junction';

export type { Caption };

/** Words for people who know nothing of impedance. They replace the headline, the labels and the legend. */
export interface PlainWords {
  readonly generator: string;
  readonly load: string;
  readonly stub: string;
  readonly forward: string;
  readonly backward: string;
}

/** What a lesson or the exhibit adds to a scene. */
export interface Dressing {
  readonly caption?: Caption;
  readonly plain?: PlainWords;
  /** The handles on offer; by default all of them. Given any, nothing else can be dragged. */
  readonly handles?: readonly HandleName[];
  /** The extremes of the lengths, to frame instead of the scene's, so that the camera stays still. */
  readonly reach?: readonly Record<SegmentName, number>[];
  readonly fork?: never;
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

/** A measured load and the exhibit's are drawn as an antenna, and any other as a resistor. */
export function hasAntenna(scene: Scene, dressing: Dressing): boolean {
  return Boolean(dressing.plain ?? scene.measured);
}
