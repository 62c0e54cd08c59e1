import { sum } from 'd3-array';
import type { ViewName } from '../instruments/catalogue';
import { columns, inset, rows, splitAcross, splitDown, type Box } from '../instruments/kit/geometry';
import { clamp } from '../physics/arithmetic';
import { hasWavelengths } from '../scene/chainOf';
import type { Scene } from '../scene/scene';
import { enlargedView, shownInstruments } from '../scene/shown';
import { captionHeight } from './captionLayout';
import type { Dressing } from './frame';

export interface Layout {
  readonly headline: Box | null;
  readonly caption: Box | null;
  readonly stage: Box | null;
  /** Whether the stage has its words. Shrunk to the size of a card, it has no room for them. */
  readonly labelled: boolean;
  /** The stage's box once nothing is sliding. It decides the labels' form, which so stays the same on the way. */
  readonly restingStage: Box | null;
  /** From the back to the front, which matters while they slide past each other. */
  readonly cards: ReadonlyMap<ViewName, Box>;
}

/** The stage's area, and the cards round it. */
type Arrangement = [Box, [ViewName, Box][]];

const GAP = 1.6;
/** In a column narrower than `wrapsUnder`, the headline's sentence may need a second line. */
const HEADLINE = { height: 13, wrapped: 15.2, wrapsUnder: 80 };
/** No instrument is legible in less, so a screen too small for them all shows fewer. */
const CARD = { width: 29.5, height: 26 };
const LEAST_STAGE = 44;
const LABELLED = { width: 52, height: 26 };
/** A screen is laid out upright once its height is this many widths. */
const TALL = 1.1;
/** Shares of the width: the column beside the stage, with one view in it or with more, and an enlarged Smith chart. */
const SIDE_SHARE = { alone: 0.39, shared: 0.345, overRow: 0.305 };
const SMITH_SHARE = 0.6;
/** Its labels stand out to either side. */
const SMITH_ASPECT = 1.08;
/** Its share of the height; the room before and after its axis, which overruns the cable; and the load's room. */
const REFLECTOMETER = { share: 0.42, before: 8, after: 4, overrun: 1.3, load: 10 };
/** Two views stack in a column that is this many cards high. */
const STACKED = 2.8;
/** A lone view's greatest height over its width, and its share of the width on a squarer screen. */
const ALONE = { aspect: 1.25, squareShare: 0.46, squareUnder: 150 };
/** The Smith chart's words take this much of its height. */
const SMITH_WORDS = 7;
/** The column beside an enlarged instrument. */
const COLUMN = { share: 0.24, widest: 46, leastStage: 20 };
/** The size beyond which a view is magnified, and the most that it is. */
const ROOMY = { smith: 58, paper: 74, width: 52, height: 32, most: 2 };

function viewsOf(smith: boolean, instruments: readonly ViewName[]): ViewName[] {
  return [...(smith ? ['smith' as const] : []), ...instruments];
}

function cardRow(area: Box, names: readonly ViewName[]): Arrangement {
  const fitting = names.slice(0, Math.floor((area.width - GAP) / (CARD.width + GAP)));
  if (fitting.length === 0 || area.height - CARD.height < LEAST_STAGE) return [area, []];
  const [rest, row] = splitDown(area, area.height - CARD.height - GAP);
  const boxes = columns(inset(row, 0, GAP, GAP), fitting.length, GAP);
  return [rest, fitting.map((name, index) => [name, boxes[index]])];
}

/** The stage ends where the cable does on the trace beneath it, so that each bump lies under its cause. */
function overReflectometer(area: Box): Arrangement {
  const { share, before, after, overrun, load } = REFLECTOMETER;
  const [upper, card] = splitDown(area, (1 - share) * area.height);
  const width = before + (area.width - before - after) / overrun + load;
  return [{ ...upper, width }, [['reflectometer', inset(card, 0, GAP, GAP)]]];
}

/** Two views stack beside the stage. With more, the instruments go in a row beneath it. */
function landscape(area: Box, smith: boolean, instruments: readonly ViewName[]): Arrangement {
  const stacks = Number(smith) + instruments.length <= 2 && area.height >= STACKED * CARD.height;
  if (stacks && !smith && instruments.join() === 'reflectometer') return overReflectometer(area);
  const [upper, row] = stacks ? [area, []] : cardRow(area, instruments);
  const side = viewsOf(smith, stacks ? instruments : []);
  if (side.length === 0) return [upper, row];

  const height = upper.height - (side.length === 2 ? CARD.height + 2 : 0);
  const alone = area.width < ALONE.squareUnder ? ALONE.squareShare : SIDE_SHARE.alone;
  const stacked = side.length === 1 ? alone : SIDE_SHARE.shared;
  const share = stacks ? stacked : SIDE_SHARE.overRow;
  const width = Math.max(CARD.width + 2 * GAP, Math.min(share * area.width, height - SMITH_WORDS));
  const [stage, rest] = splitAcross(upper, upper.width - width);
  const column = inset(rest, smith ? 0.6 : GAP, GAP, row.length > 0 ? 0.4 : GAP, 0);
  const tallest = Math.min(column.height, smith ? width + 8 : ALONE.aspect * width);
  const boxes =
    side.length === 1
      ? [inset(column, (column.height - tallest) / 2, 0)]
      : smith
        ? splitDown(column, Math.min(tallest, column.height - CARD.height - 1), 1)
        : rows(column, 2, GAP);
  return [stage, [...side.map((name, index): [ViewName, Box] => [name, boxes[index]]), ...row]];
}

