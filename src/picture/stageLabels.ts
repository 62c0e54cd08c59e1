// The words over the stage: one row above the main path, and the stubs' below or beside them.
import { max, sort, sum } from 'd3-array';
import type { Vector3 } from 'three';
import { bottom, contains, distance, inset, moved, overlap, right } from '../instruments/kit/geometry';
import type { Box, Point } from '../instruments/kit/geometry';
import { SMALL, type Pen } from '../instruments/kit/Pen';
import { clamp, mix } from '../physics/arithmetic';
import { cablesOf } from '../physics/chain';
import { wavelength } from '../physics/network';
import { chainOf } from '../scene/chainOf';
import { isCableLit, isLit } from '../scene/highlight';
import { cableColour } from '../scene/theme';
import { hasAntenna } from './frame';
import { HEADROOM } from './heights';
import { LABEL_GAP, labelRoom, LEGEND_HEIGHT, LINE_PITCH, type Form } from './labelRoom';
import { cableWords, generatorWords, loadWords, lumpedWords, type Words } from './labelWords';
import { onward, pointOn, type Placement } from './lanes';
import { paintLegend } from './legend';
import { ANTENNA_HEIGHT, offsetsAround, STUB_END_ROOM } from './outline';
import { clearance, spread, type Edge } from './skyline';
import { bodiesOf, lifted, raised, type Staging } from './staging';
import { helixOf } from './viewpoint';
import { highestTick, ticksOf } from './voltScale';

interface Label {
  readonly words: Words;
  readonly colour: string;
  readonly bold: boolean;
  readonly lit: boolean;
  /** The edge of the thing that it names. */
  readonly anchor: Point;
  /** Whether a line may lead to the anchor. */
  readonly leads: boolean;
  /** From 0, for a cable of no length in the path, which needs no label, to 1. */
  readonly substance: number;
}

interface Row {
  readonly side: -1 | 1;
  readonly size: number;
  /** The forms to try, of which any but the first is for values of unusual length. */
  readonly forms: readonly Form[];
  readonly within: Box;
}

const UNLIT = 0.45;
/** In wavelengths. */
const LEAST_LINE = 0.001;
/** A cable can be named from anywhere along it, so hardware's labels hold their places this much more firmly. */
const FIRMNESS = 8;
/** In layout units: between two labels, and the distance over which a label fades as it is pushed off the stage. */
const SPACING = 2.3;
const FADE = 1.5;
/** With the usual gap, this clears a figure of the scale. */
const OVER_FIGURE = 0.3;
/** A leader starts to show at the first length, and is whole at the second. */
const LEADER = { from: 2.6, to: 4.5, width: 0.1, alpha: 0.55, clear: 0.6 };
/** In the hardware's units: how far a body stands from its cable. A battery has a switch on top. */
const BODY = { usual: 3, ringed: 6, generator: 3.8, battery: 6.3 };
const SHORTER: Record<Form, Form[]> = {
  line: ['line', 'short', 'value'],
  short: ['short', 'value'],
  lines: ['lines', 'brief', 'value'],
  brief: ['brief', 'value'],
  value: ['value'],
};

/** The edges of the room that each cable's waves take, with the thickness of their tubes. */
function waveEdges(staging: Staging): Edge[] {
  const { scene, fit, lanes, reaches, project } = staging;
  return lanes.cables.flatMap((placement, index) => {
    const [start, end] = [pointOn(placement, placement.drawnFrom), pointOn(placement, 1)];
    const reach = Math.max(reaches[index], (BODY.usual * fit.unit) / fit.height);
    return offsetsAround(scene, reach, fit).map((offset): Edge => [
      project(start.clone().add(offset)),
      project(end.clone().add(offset)),
    ]);
  });
}

