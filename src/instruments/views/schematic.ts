import { sum } from 'd3-array';
import { clamp, evenly } from '../../physics/arithmetic';
import {
  cableOfPart,
  impedanceAlong,
  isInPath,
  type Cable,
  type Lumped,
  type Stub,
} from '../../physics/chain';
import { isSourceMatched } from '../../physics/generator';
import type { Load } from '../../physics/network';
import type { Analysis } from '../../scene/analysis';
import { loadAsGiven, metres, ohms, wavelengths, withUnit } from '../../scene/format';
import { cableColour } from '../../scene/theme';
import type { Instrument } from '../instrument';
import { inset, middle, moved, right, type Box, type Point } from '../kit/geometry';
import type { Pen, Wording } from '../kit/Pen';
import { paintEnd, paintGenerator, paintSymbol, WIRE } from '../kit/symbols';
import { numbered } from '../parts/alongNetwork';
import { valueWords } from '../parts/causes';
import { isStepped } from '../parts/units';

/** The width that each thing would like. Cables share what is left, by their lengths. */
const WIDTHS = { source: 4.4, series: 5, shunt: 3.4, leastCable: 2 };
/** With less width than this for each label, all are brief. */
const LABEL_ROOM = 8;
const RAIL_GAP = 5.2;
const GENERATOR_RADIUS = 1.5;
/** A stub's drawn length, as a share of the room above or below the rails. It is short enough to leave its label room. */
const STUB_SHARE = 0.62;
const UP = -Math.PI / 2;
const DOWN = Math.PI / 2;

/** One thing's stretch of the two rails: the top and bottom of the box. */
type Slot = Box;

interface Sheet {
  readonly pen: Pen;
  readonly analysis: Analysis;
  /** The room above the rails, and as much below. */
  readonly margin: number;
  /** Labels wait until all the strokes are down, so that they can keep off them. */
  label(words: Wording, at: Point, angle: number, colour?: string): void;
}

const corners = ({ x, y, width, height }: Slot, share: number): [Point, Point] => [
  [x + share * width, y],
  [x + share * width, y + height],
];

function wire(pen: Pen, points: readonly Point[], colour = pen.theme.ink, width = WIRE): void {
  pen.line(points, colour, width);
  pen.reserveCurve(points);
}

function rails(pen: Pen, slot: Slot, which: readonly (0 | 1)[] = [0, 1]): void {
  for (const rail of which) wire(pen, [corners(slot, 0)[rail], corners(slot, 1)[rail]]);
}

function lengthWords(analysis: Analysis, length: number): string[] {
  if (isStepped(analysis)) return [metres(length)];
  const electrical = wavelengths(length / analysis.wavelength);
  return [`${metres(length)}, ${electrical}`, electrical];
}

/** Thicker conductors lie closer together, so a lower Z0 is drawn heavier. */
function weightOf(z0: number, usual: number): number {
  return clamp((0.6 * usual) / z0, 0.25, 1.3);
}

function paintCable({ pen, analysis, label }: Sheet, slot: Slot, cable: Cable): void {
  const colour = cableColour(pen.theme, cable.name);
  const shares = evenly(0, 1, 8);
  for (const rail of [0, 1]) {
    const edge = (side: number): Point[] =>
      shares.map((share) =>
        moved(
          corners(slot, share)[rail],
          0,
          (side * weightOf(impedanceAlong(cable, share), analysis.chain.z0)) / 2,
        ),
      );
    pen.surface.path([...edge(-1), ...edge(1).reverse()], { fill: colour });
    pen.reserve(inset({ ...slot, y: corners(slot, 0)[rail][1], height: 0 }, -0.5, 0));
  }
  const [near, far] = [cable.z0, cable.farZ0].map((re) => ohms({ re, im: 0 }));
  const z0 = near === far ? [near, near.replace(' Ω', '')] : [`${near} to ${far}`, `to ${far}`];
  pen.text([...z0, ''], middle(slot), { colour, align: 'centre', room: slot.width - 0.6 });
  if (cable.metres > 0) label(lengthWords(analysis, cable.metres), corners(slot, 0.5)[0], UP, colour);
}

/** A series stub rises from a break in the top rail. A shunt stub leaves both rails, slanting towards the viewer. */
function paintStub({ pen, analysis, margin, label }: Sheet, slot: Slot, stub: Stub, cable: Cable): void {
  const colour = cableColour(pen.theme, cable.name);
  const reach = STUB_SHARE * margin;
  const series = stub.way === 'series';
  const roots = series ? [corners(slot, 0.25)[0], corners(slot, 0.75)[0]] : corners(slot, 0.3);
  const tips = roots.map((root) =>
    series ? moved(root, 0, -reach) : moved(root, Math.min(reach, 3.2), reach),
  );
  rails(pen, slot, series ? [1] : [0, 1]);
  if (series) [0, 1].forEach((side) => wire(pen, [corners(slot, side)[0], roots[side]]));
  roots.forEach((root, side) => {
    wire(pen, [root, tips[side]], colour, 0.45);
    pen.surface.circle(root, 0.45, { fill: colour });
  });
  paintEnd(pen, stub.end, [tips[0], tips[1]], colour);
  const z0 = cable.z0 === analysis.chain.z0 ? '' : `, ${ohms({ re: cable.z0, im: 0 })}`;
  const lengths = lengthWords(analysis, cable.metres);
  const words = [...lengths.map((length) => `${stub.end} ${length}${z0}`), lengths[lengths.length - 1]];
  label(words, series ? moved(tips[0], slot.width / 4, 0) : tips[1], series ? UP : DOWN, colour);
}

