import { cumsum, sum } from 'd3-array';
import type { Grip } from '../../instrument';
import { around, contains, distance, moved, type Point } from '../../kit/geometry';
import { handleDot } from '../../kit/handle';
import type { Pen, TextOptions } from '../../kit/Pen';
import { OPENING } from '../../../scene/working/legs';
import { drawn, strengthOf, type Drawing } from './drawing';
import { marksOf, type Curve, type Spot } from './marks';
import { locus } from './paths';
import { allOnChart, bearing, finenessOf, onChart } from './plane';
import { targetsOf, type Target } from './targets';

const ARC_WIDTH = { plain: 0.52, paper: 0.38 };
const ARROWHEAD = 2.1;
/** Curves shorter than these carry no arrowhead, and no label. */
const SHORTEST = { directed: 6, labelled: 1.5 };
/** A lossy spiral with more points than this would paint the whole chart over. */
const SPIRAL_POINTS = 400;
const SINGLED_RING = 2.7;

const TARGET_STYLES = {
  circle: { width: 0.26 },
  axis: { width: 0.26 },
  point: { width: 0.26 },
  turned: { width: 0.26, dashed: true },
  reach: { width: 0.2, dashed: true },
  forbidden: { width: 0.12, shade: 0.24 },
  'forbidden loads': { width: 0.12, dashed: true, shade: 0.09 },
};
/** The places along a target at which its label is tried, as shares of its length. */
const TARGET_PLACES = [0.35, 0.65, 0.25, 0.75, 0.15, 0.85];

/** The point `further` beyond the middle of a curve, and the way that the curve runs there. */
function midway(points: readonly Point[], further = 0): { at: Point; heading: number; length: number } {
  const lengths = cumsum(points, (point: Point, index) => distance(point, points[Math.max(0, index - 1)]));
  const length = lengths[lengths.length - 1];
  const found = lengths.findIndex((run) => run >= length / 2 + further);
  const index = found < 0 ? points.length - 1 : found;
  return { at: points[index], heading: bearing(points[Math.max(0, index - 2)], points[index]), length };
}

function paintCurve(pen: Pen, drawing: Drawing, { points, colour, dashed }: Curve): void {
  if (points.length > SPIRAL_POINTS * finenessOf(drawing.plane))
    return pen.line(points, colour, 0.12, { alpha: 0.4 });
  pen.line(points, colour, ARC_WIDTH[drawing.scene.chart], { dashed });
  const { at, heading, length } = midway(points, ARROWHEAD / 2);
  if (length >= SHORTEST.directed) pen.arrowhead(at, heading, colour, ARROWHEAD);
}

function paintSpot(pen: Pen, drawing: Drawing, { at, colour, radius, grip, hollow, singled }: Spot): void {
  // A paper chart is read to a hundredth, which a large point would cover.
  const size = drawing.onPaper && !hollow ? 0.65 * radius : radius;
  if (hollow) pen.ring(at, colour, size);
  else if (grip) handleDot(pen, at, colour, size);
  else pen.dot(at, colour, size);
  if (!singled) return;
  pen.ring(at, colour, SINGLED_RING);
  pen.reserve(around(at, SINGLED_RING));
}

const targetColour = (pen: Pen, { kind }: Target): string =>
  kind.startsWith('forbidden') ? pen.theme.probe : kind === 'reach' ? pen.theme.ink : pen.theme.target;

function paintTarget(pen: Pen, { plane }: Drawing, target: Target): void {
  const points = allOnChart(plane, target.path);
  const colour = targetColour(pen, target);
  const { shade, ...style } = { shade: 0, ...TARGET_STYLES[target.kind] };
  if (shade) pen.surface.path(points, { fill: colour, alpha: shade });
  if (target.kind === 'point') pen.ring(points[0], colour, 1.7);
  else pen.line(points, colour, undefined, style);
}

/** A label for something that may have been zoomed out of sight. */
function labeller(pen: Pen, { window }: Drawing) {
  return (words: readonly string[], at: Point, angle: number, gap: number, options: TextOptions): boolean =>
    contains(window, at) && pen.label(words, at, angle, gap, options, window) !== null;
}

function labelTarget(pen: Pen, drawing: Drawing, target: Target): void {
  const label = labeller(pen, drawing);
  const options = { colour: targetColour(pen, target) };
  const points = allOnChart(drawing.plane, target.path);
  const centre: Point = [sum(points, ([x]) => x) / points.length, sum(points, ([, y]) => y) / points.length];
  if (target.kind === 'axis')
    label(target.words, onChart(drawing.plane, { re: -0.8, im: 0 }), Math.PI / 2, 0.9, options);
  else if (target.kind === 'point') label(target.words, centre, Math.PI / 2, 2.2, options);
  else if (target.kind.startsWith('forbidden'))
    label(target.words, moved(centre, 0, -1), Math.PI / 2, 0, options);
  else {
    const places = TARGET_PLACES.map((share) => points[Math.floor(share * points.length)]);
    places.some((at) => label(target.words, at, bearing(at, centre), 0.9, options));
  }
}

/** The targets, each part's path and the points, with their labels. `underneath` paints below them, and labels after. */
export function paintNetwork(pen: Pen, drawing: Drawing, underneath?: () => () => void): Grip[] {
  const { surface, theme } = pen;
  const { scene, analysis, plane, window } = drawing;
  const { measured, z0 } = analysis.chain;
  const { curves, spots } = marksOf(theme, drawing);
  const aiming = scene.targets * strengthOf(drawing, 'chart-target') * drawn(drawing, OPENING.normalise);
  // Only the solver's answer says whether the load is within reach.
  const targets =
    aiming > 0
      ? targetsOf(drawing, finenessOf(plane)).filter(({ kind }) => scene.answers || kind !== 'reach')
      : [];

  surface.faded(aiming, () => targets.forEach((target) => paintTarget(pen, drawing, target)));
  const labelUnderneath = underneath?.();
  if (measured) {
    surface.faded(strengthOf(drawing, 'chart-load') * drawn(drawing, OPENING.plot), () =>
      pen.line(allOnChart(drawing.upright, locus(measured, z0)), theme.ink, 0.16, { alpha: 0.7 }),
    );
  }
  for (const curve of curves) surface.faded(curve.strength, () => paintCurve(pen, drawing, curve));
  pen.dot(plane.centre, theme.ink, drawing.onPaper ? 0.2 : 0.4);
  for (const spot of spots) surface.faded(spot.strength, () => paintSpot(pen, drawing, spot));

  const label = labeller(pen, drawing);
  const nameSpot = ({ words = [], at, colour, inward, radius }: Spot): boolean => {
    const outwards = distance(at, plane.centre) < 1 ? -0.2 : bearing(plane.centre, at);
    return label(words, at, outwards + (inward ? Math.PI : 0), radius + 0.9, { colour, bold: true });
  };
  const sparse = sum(curves, ({ points }) => points.length) < SPIRAL_POINTS;
  if (sparse) for (const { points } of curves) pen.reserveCurve(points.filter((at) => contains(window, at)));
  for (const spot of spots.toReversed()) surface.faded(spot.strength, () => nameSpot(spot));
  labelUnderneath?.();
  for (const { points, words = [], colour, strength } of curves) {
    const { at, heading, length } = midway(points);
    if (length > SHORTEST.labelled)
      surface.faded(strength, () => label(words, at, heading - Math.PI / 2, 1.5, { colour }));
  }
  surface.faded(aiming, () => targets.forEach((target) => labelTarget(pen, drawing, target)));
  return spots.flatMap(({ grip }) => (grip && contains(window, grip.at) ? [grip] : []));
}
