import { paintCard } from '../instruments/card';
import type { ViewName } from '../instruments/catalogue';
import { paintKey, type Grip, type Painting, type Subject } from '../instruments/instrument';
import { contains, type Box, type Point } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { timeWithin } from '../physics/history';
import { headlineOf } from '../scene/headline';
import { DIMMED, isViewLit } from '../scene/highlight';
import { enlargedView } from '../scene/shown';
import { THEMES, type Theme } from '../scene/theme';
import type { Dressing } from './frame';
import type { Density } from './Layer';
import { Layers } from './Layers';
import { magnificationOf, type Layout } from './layout';
import { inward, outward, shiftedGrip, type Inset } from './shiftedGrip';
import { paintStageGrips } from './stageGrips';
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

/** Everything flat in the picture: the labels over the stage, the words and the instruments. */
export class Panels {
  readonly layers: Layers;
  grips: Grip[] = [];
  private used = new Set<string>();
  /** What each card was last painted from. */
  private subjects = new Map<ViewName, Subject>();
  private readonly turns = new Turns<ViewName>();
  private moving: ((time: number) => void)[] = [];
  private readouts: { area: Box; paint(at: Point): void }[] = [];

  constructor(
    parent: HTMLElement,
    private readonly touchable: boolean,
  ) {
    this.layers = new Layers(parent);
  }

  /** Whether a card still shows an earlier scene. */
  get behind(): boolean {
    return this.turns.behind;
  }

  /** Repaints whatever the scene has changed. In a hurry the cards take turns, but for the one under the pointer. */
  show(sheet: Sheet, hurry?: Hurry): void {
    const theme = THEMES[sheet.scene.theme];
    const { cards } = sheet.layout;
    const fresh: Subject = { scene: sheet.scene, analysis: sheet.analysis };
    const earlier = (name: ViewName, box: Box): Subject | undefined =>
      hurry && !(hurry.pointer && contains(box, hurry.pointer)) ? this.subjects.get(name) : undefined;
    this.subjects = new Map([...cards].map(([name, box]) => [name, earlier(name, box) ?? fresh]));
    const waiting = [...cards].filter(([name]) => this.subjects.get(name) !== fresh);
    this.turns.take(
      waiting.map(([name]) => name),
      hurry?.milliseconds ?? 0,
      (name) => {
        this.subjects.set(name, fresh);
        this.showCard(sheet, theme, name, cards.get(name) as Box);
      },
    );

    this.used = new Set();
    this.grips = [];
    this.moving = [];
    this.readouts = [];
    this.showLabels(sheet);
    this.showHeadline(sheet);
    this.showCaption(sheet, theme);
    for (const [name, box] of sheet.layout.cards) this.showCard(sheet, theme, name, box);
    this.layers.stack([...[...this.used].filter((name) => name !== READOUT), READOUT]);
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

  private showLabels(sheet: Sheet): void {
    const { staging, layout, scene } = sheet;
    // A stage that has made way for an enlarged view is only a reminder, unless it still has room for words.
    const touchable = this.touchable && (layout.labelled || enlargedView(scene) === 'none');
    if (!staging || !layout.stage || !(touchable || layout.labelled)) return;
    const place = { box: layout.stage, magnified: 1 };
    const paint = this.painter(sheet, 'labels', place);
    const { grips = [] } = paint([staging], (pen) => {
      const own = touchable ? paintStageGrips(pen, staging) : [];
      if (layout.labelled) paintStageLabels(pen, staging);
      return { grips: own };
    });
    this.grips.push(...grips.map((grip) => shiftedGrip(place, grip)));
  }

  private showHeadline(sheet: Sheet): void {
    const { layout, scene, analysis, wording } = sheet;
    if (!layout.headline || !scene.answers) return;
    const paint = this.painter(sheet, 'headline', { box: layout.headline, opacity: wording.headline });
    const update = (time: number): void => {
      const headline = headlineOf(analysis, time);
      paint(Object.values(headline), (pen) => paintHeadline(pen, headline));
    };
    if (analysis.history) this.moving.push(update);
    else update(0);
  }

  private showCaption(sheet: Sheet, theme: Theme): void {
    const { caption, strength } = sheet.wording;
    if (!sheet.layout.caption || !caption) return;
    const paint = this.painter(sheet, 'caption', { box: sheet.layout.caption, ground: theme.card });
    paint([caption, strength], (pen) => {
      paintCaption(pen, caption);
      if (strength < 1) pen.surface.box(pen.area, 0, { fill: pen.ground, alpha: 1 - strength });
    });
  }

  private showCard(sheet: Sheet, theme: Theme, name: ViewName, box: Box): void {
    const subject = this.subjects.get(name) as Subject;
    const { history } = subject.analysis;
    const own = (time: number): number => (history ? timeWithin(history, time) : time);
    const { unknownLoad } = sheet.dressing;
    const locked = sheet.dressing.locked || sheet.dressing.handles;
    const touchable = this.touchable && (!locked || Boolean(unknownLoad));
    const place = {
      box,
      magnified: magnificationOf(name, box, sheet.scene),
      ground: name === 'smith' ? theme.background : theme.card,
      opacity: isViewLit(sheet.scene, name) ? 1 : DIMMED,
    };
    const paint = this.painter(sheet, name, place);
    const painting = paint([...paintKey(subject), touchable], (pen) =>
      paintCard(pen, name, subject, touchable),
    );
    const { grips = [], move, moveKey, cursor, readout } = painting;
    // Where the network is fixed, what reads or magnifies a view still works, but nothing that would tune it.
    const offered = grips.filter(({ zoom, grab }) => !locked || zoom || !grab);
    this.grips.push(...offered.map((grip) => shiftedGrip(place, grip)));

    if (cursor) {
      this.used.add(`${name} cursor`);
      this.moving.push((time) => {
        const paintBar = this.painter(sheet, `${name} cursor`, {
          ...place,
          box: outward(place, cursor(own(time))),
        });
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