/** A glide passes from no length to some in a frame, so there the label comes or goes over the whole move. */
function substanceOf({ dressing: { leaving } }: Staging, { cable, wavelengths }: Placement): number {
  if (cable.kind === 'stub') return 1;
  const worth = (length: number): number => Math.min(1, length / LEAST_LINE);
  if (!leaving?.ends) return worth(wavelengths);
  const [from, to] = leaving.ends.map(chainOf).map((chain) => {
    const same = cablesOf(chain).find(({ name }) => name === cable.name);
    return worth(same ? same.metres / wavelength(chain) : wavelengths);
  });
  return mix(from, to, leaving.part);
}

/** Over the middle of as much of a cable as is on the stage. */
function cableLabel(pen: Pen, staging: Staging, placement: Placement, side: -1 | 1): Label {
  const { scene, lanes, reaches, project } = staging;
  const reach = reaches[lanes.cables.indexOf(placement)];
  const values = side < 0 ? reach : -Math.min(reach, staging.fit.depth * HEADROOM);
  const [start, end] = [placement.drawnFrom, 1].map((along) =>
    project(lifted(staging, pointOn(placement, along), values)),
  );
  const [left, far] = [Math.min(start[0], end[0]), Math.max(start[0], end[0])];
  const x = clamp((Math.max(left, 0) + Math.min(far, pen.area.width)) / 2, left, far);
  return {
    words: cableWords(staging, placement),
    colour: cableColour(pen.theme, placement.cable.name),
    bold: true,
    lit: isCableLit(scene, placement.cable.name),
    anchor: [x, start[1] + ((x - start[0]) / (end[0] - start[0]) || 0) * (end[1] - start[1])],
    leads: true,
    substance: substanceOf(staging, placement),
  };
}

function hardwareLabels({ theme }: Pen, staging: Staging): Label[] {
  const { scene, dressing, lanes } = staging;
  const label = (name: string, words: Words, at: Vector3, height: number): Label => ({
    words,
    colour: theme.ink,
    bold: false,
    lit: isLit(scene, name),
    anchor: raised(staging, at, height),
    // The scale's figures stand between the generator and its label.
    leads: name !== 'generator',
    substance: 1,
  });
  const { generator, load } = bodiesOf(staging);
  const antenna = hasAntenna(scene, dressing);
  return [
    label(
      'generator',
      generatorWords(staging),
      generator,
      scene.drive === 'step' ? BODY.battery : BODY.generator,
    ),
    ...lanes.sites.flatMap(({ part, from, to }) =>
      part.kind === 'lumped'
        ? [
            label(
              'parts',
              lumpedWords(part),
              from.clone().lerp(to, 0.5),
              part.way === 'series' ? BODY.ringed : BODY.usual,
            ),
          ]
        : [],
    ),
    label('load', loadWords(staging), load, antenna ? ANTENNA_HEIGHT : BODY.usual),
  ];
}

/** A second line is quieter than the first. */
function lettering(
  { bold, colour }: Label,
  line: number,
  size: number,
): { size: number; bold: boolean; colour: string } {
  return { colour, bold: bold && line === 0, size: line === 0 ? size : Math.max(SMALL, 0.88 * size) };
}

/** Each value is measured as three figures or more, all of them wide, so that a label is still while they run. */
function widthOf(pen: Pen, label: Label, form: Form, size: number): number {
  const widest = (value: string): string => (value.length > 3 ? value.replace(/\d/g, '0') : '00.0');
  const steadied = label.words[form].map((text) => text.replace(/[\d.]+(?=j| [^\d ]|%)/g, widest));
  return max(steadied, (text, line) => pen.measure(text, lettering(label, line, size))) ?? 0;
}