/** The views go in pairs beneath the stage. */
function portrait(area: Box, names: readonly ViewName[], enlarged: ViewName | 'none'): Arrangement {
  if (names.length === 0) return [area, []];
  const first =
    names.slice(0, 2).includes('smith') && enlarged !== 'smith'
      ? clamp((names.length === 1 ? 0.42 : 0.3) * area.height, 36, 72)
      : clamp(0.26 * area.height, CARD.height, 42);
  const [upper, second] = cardRow(inset(area, first + GAP, 0, 0), enlarged === 'smith' ? [] : names.slice(2));
  const [stage, rest] = splitDown({ ...area, height: upper.height + first + GAP }, upper.height);
  const row = inset(rest, 0, GAP, GAP);
  const boxes = columns(row, Math.min(2, names.length), GAP);
  return [stage, [...boxes.map((box, index): [ViewName, Box] => [names[index], box]), ...second]];
}

/** The instrument takes all but a column, in which the stage and as many other views as fit are stacked. */
function besideEnlarged(area: Box, others: readonly ViewName[]): [Box, Arrangement] {
  const width = clamp(COLUMN.share * area.width, CARD.width + 2 * GAP, COLUMN.widest);
  const [main, side] = splitAcross(area, area.width - width);
  const cards: [ViewName, Box][] = [];
  let stage = side;
  const heightOf = (name: ViewName): number => (name === 'smith' ? width + SMITH_WORDS : CARD.height) + GAP;
  const fitting = others.filter(
    (_, index) => sum(others.slice(0, index + 1), heightOf) <= side.height - COLUMN.leastStage,
  );
  for (const name of fitting.toReversed()) {
    const [rest, card] = splitDown(stage, stage.height - heightOf(name));
    cards.unshift([name, inset(card, 0, GAP, GAP, 0)]);
    stage = rest;
  }
  return [main, [inset(stage, 0, GAP, 0, 0), cards]];
}

/** A circle needs height above all, so the Smith chart takes the whole of it, and the headline stays beside it. */
function besideSmith(area: Box, instruments: readonly ViewName[]): Arrangement {
  const width = Math.min(SMITH_ASPECT * area.height, SMITH_SHARE * area.width);
  const [rest, chart] = splitAcross(area, area.width - width);
  const [stage, row] = cardRow(rest, instruments);
  return [stage, [...row, ['smith', inset(chart, 0.6, GAP, 0.4, 0)]]];
}

/** A card with room to spare is drawn larger, rather than emptier. */
export function magnificationOf(name: ViewName, { width, height }: Box, { chart }: Scene): number {
  const spare =
    name === 'smith'
      ? Math.min(width, height) / (chart === 'paper' ? ROOMY.paper : ROOMY.smith)
      : Math.min(width / ROOMY.width, height / ROOMY.height);
  return clamp(spare, 1, ROOMY.most);
}

function flipped(box: Box, within: Box): Box {
  return { ...box, y: within.height - box.y - box.height };
}

function layOutViews(
  area: Box,
  tall: boolean,
  scene: Scene,
  dressing: Dressing,
): Omit<Layout, 'caption' | 'labelled' | 'restingStage'> {
  if (dressing.chartAlone)
    return { headline: null, stage: null, cards: new Map([['smith', inset(area, 0.6)]]) };
  // A step has no impedances to chart.
  const smith = scene.smith && hasWavelengths(scene);
  const enlarged = scene.enlarge === 'smith' && !hasWavelengths(scene) ? 'none' : enlargedView(scene);
  const instruments = shownInstruments(scene);
  const headed = (box: Box): [Box | null, Box] =>
    scene.words
      ? splitDown(box, box.width < HEADLINE.wrapsUnder ? HEADLINE.wrapped : HEADLINE.height)
      : [null, box];
  const padded = (box: Box): Box => inset(box, scene.words ? GAP / 2 : GAP, GAP, GAP);

  if (enlarged !== 'none' && enlarged !== 'smith' && !tall) {
    const others = viewsOf(smith, instruments).filter((name) => name !== enlarged);
    const [main, [stage, cards]] = besideEnlarged(area, others);
    const [headline, box] = headed(main);
    return { headline, stage, cards: new Map([...cards, [enlarged, padded(box)]]) };
  }
  if (!tall) {
    const [main, cards] =
      enlarged === 'smith' ? besideSmith(area, instruments) : landscape(area, smith, instruments);
    const [headline, stage] = headed(main);
    return { headline, stage, cards: new Map(cards) };
  }

  // On a tall screen an enlarged view changes places with the stage.
  const views = viewsOf(smith, instruments);
  const [main, placed] = portrait(
    area,
    enlarged === 'none' || views.includes(enlarged) ? views : [enlarged, ...views],
    enlarged,
  );
  // On a tall exhibit the handles must be lowest, where a child can reach them.
  const turned = (box: Box): Box => (dressing.exhibit ? flipped(box, area) : box);
  const cards = new Map(placed.map(([name, box]) => [name, turned(box)]));
  const [headline, stage] = headed(turned(main));
  if (enlarged === 'none') return { headline, stage, cards };
  return { headline, stage: cards.get(enlarged) ?? null, cards: cards.set(enlarged, padded(stage)) };
}

/** Where everything goes on a screen of this size, in layout units. */
export function layOut(width: number, height: number, scene: Scene, dressing: Dressing): Layout {
  const words = dressing.caption ? captionHeight(width, dressing.caption) : 0;
  const [area, caption] = splitDown({ x: 0, y: 0, width, height }, height - words);
  const views = layOutViews(area, height > TALL * width, scene, dressing);
  const { stage } = views;
  const roomy = stage !== null && stage.width >= LABELLED.width && stage.height >= LABELLED.height;
  const headline = views.headline && inset(views.headline, 0, GAP, 0, 0);
  return {
    ...views,
    headline,
    caption: dressing.caption ? caption : null,
    labelled: scene.words && roomy,
    restingStage: stage,
  };
}
