import type { Passage, Rest } from '../instruments/instrument';
import type { Box } from '../instruments/kit/geometry';
import { clamp, mix } from '../physics/arithmetic';
import { analyse } from '../scene/analysis';
import { hasWavelengths } from '../scene/chainOf';
import type { Scene } from '../scene/scene';
import { looksDifferent } from '../scene/transition';
import { fitTo, mixFits, type Fit } from './fit';
import type { Dressing } from './frame';
import { labelRoom } from './labelRoom';
import { layOut, magnificationOf, type Layout } from './layout';

/** Where everything goes in one frame. In the midst of a change, the old and the new picture share their places. */
export interface Plan {
  readonly layout: Layout;
  /** Null without a stage. */
  readonly fit: Fit | null;
  /** The layout of the picture that is fading away, if there is one. */
  readonly fading?: Layout;
  /** The opacity of the stage's labels. */
  readonly labels: number;
  /** Whether the fading picture's labels are so unlike the new ones that the two must not show together. */
  readonly relabelled?: boolean;
  /** The Smith chart's, in a glide. */
  readonly passage?: Passage;
}

function mixBoxes(from: Box | null | undefined, to: Box | null | undefined, part: number): Box | null {
  if (!from || !to) return to ?? null;
  return {
    x: mix(from.x, to.x, part),
    y: mix(from.y, to.y, part),
    width: mix(from.width, to.width, part),
    height: mix(from.height, to.height, part),
  };
}

/** What `to` holds, each thing `part` of the way from where `from` has it. */
function mixLayouts(from: Layout, to: Layout, part: number): Layout {
  return {
    headline: mixBoxes(from.headline, to.headline, part),
    caption: mixBoxes(from.caption, to.caption, part),
    stage: mixBoxes(from.stage, to.stage, part),
    labelled: to.labelled,
    restingStage: to.restingStage,
    cards: new Map(
      [...to.cards].map(([name, box]) => [name, mixBoxes(from.cards.get(name), box, part) ?? box]),
    ),
  };
}

/** Labels start to go for a stage that grows or shrinks by the first factor, and go wholly for the second. */
const RESIZING = { from: 1.15, to: 1.3 };
/** The share of the change over which they go, and come back. */
const LABEL_FADE = 0.1;

/** Labels have no good place on a stage that is between two sizes, so they stand aside until it has arrived. */
function labelOpacity(from: Box | null, to: Box | null, part: number): number {
  if (!from || !to) return 1;
  const ratios = [from.width / to.width, from.height / to.height].flatMap((ratio) => [ratio, 1 / ratio]);
  const need = clamp((Math.max(...ratios) - RESIZING.from) / (RESIZING.to - RESIZING.from), 0, 1);
  return 1 - need * Math.min(1, part / LABEL_FADE, (1 - part) / LABEL_FADE);
}

/** All that decides how many labels there are, and how they are worded and sized. */
function labelScheme(scene: Scene, { restingStage, labelled }: Layout): string {
  if (!restingStage) return '';
  const analysis = analyse(scene);
  const { size, form } = labelRoom(scene, analysis, restingStage, labelled);
  const kinds = analysis.chain.parts.map(({ kind }) => kind);
  return [size, form, scene.network, scene.quantity, hasWavelengths(scene), ...kinds].join();
}

/** The Smith chart as it rests in the first of `layouts` that has it. */
function chartAtRest(scene: Scene, ...layouts: Layout[]): Rest | undefined {
  const box = layouts.map(({ cards }) => cards.get('smith')).find(Boolean);
  if (!box) return undefined;
  const magnified = magnificationOf('smith', box, scene);
  return { scene, area: { x: 0, y: 0, width: box.width / magnified, height: box.height / magnified } };
}

/** `width` and `height` are in layout units. */
export function planOf(scene: Scene, dressing: Dressing, width: number, height: number): Plan {
  const layout = layOut(width, height, scene, dressing);
  const fit = layout.stage && fitTo(scene, dressing, layout.stage, layout.labelled);
  const { leaving } = dressing;
  if (!leaving) return { layout, fit, labels: 1 };

  const before = planOf(leaving.scene, leaving.dressing, width, height);
  const from = leaving.ends && chartAtRest(leaving.ends[0], before.layout, layout);
  const to = leaving.ends && chartAtRest(leaving.ends[1], layout, before.layout);
  const fades =
    leaving.time !== undefined ||
    !before.layout.caption !== !layout.caption ||
    looksDifferent(leaving.scene, scene);
  return {
    layout: mixLayouts(before.layout, layout, leaving.part),
    fit: before.fit && fit ? mixFits(before.fit, fit, leaving.part) : (fit ?? before.fit),
    passage: from && to && { from, to, part: leaving.part },
    fading: fades ? mixLayouts(layout, before.layout, 1 - leaving.part) : undefined,
    labels: labelOpacity(before.layout.stage, layout.stage, leaving.part),
    relabelled: fades && labelScheme(leaving.scene, before.layout) !== labelScheme(scene, layout),
  };
}
