// Every width here is half a width, in shield radii.
import { range } from 'd3-array';
import { clamp } from '../../physics/arithmetic';
import { channels } from '../../scene/theme';
import { coreRadius, slicesOf, stationsOn, type Coax, type Cutaway, type Place, type Station } from './coax';

/** fieldLine.vert knows these by their index. `flow` is an arrow of current. */
export const LINE_KINDS = ['plain', 'core', 'shield', 'electric', 'magnetic', 'flow'] as const;

/** One cross-section of a line. It lies `aReach` headings from its place when the field is at its strongest. */
export interface LinePoint {
  readonly aCable: number;
  /** The index in LINE_KINDS. */
  readonly aKind: number;
  readonly aPlace: Place;
  readonly aHeading: Place;
  readonly aReach: number;
  /** It is 0 at both ends, so the triangles between two lines have no area. */
  readonly aWidth: number;
  /** With the opacity last. */
  readonly aColour: readonly number[];
}

interface Line {
  readonly kind: (typeof LINE_KINDS)[number];
  readonly heading: Place;
  readonly colour: string;
  readonly opacity: number;
  readonly points: readonly { place: Place; reach: number; width: number }[];
}

/** The reach and the width of each point of a line. */
type Profile = readonly (readonly [number, number])[];

const TOP = 0;
const FRONT = Math.PI / 2;
const BOTTOM = Math.PI;
const BACK = -Math.PI / 2;
const ROUND: Place = [0, 0, Math.PI / 2];

const LIP = 0.055;
const JACKET = { radius: 1.085, width: 0.04 };
const PLATE = { width: 0.07, colour: '#e08a5a' };
const RING = { radius: 0.64, width: 0.024, behind: 0.45 };
/** An arrow of E keeps this clear of the beads on the conductors. */
const CLEARANCE = 0.09;
const HOOP_SPANS = 24;
const TIP = 1e-3;

/** Half a turn, in reaches from −1 to 1. Its points crowd at the ends, where it is seen to bend most. */
const HALF_TURN = [-1, -0.93, -0.84, -0.72, -0.56, -0.32, 0, 0.32, 0.56, 0.72, 0.84, 0.93, 1];

function arrow(shaft: number, head: number, neck: number): Profile {
  // prettier-ignore
  return [[-1, shaft], [neck, shaft], [neck, head], [1, TIP]];
}

function rod(width: number): Profile {
  return [-1, 1].map((reach) => [reach, width]);
}

function halfRing(width: number): Profile {
  return HALF_TURN.map((reach) => [reach, width]);
}

/** With an arrowhead just past the centre conductor. */
function headedHalfRing(width: number): Profile {
  const plain = halfRing(width);
  // prettier-ignore
  const head: Profile = [[0.2, width], [0.2, 3.6 * width], [0.56, width]];
  return [...plain.filter(([reach]) => reach < 0.2), ...head, ...plain.filter(([reach]) => reach > 0.7)];
}

function about(place: Place, profile: Profile): Line['points'] {
  return profile.map(([reach, width]) => ({ place, reach, width }));
}

/** The centre conductor, and the two cut edges of the shield. */
function conductors(coax: Coax, { pitch, colours }: Cutaway): Line[] {
  const run = (kind: Line['kind'], out: number, angle: number): Line => ({
    kind,
    heading: [pitch, 0, 0],
    colour: colours.metal,
    opacity: coax.opacity,
    points: slicesOf(coax, pitch).map((x) => ({
      place: [x, out, angle],
      reach: 0,
      width: kind === 'core' ? coreRadius(coax, x) : LIP,
    })),
  });
  return [run('core', 0, TOP), run('shield', 1, TOP), run('shield', 1, BOTTOM)];
}

