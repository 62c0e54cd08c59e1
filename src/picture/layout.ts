import type { ViewName } from '../instruments/catalogue';
import { columns, inset, rows, splitAcross, splitDown, type Box } from '../instruments/kit/geometry';
import { clamp } from '../scene/blend';
import type { Scene } from '../scene/scene';
import { shownInstruments } from '../scene/shown';
import { captionHeight } from './captionLayout';
import type { Dressing } from './frame';

export interface Layout {
  readonly headline: Box | null;
  readonly caption: Box | null;
  readonly stage: Box | null;
  readonly cards: ReadonlyMap<ViewName, Box>;
}

/** The stage's area, and the cards round it. */
type Arrangement = [Box, [ViewName, Box][]];

const GAP = 1.6;
const HEADLINE = 13;
/** No instrument is legible in less, so a screen too small for them all shows fewer. */
const CARD = { width: 29.5, height: 26 };
const LEAST_STAGE = 44;

function cardRow(area: Box, names: readonly ViewName[]): Arrangement {
  const fitting = names.slice(0, Math.floor((area.width - GAP) / (CARD.width + GAP)));
  if (fitting.length === 0 || area.height - CARD.height < LEAST_STAGE) return [area, []];
  const [rest, row] = splitDown(area, area.height - CARD.height - GAP);
  const boxes = columns(inset(row, 0, GAP, GAP), fitting.length, GAP);
  return [rest, fitting.map((name, index) => [name, boxes[index]])];
}

/** Two views stack beside the stage. With more, the instruments go in a row beneath it. */
function landscape(area: Box, smith: boolean, instruments: readonly ViewName[]): Arrangement {
  const stacks = Number(smith) + instruments.length <= 2 && area.height >= 2.8 * CARD.height;
  const [upper, row] = stacks ? [area, []] : cardRow(area, instruments);
  const side: ViewName[] = [...(smith ? ['smith' as const] : []), ...(stacks ? instruments : [])];
  if (side.length === 0) return [upper, row];

  const height = upper.height - (side.length === 2 ? CARD.height + 2 : 0);
  const width = Math.max(
    CARD.width + 2 * GAP,
    Math.min((side.length === 1 && stacks ? 0.39 : 0.345) * area.width, height - 7),
  );
  const [stage, rest] = splitAcross(upper, upper.width - width);
  const column = inset(rest, smith ? 0.6 : GAP, GAP, row.length > 0 ? 0.4 : GAP, 0);
  const tallest = Math.min(column.height, smith ? width + 8 : 0.9 * width);
  const boxes =
    side.length === 1
      ? [inset(column, (column.height - tallest) / 2, 0)]
      : smith
        ? splitDown(column, Math.min(tallest, column.height - CARD.height - 1), 1)
        : rows(column, 2, GAP);
  return [stage, [...side.map((name, index): [ViewName, Box] => [name, boxes[index]]), ...row]];
}

/** The views go in pairs beneath the stage. */
function portrait(area: Box, smith: boolean, instruments: readonly ViewName[]): Arrangement {
  const names: ViewName[] = [...(smith ? ['smith' as const] : []), ...instruments];
  if (names.length === 0) return [area, []];
  const first = smith
    ? clamp((names.length === 1 ? 0.42 : 0.3) * area.height, 36, 72)
    : clamp(0.26 * area.height, CARD.height, 42);
  const [upper, second] = cardRow(inset(area, first + GAP, 0, 0), names.slice(2));
  const [stage, rest] = splitDown({ ...area, height: upper.height + first + GAP }, upper.height);
  const row = inset(rest, 0, GAP, GAP);
  const boxes = columns(row, Math.min(2, names.length), GAP);
  return [stage, [...boxes.map((box, index): [ViewName, Box] => [names[index], box]), ...second]];
}

/** A card with room to spare is drawn larger, rather than emptier. */
export function magnificationOf(name: ViewName, { width, height }: Box): number {
  return clamp(name === 'smith' ? Math.min(width, height) / 58 : Math.min(width / 52, height / 32), 1, 1.7);
}

/** Where everything goes on a screen of this size, in layout units. */
export function layOut(width: number, height: number, scene: Scene, dressing: Dressing): Layout {
  const screen = { x: 0, y: 0, width, height };
  const words = dressing.caption ? captionHeight(width, dressing.caption) : 0;
  const [area, caption] = splitDown(screen, height - words);
  // A circle needs height above all, so the enlarged Smith chart takes the instruments' room too.
  const instruments = scene.enlarge === 'smith' ? [] : shownInstruments(scene);
  const arrange = height > 1.1 * width ? portrait : landscape;
  let [main, placed] = arrange(area, scene.smith || scene.enlarge === 'smith', instruments);
  if (dressing.plain && arrange === portrait) {
    // On a tall exhibit the handles must be lowest, where a child can reach them.
    const flipped = (box: Box): Box => ({ ...box, y: area.height - box.y - box.height });
    [main, placed] = [flipped(main), placed.map(([name, box]) => [name, flipped(box)])];
  }
  const headed = scene.words && !dressing.plain;
  const [headline, stage] = splitDown(main, headed ? HEADLINE : 0);

  const cards = new Map(placed);
  const vacated = scene.enlarge === 'none' ? stage : (cards.get(scene.enlarge) ?? null);
  if (scene.enlarge !== 'none')
    cards.set(scene.enlarge, inset(stage, 0, GAP, scene.enlarge === 'smith' ? 0.4 : GAP));
  return {
    headline: headed ? headline : null,
    caption: dressing.caption ? caption : null,
    stage: vacated,
    cards,
  };
}
