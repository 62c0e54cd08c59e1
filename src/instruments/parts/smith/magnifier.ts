// Zooming and panning the paper chart. The scene holds the view, so a link or a lesson can show the same.
import { clamp } from '../../../physics/arithmetic';
import { MAX_CHART_ZOOM } from '../../../scene/parameters/chart';
import type { Scene } from '../../../scene/scene';
import type { Grip } from '../../instrument';
import { middle, moved, type Box } from '../../kit/geometry';
import type { Chart } from './plane';

type Place = Omit<Chart, 'turn'>;

/** In radii: the furthest place that can be magnified, which is the outside of the rim. */
const REACH = 1.35;

export const WHOLE_CHART: Partial<Scene> = { 'chart-zoom': 1, 'chart-x': 0, 'chart-y': 0 };

export function isMagnified(scene: Scene): boolean {
  return scene['chart-zoom'] > 1 || scene['chart-x'] !== 0 || scene['chart-y'] !== 0;
}

/** Where a chart that would rest at `home` lies in this scene. */
export function magnified(home: Place, scene: Scene): Place {
  const radius = home.radius * scene['chart-zoom'];
  return { centre: moved(home.centre, -radius * scene['chart-x'], radius * scene['chart-y']), radius };
}

/** The inverse of `magnified`. The chart never leaves its window, and comes to rest at home as it shrinks. */
function viewShowing(home: Place, { centre, radius }: Place): Partial<Scene> {
  const zoom = radius / home.radius;
  const limit = REACH * (1 - 1 / zoom);
  const held = (offset: number): number => clamp(offset / radius, -limit, limit) + 0;
  return {
    'chart-zoom': zoom,
    'chart-x': held(home.centre[0] - centre[0]),
    'chart-y': held(centre[1] - home.centre[1]),
  };
}

/** The whole window: a drag moves the chart, and the wheel or a pinch magnifies it. */
export function magnifierGrip(window: Box, home: Place): Grip {
  return {
    name: 'paper chart',
    at: middle(window),
    area: window,
    grab(from, scene) {
      const { centre, radius } = magnified(home, scene);
      return (to) => viewShowing(home, { centre: moved(centre, to[0] - from[0], to[1] - from[1]), radius });
    },
    zoom([x, y], factor, scene) {
      const { centre } = magnified(home, scene);
      const zoom = clamp(scene['chart-zoom'] * factor, 1, MAX_CHART_ZOOM);
      const grown = zoom / scene['chart-zoom'];
      const place = {
        centre: moved([x, y], grown * (centre[0] - x), grown * (centre[1] - y)),
        radius: zoom * home.radius,
      };
      return { ...viewShowing(home, place), 'chart-zoom': zoom };
    },
  };
}