/** The edges of the cut jacket, which has the cable's own colour: round each end, and along the shield. */
function jacket({ from, to, cable, opacity }: Coax): Line[] {
  const { radius, width } = JACKET;
  const edge = (heading: Place, points: Line['points']): Line => ({
    kind: 'plain',
    heading,
    colour: cable.colour,
    opacity,
    points,
  });
  const round = range(HOOP_SPANS + 1).map((point) => [(2 * point) / HOOP_SPANS - 1, 0.5 * width] as const);
  return [
    ...[from, to].map((x) => edge(ROUND, about([x, radius, BACK], round))),
    ...[TOP, BOTTOM].map((angle) =>
      edge([(to - from) / 2, 0, 0], about([(from + to) / 2, radius, angle], rod(width))),
    ),
  ];
}

function shortingPlate({ to, cable, opacity }: Coax): Line[] {
  const points = about([to, 0, TOP], rod(PLATE.width));
  return cable.shorted ? [{ kind: 'plain', heading: [0, 1, 0], colour: PLATE.colour, opacity, points }] : [];
}

function electricArrows(coax: Coax, { x, opacity }: Station, { colours, markSize }: Cutaway): Line[] {
  const inner = coreRadius(coax, x) + CLEARANCE * markSize;
  const outer = 1 - LIP - CLEARANCE * markSize;
  return [TOP, BOTTOM].map((angle) => ({
    kind: 'electric',
    heading: [0, (outer - inner) / 2, 0],
    colour: colours.electric,
    opacity,
    points: about(
      [x, (inner + outer) / 2, angle],
      arrow(0.028 * markSize, 0.09 * markSize, 1 - 0.7 * markSize),
    ),
  }));
}

function magneticRing({ x, opacity }: Station, { colours, markSize }: Cutaway, side: number): Line {
  const width = RING.width * markSize;
  return {
    kind: 'magnetic',
    heading: ROUND,
    colour: colours.magnetic,
    opacity: side === BACK ? RING.behind * opacity : opacity,
    points: about([x, RING.radius, side], side === BACK ? halfRing(width) : headedHalfRing(width)),
  };
}

/** The current goes out along the centre conductor, and comes back along the shield. */
function currentArrows({ x, opacity }: Station, { colours, markSize, pitch }: Cutaway): Line[] {
  const flow = (place: Place, way: number): Line => ({
    kind: 'flow',
    heading: [0.27 * way * pitch, 0, 0],
    colour: colours.current,
    opacity,
    points: about(place, arrow(0.03 * markSize, 0.09 * markSize, 0.12)),
  });
  return [flow([x, 0, TOP], 1), flow([x, 1, TOP], -1), flow([x, 1, BOTTOM], -1)];
}

function pointsOf(aCable: number, { kind, heading, colour, opacity, points }: Line): LinePoint[] {
  const aKind = LINE_KINDS.indexOf(kind);
  const aColour = [...channels(colour), opacity];
  return range(-1, points.length + 1).map((index) => {
    const { place, reach, width } = points[clamp(index, 0, points.length - 1)];
    const aWidth = index in points ? width : 0;
    return { aCable, aKind, aColour, aPlace: place, aHeading: heading, aReach: reach, aWidth };
  });
}

/** All that is within one cable's jacket, from the back to the front. */
function inside(coax: Coax, cutaway: Cutaway): Line[] {
  const magnetic = stationsOn(coax, cutaway, 'magnetic');
  return [
    ...magnetic.map((station) => magneticRing(station, cutaway, BACK)),
    ...conductors(coax, cutaway),
    ...shortingPlate(coax),
    ...stationsOn(coax, cutaway, 'electric').flatMap((station) => electricArrows(coax, station, cutaway)),
    ...stationsOn(coax, cutaway, 'current').flatMap((station) => currentArrows(station, cutaway)),
    ...magnetic.map((station) => magneticRing(station, cutaway, FRONT)),
  ];
}

/** Every line in the opened cables. The jackets come first, since each leans behind its neighbour's fields. */
export function linePoints(cutaway: Cutaway): LinePoint[] {
  return [jacket, inside].flatMap((linesOf) =>
    cutaway.coaxes.flatMap((coax) => linesOf(coax, cutaway).flatMap((line) => pointsOf(coax.index, line))),
  );
}
