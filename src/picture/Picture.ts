import { loadFonts } from '../instruments/kit/font';
import type { Box } from '../instruments/kit/geometry';
import { analyse, momentOf } from '../scene/analysis';
import { sameItems } from '../scene/remember';
import { THEMES } from '../scene/theme';
import { Stage } from '../stage/Stage';
import type { Frame } from './frame';
import { fitFraming, type Framing } from './framing';
import { inPixels, position, type Density } from './Layer';
import { layOut, type Layout } from './layout';
import { Panels } from './Panels';
import { setOut, stageModel, type Setting } from './stageModel';

/** In CSS pixels. `unit` is one layout unit, a hundredth of the screen's shorter side. */
export interface Size {
  readonly width: number;
  readonly height: number;
  readonly unit: number;
  readonly pixelRatio: number;
}

/** What only a live screen does. Without these, a picture depends on its frame and its size alone. */
export interface LiveOptions {
  /** The framing to use instead of the one that fits. */
  steer?(fitting: Framing): Framing;
  /** The stage's share of the full resolution. Text is always drawn in full. */
  readonly resolution?: number;
}

const NO_STAGE: Box = { x: 0, y: 0, width: 100, height: 50 };

/** A whole frame, on a stack of canvases: the same for the screen, a video and a still. */
export class Picture {
  readonly element = document.createElement('div');
  readonly stage = new Stage();
  readonly panels: Panels;
  readonly ready = Promise.all([this.stage.ready, loadFonts()]);
  private plan: { key: unknown[]; layout: Layout; fitting: Framing } | null = null;
  private shown: { key: unknown[]; setting: Setting; pixels: Box } | null = null;

  /** A touchable picture shows its handles. */
  constructor(touchable: boolean) {
    Object.assign(this.element.style, { position: 'absolute', inset: '0', overflow: 'hidden' });
    this.element.append(this.stage.canvas);
    this.panels = new Panels(this.element, touchable);
  }

  get layout(): Layout | undefined {
    return this.plan?.layout;
  }

  get setting(): Setting | undefined {
    return this.shown?.setting;
  }

  draw({ scene, time, dressing }: Frame, size: Size, { steer, resolution = 1 }: LiveOptions = {}): void {
    if (!this.plan || !sameItems(this.plan.key, [scene, dressing, size])) {
      const layout = layOut(size.width / size.unit, size.height / size.unit, scene, dressing);
      this.plan = {
        key: [scene, dressing, size],
        layout,
        fitting: fitFraming(scene, dressing, layout.stage ?? NO_STAGE),
      };
    }
    const { layout, fitting } = this.plan;
    const framing = steer ? steer(fitting) : fitting;
    const key = [this.plan, framing, resolution];
    if (!this.shown || !sameItems(this.shown.key, key)) {
      const setting = setOut(scene, analyse(scene), dressing, framing);
      const density = { scale: size.unit * size.pixelRatio, pixelRatio: size.pixelRatio };
      this.shown = { key, setting, pixels: this.showStage(setting, layout.stage, density, resolution) };
      this.panels.show(setting, layout, density);
    }
    const { history } = this.shown.setting.analysis;
    const moment = history ? momentOf(scene, time) : time;
    if (layout.stage) this.stage.draw(moment);
    this.panels.advance(moment);
  }

  private showStage(setting: Setting, box: Box | null, density: Density, resolution: number): Box {
    const pixels = inPixels(box ?? NO_STAGE, density.scale);
    this.element.style.background = THEMES[setting.scene.theme].background;
    this.stage.canvas.style.display = box ? 'block' : 'none';
    if (!box) return pixels;
    position(this.stage.canvas, pixels, density.pixelRatio);
    const [width, height] = [pixels.width, pixels.height].map((full) =>
      Math.max(1, Math.round(full * resolution)),
    );
    this.stage.show(
      stageModel(setting),
      { ...setting.scene, ...setting.framing },
      { ...box, pixels: [width, height] },
    );
    return pixels;
  }

  /** Flattens the frame just drawn. Call it in the same task as `draw`, before WebGL clears its buffer. */
  copyTo(context: CanvasRenderingContext2D): void {
    if (!this.shown) return;
    const { setting, pixels } = this.shown;
    context.fillStyle = THEMES[setting.scene.theme].background;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    if (this.layout?.stage)
      context.drawImage(this.stage.canvas, pixels.x, pixels.y, pixels.width, pixels.height);
    for (const layer of this.panels.layers.values())
      context.drawImage(layer.canvas, layer.pixels.x, layer.pixels.y);
  }

  dispose(): void {
    this.stage.dispose();
    this.element.remove();
  }
}
