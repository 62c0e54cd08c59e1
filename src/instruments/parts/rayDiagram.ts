// The textbook's bounce diagram: each crossing as an arrow with its volts, and each end with its Γ.
import { bisectRight, max, rollup } from 'd3-array';
import type { Ray } from '../../physics/rays';
import { reflectionAtEnd, type Run, type RunEnd, type Runs } from '../../physics/runs';
import type { Analysis } from '../../scene/analysis';
import { raysOf } from '../../scene/arrivals';
import { cableColour } from '../../scene/theme';
import type { Painting } from '../instrument';
import { bottom, inset, middle, right, type Box, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';
import type { Plot } from '../kit/Plot';
import type { Lane } from './lanes';
import { shareWords, voltsWords } from './units';

/** The room that a ray needs for its label. */
const ROOM = { height: 3.3, width: 7.5 };
/** From a level ray to the middle of its label. */
const CLEARANCE = 1.95;
const MOST_PER_RUN = 10;
/** A ray under this share of the first is left out. */
const FAINT = 0.002;

export interface RayPlan {
  readonly runs: Runs;
  readonly rays: readonly Ray[];
  /** In periods. */
  readonly span: number;
}

function edgesOf(lanes: readonly Lane[], { cables }: Run): Record<RunEnd['side'], number> {
  const boxes = lanes
    .filter(({ cable }) => cables.some(({ name }) => name === cable.name))
    .map(({ box }) => box);
  return { near: boxes[0].x, far: right(boxes[boxes.length - 1]) };
}

/** As many rays as can be labelled in these lanes; null if echoes are not plain copies, or too few would fit. */
export function planRays(analysis: Analysis, lanes: readonly Lane[]): RayPlan | null {
  const { history } = analysis;
  if (!history || history.drive === 'switch-on') return null;
  const { runs, rays: all } = raysOf(analysis);
  if (!runs.exact || all.length === 0) return null;
  const isWide = (run: Run): boolean => edgesOf(lanes, run).far - edgesOf(lanes, run).near >= ROOM.width;
  if (!runs.runs.every(isWide)) return null;

  const strong = all.filter(({ volts }) => Math.abs(volts) >= FAINT * Math.abs(all[0].volts));
  const most = Math.min(MOST_PER_RUN, lanes[0].box.height / ROOM.height);
  const leavingBefore = (span: number): Ray[] => strong.filter(({ leaves }) => leaves < span * (1 - 1e-9));
  const fits = (span: number): boolean =>
    (max(
      rollup(
        leavingBefore(span),
        ({ length }) => length,
        ({ run }) => run,
      ).values(),
    ) ?? 0) <= most;
  const span = strong.map(({ arrives }) => arrives).findLast(fits);
  if (span === undefined) return null;
  const rays = leavingBefore(span);
  // Every run must be seen to be crossed both ways, if it ever is.
  const isSeen = (ray: Ray): boolean =>
    rays.some(({ run, side, arrives }) => run === ray.run && side === ray.side && arrives <= span);
  if (!strong.every(isSeen)) return null;
  // Once the echoes have died, a little empty time shows that nothing follows.
  return { runs, rays, span: rays.length === strong.length ? span * (1 + 0.5 / rays.length) : span };
}

/** Each end's Γ, in a row above the lanes. The outer ends come first, as the last to be left out. */
export function writeEnds(pen: Pen, row: Box, lanes: readonly Lane[], runs: Runs): void {
  const ends = runs.runs.flatMap((run) => (['near', 'far'] as const).map((side) => ({ run, side })));
  const width = (run: Run): number => edgesOf(lanes, run).far - edgesOf(lanes, run).near;
  const figureAt = (end: RunEnd): string => shareWords(reflectionAtEnd(runs, end));
  const fits = (prefix: string): boolean =>
    runs.runs.every(
      (run) =>
        pen.measure(
          `${prefix}${figureAt({ run, side: 'near' })}   ${prefix}${figureAt({ run, side: 'far' })}`,
          { bold: true },
        ) <= width(run),
    );
  const prefix = ['Γ = ', 'Γ '].find(fits) ?? '';
  if (!prefix) pen.note('Γ', [row.x - 0.8, middle(row)[1]], { bold: true, align: 'right' });
  for (const end of ends) {
    const inwards = end.side === 'near' ? 0.4 : -0.4;
    pen.note(prefix + figureAt(end), [edgesOf(lanes, end.run)[end.side] + inwards, middle(row)[1]], {
      bold: true,
      align: end.side === 'near' ? 'left' : 'right',
    });
  }
}

/** A ray as far as the diagram goes. */
function strokeOf(plot: Plot, lanes: readonly Lane[], ray: Ray, span: number): [Point, Point] {
  const edges = edgesOf(lanes, ray.run);
  const [from, to] = ray.side === 'near' ? [edges.near, edges.far] : [edges.far, edges.near];
  const share = Math.min(1, (span - ray.leaves) / (ray.arrives - ray.leaves));
  return [
    [from, plot.at(0, ray.leaves)[1]],
    [from + share * (to - from), plot.at(0, Math.min(span, ray.arrives))[1]],
  ];
}

/** A label goes in the open wedge above its ray, where the ray before it has moved away. */
function labelRay(
  pen: Pen,
  [from, to]: [Point, Point],
  words: readonly string[],
  colour: string,
  within: Box,
): void {
  const options = { colour, bold: true };
  const along = (share: number): Point => [
    from[0] + share * (to[0] - from[0]),
    from[1] + share * (to[1] - from[1]),
  ];
  const slope = Math.abs((to[1] - from[1]) / (to[0] - from[0]));
  for (const text of words) {
    const lift = CLEARANCE + (slope * (pen.measure(text, options) + 1)) / 2;
    for (const side of [-1, 1])
      for (const share of side < 0 ? [0.72, 0.62, 0.5, 0.85, 0.35] : [0.38, 0.25, 0.15]) {
        const [x, y] = along(share);
        if (pen.note(text, [x, y + side * lift], { ...options, align: 'centre' }, within)) return;
      }
  }
  // With no clear place beside it, the figure stands on its own ray, over a patch of the card.
  pen.patch(words[words.length - 1], along(0.5), options);
}

/** Rays still to come are thin, and each is drawn in full from the moment that it sets out. */
export function paintRays(
  pen: Pen,
  plot: Plot,
  lanes: readonly Lane[],
  { runs, rays, span }: RayPlan,
): Painting {
  for (const run of runs.runs)
    for (const x of Object.values(edgesOf(lanes, run)))
      pen.rule([x, plot.box.y], [x, bottom(plot.box)], pen.theme.muted, 0.2);
  const drawn = rays
    .toSorted((a, b) => a.leaves - b.leaves)
    .map((ray) => ({
      ray,
      stroke: strokeOf(plot, lanes, ray, span),
      colour: cableColour(pen.theme, ray.run.cables[0].name),
    }));
  for (const { stroke, colour } of drawn) {
    pen.arrow(...stroke, colour, 0.16);
    pen.reserveCurve(stroke);
  }
  const peak = Math.abs(rays[0].volts);
  for (const { ray, stroke } of drawn) {
    const { near, far } = edgesOf(lanes, ray.run);
    const words = [voltsWords(ray.volts, peak), voltsWords(ray.volts, peak, 3)].filter(
      (text) => !/^0 /.test(text),
    );
    const lane = inset({ ...plot.box, x: near, width: far - near }, 0, 0.3);
    labelRay(pen, stroke, words, pen.theme.ink, lane);
  }
  const departures = drawn.map(({ ray }) => ray.leaves);
  return {
    moveKey: (time) => [bisectRight(departures, time)],
    move(ink, time) {
      for (const { stroke, colour } of drawn.slice(0, bisectRight(departures, time)))
        ink.arrow(...stroke, colour, 0.42);
      for (const patch of pen.patches) ink.patch(patch.text, middle(patch), { bold: true });
    },
  };
}