function write(pen: Pen, label: Label, form: Form, box: Box, size: number, presence: number): void {
  // A figure of the scale may brush a label as it fades in a glide, and is no reason to drop one.
  const others = pen.written.filter(({ colour }) => colour !== pen.theme.muted);
  if (presence <= 0 || others.some((other) => overlap(other, inset(box, 0.2)))) return;
  const alpha = presence * (label.lit ? 1 : UNLIT);
  label.words[form].forEach((text, line) => {
    const at: Point = [box.x + box.width / 2, box.y + (line + 0.5) * LINE_PITCH * size];
    pen.text(text, at, { ...lettering(label, line, size), align: 'centre', halo: true, alpha });
  });
  const from: Point = [clamp(label.anchor[0], box.x, right(box)), clamp(label.anchor[1], box.y, bottom(box))];
  const length = distance(from, label.anchor);
  if (!label.leads || length <= LEADER.from) return;
  const towards = (gone: number): Point => [
    from[0] + ((label.anchor[0] - from[0]) * gone) / length,
    from[1] + ((label.anchor[1] - from[1]) * gone) / length,
  ];
  const strength = alpha * LEADER.alpha * Math.min(1, (length - LEADER.from) / (LEADER.to - LEADER.from));
  pen.rule(towards(LEADER.clear / 2), towards(length - LEADER.clear), label.colour, LEADER.width, {
    alpha: strength,
  });
}

/** From 1 for a point on the stage, to 0 for one that the camera has left out. */
function presenceAt({ area }: Pen, [x, y]: Point): number {
  return clamp(1 + Math.min(x, area.width - x, y, area.height - y) / FADE, 0, 1);
}

/** A label's neighbours make all its room before it starts to show. Both shares run from 0 to 1. */
function arrivalOf(pen: Pen, { anchor, substance }: Label): { room: number; ink: number } {
  const presence = substance * presenceAt(pen, anchor);
  return { room: Math.min(1, 2 * presence), ink: Math.max(0, 2 * presence - 1) };
}

/** Writes labels side by side, each as near to its waves as it can be, and returns their outer edges. */
function writeTier(pen: Pen, labels: readonly Label[], form: Form, edges: readonly Edge[], row: Row): Edge[] {
  const { side, size, within } = row;
  const widths = labels.map((label) => widthOf(pen, label, form, size));
  const wanted = labels.map((label, index) => ({
    middle: label.anchor[0],
    width: arrivalOf(pen, label).room * (widths[index] + SPACING),
    firmness: label.bold ? 1 : FIRMNESS,
  }));
  const lefts = spread(wanted, within.x - SPACING / 2, right(within) + SPACING / 2);
  return labels.map((label, index): Edge => {
    const width = widths[index];
    const height = label.words[form].length * LINE_PITCH * size;
    const x = clamp(lefts[index] + (wanted[index].width - width) / 2, within.x, right(within) - width);
    const own: Edge = [
      [x, label.anchor[1]],
      [x + width, label.anchor[1]],
    ];
    const near = clearance([own, ...edges], x, x + width, side) + side * LABEL_GAP;
    const free = side < 0 ? near - height : near;
    const y = clamp(free, within.y, bottom(within) - height);
    // Held on the stage, it may come as near to the waves as to touch them. It has gone before it would.
    const unpushed = clamp((2 * (LABEL_GAP - Math.abs(y - free))) / LABEL_GAP, 0, 1);
    write(pen, label, form, { x, y, width, height }, size, arrivalOf(pen, label).ink * unpushed);
    const outer = (side < 0 ? y : y + height) - side * LABEL_GAP;
    return [
      [x, outer],
      [x + width, outer],
    ];
  });
}

/** Long values shrink the text before they shorten a wording. Labels that cannot fit one row take turns in two. */
function writeRow(pen: Pen, unsorted: readonly Label[], edges: readonly Edge[], row: Row): void {
  const share = (label: Label): number => arrivalOf(pen, label).room;
  const labels = sort(unsorted, ({ anchor }) => anchor[0]).filter((label) => share(label) > 0);
  const room = row.within.width - (sum(labels, share) - 1) * SPACING;
  const widthAt = (form: Form, size: number): number =>
    sum(labels, (label) => share(label) * widthOf(pen, label, form, size));
  const form = row.forms.find((tried) => widthAt(tried, SMALL) <= room);
  if (form) {
    const [least, usual] = [widthAt(form, SMALL), widthAt(form, row.size)];
    const size = usual <= room ? row.size : mix(SMALL, row.size, (room - least) / (usual - least));
    writeTier(pen, labels, form, edges, { ...row, size });
    return;
  }
  const [inner, outer] = [0, 1].map((tier) => labels.filter((_, index) => index % 2 === tier));
  writeTier(pen, outer, 'value', [...edges, ...writeTier(pen, inner, 'value', edges, row)], row);
}