function paintLumped({ pen, label }: Sheet, slot: Slot, part: Lumped): void {
  const series = part.way === 'series';
  rails(pen, slot, series ? [1] : [0, 1]);
  const [from, to] = series ? [corners(slot, 0)[0], corners(slot, 1)[0]] : corners(slot, 0.5);
  paintSymbol(pen, part.element, from, to);
  label(valueWords(part), series ? moved(corners(slot, 0.5)[0], 0, -0.8) : to, series ? UP : DOWN);
}

const symbolOf = (load: Exclude<Load, string>): 'resistor' | 'impedance' =>
  load.im === 0 ? 'resistor' : 'impedance';

function paintSource({ pen, analysis, label }: Sheet, slot: Slot): void {
  const { source, emf } = analysis.chain;
  const [top, foot] = corners(slot, 0);
  wire(pen, [top, foot, corners(slot, 1)[1]]);
  if (source.re === 0 && source.im === 0) rails(pen, slot, [0]);
  else paintSymbol(pen, symbolOf(source), top, corners(slot, 1)[0]);
  paintGenerator(pen, moved(top, 0, slot.height / 2), GENERATOR_RADIUS, isStepped(analysis));
  const behind = `${withUnit(emf, 'V')}, ${loadAsGiven(source)}`;
  label(isSourceMatched(analysis.chain) ? [behind, withUnit(emf, 'V')] : [behind, ohms(source)], foot, DOWN);
}

function paintLoad({ pen, analysis, label }: Sheet, slot: Slot): void {
  const { load } = analysis.chain;
  const ends = corners(slot, 1);
  rails(pen, slot);
  if (typeof load === 'string') paintEnd(pen, load, ends, pen.theme.ink);
  else paintSymbol(pen, symbolOf(load), ...ends);
  label(isStepped(analysis) ? loadAsGiven(load) : [loadAsGiven(load), ohms(load)], ends[1], DOWN);
}

/** From the generator: the source, the input, each part, and the load. */
function slotsIn(box: Box, { chain }: Analysis): Slot[] {
  const wanted = [
    { width: WIDTHS.source, metres: 0 },
    { width: WIDTHS.leastCable, metres: chain.input },
    ...chain.parts.map((part) =>
      isInPath(part)
        ? { width: WIDTHS.leastCable, metres: part.metres }
        : { width: WIDTHS[part.way], metres: 0 },
    ),
    { width: WIDTHS.leastCable, metres: 0 },
  ];
  const fixedWidth = sum(wanted, ({ width }) => width);
  const allCable = sum(wanted, (each) => each.metres);
  const squeeze = allCable > 0 ? Math.min(1, box.width / fixedWidth) : box.width / fixedWidth;
  const perMetre = allCable > 0 ? (box.width - squeeze * fixedWidth) / allCable : 0;
  let x = box.x;
  return wanted.map((each) => {
    const slot = { ...box, x, width: squeeze * each.width + perMetre * each.metres };
    x = right(slot);
    return slot;
  });
}

export default {
  title: () => ['Schematic'],
  paint(pen, area, { analysis }) {
    const { chain, cables } = analysis;
    const margin = (area.height - RAIL_GAP) / 2;
    const labels: Parameters<Sheet['label']>[] = [];
    const sheet: Sheet = {
      pen,
      analysis,
      margin: Math.min(margin, 10),
      label: (...label) => labels.push(label),
    };
    const [source, input, ...slots] = slotsIn(inset(area, margin, 1.2, margin, GENERATOR_RADIUS), analysis);
    paintLoad(sheet, slots[chain.parts.length]);
    chain.parts.forEach((part, index) => {
      if (part.kind === 'lumped') paintLumped(sheet, slots[index], part);
      else if (part.kind === 'stub') paintStub(sheet, slots[index], part, cableOfPart(cables, index));
    });
    chain.parts.forEach((part, index) => {
      if (isInPath(part)) paintCable(sheet, slots[index], cableOfPart(cables, index));
    });
    paintCable(sheet, input, cables[0]);
    paintSource(sheet, source);
    pen.reserve({ ...source, width: area.width });
    const crowded = labels.length * LABEL_ROOM > area.width;
    for (const [wording, at, angle, colour] of labels) {
      const words = [wording].flat().slice(crowded ? -1 : 0);
      const options = { colour, halo: false };
      // With no room on its own side of the rails, a label goes to the other.
      if (!pen.label(words, at, angle, 0.9, options, area))
        pen.label(words, [at[0], source.y + (angle === UP ? RAIL_GAP : 0)], -angle, 0.9, options, area);
    }
    return {};
  },
  table({ analysis }) {
    const { cables } = numbered(analysis);
    return { columns: cables.map(({ name }) => `${name} (m)`), rows: [cables.map((cable) => cable.metres)] };
  },
} satisfies Instrument;
