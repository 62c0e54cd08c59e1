import { chartLabeller, paintCard } from '../instruments/card';
import type { ViewName } from '../instruments/catalogue';
import { paintKey, type Grip, type Painting, type Passage, type Subject } from '../instruments/instrument';
import { contains, type Box, type Point } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { timeWithin } from '../physics/history';
import { headlineOf } from '../scene/headline';
import { DIMMED, isViewLit } from '../scene/highlight';
import { enlargedView } from '../scene/shown';
import { THEMES } from '../scene/theme';
import type { Dressing } from './frame';
import type { Density } from './Layer';
import { Layers } from './Layers';
import { magnificationOf, type Layout } from './layout';
import { paintRing, ringsOn } from './rings';
import { inward, outward, shiftedGrip, type Inset } from './shiftedGrip';
import { paintStageLabels } from './stageLabels';
import type { Staging } from './staging';
import { Turns } from './Turns';
import { paintCaption, paintHeadline } from './words';
import type { Wording } from './wording';

/** All that the flat parts of one picture are painted from. */
export interface Sheet extends Subject {
  readonly dressing: Dressing;
  readonly layout: Layout;
  readonly density: Density;
  readonly staging: Staging | null;
  readonly wording: Wording;
  readonly passage?: Passage;
}

/** How long a frame may spend on its cards, while the scene is changing in every frame. */
export interface Hurry {
  readonly milliseconds: number;
  readonly pointer: Point | null;
}

interface Place extends Partial<Inset> {
  readonly box: Box;
  readonly ground?: string;
  readonly opacity?: number;
}

type Paint = (key: readonly unknown[], draw: (pen: Pen) => Painting | void) => Painting;

const READOUT = 'readout';
const LABELS = 'labels';

/** The layers that take long to paint. */
type Slow = ViewName | typeof LABELS;

/** Everything flat in the picture: the labels over the stage, the words and the instruments. */
export class Panels {
  readonly layers: Layers;
  grips: Grip[] = [];
  private used = new Set<string>();
  /** What each was last painted from. */
  private painted = new Map<Slow, Sheet>();
  private readonly turns = new Turns<Slow>();
  private moving: ((time: number) => void)[] = [];
  private readouts: { area: Box; paint(at: Point): void }[] = [];

  constructor(
    parent: HTMLElement,
    private readonly touchable: boolean,
  ) {
    this.layers = new Layers(parent);
  }

  /** Whether a card or the labels still show an earlier scene. */
  get behind(): boolean {
    return this.turns.behind;
  }

  /** Repaints whatever the scene has changed. */
  show(sheet: Sheet, hurry?: Hurry): void {
    this.takeTurns(sheet, hurry);
    this.used = new Set();
    this.grips = [];
    this.moving = [];
    this.readouts = [];
    this.showRings(sheet);
    this.showLabels(sheet);
    this.showHeadline(sheet);
    this.showCaption(sheet);
    for (const [name, box] of sheet.layout.cards) this.showCard(sheet, name, box);
    this.layers.stack([...[...this.used].filter((name) => name !== READOUT), READOUT]);
  }

  /** In a hurry the cards and the labels take turns to catch up, but a card under the pointer never waits. */
  private takeTurns(sheet: Sheet, hurry?: Hurry): void {
    const { cards } = sheet.layout;
    const mayWait = (name: Slow): boolean => {
      const box = name !== LABELS && cards.get(name);
      return hurry !== undefined && !(box && hurry.pointer && contains(box, hurry.pointer));
    };
    const names: Slow[] = [LABELS, ...cards.keys()];
    this.painted = new Map(names.map((name) => [name, (mayWait(name) && this.painted.get(name)) || sheet]));
    const waiting = names.filter((name) => this.painted.get(name) !== sheet);
    this.turns.take(waiting, hurry?.milliseconds ?? 0, (name) => {
      this.painted.set(name, sheet);
      if (name === LABELS) this.showLabels(sheet);
      else this.showCard(sheet, name, cards.get(name) as Box);
    });
  }

  /** Repaints only what moves with time. */
  advance(time: number): void {
    for (const update of this.moving) update(time);
  }

  readsAt(at: Point): boolean {
    return this.readouts.some(({ area }) => contains(area, at));
  }

  /** Reads off the instrument that a pointer is over, if any. */
  pointAt(at: Point | null): void {
    const readout = at && this.readouts.find(({ area }) => contains(area, at));
    if (readout) readout.paint(at);
    else this.layers.remove(READOUT);
  }

  copyTo(context: CanvasRenderingContext2D): void {
    for (const [name, layer] of this.layers) if (name !== READOUT) layer.copyTo(context);
  }

