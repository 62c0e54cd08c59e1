import { loadFonts } from '../instruments/kit/font';
import { moved, type Box, type Point } from '../instruments/kit/geometry';
import { ease } from '../physics/arithmetic';
import type { CableName } from '../physics/chain';
import { analyse, momentOf } from '../scene/analysis';
import { sameItems } from '../scene/remember';
import type { Scene } from '../scene/scene';
import { THEMES } from '../scene/theme';
import { Stage } from '../stage/Stage';
import type { Fit } from './fit';
import type { Dressing, Frame } from './frame';
import { inPixels, position } from './Layer';
import type { Layout } from './layout';
import { Panels, type Hurry, type Sheet } from './Panels';
import { planOf, type Plan } from './plan';
import { stageModel } from './stageModel';
import { landmarksOf, placeOn, setOut, type Staging } from './staging';
import { Veil } from './Veil';
import { captionShowing, headlineOpacities, inTurn } from './wording';

/** In CSS pixels. `unit` is one layout unit, a hundredth of the screen's shorter side. */
export interface Size {
  readonly width: number;
  readonly height: number;
  readonly unit: number;
  readonly pixelRatio: number;
}

/** Without these, a picture depends on its frame and its size alone. */
export interface DrawOptions {
  /** The fit to use instead of the one that the frame asks for. */
  steer?(wanted: Fit): Fit;
  /** The stage's share of the full resolution. Text is always drawn in full. */
  readonly resolution?: number;
  /** Where a pointer is, for an instrument to read off. */
  readonly pointer?: Point | null;
  /** The colour behind everything, instead of the theme's. */
  readonly ground?: string;
  /** The milliseconds that the cards may take. Any that are passed over catch up in a later frame. */
  readonly budget?: number;
}

/** A sheet, and how its stage is drawn. */
interface Side extends Sheet {
  readonly ground: string;
  readonly resolution: number;
}

/** The old picture fades in the middle of a move, while things are moving fastest. */
const FADE = { from: 0.12, over: 0.76 };
/** The two pictures of a cross-fade, in a pair of opacities. */
const [OLD, NEW] = [0, 1] as const;

function stagePixels({ layout, density }: Side): Box | null {
  return layout.stage && inPixels(layout.stage, density.scale);
}

/** A whole frame, on a stack of canvases: the same for the screen, a video and a still. */
export class Picture {
  readonly element = document.createElement('div');
  readonly stage = new Stage();
  readonly panels: Panels;
  readonly ready = Promise.all([this.stage.ready, loadFonts()]);
  private planned: { key: unknown[]; plan: Plan } | null = null;
  private shown: { key: unknown[]; side: Side; fading: Side | null } | null = null;
  private onStage: Side | null = null;
  private veil: Veil | null = null;

  /** A touchable picture shows its handles. */
  constructor(private readonly touchable: boolean) {
    const style = { position: 'absolute', inset: '0', overflow: 'hidden', isolation: 'isolate' };
    Object.assign(this.element.style, style);
    this.element.append(this.stage.canvas);
    this.panels = new Panels(this.element, touchable);
  }

  get layout(): Layout | undefined {
    return this.planned?.plan.layout;
  }

  get staging(): Staging | undefined {
    return this.shown?.side.staging ?? undefined;
  }

  /** In layout units: where a wave of so many volts is drawn, `along` a cable or beyond its ends. */
  placeOf(cable: CableName, along: number, volts = 0): Point | null {
    const place = this.staging && placeOn(this.staging, cable, along, volts);
    return place ? this.fromStage(place) : null;
  }

  /** In layout units: the generator's middle, and the tip of the antenna's mast. */
  get landmarks(): { generator: Point; antenna: Point } | null {
    if (!this.staging) return null;
    const { generator, antenna } = landmarksOf(this.staging);
    return { generator: this.fromStage(generator), antenna: this.fromStage(antenna) };
  }

  private fromStage(point: Point): Point {
    return moved(point, this.layout?.stage?.x ?? 0, this.layout?.stage?.y ?? 0);
  }

