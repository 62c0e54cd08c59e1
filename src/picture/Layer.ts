import type { Box } from '../instruments/kit/geometry';
import { Pen } from '../instruments/kit/Pen';
import { canvasSurface } from '../instruments/kit/surface';
import { sameItems } from '../scene/remember';
import type { Theme } from '../scene/theme';

/** Device pixels in one layout unit, and in one CSS pixel. */
export interface Density {
  readonly scale: number;
  readonly pixelRatio: number;
  /** Layout units in one of the pen's own. An enlarged instrument gets larger text and heavier lines. */
  readonly magnified?: number;
}

/**
 * A box in whole device pixels, so that no canvas is resampled on its way to the screen. Its size does not depend
 * on its place, or a ring or a cursor would need a new canvas as it moved.
 */
export function inPixels({ x, y, width, height }: Box, scale: number): Box {
  const size = (units: number): number => Math.max(1, Math.round(units * scale));
  return { x: Math.round(x * scale), y: Math.round(y * scale), width: size(width), height: size(height) };
}

export function position(element: HTMLElement, { x, y, width, height }: Box, pixelRatio: number): void {
  const [left, top, across, down] = [x, y, width, height].map((pixels) => `${pixels / pixelRatio}px`);
  Object.assign(element.style, {
    position: 'absolute',
    left,
    top,
    width: across,
    height: down,
    maxWidth: 'none',
  });
}

/** One 2D canvas of the picture. What is painted on it is kept until its key changes. */
export class Layer<Result = void> {
  readonly canvas = document.createElement('canvas');
  /** Where it lies, in device pixels. */
  pixels: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** The pen of the last painting, which knows what was written. */
  pen: Pen | null = null;
  result: Result | undefined;
  // These canvases are small and rarely repainted. Kept in main memory, they cannot be lost with the GPU.
  private readonly context = this.canvas.getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  private key: readonly unknown[] = [];
  private place: readonly number[] = [];
  private alpha = 1;

  set opacity(alpha: number) {
    if (alpha !== this.alpha) this.canvas.style.opacity = String(alpha);
    this.alpha = alpha;
  }

  /** A layer that has only moved is not painted again. */
  paint(
    box: Box,
    density: Density,
    colours: [Theme, string],
    key: readonly unknown[],
    draw: (pen: Pen) => Result,
  ): void {
    const { scale, pixelRatio, magnified = 1 } = density;
    const place = [box.x, box.y, box.width, box.height, scale, pixelRatio];
    if (!sameItems(place, this.place)) {
      this.place = place;
      this.pixels = inPixels(box, scale);
      position(this.canvas, this.pixels, pixelRatio);
    }
    const { width, height } = this.pixels;
    const wanted = [width, height, box.width, box.height, scale, magnified, ...colours, ...key];
    if (sameItems(wanted, this.key)) return;
    if (this.canvas.width !== width || this.canvas.height !== height)
      Object.assign(this.canvas, { width, height });
    else this.context.clearRect(0, 0, width, height);
    const area = { x: 0, y: 0, width: box.width / magnified, height: box.height / magnified };
    this.pen = new Pen(canvasSurface(this.context, scale * magnified), area, ...colours);
    this.result = draw(this.pen);
    this.key = wanted;
  }

  copyTo(context: CanvasRenderingContext2D): void {
    context.globalAlpha = this.alpha;
    context.drawImage(this.canvas, this.pixels.x, this.pixels.y);
    context.globalAlpha = 1;
  }
}
