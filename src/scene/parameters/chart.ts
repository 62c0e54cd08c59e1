import * as kind from '../parameterKinds';
import { view } from './parameter';

/** The strokes of the textbooks' construction, in the order in which they are drawn. */
export const STROKES = ['normalise', 'plot', 'circle', 'cross', 'turn', 'rim', 'size', 'add'] as const;
export const MAX_CHART_ZOOM = 20;

export type Stroke = (typeof STROKES)[number];

export const CHART_PARAMETERS = {
  smith: view(kind.toggle, 'on', 'shows the Smith chart'),
  grid: view(
    kind.choice(['admittance', 'impedance', 'both']),
    'admittance',
    'the Smith chart’s grid; admittance gives way to what a series part or a transformer needs',
  ),
  targets: view(kind.fade, 'on', 'shows what a match aims at on the chart, such as the g = 1 circle'),
  chart: view(kind.choice(['plain', 'paper']), 'plain', 'paper is the exam’s chart, with its scales'),
  textbook: view(kind.fade, 'off', 'plots y on the impedance grid, half a turn from z'),
  strokes: view(
    kind.number([0, STROKES.length]),
    String(STROKES.length),
    'how much of the construction the paper chart shows; 0 leaves it blank',
  ),
  'chart-zoom': view(kind.number([1, MAX_CHART_ZOOM]), '1', 'the paper chart’s magnification'),
  'chart-x': view(kind.number([-2, 2]), '0', 'how far right of the centre it is magnified, in radii'),
  'chart-y': view(kind.number([-2, 2]), '0', 'how far above the centre it is magnified, in radii'),
};
