import { MAX_PARTS } from '../../physics/chain';
import * as kind from '../parameterKinds';
import { gliding, view } from './parameter';

/** Four strokes open a construction (normalise, plot, circle, cross), and each part has two more. */
export const ALL_STROKES = 4 + 2 * MAX_PARTS;
export const MAX_CHART_ZOOM = 20;

export const CHART_PARAMETERS = {
  smith: view(kind.toggle, 'on', 'shows the Smith chart'),
  grid: view(
    kind.choice(['admittance', 'impedance', 'both']),
    'admittance',
    'the Smith chart’s grid; admittance gives way to what a series part or a transformer needs',
  ),
  targets: gliding(
    'linear',
    view(kind.fade, 'on', 'shows what a match aims at on the chart, such as the g = 1 circle'),
  ),
  chart: view(kind.choice(['plain', 'paper']), 'plain', 'paper is the exam’s chart, with its scales'),
  textbook: gliding('linear', view(kind.fade, 'off', 'plots y on the impedance grid, half a turn from z')),
  strokes: gliding(
    'linear',
    view(
      kind.number([0, ALL_STROKES]),
      String(ALL_STROKES),
      'how many strokes of its construction the paper chart shows; 0 leaves it blank',
    ),
  ),
  'chart-zoom': gliding(
    'geometric',
    view(kind.number([1, MAX_CHART_ZOOM]), '1', 'the paper chart’s magnification'),
  ),
  'chart-x': gliding(
    'linear',
    view(kind.number([-2, 2]), '0', 'how far right of the centre it is magnified, in radii'),
  ),
  'chart-y': gliding(
    'linear',
    view(kind.number([-2, 2]), '0', 'how far above the centre it is magnified, in radii'),
  ),
};