/** Beyond the stub's end, in its own lane. */
function writeBeside(pen: Pen, staging: Staging, stub: Placement, size: number): void {
  const { fit, project } = staging;
  const end = pointOn(stub, 1);
  const [at, [inward]] = [project(onward(end, stub.heading, STUB_END_ROOM * fit.unit)), project(end)];
  const label = { ...cableLabel(pen, staging, stub, 1), leads: false };
  const form = fit.pitch * fit.scale > 2 * LINE_PITCH * size + LABEL_GAP ? 'brief' : 'value';
  const width = widthOf(pen, label, form, size);
  const height = label.words[form].length * LINE_PITCH * size;
  const x = clamp(at[0] < inward ? at[0] - width : at[0], 0, pen.area.width - width);
  write(pen, label, form, { x, y: at[1] - height / 2, width, height }, size, presenceAt(pen, at));
}

/** The scale's figures, at the start of the input. It returns their upper edges, and the lines that they mark. */
function writeScale(pen: Pen, staging: Staging): Edge[] {
  const [input] = staging.lanes.cables;
  const onInput = (along: number, values: number): Point =>
    staging.project(lifted(staging, pointOn(input, along), values));
  return ticksOf(staging).flatMap(({ words, height, opacity, opacityBelow }): Edge[] => {
    const width = pen.measure(`+${words}`) + LABEL_GAP;
    for (const sign of [1, -1]) {
      const [x, y] = onInput(input.drawnFrom, sign * height);
      const alpha = (sign > 0 ? opacity : opacityBelow) * clamp(1 + x - width, 0, 1);
      if (alpha > 0 && contains(inset(pen.area, SMALL, 0, LEGEND_HEIGHT + SMALL), [x, y]))
        pen.text(`${sign > 0 ? '+' : '−'}${words}`, [Math.max(0, x - width), y], {
          colour: pen.theme.muted,
          alpha,
        });
    }
    const [start, end] = [input.drawnFrom, 1].map((along) => onInput(along, opacity * height));
    const top = onInput(input.drawnFrom, (1 - helixOf(staging.scene)) * highestTick(staging));
    return [
      [moved(top, -width, -OVER_FIGURE), moved(top, 0, -OVER_FIGURE)],
      [start, end],
    ];
  });
}

/** `resting` is the stage's box once it has stopped changing size. */
export function paintStageLabels(pen: Pen, staging: Staging, resting: Box): void {
  const { size, form, beside, margin } = labelRoom(staging.scene, staging.analysis, resting, true);
  const within = inset(pen.area, 0, Math.max(margin, 2 * LABEL_GAP), LEGEND_HEIGHT);
  paintLegend(pen, staging);

  const stubs = staging.lanes.cables.filter(({ cable }) => cable.kind === 'stub');
  const path = staging.lanes.cables.filter((placement) => !stubs.includes(placement));
  const hardware = hardwareLabels(pen, staging);
  const edges = [
    ...waveEdges(staging),
    ...writeScale(pen, staging),
    ...hardware.map(({ anchor }): Edge => [anchor, anchor]),
  ];
  const above = [...hardware, ...path.map((placement) => cableLabel(pen, staging, placement, -1))];

  writeRow(pen, above, edges, {
    side: -1,
    size: form === 'value' ? SMALL : size,
    forms: SHORTER[form],
    within,
  });

  if (beside) for (const stub of stubs) writeBeside(pen, staging, stub, SMALL);
  else {
    const below = stubs.map((stub) => cableLabel(pen, staging, stub, 1));
    writeRow(pen, below, edges, {
      side: 1,
      size,
      forms: SHORTER[stubs.length > 1 && form !== 'line' ? 'short' : 'line'],
      within,
    });
  }
}