  private painter({ scene, density }: Sheet, name: string, place: Place): Paint {
    const theme = THEMES[scene.theme];
    const { box, magnified, ground = theme.background, opacity = 1 } = place;
    this.used.add(name);
    return (key, draw) => {
      const layer = this.layers.named(name);
      layer.opacity = opacity;
      layer.paint(box, { ...density, magnified }, [theme, ground], key, draw);
      return layer.result ?? {};
    };
  }

  private showRings(sheet: Sheet): void {
    const { staging, layout, scene } = sheet;
    // A stage that has made way for an enlarged view is only a reminder, unless it still has room for words.
    const touchable = this.touchable && (layout.labelled || enlargedView(scene) === 'none');
    if (!staging || !layout.stage || !touchable) return;
    const stage = { box: layout.stage, magnified: 1 };
    for (const ring of ringsOn(staging, layout.stage)) {
      const place = { box: outward(stage, ring.box), opacity: ring.lit ? 1 : DIMMED };
      this.painter(
        sheet,
        `${ring.name} ring`,
        place,
      )([ring.angle, ring.colour], (pen) => paintRing(pen, ring));
      this.grips.push(shiftedGrip(stage, ring));
    }
  }

  private showLabels(sheet: Sheet): void {
    const { stage, labelled, restingStage } = sheet.layout;
    const staging = this.painted.get(LABELS)?.staging;
    const opacity = sheet.wording.labels;
    if (!staging || !stage || !labelled || opacity === 0) return;
    const paint = this.painter(sheet, LABELS, { box: stage, opacity });
    paint([staging], (pen) => paintStageLabels(pen, staging, restingStage ?? stage));
  }

  private showHeadline(sheet: Sheet): void {
    const { layout, scene, analysis, wording } = sheet;
    if (!layout.headline || !scene.answers) return;
    const paint = this.painter(sheet, 'headline', { box: layout.headline, opacity: wording.headline });
    const update = (time: number): void => {
      const headline = headlineOf(analysis, time, scene.advice);
      paint(Object.values(headline), (pen) => paintHeadline(pen, headline));
    };
    if (analysis.history) this.moving.push(update);
    else update(0);
  }

  private showCaption(sheet: Sheet): void {
    const theme = THEMES[sheet.scene.theme];
    const { caption, strength } = sheet.wording;
    if (!sheet.layout.caption || !caption) return;
    const paint = this.painter(sheet, 'caption', { box: sheet.layout.caption, ground: theme.card });
    paint([caption, strength], (pen) => {
      paintCaption(pen, caption);
      if (strength < 1) pen.surface.box(pen.area, 0, { fill: pen.ground, alpha: 1 - strength });
    });
  }

  private showCard(sheet: Sheet, name: ViewName, box: Box): void {
    const theme = THEMES[sheet.scene.theme];
    const { scene, analysis } = this.painted.get(name) ?? sheet;
    const subject: Subject = { scene, analysis };
    const { history } = analysis;
    const own = (time: number): number => (history ? timeWithin(history, time) : time);
    const { locked } = sheet.dressing;
    const touchable = this.touchable && (!locked || sheet.scene.mode === 'practice');
    const place = {
      box,
      magnified: magnificationOf(name, box, sheet.scene),
      ground: name === 'smith' ? theme.background : theme.card,
      opacity: isViewLit(sheet.scene, name) ? 1 : DIMMED,
    };
    const paint = this.painter(sheet, name, place);
    const passage = name === 'smith' ? sheet.passage : undefined;
    const enlarges = !sheet.dressing.chartAlone;
    const painting = paint([...paintKey(subject), touchable, enlarges, passage], (pen) =>
      paintCard(pen, name, { ...subject, labeller: passage && chartLabeller(passage) }, touchable, enlarges),
    );
    const { grips = [], move, moveKey, cursor, readout } = painting;
    // Where the network is fixed, what reads or magnifies a view still works, but nothing that would tune it.
    const offered = grips.filter(({ zoom, grab }) => !locked || zoom || !grab);
    this.grips.push(...offered.map((grip) => shiftedGrip(place, grip)));

    if (cursor) {
      this.used.add(`${name} cursor`);
      this.moving.push((time) => {
        const bar = cursor(own(time));
        if (!bar) return this.layers.remove(`${name} cursor`);
        const paintBar = this.painter(sheet, `${name} cursor`, { ...place, box: outward(place, bar) });
        paintBar([], (pen) => pen.surface.box(pen.area, 0, { fill: theme.target }));
      });
    }
    if (move) {
      const paintMoving = this.painter(sheet, `${name} moving`, place);
      this.moving.push((time) =>
        paintMoving([painting, ...(moveKey?.(own(time)) ?? [time])], (pen) => move(pen, own(time))),
      );
    }
    if (readout) {
      const paintReadout = this.painter(sheet, READOUT, { ...place, opacity: 1 });
      this.readouts.push({
        area: outward(place, readout.area),
        paint: (at) => paintReadout([painting, ...at], (pen) => readout.paint(pen, inward(place, at))),
      });
    }
  }
}
