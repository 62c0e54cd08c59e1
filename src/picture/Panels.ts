import { paintCard } from '../instruments/card';
import { paintKey, type Grip, type Painting, type Subject } from '../instruments/instrument';
import type { Box, Point } from '../instruments/kit/geometry';
import type { Pen } from '../instruments/kit/Pen';
import { headlineOf } from '../scene/headline';
import { THEMES } from '../scene/theme';
import { projector } from '../stage/camera';
import { Layer, type Density } from './Layer';
import { magnificationOf, type Layout } from './layout';
import { paintStageGrips } from './stageGrips';
import { paintStageLabels } from './stageLabels';
import type { Setting } from './stageModel';
import { paintCaption, paintHeadline } from './words';

/** A grip that was painted within `box`, in the coordinates of the whole picture. */
function shifted(grip: Grip, { x, y }: Box, by = 1): Grip {
  const inward = (point: Point): Point => [(point[0] - x) / by, (point[1] - y) / by];
  const { grab, area } = grip;
  return {
    ...grip,
    at: [x + by * grip.at[0], y + by * grip.at[1]],
    area: area && {
      x: x + by * area.x,
      y: y + by * area.y,
      width: by * area.width,
      height: by * area.height,
    },
    grab:
      grab &&
      ((from, scene) => {
        const drag = grab(inward(from), scene);
        return (to, now) => drag(inward(to), now);
      }),
  };
}

/** Everything flat in the picture: the labels over the stage, the words and the instruments. */
export class Panels {
  readonly layers = new Map<string, Layer<Painting | void>>();
  grips: Grip[] = [];
  private moving: ((time: number) => void)[] = [];

  constructor(
    private readonly parent: HTMLElement,
    private readonly touchable: boolean,
  ) {}

  /** Repaints whatever the scene has changed. */
  show(setting: Setting, layout: Layout, density: Density): void {
    const { scene, analysis, dressing, framing } = setting;
    const theme = THEMES[scene.theme];
    const unused = new Set(this.layers.keys());
    const grips: Grip[] = [];
    const painter = (name: string, box: Box, ground = theme.background, magnified = 1) => {
      const layer = this.layerNamed(name);
      unused.delete(name);
      return (key: readonly unknown[], draw: (pen: Pen) => Painting | void): Painting => {
        layer.paint(box, { ...density, magnified }, [theme, ground], key, draw);
        return layer.result ?? {};
      };
    };
    this.moving = [];

    if (layout.stage && scene.enlarge === 'none') {
      const { stage } = layout;
      const painted = painter('labels', stage)([scene, dressing, framing], (pen) => {
        const project = projector({ ...scene, ...framing });
        const own = this.touchable ? paintStageGrips(pen, setting, project) : [];
        paintStageLabels(pen, setting, project);
        return { grips: own };
      });
      grips.push(...(painted.grips ?? []).map((grip) => shifted(grip, stage)));
    }
    if (layout.headline) {
      const paint = painter('headline', layout.headline);
      const update = (time: number): void => {
        const headline = headlineOf(analysis, time);
        paint([headline.title, headline.detail], (pen) => paintHeadline(pen, headline));
      };
      if (analysis.history) this.moving.push(update);
      else update(0);
    }
    const { caption } = dressing;
    if (layout.caption && caption) {
      painter(
        'caption',
        layout.caption,
        theme.card,
      )([caption.text, caption.count], (pen) => paintCaption(pen, caption));
    }
    const subject: Subject = { scene, analysis };
    const touchable = this.touchable && !dressing.handles;
    for (const [name, box] of layout.cards) {
      const ground = name === 'smith' ? theme.background : theme.card;
      const magnified = magnificationOf(name, box);
      const painting = painter(
        name,
        box,
        ground,
        magnified,
      )([...paintKey(subject), touchable], (pen) => paintCard(pen, name, subject, touchable));
      grips.push(...(painting.grips ?? []).map((grip) => shifted(grip, box, magnified)));
      if (!painting.move) continue;
      const paint = painter(`${name} moving`, box, ground, magnified);
      this.moving.push((time) => paint([painting, time], (pen) => painting.move?.(pen, time)));
    }

    this.grips = grips;
    for (const name of unused) {
      this.layers.get(name)?.canvas.remove();
      this.layers.delete(name);
    }
  }

  /** Repaints only what moves with time. */
  advance(time: number): void {
    for (const update of this.moving) update(time);
  }

  private layerNamed(name: string): Layer<Painting | void> {
    const layer = this.layers.get(name) ?? new Layer();
    if (!this.layers.has(name)) {
      layer.canvas.dataset.layer = name;
      this.parent.append(layer.canvas);
      this.layers.set(name, layer);
    }
    return layer;
  }
}
