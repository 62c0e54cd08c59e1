import type { Frame } from '../picture/frame';
import { Picture, type Size } from '../picture/Picture';
import type { Dimensions } from '../scene/videoFormat';

/** A picture of its own, off the page and at full quality, laid out for the recording's size. */
export class Easel {
  readonly canvas = document.createElement('canvas');
  private readonly picture = new Picture(false);
  private readonly context: CanvasRenderingContext2D;
  private readonly size: Size;

  private constructor({ width, height }: Dimensions) {
    Object.assign(this.canvas, { width, height });
    this.context = this.canvas.getContext('2d', {
      alpha: false,
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
    this.size = { width, height, unit: Math.min(width, height) / 100, pixelRatio: 1 };
  }

  /** Lends an easel to `work`, and always takes it down again. */
  static async with<T>(size: Dimensions, work: (easel: Easel) => Promise<T>): Promise<T> {
    const easel = new Easel(size);
    try {
      await easel.picture.ready;
      return await work(easel);
    } finally {
      easel.picture.dispose();
    }
  }

  draw(frame: Frame): void {
    const { picture } = this;
    picture.draw(frame, this.size);
    picture.copyTo(this.context);
    const context = picture.stage.renderer.getContext();
    if (context.isContextLost())
      throw new Error('The graphics driver was reset during the recording. Try again, or a smaller size.');
    if (context.drawingBufferWidth < picture.stage.canvas.width)
      throw new Error('This machine cannot draw so large. Try a smaller size.');
  }
}
