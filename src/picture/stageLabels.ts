// The words over the stage: one row above the main path, and the stubs' below or beside them.
import type { Vector3 } from 'three';
import { contains, inset, moved, type Box, type Point } from '../instruments/kit/geometry';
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
import { presenceAt, widthOf, write, writeRow, type Label } from './labelRows';
import { cableWords, generatorWords, loadWords, lumpedWords, type Words } from './labelWords';
import { onward, pointOn, type Placement } from './lanes';
import { paintLegend } from './legend';
import { ANTENNA_HEIGHT, offsetsAround, STUB_END_ROOM } from './outline';
import type { Edge } from './skyline';
import { bodiesOf, lifted, raised, type Staging } from './staging';
import { helixOf } from './viewpoint';
import { highestTick, ticksOf } from './voltScale';

/** In wavelengths. */
const LEAST_LINE = 0.001;
/** With the usual gap, this clears a figure of the scale. */
const OVER_FIGURE = 0.3;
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