  draw(frame: Frame, size: Size, options: DrawOptions = {}): void {
    const { scene, dressing, time } = frame;
    if (!this.planned || !sameItems(this.planned.key, [scene, dressing, size])) {
      const plan = planOf(scene, dressing, size.width / size.unit, size.height / size.unit);
      this.planned = { key: [scene, dressing, size], plan };
    }
    const { plan } = this.planned;
    const { steer, pointer = null, budget, ...looks } = options;
    const hurry = budget === undefined ? undefined : { milliseconds: budget, pointer };
    const fit = plan.fit && steer ? steer(plan.fit) : plan.fit;
    const key = [plan, fit, ...Object.entries(looks).flat()];
    if (!this.shown || !sameItems(this.shown.key, key))
      this.shown = { key, ...this.show(frame, { ...plan, fit }, size, looks, hurry) };
    else if (this.panels.behind) this.panels.show(this.shown.side, hurry);

    const { side, fading } = this.shown;
    if (fading && this.veil) {
      this.drawSide(fading, this.veil.panels, dressing.leaving?.time ?? time);
      this.veil.take(this.stage.canvas, stagePixels(fading), size.pixelRatio);
    }
    this.drawSide(side, this.panels, time);
    this.panels.pointAt(pointer);
  }

  /** Paints all that stands still, on the picture and on any veil over it. */
  private show(
    frame: Frame,
    plan: Plan,
    size: Size,
    looks: DrawOptions,
    hurry?: Hurry,
  ): { side: Side; fading: Side | null } {
    const { leaving } = frame.dressing;
    const faded = plan.fading && leaving ? ease((leaving.part - FADE.from) / FADE.over) : 1;
    const headlines = headlineOpacities(frame, faded);
    const labels = plan.relabelled ? inTurn(faded) : [1, 1];
    const sideOf = (age: typeof OLD | typeof NEW, scene: Scene, dressing: Dressing, layout: Layout): Side => {
      const analysis = analyse(scene);
      return {
        scene,
        analysis,
        dressing,
        layout,
        density: { scale: size.unit * size.pixelRatio, pixelRatio: size.pixelRatio },
        staging: layout.stage && plan.fit && setOut(scene, analysis, dressing, plan.fit),
        wording: {
          ...captionShowing(frame.dressing),
          headline: headlines[age],
          labels: plan.labels * labels[age],
        },
        passage: plan.passage,
        ground: looks.ground ?? THEMES[scene.theme].background,
        resolution: looks.resolution ?? 1,
      };
    };
    const side = sideOf(NEW, frame.scene, frame.dressing, plan.layout);
    const fading =
      faded < 1 && leaving && plan.fading ? sideOf(OLD, leaving.scene, leaving.dressing, plan.fading) : null;

    const pixels = stagePixels(side);
    this.element.style.background = side.ground;
    this.stage.canvas.style.display = pixels ? 'block' : 'none';
    if (pixels) position(this.stage.canvas, pixels, size.pixelRatio);
    this.panels.show(side, hurry);
    this.showVeil(fading, 1 - faded);
    return { side, fading };
  }

  private showVeil(fading: Side | null, opacity: number): void {
    if (!fading) {
      this.veil?.element.remove();
      this.veil = null;
      return;
    }
    if (!this.veil) this.element.append((this.veil = new Veil(this.touchable)).element);
    this.veil.tint(fading.ground, opacity);
    this.veil.panels.show(fading);
  }

  private drawSide(side: Side, panels: Panels, time: number): void {
    const { staging, layout, scene, analysis, resolution } = side;
    const moment = analysis.history ? momentOf(scene, time) : time;
    panels.advance(moment);
    if (!staging || !layout.stage) return;
    if (this.onStage !== side) {
      const full = inPixels(layout.stage, side.density.scale);
      const lowered = (pixels: number): number => Math.max(1, Math.round(pixels * resolution));
      this.stage.show({ ...stageModel(staging, layout.labelled), background: side.ground }, staging.fit, {
        ...layout.stage,
        pixels: [lowered(full.width), lowered(full.height)],
      });
      this.onStage = side;
    }
    this.stage.draw(moment);
  }

  /** Flattens the frame just drawn. Call it in the same task as `draw`, before WebGL clears its buffer. */
  copyTo(context: CanvasRenderingContext2D): void {
    if (!this.shown) return;
    const pixels = stagePixels(this.shown.side);
    context.fillStyle = this.shown.side.ground;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    if (pixels) context.drawImage(this.stage.canvas, pixels.x, pixels.y, pixels.width, pixels.height);
    this.panels.copyTo(context);
    this.veil?.copyTo(context);
  }

  dispose(): void {
    this.stage.dispose();
    this.element.remove();
  }
}
