import { cross, mean } from 'd3-array';
import { OPENING } from '../../../scene/working/legs';
import { around, bottom, contains, distance, inset, moved, right, type Point } from '../../kit/geometry';
import { SMALL, type Pen, type TextOptions } from '../../kit/Pen';
import { drawn, strengthOf, type Drawing } from './drawing';
import { allOnChart, bearing, finenessOf, onChart } from './plane';
import { targetsOf, type Target } from './targets';

const STYLES = {
  circle: { width: 0.26 },
  axis: { width: 0.26 },
  point: { width: 0.26 },
  turned: { width: 0.26, dashed: true },
  reach: { width: 0.2, dashed: true },
  forbidden: { width: 0.12, shade: 0.24 },
};
const POINT_RING = 2.2;
/** Where a circle's label is tried, as shares of its length, and where the axis's is, in radii. */
const ROUND_CIRCLE = [0.25, 0.75, 0.35, 0.65, 0.15, 0.85, 0.42, 0.58, 0.2, 0.8, 0.3, 0.7, 0.08, 0.92, 0.5, 0];
const ALONG_AXIS = [-0.8, 0.8, -0.5, 0.5];
/** Where a region's label is tried: lines below its middle. */
const WITHIN_REGION = [0, -1, 1, -1.5, 1.5, -2, 2, -3, 3].map((lines) => 1.15 * SMALL * lines);
/** The gaps that are tried between a label and its target. */
const GAPS = [0.7, 1.5];
/** A label nearer than this to a point would seem to name that point. */
const CLEAR_OF_POINTS = 5;

/** How strongly the targets show. A blank chart has none. */
function aiming(drawing: Drawing): number {
  return drawing.scene.targets * strengthOf(drawing, 'chart-target') * drawn(drawing, OPENING.normalise);
}

/** That the load is out of reach is an answer. */
export function shownTargets(drawing: Drawing): Target[] {
  if (aiming(drawing) === 0) return [];
  return targetsOf(drawing, finenessOf(drawing.plane)).filter(
    ({ kind }) => drawing.scene.answers || kind !== 'reach',
  );
}

function colourOf({ theme }: Pen, { kind }: Target): string {
  return kind === 'forbidden' ? theme.probe : kind === 'reach' ? theme.ink : theme.target;
}

export function paintTarget(pen: Pen, drawing: Drawing, target: Target): void {
  const points = allOnChart(drawing.plane, target.path);
  const colour = colourOf(pen, target);
  const { shade, ...style } = { shade: 0, ...STYLES[target.kind] };
  pen.surface.faded(aiming(drawing), () => {
    if (shade) pen.surface.path(points, { fill: colour, alpha: shade });
    if (target.kind !== 'point') return pen.line(points, colour, undefined, style);
    pen.ring(points[0], colour, POINT_RING);
    pen.reserve(around(points[0], POINT_RING));
  });
}

function centreOf(points: readonly Point[]): Point {
  return [mean(points, ([x]) => x) ?? 0, mean(points, ([, y]) => y) ?? 0];
}

/** Where the middle of a label this wide may go, the best place first. */
function placesFor(
  { plane }: Drawing,
  { kind, path }: Target,
  width: number,
  spots: readonly Point[],
): Point[] {
  const points = allOnChart(plane, path);
  const centre = centreOf(points);
  const beside = (at: Point, angle: number, gap: number): Point => {
    const reach = gap + (width * Math.abs(Math.cos(angle)) + SMALL * Math.abs(Math.sin(angle))) / 2;
    return moved(at, reach * Math.cos(angle), reach * Math.sin(angle));
  };
  if (kind === 'forbidden') {
    // In a region that a path crosses, the label moves aside, but its middle stays within.
    const radius = distance(points[0], centre);
    return cross([0, 0.35, -0.35], WITHIN_REGION, (aside, down) =>
      moved(centre, aside * radius, down),
    ).filter((at) => distance(at, centre) < Math.max(radius, SMALL * 1.2));
  }
  if (kind === 'point')
    return [1, 2, -1, 0].map((quarters) => beside(centre, (quarters * Math.PI) / 2, POINT_RING + GAPS[0]));
  if (kind === 'axis')
    return ALONG_AXIS.map((re) => beside(onChart(plane, { re, im: 0 }), Math.PI / 2, GAPS[0]));
  const anchors = ROUND_CIRCLE.map((share) => points[Math.floor(share * points.length)]).filter((at) =>
    spots.every((spot) => distance(spot, at) > CLEAR_OF_POINTS),
  );
  return [0, Math.PI].flatMap((side) =>
    cross(GAPS, anchors, (gap, at) => beside(at, bearing(at, centre) + side, gap)),
  );
}

/**
 * A target's label touches it or is left out, since one that wandered would name something else. It keeps inside
 * the rim and off the other targets where it can, and out of a forbidden region that it does not name.
 */
export function labelTargets(
  pen: Pen,
  drawing: Drawing,
  targets: readonly Target[],
  spots: readonly Point[],
): void {
  const { plane, window, labeller } = drawing;
  const shade = allOnChart(plane, targets.find(({ kind }) => kind === 'forbidden')?.path ?? []);
  const isShaded = (at: Point): boolean =>
    shade.length > 0 && distance(at, centreOf(shade)) < distance(shade[0], centreOf(shade));
  const optionsOf = (target: Target): TextOptions => ({
    colour: colourOf(pen, target),
    align: 'centre',
    halo: true,
  });
  const placed = (target: Target, text: string, strictly: boolean): boolean => {
    const width = pen.measure(text);
    const room = inset(window, SMALL / 2, width / 2);
    const isClear = (at: Point): boolean => {
      const box = inset(around(at, 0), -SMALL / 2, -width / 2);
      const corners = cross([box.x, right(box)], [box.y, bottom(box)]);
      return corners.every((corner) => distance(corner, plane.centre) < plane.radius) && pen.isFree(box);
    };
    return placesFor(drawing, target, width, spots)
      .filter((at) => target.kind === 'forbidden' || !isShaded(at))
      .some(
        (at) => contains(room, at) && (!strictly || isClear(at)) && pen.note(text, at, optionsOf(target)),
      );
  };
  pen.surface.faded(aiming(drawing), () => {
    for (const target of targets)
      labeller(pen, {
        key: target.kind,
        anchor: centreOf(allOnChart(plane, target.path)),
        words: target.words,
        options: optionsOf(target),
        within: window,
        place: () =>
          cross([true, false], target.words).some(([strictly, text]) => placed(target, text, strictly)),
      });
  });
}
