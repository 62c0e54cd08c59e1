// The pencil strokes that only the paper chart has: the compass circle, the crossing, and the rays to the rim.
import { evenly } from '../../../physics/arithmetic';
import { fixed } from '../../../scene/format';
import { cableColour } from '../../../scene/theme';
import {
  gridValue,
  legsOf,
  loadReflection,
  OPENING,
  ownReflection,
  rimReading,
} from '../../../scene/working/legs';
import { around, contains, type Point } from '../../kit/geometry';
import type { Pen } from '../../kit/Pen';
import { drawn, strengthOf, type Drawing } from './drawing';
import { alongGrid, bearing, finenessOf, onChart, outward, wholeLine } from './plane';

const PENCIL = 0.16;
const RAY_CLEARANCE = 0.3;
/** A longer chain's rays would hide the chart. */
const MOST_RAYED_PARTS = 4;
/** A point nearer the centre than this lies in no direction. */
const CENTRAL = 1e-3;

/** Where the paper's scales lie: how far the rim reaches beyond the grid, and the height of the radial scales. */
export interface Margins {
  readonly rim: number;
  readonly radialRule: number;
}

interface Ray {
  readonly key: string;
  readonly tip: Point;
  readonly reading: number;
  readonly colour: string;
  readonly strength: number;
}

/** The circle of the load's r and the arc of its x, which give way to the compass circle. */
function paintPlotting(pen: Pen, drawing: Drawing): void {
  const z = gridValue(loadReflection(drawing.analysis), 'z');
  const strength = drawn(drawing, OPENING.plot) * (1 - drawn(drawing, OPENING.circle));
  if (z.isInfinite()) return;
  pen.surface.faded(strength, () => {
    for (const line of [wholeLine('r', z.re), wholeLine('x', Math.abs(z.im) < CENTRAL ? 0 : z.im)])
      pen.line(alongGrid(drawing.upright, line), pen.theme.target, 2 * PENCIL);
  });
}

/** The circle through the load, and its radius dropped to the scales on either side. */
function paintCircle(pen: Pen, drawing: Drawing, { radialRule }: Margins): void {
  const { upright } = drawing;
  const gamma = loadReflection(drawing.analysis);
  const share = drawn(drawing, OPENING.circle);
  const radius = gamma.abs() * upright.radius;
  const angles = evenly(gamma.arg(), gamma.arg() - 2 * Math.PI * share, Math.ceil(96 * finenessOf(upright)));
  if (share > 0)
    pen.line(
      angles.map((angle) => outward(upright, angle, radius)),
      pen.theme.ink,
      PENCIL,
    );
  pen.surface.faded(share ** 4, () => {
    for (const side of [-1, 1]) {
      const x = upright.centre[0] + side * radius;
      pen.rule([x, upright.centre[1]], [x, radialRule], pen.theme.ink, PENCIL / 2, { dashed: true });
      pen.surface.circle([x, radialRule], 0.3, { fill: pen.theme.ink });
    }
  });
}

/** From z to the centre and out to y. As the sheet turns to the admittance view, the two arms close. */
function paintCrossing(pen: Pen, drawing: Drawing): void {
  const gamma = loadReflection(drawing.analysis);
  const share = drawn(drawing, OPENING.cross);
  const { upright, plane, carried } = drawing;
  const points = [onChart(upright, gamma), onChart(upright, gamma.mul(Math.max(0, 1 - 2 * share)))];
  if (share > 0.5) points.push(onChart(plane, gamma.mul(2 * share - 1)));
  if (share > 0) pen.surface.faded(Math.min(1, 4 * carried), () => pen.line(points, pen.theme.ink, PENCIL));
}

/** Rays through both ends of each stub, and of each line that is not a transformer. */
function raysOf(pen: Pen, drawing: Drawing, { rim }: Margins): Ray[] {
  const { analysis, plane, reads } = drawing;
  const legs = legsOf(analysis);
  if (legs.length > MOST_RAYED_PARTS) return [];
  const placesStubs = analysis.kind.parameters.includes('stub-z0');
  return legs.flatMap((leg) => {
    const { cable } = leg;
    if (!cable || cable.kind === 'taper' || cable.metres === 0) return [];
    const isStub = cable.kind === 'stub';
    const measuredOut = isStub || cable.z0 === analysis.chain.z0 || placesStubs;
    const share = drawn(drawing, leg.stroke + (isStub ? 0 : 1));
    const ends = [0, cable.metres].map((metres) => ownReflection(analysis, leg, cable.z0, metres));
    if (!measuredOut || share === 0 || ends[1].abs() < CENTRAL) return [];
    return ends.map((gamma, end) => ({
      key: `${cable.name}’s ray ${end}`,
      tip: outward(plane, gamma.arg(), plane.radius + rim),
      reading: rimReading(gamma, reads),
      colour: cableColour(pen.theme, cable.name),
      strength: share * strengthOf(drawing, cable.name, isStub ? 'chart-stub' : 'chart-line'),
    }));
  });
}

export function paintConstruction(pen: Pen, drawing: Drawing, margins: Margins): void {
  const { plane, window, scene } = drawing;
  pen.surface.faded(strengthOf(drawing, 'chart-load'), () => {
    paintPlotting(pen, drawing);
    paintCircle(pen, drawing, margins);
    paintCrossing(pen, drawing);
  });
  const rays = scene.answers ? raysOf(pen, drawing, margins) : [];
  for (const { tip, colour, strength } of rays) {
    pen.rule(plane.centre, tip, colour, PENCIL, { alpha: strength });
    // A reading with no room beyond the rim goes beside its ray, not over the mark that it reads.
    pen.reserve(around(tip, RAY_CLEARANCE));
  }
  // Like stubs start from one place, which is read once.
  const read = new Map(
    rays.filter(({ tip }) => contains(window, tip)).map((ray) => [fixed(ray.reading, 3), ray]),
  );
  for (const [reading, { key, tip, colour, strength }] of read) {
    const angle = bearing(plane.centre, tip);
    const options = { colour, halo: true };
    const place = (): unknown => pen.label(reading, tip, angle, 3 * RAY_CLEARANCE, options, window);
    const label = { key, anchor: tip, words: [reading], options, within: window, place };
    pen.surface.faded(strength, () => drawing.labeller(pen, label));
  }
}
