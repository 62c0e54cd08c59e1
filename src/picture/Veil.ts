import type { Box } from '../instruments/kit/geometry';
import { position } from './Layer';
import { Panels } from './Panels';

/** The picture that is being left: whole and opaque, laid over the new one and fading as one. */
export class Veil {
  readonly element = document.createElement('div');
  readonly panels: Panels;
  private readonly stage = document.createElement('canvas');
  private readonly flattened = document.createElement('canvas');
  private pixels: Box | null = null;
  private opacity = 1;
  private ground = '';

  constructor(touchable: boolean) {
    Object.assign(this.element.style, { position: 'absolute', inset: '0', zIndex: '1' });
    this.element.append(this.stage);
    this.panels = new Panels(this.element, touchable);
  }

  /** Keeps what the stage has just drawn, which lies at `pixels`. */
  take(stage: HTMLCanvasElement, pixels: Box | null, pixelRatio: number): void {
    this.pixels = pixels;
    this.stage.style.display = pixels ? 'block' : 'none';
    if (!pixels) return;
    if (this.stage.width !== stage.width || this.stage.height !== stage.height)
      Object.assign(this.stage, { width: stage.width, height: stage.height });
    this.stage.getContext('2d', { alpha: false })?.drawImage(stage, 0, 0);
    position(this.stage, pixels, pixelRatio);
  }

  tint(ground: string, opacity: number): void {
    this.ground = ground;
    this.opacity = opacity;
    Object.assign(this.element.style, { background: ground, opacity: String(opacity) });
  }

  copyTo(target: CanvasRenderingContext2D): void {
    const { flattened, pixels } = this;
    const { width, height } = target.canvas;
    if (flattened.width !== width || flattened.height !== height) Object.assign(flattened, { width, height });
    const context = flattened.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.fillStyle = this.ground;
    context.fillRect(0, 0, width, height);
    if (pixels) context.drawImage(this.stage, pixels.x, pixels.y, pixels.width, pixels.height);
    this.panels.copyTo(context);
    target.globalAlpha = this.opacity;
    target.drawImage(flattened, 0, 0);
    target.globalAlpha = 1;
  }
}
