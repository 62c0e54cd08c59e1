import { distance, type Box, type Point } from '../../instruments/kit/geometry';
import type { Scene } from '../../scene/scene';
import { limited, orbited, zoomed } from './actions';

/** One pointer's latest movement, in layout units. */
export interface Stroke {
  readonly from: Point;
  readonly to: Point;
}

const DEGREES_PER_UNIT = 1.6;

export function orbit(scene: Scene, { from, to }: Stroke): Partial<Scene> {
  return orbited(scene, DEGREES_PER_UNIT * (from[0] - to[0]), DEGREES_PER_UNIT * (to[1] - from[1]));
}

/** The network follows `share` of the stroke. */
export function pan(scene: Scene, stage: Box, { from, to }: Stroke, share = 1): Partial<Scene> {
  const shifted = (name: 'pan-x' | 'pan-y', by: number): number =>
    Number(limited(name, scene[name] + share * by).toFixed(4));
  return {
    'pan-x': shifted('pan-x', (to[0] - from[0]) / stage.width),
    'pan-y': shifted('pan-y', (from[1] - to[1]) / stage.height),
  };
}

/** The factor by which a stroke parts two fingers. */
export function spread({ from, to }: Stroke, other: Point): number {
  return (distance(to, other) + 1) / (distance(from, other) + 1);
}

/** Two fingers magnify, and the network follows the point between them. */
export function pinch(scene: Scene, stage: Box, stroke: Stroke, other: Point): Partial<Scene> {
  return { ...zoomed(scene, spread(stroke, other)), ...pan(scene, stage, stroke, 0.5) };
}
