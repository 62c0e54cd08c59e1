// The textbook's bounce diagram: each crossing as an arrow with its volts, and each end with its Γ.
import { bisectRight, max, min, rollup, sort } from 'd3-array';
import type { Ray } from '../../physics/rays';
import { reflectionAtEnd, type Run, type RunEnd, type Runs } from '../../physics/runs';
import type { Analysis } from '../../scene/analysis';
import { raysOf } from '../../scene/arrivals';
import { withUnit } from '../../scene/format';
import { cableColour } from '../../scene/theme';
import type { Painting } from '../instrument';
import { bottom, inset, middle, moved, right, type Box, type Point } from '../kit/geometry';
import type { Pen } from '../kit/Pen';
import type { Plot } from '../kit/Plot';
import type { Lane } from './lanes';
import { shareWords, voltsWords } from './units';

/** The room that a ray needs for its label, and the height where rays may cross. */
const ROOM = { height: 3.3, crossing: 4.2, width: 7.5 };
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
  const most = Math.min(
    MOST_PER_RUN,
    lanes[0].box.height / (runs.runs.length === 1 ? ROOM.height : ROOM.crossing),
  );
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

type Stroke = [Point, Point];

const alongStroke = ([from, to]: Stroke, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** In the open wedge above a ray, where its neighbour has moved away. Says whether there was room. */
function labelBeside(pen: Pen, stroke: Stroke, words: readonly string[], within: Box): boolean {
  const [from, to] = stroke;
  const slope = Math.abs((to[1] - from[1]) / (to[0] - from[0]));
  return words.some((text) => {
    const lift = CLEARANCE + (slope * (pen.measure(text, { bold: true }) + 1)) / 2;
    const places = [0.72, 0.62, 0.5, 0.85].map((share) => moved(alongStroke(stroke, share), 0, -lift));
    return places.some((at) => pen.note(text, at, { bold: true, align: 'centre' }, within));
  });
}

/** On the ray itself, where the other rays are furthest from it. */
function labelUpon(pen: Pen, stroke: Stroke, text: string, others: readonly Stroke[]): void {
  const clearance = ([x, y]: Point): number =>
    min(others, (other) => {
      const share = (x - other[0][0]) / (other[1][0] - other[0][0]);
      return share >= 0 && share <= 1 ? Math.abs(alongStroke(other, share)[1] - y) : Infinity;
    }) ?? Infinity;
  const places = [0.5, 0.38, 0.62, 0.27, 0.73].map((share) => alongStroke(stroke, share));
  sort(places, (at) => -Math.min(ROOM.height, clearance(at))).some((at) =>
    pen.patch(text, at, { bold: true }),
  );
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
  // A ray that the diagram's foot cuts short has no room for a figure.
  for (const { ray, stroke } of drawn.filter(({ ray }) => (ray.leaves + ray.arrives) / 2 < span)) {
    const { near, far } = edgesOf(lanes, ray.run);
    const words = [4, 3].map((digits) =>
      voltsWords(ray.volts, peak, digits).replace(/^0 V$/, withUnit(ray.volts, 'V', 1)),
    );
    const lane = inset({ ...plot.box, x: near, width: far - near }, 0, 0.3);
    // Where rays cross, a figure beside one could be taken for another's.
    if (runs.runs.length === 1 && labelBeside(pen, stroke, words, lane)) continue;
    const others = drawn.map((each) => each.stroke).filter((other) => other !== stroke);
    labelUpon(pen, stroke, words[words.length - 1], others);
  }
  const departures = drawn.map(({ ray }) => ray.leaves);
  return {
    moveKey: (time) => [bisectRight(departures, time)],
    move(ink, time) {
      for (const { stroke, colour } of drawn.slice(0, bisectRight(departures, time)))
        ink.arrow(...stroke, colour, 0.42);
      ink.keepOnTop(pen, plot.box);
    },
  };
}
