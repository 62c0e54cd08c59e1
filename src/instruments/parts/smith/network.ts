import { cumsum, sort, sum } from 'd3-array';
import { clamp, mix } from '../../../physics/arithmetic';
import { OPENING } from '../../../scene/working/legs';
import type { Grip } from '../../instrument';
import { around, contains, distance, type Point } from '../../kit/geometry';
import { handleDot } from '../../kit/handle';
import type { Pen } from '../../kit/Pen';
import { drawn, strengthOf, type Drawing } from './drawing';
import { marksOf, type Curve, type Spot } from './marks';
import { locus } from './paths';
import { allOnChart, bearing, finenessOf } from './plane';
import { labelTargets, paintTarget, shownTargets } from './targetMarks';

/** A paper chart is read to a hundredth, which bold marks would cover. */
const WEIGHTS = {
  plain: { arc: 0.52, arrowhead: 2.1, spots: 1, centre: 0.4 },
  paper: { arc: 0.38, arrowhead: 1.7, spots: 0.65, centre: 0.2 },
};
/** Curves shorter than these carry no arrowhead, and no label. */
const SHORTEST = { directed: 6, labelled: 1.5 };
/** A lossy spiral with more points than this would paint the whole chart over. */
const SPIRAL_POINTS = 400;
const SINGLED_RING = 2.7;
const GAPS = { spot: 0.9, curve: 1.5 };

/** The point `further` beyond the middle of a curve, and the way that the curve runs there. */
function midway(points: readonly Point[], further = 0): { at: Point; heading: number; length: number } {
  const lengths = cumsum(points, (point: Point, index) => distance(point, points[Math.max(0, index - 1)]));
  const length = lengths[lengths.length - 1];
  const found = lengths.findIndex((run) => run >= length / 2 + further);
  const index = found < 0 ? points.length - 1 : found;
  const [x, y] = points[index];
  const before = points[Math.max(0, index - 1)];
  // Between two of its points, so that what is drawn there moves smoothly as the curve grows.
  const back = clamp((lengths[index] - length / 2 - further) / distance(before, [x, y]) || 0, 0, 1);
  const at: Point = [mix(x, before[0], back), mix(y, before[1], back)];
  return { at, heading: bearing(points[Math.max(0, index - 2)], points[index]), length };
}

function paintCurve(pen: Pen, { scene, plane }: Drawing, { points, colour, dashed }: Curve): void {
  if (points.length > SPIRAL_POINTS * finenessOf(plane))
    return pen.line(points, colour, 0.12, { alpha: 0.4 });
  const { arc, arrowhead } = WEIGHTS[scene.chart];
  pen.line(points, colour, arc, { dashed });
  const { at, heading, length } = midway(points, arrowhead / 2);
  if (length >= SHORTEST.directed) pen.arrowhead(at, heading, colour, arrowhead);
}

function paintSpot(pen: Pen, { scene }: Drawing, { at, colour, radius, grip, hollow, singled }: Spot): void {
  const size = WEIGHTS[scene.chart].spots * radius;
  if (hollow) pen.ring(at, colour, radius);
  else if (grip) handleDot(pen, at, colour, size);
  else pen.dot(at, colour, size);
  if (!singled) return;
  pen.ring(at, colour, SINGLED_RING);
  pen.reserve(around(at, SINGLED_RING));
}

function labelSpot(
  pen: Pen,
  { plane, window, labeller }: Drawing,
  { key, words = [], at, colour, inward, radius }: Spot,
): void {
  const outwards = distance(at, plane.centre) < 1 ? 0 : bearing(plane.centre, at);
  const angle = outwards + (inward ? Math.PI : 0);
  const options = { colour, bold: true, halo: true };
  const place = (): unknown => pen.label(words, at, angle, radius + GAPS.spot, options, window);
  if (contains(window, at))
    labeller(pen, { key: `${key}’s point`, anchor: at, words, options, within: window, place });
}

function labelCurve(
  pen: Pen,
  { window, labeller }: Drawing,
  { key, points, words = [], colour }: Curve,
): void {
  const { at, heading, length } = midway(points);
  const options = { colour, halo: true };
  const place = (): unknown =>
    length > SHORTEST.labelled && pen.label(words, at, heading - Math.PI / 2, GAPS.curve, options, window);
  if (contains(window, at))
    labeller(pen, { key: `${key}’s path`, anchor: at, words, options, within: window, place });
}

function paintLocus(pen: Pen, drawing: Drawing): void {
  const { measured, z0 } = drawing.analysis.chain;
  if (!measured) return;
  const alpha = 0.7 * strengthOf(drawing, 'chart-load') * drawn(drawing, OPENING.plot);
  if (alpha > 0) pen.line(allOnChart(drawing.upright, locus(measured, z0)), pen.theme.ink, 0.16, { alpha });
}

/** The targets, each part's path and the points, and then their labels. Gives the handles that are in sight. */
export function paintNetwork(pen: Pen, drawing: Drawing): Grip[] {
  const { surface, theme } = pen;
  const { scene, plane, window } = drawing;
  const { curves, spots } = marksOf(theme, drawing);
  const targets = shownTargets(drawing);

  for (const target of targets) paintTarget(pen, drawing, target);
  paintLocus(pen, drawing);
  // Like stubs share the rim, so the shorter goes on top.
  for (const curve of sort(curves, ({ points }) => -midway(points).length))
    surface.faded(curve.strength, () => paintCurve(pen, drawing, curve));
  pen.dot(plane.centre, theme.ink, WEIGHTS[scene.chart].centre);
  for (const spot of spots) surface.faded(spot.strength, () => paintSpot(pen, drawing, spot));

  if (sum(curves, ({ points }) => points.length) < SPIRAL_POINTS * finenessOf(plane))
    for (const { points } of curves) pen.reserveCurve(points);
  for (const { path } of targets) pen.shunCurve(allOnChart(plane, path));
  for (const spot of spots.toReversed()) surface.faded(spot.strength, () => labelSpot(pen, drawing, spot));
  labelTargets(
    pen,
    drawing,
    targets,
    spots.map(({ at }) => at),
  );
  for (const curve of curves) surface.faded(curve.strength, () => labelCurve(pen, drawing, curve));
  return spots.flatMap(({ grip }) => (grip && contains(window, grip.at) ? [grip] : []));
}
